import { quantity } from '../../../base/quantity.ts';
import { judgeLimit } from '../../../review/limit.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, incomplete, pass } from '../../../review/verdicts.ts';
import { cite, table } from '../cite.ts';
import { mayBeSeal } from '../conditions.ts';
import { setup, size } from '../fields.ts';
import { schemeTexts } from '../texts.ts';
import { indicators, seal } from './fields.ts';
import { needClass } from './follow.ts';
import { isBelowB } from './method.ts';
import { classTexts as texts } from './texts.ts';

const OWNERS_COUNT_ABOVE_DWELLINGS = 5;
const HALF = 0.5;

function judgeOwners(trace: Trace): Verdict | undefined {
  const count = trace.need(setup.use) === 'residential' ? trace.need(size.dwellingCount) : 0;
  if (count === undefined) return incomplete();
  return count > OWNERS_COUNT_ABOVE_DWELLINGS ? undefined : fail(texts.say('seal.owners'));
}

export const sealRule: Rule = {
  section: schemeTexts.say('group.class'),
  id: 'seal-class',
  code: 'K15',
  title: texts.say('seal'),
  citation: cite('5.2', '5.3', table('10')),
  when: mayBeSeal,
  judge(trace) {
    trace.need(setup.route);
    const name = needClass(trace, isBelowB);
    if (!name) return incomplete();
    trace.note('own-reading', texts.say('seal.reading'));
    if (!isBelowB(name)) return pass(texts.say('class', { name }));
    const constraint = trace.need(seal.constraint);
    if (!constraint) return incomplete();
    if (constraint === 'none') return fail(texts.say('seal.missed', { name }));
    const refused = constraint === 'owners' ? judgeOwners(trace) : undefined;
    if (refused) return refused;
    trace.need(seal.constraintEvidence);
    const egh = trace.needAll({ before: seal.eghBefore, after: indicators.egh });
    if (!egh) return incomplete();
    trace.note('information', texts.say('seal.halved'));
    const { unit } = indicators.egh;
    return judgeLimit(trace, quantity(egh.after, unit, 1), '<=', quantity(HALF * egh.before, unit, 1));
  },
};
