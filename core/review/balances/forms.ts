// The forms and grids of the Balance tab, which the report prints too.

import type { Message } from '../../base/messages.ts';
import { quantity, type Quantity } from '../../base/quantity.ts';
import type { List } from '../lists.ts';
import type { Derived, Form, ListUse } from '../scheme.ts';
import type { ProjectBalance } from './balance.ts';
import { balanceMonths, designDays, MONTHS, site } from './climate-fields.ts';
import { balanceClimateTexts as climateTexts } from './climate.texts.ts';
import { addMonths } from './climate.ts';
import { groundOverride, overridden, supplied } from './fields.ts';
import { assemblyU } from './hand-envelope.ts';
import * as hand from './hand-fields.ts';
import { handTexts } from './hand.texts.ts';
import { balanceTexts as texts } from './texts.ts';
import type { Field, NumberField } from '../fields.ts';

const gridOf = (list: List, more: Partial<ListUse> = {}): ListUse => ({
  list,
  fields: Object.values(list.fields),
  ...more,
});
const formOf = (id: string, title: Message, fields: object, help?: Message): Form => ({
  id: `balance-${id}`,
  title,
  help,
  fields: Object.values(fields) as Form['fields'],
});

const uOfAssembly: Derived = {
  label: handTexts.say('surface.assemblyU'),
  unit: 'W/m2K',
  value(facts) {
    const u = assemblyU(facts);
    return u === undefined ? undefined : quantity(u, 'W/m2K');
  },
};

const { absorptance, emissivity, shading, reduction, ...ofShape } = hand.surface;

export const BUILDING_PARTS = [
  formOf('building', handTexts.say('form.building'), hand.handBuilding),
  formOf('air', handTexts.say('form.ventilation'), hand.handAir),
];

export const ENVELOPE_PARTS = [
  gridOf(hand.surfaces, { fields: Object.values(ofShape), derived: [uOfAssembly], carried: [ofShape.boundary] }),
  gridOf(hand.surfaces, {
    title: handTexts.say('factors'),
    help: handTexts.say('factors.help'),
    fields: [ofShape.name, absorptance, emissivity, shading, reduction],
  }),
  gridOf(hand.panes, { carried: [hand.pane.u, hand.pane.g, hand.pane.tilt] }),
  gridOf(hand.bridges),
  gridOf(hand.foundations),
];

export const SYSTEM_PARTS = [
  gridOf(hand.generators),
  formOf('energy', handTexts.say('form.systems'), hand.handEnergy, handTexts.say('form.systems.help')),
];

export const CLIMATE_PARTS = [
  gridOf(balanceMonths, {
    propose: {
      label: climateTexts.say('addMonths'),
      when: (facts) => facts.list(balanceMonths).length < MONTHS.length,
      add: addMonths,
    },
  }),
  gridOf(designDays),
  formOf('site', climateTexts.say('title'), site),
];

export const OVERRIDES = formOf(
  'overrides',
  texts.say('form.overrides'),
  { ...overridden, ...groundOverride },
  texts.say('form.overrides.help'),
);

const { householdKwh, auxiliaryKwh, hotWaterLossesKwh, gridFactor, ...others } = supplied;
const { shading: byFacing = [], building = [] } = Object.groupBy(Object.entries(others), ([name]) =>
  name.startsWith('shading') ? 'shading' : 'building',
);
const supplement = (id: 'supplements' | 'energyUse' | 'facings', fields: object) =>
  formOf(id, texts.say(`form.${id}`), fields, texts.say(`form.${id}.help`));

export const SUPPLEMENTS = [
  supplement('supplements', Object.fromEntries(building)),
  supplement('energyUse', { householdKwh, auxiliaryKwh, hotWaterLossesKwh, gridFactor }),
  supplement('facings', Object.fromEntries(byFacing)),
];

/** What the balance works with in the place of each override, whether it is typed or ours. */
export function valuesInUse({ input, result }: ProjectBalance): Map<Field, Quantity> {
  if (!input || !result) return new Map();
  const { heating, cooling } = result;
  const values: [NumberField, number | undefined][] = [
    [overridden.shadingWinter, heating.meanShading],
    [overridden.shadingSummer, cooling.meanShading],
    [overridden.internalGainsWM2, heating.internalGainsW / input.floorAreaM2],
    [overridden.summerInternalGainsWM2, cooling.internalGainsW / input.floorAreaM2],
    [groundOverride.groundHeating, heating.groundDegreeHoursKKh],
    [groundOverride.groundCooling, cooling.groundDegreeHoursKKh],
    [supplied.floorAreaM2, input.floorAreaM2],
    [supplied.netVolumeM3, input.volumeM3],
    [supplied.n50, input.infiltration.n50],
    [supplied.occupants, input.occupants],
    [supplied.heatCapacityWhM2K, input.heatCapacityWhM2K],
    [supplied.exhaustM3h, input.ventilation.exhaustAppliancesM3h],
    [supplied.gridFactor, input.systems?.sourceFactors?.electricity],
  ];
  return new Map(
    values.flatMap(([one, value]) =>
      value === undefined ? [] : [[one, quantity(value, one.unit, one.unit === 'none' ? 2 : undefined)] as const],
    ),
  );
}
