import type { Message } from '../../../../base/messages.ts';
import { Refusal } from '../../../../base/refusal.ts';
import { building } from '../../../../review/building.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { Copy, SchemeDocument } from '../../../../review/scheme-document.ts';
import type { Illustration } from '../../../../review/scheme.ts';
import { Trace } from '../../../../review/trace.ts';
import { describeUnit } from '../describe.ts';
import { isUnit, ratesEveryDwelling } from '../fields.ts';
import { isRefused, type Rating } from '../rating.ts';
import { leadingOf, needEveryDwelling, needLeading, withCost } from '../ratings.ts';
import { drawLabel, LABEL } from './label.ts';
import { composeReport } from './report.ts';
import { labelTexts as texts } from './texts.ts';

/** There is no label without a rating, so the refusal says what stands in its way. */
function ratingsFor(facts: Facts, isBatch: boolean): Rating[] {
  const trace = Trace.quiet(facts);
  const found = isBatch ? needEveryDwelling(trace) : needLeading(trace);
  if (found && isRefused(found)) throw new Refusal(found.refused);
  const missing = [...trace.record.missing.values()].map(({ label }) => label);
  if (!found || missing.length > 0) throw new Refusal(texts.say('refusal.open', { missing }));
  return [found].flat();
}

type Compose = (...given: Parameters<typeof composeReport>) => Omit<Copy, 'name'>;

function define(
  name: 'label' | 'labels' | 'report' | 'reports',
  layout: SchemeDocument['layout'],
  compose: Compose,
): SchemeDocument {
  const isBatch = name === 'labels' || name === 'reports';
  return {
    id: `jp-bels-${name}`,
    title: texts.say(`document.${name}`),
    layout,
    when: isBatch ? ratesEveryDwelling : (facts) => !isUnit('dwellings')(facts),
    compose: (whole, signer, words) =>
      ratingsFor(whole, isBatch).map((found) => {
        const { facts, rating } = withCost(whole, found);
        const copy: Message = texts.say('copy', {
          building: facts.get(building.name) ?? '',
          unit: describeUnit(rating),
        });
        return { name: copy, ...compose(facts, rating, signer, words) };
      }),
  };
}

const composeLabel: Compose = (facts, rating, signer, words) => ({
  face: [{ kind: 'drawing', drawing: drawLabel(facts, rating, words, signer.officeName) }],
});

const DEED = { kind: 'deed', title: texts.say('document.report') } as const;

export const DOCUMENTS = [
  define('label', { kind: 'plaque' }, composeLabel),
  define('report', DEED, composeReport),
  define('labels', { kind: 'plaque' }, composeLabel),
  define('reports', DEED, composeReport),
];

export const label: Illustration = {
  height: (facts) => (leadingOf(facts) ? LABEL.height : LABEL.headHeight),
  draw({ facts }, _size, words) {
    const rating = leadingOf(facts);
    return drawLabel(facts, rating && withCost(facts, rating).rating, words);
  },
};
