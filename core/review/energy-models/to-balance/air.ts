import { quantity } from '../../../base/quantity.ts';
import { ductPsi, recoveryAfterDucts } from '../../../physics/balance/ducts.ts';
import type { BalanceInput } from '../../../physics/balance/input.ts';
import type { Device, Duct, Zone } from '../model/index.ts';
import { linksOf } from '../take-off/links.ts';
import { exhaustFlow } from '../take-off/flows.ts';
import { leakageOf } from '../take-off/take-off.ts';
import { total } from '../take-off/vectors.ts';
import type { Notes } from './notes.ts';
import { modelToBalanceTexts as texts } from './texts.ts';

const WIND = {
  'several-none': { windE: 0.1, windF: 15 },
  'several-moderate': { windE: 0.07, windF: 15 },
  'several-high': { windE: 0.04, windF: 15 },
  'one-none': { windE: 0.03, windF: 20 },
  'one-moderate': { windE: 0.02, windF: 20 },
  'one-high': { windE: 0.01, windF: 20 },
};

export function infiltrationOf(notes: Notes, volumeM3: number | undefined): BalanceInput['infiltration'] {
  const { model, measured } = notes;
  const { windExposure, testVolumeM3: givenM3 = 0, leakageInput } = model.building;
  const testVolumeM3 = givenM3 > 0 ? givenM3 : volumeM3;
  const { leakageM2 } = measured.areas;
  const { n50 } = leakageOf(model, leakageM2, testVolumeM3);
  if (leakageInput === 'n50' && model.building.n50 === undefined && n50 !== undefined) {
    notes.assume('n50', 'why.fromQ50', 'default', quantity(n50, '1/h', 2));
  }
  const isExposureKnown = windExposure !== undefined && windExposure !== 'user';
  const wind = WIND[isExposureKnown ? windExposure : 'several-moderate'];
  if (!isExposureKnown) notes.assume('wind', 'why.blank', 'general-knowledge', quantity(wind.windE, 'none', 2));
  return {
    n50: notes.needed('n50', '1/h', n50) ?? 0,
    testVolumeM3,
    leakageAreaM2: leakageM2 > 0 ? leakageM2 : undefined,
    ...wind,
    excessExtractM3h: measured.flows.extractM3h - measured.flows.supplyM3h,
  };
}

/** One of several identical units. Each has the ducts to itself. */
const flowOfOne = (notes: Notes, unitId: string) =>
  (notes.measured.flows.units.find((unit) => unit.unitId === unitId)?.flowM3h ?? 0) /
  Math.max(1, linksOf(notes.model).device(unitId)?.quantity ?? 1);

function ductLoss(notes: Notes, duct: Duct, unitM3h: number, differenceK: number) {
  const { lengthM, insulationMm = 0, conductivity, widthMm, heightMm, isReflective = false } = duct;
  const isRound = duct.shape !== 'rectangular';
  const diameterMm = isRound ? duct.diameterMm : widthMm && heightMm && (2 * (widthMm + heightMm)) / Math.PI;
  if (lengthM === undefined || !diameterMm || (insulationMm > 0 && !conductivity)) {
    if (lengthM !== 0) notes.assume('duct', 'why.leftOut', 'default', undefined, duct);
    return [];
  }
  if (duct.insulationMm === undefined) notes.assume('ductInsulation', 'why.blank', 'default', quantity(0, 'mm'), duct);
  if (!isRound) notes.assume('duct', 'why.notRound', 'general-knowledge', quantity(diameterMm, 'mm', 0), duct);
  const count = Math.max(1, duct.quantity ?? 1);
  const sharedM3h = total(duct.deviceIds, (id) => flowOfOne(notes, id));
  const size = { diameterM: diameterMm / 1000, insulationM: insulationMm / 1000, conductivity: conductivity ?? 0 };
  const psi = ductPsi({ ...size, isReflective, flowM3h: sharedM3h / count, differenceK });
  return { psi, lengthM: (lengthM * count * unitM3h) / sharedM3h };
}

function recoveryOf(notes: Notes, device: Device, differenceK: number): number {
  const rated = notes.orDefault(device.heatRecovery, 'recovery', quantity(0, 'percent'), 'default', device);
  const flowM3h = flowOfOne(notes, device.id);
  const ducts = notes.model.ducts
    .filter(({ deviceIds }) => deviceIds.includes(device.id))
    .flatMap((duct) => ductLoss(notes, duct, flowM3h, differenceK));
  if (ducts.length === 0 || rated === 0) return rated;
  const recovery = recoveryAfterDucts(rated, flowM3h, ducts);
  const why = texts.say(device.isInside === false ? 'why.ductsOutside' : 'why.ducts', {
    rated: quantity(100 * rated, 'percent'),
  });
  notes.assume('recovery', why, 'second-hand', quantity(100 * recovery, 'percent'), device);
  return recovery;
}

function exhaustsOf(notes: Notes, occupants: number | undefined): number {
  const inside = new Set(notes.measured.flows.exhausts.map(({ id }) => id));
  const flows = notes.model.exhausts.filter(({ id }) => inside.has(id)).map((one) => exhaustFlow(one, occupants));
  const unknown = flows.filter(({ flowM3h, isRunTimeAssumed }) => flowM3h === undefined || isRunTimeAssumed);
  const knownM3h = total(flows, (flow) => (unknown.includes(flow) ? 0 : flow.flowM3h));
  const typed = notes.typed('exhaustM3h', 'm3/h');
  if (typed !== undefined) return knownM3h + typed;
  for (const flow of unknown) {
    if (flow.flowM3h === undefined) notes.lack('exhaustM3h', 'why.runTime', 'exhaustM3h');
    else {
      // Such a flow swamps the balance, and is more likely a slip of units than a dryer.
      const isHuge = flow.flowM3h > (notes.measured.netVolumeM3 ?? Infinity);
      notes.assume('dryer', isHuge ? 'why.hugeDryer' : 'why.dryer', 'fit', quantity(flow.flowM3h, 'm3/h'), flow);
    }
  }
  return knownM3h + total(unknown, ({ flowM3h }) => flowM3h);
}

/** `differenceK` is between the rooms and the outdoor air in winter. */
export function ventilationOf(
  notes: Notes,
  occupants: number | undefined,
  differenceK: number,
): BalanceInput['ventilation'] {
  const { model, measured } = notes;
  const links = linksOf(model);
  const flowM3h = total(measured.flows.units, (unit) => unit.flowM3h);
  const served = measured.flows.units.flatMap((unit) => {
    const device = links.device(unit.unitId);
    if (!device && unit.flowM3h > 0) notes.assume('unserved', 'why.noUnit', 'default', quantity(unit.flowM3h, 'm3/h'));
    return device && unit.flowM3h > 0 ? { device, share: unit.flowM3h / flowM3h } : [];
  });
  const weighted = (figure: (device: Device) => number | undefined) =>
    total(served, ({ device, share }) => share * (figure(device) ?? 0));
  if (model.rooms.some(({ patternId }) => !links.pattern(patternId))) {
    notes.assume('pattern', 'why.blank', 'default', quantity(24, 'hours'));
  }
  if (flowM3h === 0) notes.assume('flow', 'why.blank', 'default', quantity(0, 'm3/h'));
  const { summerRecovery = 'always' } = model.building;
  if (!model.building.summerRecovery && served.length > 0) notes.assume('summerRecovery', 'why.alwaysOn', 'default');
  const zones = model.zones.filter(({ kind }) => kind === 'conditioned');
  const volumeM3 = total(zones, (zone) => zone.netVolumeM3 ?? 1);
  const airChange = (figure: (zone: Zone) => number | undefined) =>
    total(zones, (zone) => ((figure(zone) ?? 0) * (zone.netVolumeM3 ?? 1)) / volumeM3);
  // Without any flow there is no figure: a 0 would let a what-if add air for nothing.
  const knowsFans = flowM3h > 0 && served.every(({ device }) => device.fanWhM3 !== undefined);
  return {
    flowM3h,
    heatRecovery: weighted((device) => recoveryOf(notes, device, differenceK)),
    moistureRecovery: weighted((device) =>
      notes.orDefault(device.moistureRecovery, 'moistureRecovery', quantity(0, 'percent'), 'default', device),
    ),
    subsoilEfficiency: weighted((device) => device.subsoilEfficiency),
    fanWhM3: knowsFans ? weighted((one) => one.fanWhM3) : undefined,
    exhaustAppliancesM3h: exhaustsOf(notes, occupants),
    summerRecovery,
    summerDayAirChange: airChange((zone) => zone.summerDayAch),
    summerNightAirChange: airChange((zone) => zone.summerNightAch),
  };
}
