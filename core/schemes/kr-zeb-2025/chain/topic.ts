import type { Facts } from '../../../review/facts.ts';
import type { Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import { flowDiagram } from '../charts/flow.ts';
import { monthlyCharts } from '../charts/monthly.ts';
import { krTexts } from '../common/texts.ts';
import { zones } from '../common/zones.ts';
import { chainCalculation } from './calculation.ts';
import { chainTexts as texts } from './texts.ts';
import { gradeWorkings, monthlyWorkings } from './workings.ts';

const common = { screen: 'calculations', group: krTexts.say('group.check'), parts: [], ruleIds: [] } as const;

const worksheets: Worksheet[] = [
  {
    ...common,
    id: 'kr-chain',
    title: texts.say('title'),
    help: texts.say('help'),
    illustration: flowDiagram,
    workings: gradeWorkings,
  },
  {
    ...common,
    id: 'kr-monthly',
    title: texts.say('monthly'),
    help: texts.say('monthly.help'),
    illustration: monthlyCharts,
    workings: monthlyWorkings,
  },
];

/** The chapters, and the chain that joins them. Its full report prints every chapter's worksheets. */
export function checkTopics(chapters: readonly Topic[]): Topic[] {
  const all = chapters.flatMap((topic) => topic.worksheets ?? []);
  const hasAny = (facts: Facts) => all.some(({ per }) => per && facts.list(per).length > 0);
  const reports = [
    { id: 'kr-check', title: texts.say('report'), when: (facts: Facts) => facts.list(zones).length > 0, worksheets },
    { id: 'kr-check-full', title: texts.say('report.full'), when: hasAny, worksheets: [...worksheets, ...all] },
  ];
  return [{ texts: [texts], worksheets, reports, calculations: [chainCalculation] }, ...chapters];
}
