import type { Drawing, Size } from '../../../base/drawing.ts';
import type { Translator } from '../../../base/translator.ts';
import { textAt } from '../../../base/plotting/text.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Illustration } from '../../../review/scheme.ts';
import type { Chain } from '../chain/chain.ts';
import { checkOf } from '../chain/read.ts';
import { chainTexts as texts } from '../chain/texts.ts';
import type { Carrier, Use } from '../common/types.ts';

export const USE_COLOURS: Record<Use, string> = {
  heating: '#cf4f3e',
  cooling: '#3470c4',
  'hot-water': '#a079cf',
  lighting: '#e8b931',
  ventilation: '#5fb3b3',
};

export const CARRIER_COLOURS: Record<Carrier, string> = {
  fuel: '#d9914a',
  electricity: '#7fa8d9',
  'district-heat': '#c97b9b',
  'district-cooling': '#79c2c9',
};

export const RENEWABLE_COLOUR = '#5aa876';
export const NEUTRAL_COLOUR = '#6b7a8f';
const EMPTY_HEIGHT = 24;

/** A drawing of the chain, or one line while it cannot be computed. */
export function chainIllustration(
  height: number,
  draw: (chain: Chain, facts: Facts, size: Size, words: Translator) => Drawing,
): Illustration {
  return {
    height: (facts) => (checkOf(facts).chain ? height : EMPTY_HEIGHT),
    draw({ facts }, size, words) {
      const { chain } = checkOf(facts);
      if (chain) return draw(chain, facts, size, words);
      const description = words.text(texts.say('chart.none'));
      return { ...size, description, shapes: [textAt('note', description, { x: size.width / 2, y: 16 }, 'middle')] };
    },
  };
}
