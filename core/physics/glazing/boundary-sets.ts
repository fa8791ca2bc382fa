import type { Message } from '../../base/messages.ts';
import type { GlazingStandard } from './input.ts';
import { glazingSetTexts as texts } from './sets.texts.ts';

export const BOUNDARY_SET_IDS = [
  'bri-161-summer',
  'bri-161-winter',
  'jis-r-3106-summer',
  'jis-r-3106-winter',
  'jis-r-3107',
  'en-410',
  'en-673',
  'iso-10077',
  'nfrc-100',
  'nfrc-200',
] as const;
export type BoundarySetId = (typeof BOUNDARY_SET_IDS)[number];

/** A surface's heat transfer coefficient, in W/(m²K). */
export type Film =
  | { kind: 'fixed'; base: number; perEmissivity: number }
  /** Radiation is added at the surface's own temperature. */
  | { kind: 'convective'; convection: number }
  /** Natural convection and radiation, both at the surface's own temperature. */
  | { kind: 'natural' };

export interface BoundarySet {
  id: BoundarySetId;
  name: Message;
  /** Temperatures, sun and films in a line. */
  conditions: Message;
  figure: 'ug' | 'solarGain';
  /** Left out where the set fixes only the gaps' state: a mean of 10 °C and 15 K across them. */
  air?: { outdoorC: number; indoorC: number };
  sunWM2: number;
  outdoor: Film;
  indoor: Film;
}

/** The corrected emissivity of uncoated glass. */
export const UNCOATED_EMISSIVITY = 0.837;
/** The same, as NFRC's programs take it. */
export const UNCOATED_EMISSIVITY_NFRC = 0.84;

const SUMMER = { outdoorC: 30, indoorC: 25 };
const WINTER = { outdoorC: 0, indoorC: 20 };
const NATURAL: Film = { kind: 'natural' };
const fixed = (base: number, perEmissivity = 0): Film => ({ kind: 'fixed', base, perEmissivity });
const convective = (convection: number): Film => ({ kind: 'convective', convection });

function define(
  id: BoundarySetId,
  figure: BoundarySet['figure'],
  [outdoor, indoor]: [Film, Film],
  air?: BoundarySet['air'],
  sunWM2 = 0,
): BoundarySet {
  const words = { name: texts.say(id), conditions: texts.say(`${id}.conditions`) };
  return { id, ...words, figure, ...(air && { air }), sunWM2, outdoor, indoor };
}

/** Figures under different sets are never compared. */
export const BOUNDARY_SETS: Readonly<Record<BoundarySetId, BoundarySet>> = {
  'bri-161-summer': define('bri-161-summer', 'solarGain', [convective(8), convective(2.5)], SUMMER, 500),
  'bri-161-winter': define('bri-161-winter', 'solarGain', [convective(20), convective(3.6)], WINTER, 300),
  'jis-r-3106-summer': define('jis-r-3106-summer', 'solarGain', [fixed(12.2, 6.5), fixed(3.9, 6.3)], SUMMER),
  'jis-r-3106-winter': define('jis-r-3106-winter', 'solarGain', [fixed(16.3, 5.1), fixed(3.3, 5.6)], WINTER),
  'jis-r-3107': define('jis-r-3107', 'ug', [fixed(16.3, 4.9), fixed(4.1, 5.4)]),
  'en-410': define('en-410', 'solarGain', [fixed(23), fixed(3.6, 4.4 / UNCOATED_EMISSIVITY)]),
  'en-673': define('en-673', 'ug', [fixed(25), fixed(3.6, 4.1 / UNCOATED_EMISSIVITY)]),
  'iso-10077': define('iso-10077', 'ug', [fixed(1 / 0.04), fixed(1 / 0.13)], WINTER),
  'nfrc-100': define('nfrc-100', 'ug', [convective(26), NATURAL], { outdoorC: -18, indoorC: 21 }),
  'nfrc-200': define('nfrc-200', 'solarGain', [convective(15), NATURAL], { outdoorC: 32, indoorC: 24 }, 783),
};

/** The standard that computes a glazing under each set. ISO 10077-1 is for whole windows, and takes EN 673's Ug. */
export const STANDARD_OF_SET: Readonly<Record<BoundarySetId, GlazingStandard | undefined>> = {
  'bri-161-summer': 'bri-161',
  'bri-161-winter': 'bri-161',
  'jis-r-3106-summer': 'jis-r-3106',
  'jis-r-3106-winter': 'jis-r-3106',
  'jis-r-3107': 'jis-r-3107',
  'en-410': 'en-410',
  'en-673': 'en-673',
  'iso-10077': undefined,
  'nfrc-100': 'nfrc',
  'nfrc-200': 'nfrc',
};

export const standardName = (standard: GlazingStandard): Message => texts.say(`standard.${standard}`);
