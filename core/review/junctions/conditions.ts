import type { Message } from '../../base/messages.ts';
import type { Facts } from '../facts.ts';
import type { Scheme } from '../scheme.ts';
import { junctionTexts as texts } from './texts.ts';

export const SURFACE_KINDS = ['opaque', 'cupboard', 'window'] as const;
export const HEAT_FLOWS = ['up', 'horizontal', 'down'] as const;

/** What a scheme prescribes for the run that gives surface temperatures. ψ and χ always take ISO 6946's resistances. */
export interface JunctionConditions {
  title: Message;
  indoorC: number;
  outdoorC: number;
  rse: number;
  /** Inside, in m²K/W, by what the air touches and where the heat goes. */
  rsi: Record<(typeof SURFACE_KINDS)[number], Record<(typeof HEAT_FLOWS)[number], number>>;
  /** An unheated space either follows its own factor or is taken as outdoors. A basement always follows its factor. */
  unheated: 'by-factor' | 'as-outdoors';
}

const allWays = (rs: number) => ({ up: rs, horizontal: rs, down: rs });

/** ISO 6946's resistances of a surface in still air, and of one outdoors. */
export const STILL_AIR_RS = { up: 0.1, horizontal: 0.13, down: 0.17 };
export const OUTDOOR_RS = 0.04;

/** Where a scheme prescribes none. With only indoor and outdoor air, fRsi does not depend on the temperatures. */
export const DEFAULT_CONDITIONS: JunctionConditions = {
  title: texts.say('defaultConditions'),
  indoorC: 20,
  outdoorC: -5,
  rse: OUTDOOR_RS,
  rsi: { opaque: allWays(0.25), cupboard: allWays(0.25), window: allWays(0.13) },
  unheated: 'by-factor',
};

/** For the run that gives ψ and χ. They are conductances, so any two temperatures would do. */
export const FLOW_CONDITIONS: JunctionConditions = {
  title: texts.say('flowConditions'),
  indoorC: 20,
  outdoorC: 0,
  rse: OUTDOOR_RS,
  rsi: { opaque: STILL_AIR_RS, cupboard: STILL_AIR_RS, window: STILL_AIR_RS },
  unheated: 'by-factor',
};

/** What the editor and the annex show. While a scheme's conditions lack an input, its rules judge nothing of ours. */
export function conditionsOf(facts: Facts, scheme: Pick<Scheme, 'junctionConditions'> | undefined): JunctionConditions {
  return scheme?.junctionConditions?.(facts) ?? DEFAULT_CONDITIONS;
}
