import { quantity } from '../../../base/quantity.ts';
import { figureOf, type Fill, type ThingFill } from '../../../review/energy-models/import/fills.ts';
import type { Device, EnergyModel } from '../../../review/energy-models/model/index.ts';
import { takeOff } from '../../../review/energy-models/take-off/index.ts';
import { asBuilt, ventilator, ventilators } from '../field-tests/ventilation/fields.ts';
import { renewable, renewables } from '../lists.ts';
import { modelFillTexts as texts } from './texts.ts';

/** A year of 52 weeks is not quite a year, and that is no schedule. */
const STEADY_SHARE = 0.99;

const OFF_SITE_KINDS = {
  owned: 'owned-off-site',
  community: 'community',
  'virtual-ppa': 'virtual-ppa',
  certificates: 'rec',
};

function ventilatorsIn(model: EnergyModel) {
  return takeOff(model).flows.units.flatMap((flow) => {
    const device = model.devices.find(({ id }) => id === flow.unitId);
    return device && flow.flowM3h > 0 ? { flow, device } : [];
  });
}

/** Without the exhaust appliances, since the measured flows that these are held against leave them out. */
export function airflowFills(model: EnergyModel): Fill[] {
  const all = ventilatorsIn(model);
  const flowM3h = all.reduce((sum, { flow }) => sum + flow.flowM3h, 0);
  const watts = all.reduce((sum, { flow, device }) => sum + flow.flowM3h * (device.fanWhM3 ?? NaN), 0);
  return [
    { field: asBuilt.modelAirflow, value: figureOf(all.length > 0 ? flowM3h : undefined, 'm3/h') },
    { field: asBuilt.modelFanPower, value: figureOf(watts / flowM3h, 'Wh/m3') },
  ];
}

export function ventilatorFills(model: EnergyModel): ThingFill[] {
  return ventilatorsIn(model).map(({ flow, device: { id, name, quantity: count = 1 } }) => {
    const isSteady = flow.flowM3h >= STEADY_SHARE * Math.max(flow.designSupplyM3h, flow.designExtractM3h);
    const scheduled = isSteady ? undefined : texts.say('doubt.flow', { average: quantity(flow.flowM3h, 'm3/h') });
    return {
      list: ventilators,
      key: id,
      name,
      isSummed: true,
      fills: [
        { field: ventilator.designSupply, value: figureOf(flow.designSupplyM3h, 'm3/h') },
        { field: ventilator.designExhaust, value: figureOf(flow.designExtractM3h, 'm3/h') },
      ],
      doubt: count > 1 ? texts.say('doubt.quantity', { count }) : scheduled,
    };
  });
}

function kindOf({ location, offSiteKind }: Device): string | undefined {
  return location === 'off-site' ? offSiteKind && OFF_SITE_KINDS[offSiteKind] : location;
}

export function renewableFills(model: EnergyModel): ThingFill[] {
  return model.devices
    .filter(({ kind, renewableKwh = 0 }) => kind === 'pv' && renewableKwh > 0)
    .map((device) => {
      // Off site, the model's figure is a credit factor, which the rules apply themselves.
      const share = device.location === 'on-site' ? device.utilisation : undefined;
      return {
        list: renewables,
        key: device.id,
        name: device.name,
        isSummed: true,
        fills: [
          { field: renewable.kind, value: kindOf(device) },
          { field: renewable.production, value: figureOf(device.renewableKwh, 'kWh/yr') },
          { field: renewable.utilisation, value: figureOf(share && share * 100, 'percent') },
        ],
        doubt: share === 1 ? texts.say('doubt.allUsed') : undefined,
      };
    });
}
