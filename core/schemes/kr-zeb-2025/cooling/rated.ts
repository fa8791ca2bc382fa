// A compressor's efficiency at its rating point, and away from it.

import type { Message } from '../../../base/messages.ts';
import { clamp, interpolate } from '../common/arithmetic.ts';
import type { CoolingSystem, Generator } from './input.ts';
import { CAPACITY_EER, FAMILY, REFRIGERANT_EER, ROOM_EER, WATER_PART_LOAD } from './tables.ts';
import { coolingTexts as texts } from './texts.ts';

export type Electric = Extract<Generator, { rating: unknown }>;

const TEST_ROOM_C = 27;
const TEST_WATER_C = 7;
const TEST_HOT_C = 35;

export interface Rated {
  eer: number;
  /** The room or the chilled water for which it holds. */
  coldC: number;
}

export function ratedOf(
  generator: Electric,
  { capacityKw, chilledWaterC }: Pick<CoolingSystem, 'capacityKw' | 'chilledWaterC'>,
): Rated {
  const coldC = chilledWaterC === undefined ? TEST_ROOM_C : TEST_WATER_C;
  const { rating } = generator;
  if ('powerKw' in rating) return { eer: capacityKw / rating.powerKw, coldC };
  if (!('units' in rating)) return { eer: ROOM_EER[rating.table], coldC };
  if (rating.table === 'capacity')
    return { eer: interpolate(CAPACITY_EER.kw, CAPACITY_EER.eer, capacityKw / rating.units), coldC };
  const row = 'compressor' in generator ? REFRIGERANT_EER[rating.table][FAMILY[generator.compressor]] : undefined;
  // The row already allows for the water's temperature, which must not be corrected for again.
  const waterC = clamp(chilledWaterC ?? 6, 6, 14);
  return { eer: interpolate([6, 14], row ?? [], waterC), coldC: chilledWaterC === undefined ? coldC : waterC };
}

/** The Carnot ratio in service over that on test. Within the inputs' bounds the lift is always positive. */
export function temperatureFactor(
  rated: Rated,
  coldC: number,
  hotC: number,
  approach: { evaporatorK: number; condenserK: number },
): number {
  const carnot = (cold: number, hot: number) =>
    (273 + cold - approach.evaporatorK) / (hot + approach.condenserK - (cold - approach.evaporatorK));
  return carnot(coldC, hotC) / carnot(rated.coldC, TEST_HOT_C);
}

export interface Conflict {
  reason: Message;
  field: 'compressor' | 'eerTable' | 'towerPower' | 'chilledWater' | 'roomWater' | 'lowestInlet' | 'power';
  path: string[];
}

/** A combination for which the tables have nothing, or that cannot be built. */
export function conflictOf(system: CoolingSystem): Conflict | undefined {
  const { generator, chilledWaterC, roomWaterC } = system;
  const conflict = (field: Conflict['field'], ...path: string[]) => ({
    reason: texts.say(`conflict.${field}`),
    field,
    path,
  });
  const isDirect = chilledWaterC === undefined;
  const mayBeEither = generator.kind === 'air-cooled' || generator.kind === 'gas-engine';
  if (!mayBeEither && isDirect !== (generator.kind === 'room-unit')) return conflict('chilledWater', 'chilledWaterC');
  if (!isDirect && roomWaterC !== undefined && roomWaterC < chilledWaterC) return conflict('roomWater', 'roomWaterC');
  if (generator.kind === 'water-cooled') {
    const { compressor, tower } = generator;
    if (!WATER_PART_LOAD[compressor]) return conflict('compressor', 'generator', 'compressor');
    if (tower.control !== 'none' && tower.lowestInletC === undefined)
      return conflict('lowestInlet', 'generator', 'tower', 'lowestInletC');
  }
  if ('tower' in generator) {
    const { kind, fan, powerKw } = generator.tower;
    if (kind === 'dry' && fan === 'centrifugal' && powerKw === undefined)
      return conflict('towerPower', 'generator', 'tower', 'powerKw');
  }
  if (!('rating' in generator)) return undefined;
  const { eer } = ratedOf(generator, system);
  if (Number.isNaN(eer)) return conflict('eerTable', 'generator', 'rating', 'table');
  return eer < 0.5 || eer > 20 ? conflict('power', 'generator', 'rating', 'powerKw') : undefined;
}
