import { quantity } from '../../../base/quantity.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, pass } from '../../../review/verdicts.ts';
import type { Energy } from './read.ts';
import { termsOf, type Case, type Standard } from './terms.ts';
import { energyTexts as texts } from './texts.ts';

/** The model-building method prints no GJ, so its own verdict governs. BEIm can only contradict it. */
export function judgeModel(
  trace: Trace,
  { fields, categories }: NonNullable<Energy['model']>,
  standard: Standard,
  given: Case,
): Verdict {
  const all = categories.map((category) => termsOf(standard, category, given));
  const [terms] = all;
  if (!terms) return incomplete();
  const verdicts = { base: fields.meetsBase, large: fields.meetsLarge, induction: fields.meetsInduction };
  const isMet = terms.row ? trace.need(verdicts[terms.row]) : true;
  const beim = trace.need(terms.credit === 'none' ? fields.beimWithoutPv : fields.beim);
  if (isMet === undefined || beim === undefined) return incomplete();
  const factors = new Set(all.map(({ factor }) => factor));
  const figure = quantity(beim, 'none', 2);
  const highest = quantity(Math.max(...factors), 'none', 2);
  trace.step(texts.say(factors.size > 1 ? 'model.highest' : 'factor'), highest, 'table');
  const byIndex = compare(figure, terms.isStrict ? '<' : '<=', highest);
  if (!terms.row) {
    trace.note('own-reading', texts.say('model.byIndex'));
    return byIndex;
  }
  if (byIndex.outcome === 'fail') return isMet ? { ...byIndex, summary: texts.say('model.contradicted') } : byIndex;
  if (!isMet) return { ...fail(texts.say('model.missed')), figure };
  return factors.size > 1 ? { ...pass(texts.say('model.met')), figure } : byIndex;
}
