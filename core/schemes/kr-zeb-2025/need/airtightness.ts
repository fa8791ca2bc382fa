import { z } from 'zod';
import { meets, quantity } from '../../../base/quantity.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Steps } from '../../../review/working.ts';
import { airTexts as texts } from './air.texts.ts';

/** Design values: n50 for a building of up to 1500 m³, q50 for a larger one. */
const DESIGN = {
  'dwelling-plain': [6, 9],
  'dwelling-walls': [3, 4],
  'dwelling-full': [1.5, 2],
  'entrance-glass': [10, 15],
  'entrance-either': [6, 9],
  'entrance-both': [3, 4],
  interior: [0, 0],
  'perimeter-plain': [4, 6],
  'perimeter-walls': [3, 4],
  'perimeter-full': [1.5, 2],
} satisfies Record<string, [n50PerH: number, q50M3hM2: number]>;

export type Sealing = keyof typeof DESIGN;
export const SEALINGS = Object.keys(DESIGN) as Sealing[];
export const MOST_LEAKAGE = 100;
const SMALL_UP_TO_M3 = 1500;

const leakage = z.number().min(0).max(MOST_LEAKAGE);

export const airtightness = z.discriminatedUnion('basis', [
  z.strictObject({ basis: z.literal('table'), sealing: z.enum(SEALINGS), buildingVolumeM3: z.number().gt(0).max(1e9) }),
  z.strictObject({ basis: z.literal('n50'), n50PerH: leakage }),
  z.strictObject({ basis: z.literal('q50'), q50M3hM2: leakage }),
  z.strictObject({ basis: z.literal('measured'), n50PerH: z.number().min(0) }),
  z.strictObject({ basis: z.literal('interior') }),
]);
export type Airtightness = z.infer<typeof airtightness>;

export function goesByEnvelope(given: Airtightness): boolean {
  if (given.basis !== 'table') return given.basis === 'q50';
  return given.sealing !== 'interior' && meets(given.buildingVolumeM3, '>', SMALL_UP_TO_M3);
}

interface Size {
  volumeM3: number;
  envelopeAreaM2?: number | undefined;
}

export function n50Of(given: Airtightness, { volumeM3, envelopeAreaM2 }: Size, steps?: Steps): number {
  if (given.basis === 'interior' || (given.basis === 'table' && given.sealing === 'interior')) {
    steps?.note('information', texts.say('note.interior'));
    return 0;
  }
  if (given.basis === 'n50' || given.basis === 'measured') {
    const value = quantity(given.n50PerH, '1/h', 2);
    steps?.add(texts.say(given.basis === 'n50' ? 'n50' : 'n50.measured'), value);
    if (given.basis === 'measured') steps?.note('information', texts.say('note.measured', { n50: value }));
    return given.n50PerH;
  }
  if (given.basis === 'table') {
    steps?.add(texts.say('buildingVolume'), quantity(given.buildingVolumeM3, 'm3'));
    if (!goesByEnvelope(given)) {
      const [n50PerH] = DESIGN[given.sealing];
      steps?.add(texts.say('n50.design'), quantity(n50PerH, '1/h', 2), 'table');
      return n50PerH;
    }
  }
  if (envelopeAreaM2 === undefined) throw new Refusal(texts.say('refuse.envelopeArea'), { path: ['envelopeAreaM2'] });
  const q50M3hM2 = given.basis === 'q50' ? given.q50M3hM2 : DESIGN[given.sealing][1];
  const n50PerH = (q50M3hM2 * envelopeAreaM2) / volumeM3;
  steps?.add(texts.say('q50'), quantity(q50M3hM2, 'm3/h/m2'), given.basis === 'table' ? 'table' : 'computed');
  steps?.add(texts.say('envelopeArea'), quantity(envelopeAreaM2, 'm2'));
  steps?.add(texts.say('n50.fromQ50'), quantity(n50PerH, '1/h', 2));
  return n50PerH;
}
