import { z } from 'zod';
import { quantity } from '../../../base/quantity.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Steps } from '../../../review/working.ts';
import { meanOf, ratio, sumOf } from '../common/arithmetic.ts';
import type { Chapter } from '../common/chapter.ts';
import { addMonths, at, byMonth, NO_MONTHS, scaleMonths, yearOf, type Monthly } from '../common/months.ts';
import { krTexts } from '../common/texts.ts';
import type { Service, Supply } from '../common/types.ts';
import { pumpKwh, towerKwh, type Pumped } from './auxiliaries.ts';
import { circuitOf, type Circuit, type Served } from './circuit.ts';
import { generationOf, type Generation } from './generation.ts';
import {
  cooledZone,
  coolingSystem,
  outdoors,
  type CooledZone,
  type CoolingSystem,
  type Outdoors,
  type Pump,
} from './input.ts';
import { storeUtilisation } from './losses.ts';
import { conflictOf } from './rated.ts';
import { coolingTexts as texts } from './texts.ts';

export interface CoolingSupply extends Supply {
  /** The system as a whole. Its zones' services add up to this. */
  total: Record<'needKwh' | 'outputKwh' | 'deliveredKwh' | 'auxiliaryKwh' | 'hours', Monthly>;
}

/** Chapter C.3's steps, and those of the generator, which are D.2's. */
export interface CoolingSteps {
  system?: Steps | undefined;
  generator?: Steps | undefined;
}

/** The capacity goes to the circuits as their zones' peak loads do, or else as their needs do. */
function circuitsOf(system: CoolingSystem, zones: readonly Served[], steps?: Steps): Circuit[] {
  const onCoils = new Set(system.coils?.zoneIds);
  const hasPeaks = zones.every(({ cooling }) => cooling.peakW > 0);
  const weight = ({ cooling }: Served) => (hasPeaks ? cooling.peakW : yearOf(cooling.kwh));
  const groups = Map.groupBy(zones, ({ id }): Circuit['kind'] => (onCoils.has(id) ? 'coils' : 'rooms'));
  return [...groups].map(([kind, own]) =>
    circuitOf(kind, system, own, system.capacityKw * ratio(sumOf(own, weight), sumOf(zones, weight)), steps),
  );
}

function pumpedBy(
  { circuit }: Pump,
  system: CoolingSystem,
  circuits: readonly Circuit[],
  plant: Pumped,
  generation: Generation,
): Pumped {
  if (circuit === 'primary') return plant;
  if (circuit === 'condenser') {
    const capacityKw = plant.capacityKw * (1 + 1 / generation.ratedEer);
    return {
      capacityKw,
      outputKwh: generation.rejectedKwh,
      hours: plant.hours,
      spreadK: system.generator.kind === 'absorption' ? 5.5 : 5,
    };
  }
  const own = circuits.find(({ kind }) => kind === circuit);
  // A pump that is listed runs: without a circuit of its kind, it takes the plant's load.
  return { ...(own ?? plant), spreadK: circuit === 'rooms' ? 2 : 6 };
}

export function workCooling(
  system: CoolingSystem,
  zones: readonly CooledZone[],
  { outdoorC }: Outdoors,
  record: CoolingSteps = {},
): CoolingSupply {
  const conflict = conflictOf(system);
  if (conflict)
    throw new Refusal(texts.say('needed', { what: conflict.reason }), { path: ['system', ...conflict.path] });
  const { system: steps } = record;
  const ids = new Set(system.zoneIds);
  const served = zones.filter((zone): zone is Served => ids.has(zone.id) && zone.cooling !== undefined);
  const circuits = circuitsOf(system, served, steps);
  const needKwh = addMonths(served.map(({ cooling }) => cooling.kwh));
  const outputKwh = addMonths(circuits.map((circuit) => circuit.outputKwh));
  const hours = byMonth((month) => Math.max(0, ...circuits.map((circuit) => at(circuit.hours, month))));
  const indoorC = byMonth((month) =>
    meanOf(
      served,
      ({ cooling }) => at(cooling.indoorC, month),
      ({ cooling }) => cooling.peakW,
    ),
  );
  if (system.store) steps?.add(texts.say('storage'), quantity(storeUtilisation(system), 'none', 2), 'table');
  for (const one of new Set([steps, record.generator])) {
    one?.sums(texts.say('output'), 'kWh-heat', outputKwh);
    one?.sums(texts.say('hours'), 'hours', hours);
  }

  const generation = generationOf(system, { outputKwh, hours, indoorC, outdoorC }, record.generator);
  const { carrier, deliveredKwh } = generation;
  for (const one of new Set([steps, record.generator]))
    one?.sums(texts.say('delivered', { carrier: krTexts.say(`carrier.${carrier}`) }), 'kWh', deliveredKwh, 0);

  const plant = { capacityKw: system.capacityKw, outputKwh, hours, spreadK: 6 };
  const controlsKwh = scaleMonths(hours, system.controlsW / 1000);
  const auxiliaryKwh = addMonths([
    'tower' in system.generator ? towerKwh(system.generator.tower, generation.rejectedKwh, steps) : NO_MONTHS,
    ...system.pumps.map((pump, index) =>
      pumpKwh(pump, pumpedBy(pump, system, circuits, plant, generation), index + 1, steps),
    ),
    controlsKwh,
  ]);
  if (steps) {
    steps.sums(texts.say('controls'), 'kWh', controlsKwh, 1);
    steps.sums(texts.say('auxiliary'), 'kWh', auxiliaryKwh, 0);
    if (outputKwh.some((kwh, month) => kwh > system.capacityKw * at(hours, month)))
      steps.note('warning', texts.say('note.overload'));
    if (system.chilledWaterC !== undefined && system.pumps.length === 0)
      steps.note('warning', texts.say('note.noPumps'));
    if (served.length > 1) steps.note('own-reading', texts.say('note.shares'));
  }

  const services = circuits
    .flatMap((circuit) => circuit.zones)
    .map((zone): Service => {
      const shareOf = (kwh: Monthly) =>
        byMonth((month) => at(kwh, month) * ratio(at(zone.needKwh, month), at(needKwh, month)));
      return {
        use: 'cooling',
        zoneId: zone.id,
        needKwh: zone.needKwh,
        lossesKwh: zone.lossesKwh,
        deliveredKwh: { [carrier]: shareOf(deliveredKwh) },
        auxiliaryKwh: shareOf(auxiliaryKwh),
      };
    });
  return { services, productions: [], total: { needKwh, outputKwh, deliveredKwh, auxiliaryKwh, hours } };
}

/** Of `zones` it takes those that it serves and that are cooled. */
export function coolingSupply(
  system: CoolingSystem,
  zones: readonly CooledZone[],
  climate: Outdoors,
  steps?: Steps,
): CoolingSupply {
  return workCooling(system, zones, climate, { system: steps, generator: steps });
}

/** A calculator's input has to hold each zone that it names, once. */
export function refuseUnknownZones(
  ids: readonly string[],
  zones: readonly { id: string }[],
  path: readonly string[],
): void {
  for (const [index, id] of ids.entries())
    if (zones.filter((zone) => zone.id === id).length !== 1)
      throw new Refusal(texts.say('unknownZone', { id }), { path: [...path, index] });
}

const input = z.strictObject({ system: coolingSystem, zones: z.array(cooledZone).min(1), climate: outdoors });
type Input = z.infer<typeof input>;

function compute({ system, zones, climate }: Input, record: CoolingSteps): CoolingSupply {
  refuseUnknownZones(system.zoneIds, zones, ['system', 'zoneIds']);
  refuseUnknownZones(system.coils?.zoneIds ?? [], zones, ['system', 'coils', 'zoneIds']);
  return workCooling(system, zones, climate, record);
}

export const coolingChapter: Chapter<Input> = {
  code: 'C.3',
  name: 'kr-cooling',
  title: texts.say('title.cooling'),
  input,
  compute: (given, steps) => compute(given, { system: steps }),
};

export const chillerChapter: Chapter<Input> = {
  code: 'D.2',
  name: 'kr-chillers',
  title: texts.say('title.chillers'),
  input,
  compute: (given, steps) => compute(given, { generator: steps }),
};
