import type { Message } from '../../../base/messages.ts';
import { building, dwelling, dwellings } from '../../../review/building.ts';
import { figureOf, type Fill, type Fills, type ThingFill } from '../../../review/energy-models/import/fills.ts';
import type { EnergyModel } from '../../../review/energy-models/model/index.ts';
import { takeOff } from '../../../review/energy-models/take-off/index.ts';
import type { Facts } from '../../../review/facts.ts';
import { construction, hasParts, leakage, mayBeResidential, results, scope, setup, size } from '../fields.ts';
import { TALL_STOREYS } from '../method/airtightness.ts';
import { envelope } from '../scopes/building-fields.ts';
import { airflowFills, renewableFills, ventilatorFills } from './systems.ts';
import { modelFillTexts as texts } from './texts.ts';
import { windowFills } from './windows.ts';

const unlessZero = (value: number) => (value > 0 ? value : undefined);

function doubtOnStoreys({ source, building: { storeys = 0 } }: EnergyModel): Message | undefined {
  if (source.kind === 'hpxml') return texts.say('doubt.floors');
  return storeys >= TALL_STOREYS ? texts.say('doubt.tall') : undefined;
}

/** The gross envelope leaves the adiabatic surfaces out, as the model's report does. They are the partitions. */
function envelopeFills(model: EnergyModel): Fill[] {
  const { envelopeM2, adiabaticM2 } = takeOff(model).areas;
  const doubt = model.building.dimensions === 'outer' ? undefined : texts.say('doubt.dimensions');
  return [
    { field: size.envelopeArea, value: figureOf(unlessZero(envelopeM2), 'm2'), doubt },
    {
      field: envelope.partitions,
      value: figureOf(unlessZero(adiabaticM2), 'm2'),
      doubt: doubt ?? (adiabaticM2 > 0 ? texts.say('doubt.partitions') : undefined),
    },
    { field: building.storeys, value: figureOf(model.building.storeys, 'count'), doubt: doubtOnStoreys(model) },
  ];
}

function wufiFills(model: EnergyModel): Fill[] {
  const { floorAreaM2, netVolumeM3, occupants, q50M3hM2 } = takeOff(model);
  const { isNonCombustible } = model.building;
  const isEstimated = model.zones.some(
    ({ kind, netVolumeSource = 'user' }) => kind === 'conditioned' && netVolumeSource !== 'user',
  );
  return [
    { field: size.icfa, value: figureOf(floorAreaM2, 'm2') },
    {
      field: size.netVolume,
      value: figureOf(netVolumeM3, 'm3'),
      doubt: isEstimated ? texts.say('doubt.volume') : undefined,
    },
    ...envelopeFills(model),
    {
      field: construction.nonCombustible,
      value: isNonCombustible,
      doubt: isNonCombustible ? texts.say('doubt.combustible') : undefined,
    },
    { field: scope.climateStation, value: model.climate.station },
    { field: results.modelOccupants, value: figureOf(occupants, 'count') },
    // The limit of 0.060 cfm/ft² is 1.09728 in SI, and must not be rounded past itself.
    { field: leakage.modelLeakage, value: figureOf(q50M3hM2, 'm3/h/m2'), significantDigits: 6 },
    ...airflowFills(model),
  ];
}

/** The model gives only totals, so it can fill the list for a single dwelling alone. */
function dwellingFills(model: EnergyModel, facts: Facts): { things: ThingFill[]; notes: Message[] } {
  const { units, category } = model.building;
  const { bedrooms } = takeOff(model);
  if (units === undefined || bedrooms === undefined || category === 'non-residential' || !mayBeResidential(facts))
    return { things: [], notes: [] };
  const listed = facts.list(dwellings);
  if (units === 1 && listed.length <= 1) {
    const fills = [{ field: dwelling.bedrooms, value: figureOf(bedrooms, 'count') }];
    return { things: [{ list: dwellings, key: 'only', name: undefined, isOnly: true, fills }], notes: [] };
  }
  const listedBedrooms = listed.reduce((sum, one) => sum + (facts.at(one).get(dwelling.bedrooms) ?? 0), 0);
  const agrees = listed.length === units && listedBedrooms === bedrooms;
  const note = texts.say('note.dwellings', { units, bedrooms, listedUnits: listed.length, listedBedrooms });
  return { things: [], notes: agrees ? [] : [note] };
}

function notesOn(model: EnergyModel, facts: Facts): Message[] {
  if (model.source.kind === 'hpxml') return [texts.say('note.hpxml')];
  const [modelled, use] = [model.building.category, facts.get(setup.use)];
  const differs = modelled !== undefined && use !== undefined && use !== 'mixed-use' && use !== modelled;
  return [
    ...(differs ? [texts.say('note.use', { modelled })] : []),
    texts.say('note.results'),
    texts.say('note.targets'),
  ];
}

/** Never a limit or the calculator's inputs, which the model is checked against, and never a measured value. */
export function fillsFromModel(model: EnergyModel, facts: Facts): Fills {
  const { kind } = model.source;
  if (kind === 'phpp') return { fills: [], things: [], notes: [texts.say('note.phpp')] };
  const notes = notesOn(model, facts);
  if (hasParts(facts)) return { fills: [], things: windowFills(model), notes: [texts.say('note.parts'), ...notes] };
  const homes = dwellingFills(model, facts);
  const systems = kind === 'wufi' ? [...ventilatorFills(model), ...renewableFills(model)] : [];
  return {
    fills: kind === 'wufi' ? wufiFills(model) : envelopeFills(model),
    things: [...homes.things, ...windowFills(model), ...systems],
    notes: [...homes.notes, ...notes],
  };
}
