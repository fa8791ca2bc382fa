import type { Checklist } from '../../../../review/checklist.ts';
import type { Rule } from '../../../../review/rule.ts';
import type { Trace } from '../../../../review/trace.ts';
import { incomplete, pass } from '../../../../review/verdicts.ts';
import { energyStar, mayFollowMultifamily, programmeTexts } from '../programme.ts';
import { designReport } from './design/report.ts';
import { commonSupplement, dwellingsSupplement } from './design/supplements.ts';
import { functionalTesting } from './testing/form.ts';
import { hvacTexts as texts } from './texts.ts';

/** A section that repeats shows nothing while its list is empty, and so would block nothing. */
function needLists(trace: Trace, forms: readonly Checklist[]) {
  const { facts } = trace;
  const sections = forms.flatMap((form) => (facts.shows(form) ? form.sections : []));
  const lists = new Set(sections.flatMap((section) => (facts.shows(section) ? (section.per ?? []) : [])));
  for (const list of lists) trace.step(list.title, trace.needList(list).length);
  return trace.record.missing.size > 0 ? incomplete(texts.say('rule.unlisted')) : pass(texts.say('rule.listed'));
}

const common = { code: 'HVAC', section: programmeTexts.say('energyStar'), when: mayFollowMultifamily };

export const HVAC_RULES: Rule[] = [
  {
    ...common,
    id: 'hvac-design-lists',
    title: texts.say('rule.design'),
    citation: texts.say('rule.design.citation'),
    judge: (trace) =>
      trace.need(energyStar.track)
        ? needLists(trace, [designReport, dwellingsSupplement, commonSupplement])
        : incomplete(),
  },
  {
    ...common,
    id: 'hvac-tested-equipment',
    title: texts.say('rule.testing'),
    citation: functionalTesting.citation,
    stage: 'final',
    judge: (trace) => needLists(trace, [functionalTesting]),
  },
];
