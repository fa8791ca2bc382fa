import { sayIfDefined, sayRequired } from '../../../base/messages.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Field, Fields } from '../../../review/fields.ts';
import type { Form, ListUse, Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import { calculationOf, titleOf } from '../common/chapter.ts';
import { proposeMonths, type MonthList } from '../common/month-rows.ts';
import { krTexts } from '../common/texts.ts';
import { zones } from '../common/zones.ts';
import { airingWorking, ventilationWorking } from './air-workings.ts';
import { airTexts } from './air.texts.ts';
import { airingChapter } from './airing.ts';
import { balanceChapter } from './balance.ts';
import { balanceTexts } from './balance.texts.ts';
import * as fields from './fields.ts';
import { loadsChapter } from './loads.ts';
import { balanceWorkings, loadWorkings } from './need-workings.ts';
import { peakTexts } from './peak.texts.ts';
import { needTexts as texts } from './texts.ts';
import { ventilationChapter } from './ventilation.ts';

function form(name: string, groups: Fields[], when?: (facts: Facts) => boolean): Form {
  const help = sayIfDefined(texts, `form.${name}.help`);
  return {
    id: `kr-need-${name}`,
    title: sayRequired(texts, `form.${name}`),
    fields: groups.flatMap((group) => Object.values<Field>(group)),
    ...(help && { help }),
    ...(when && { when }),
  };
}

function monthGrid(list: MonthList, when: (facts: Facts) => boolean): ListUse {
  return { list, when, fields: Object.values(list.fields), propose: proposeMonths(list) };
}

const { designSuns, isBalanceTyped, isNeedTyped } = fields;
const designSunGrid: ListUse = { list: designSuns, fields: Object.values(designSuns.fields) };
const sheet = { screen: 'calculations', group: krTexts.say('group.zones'), per: zones, ruleIds: [] } as const;

const airSheets: Worksheet[] = [
  {
    ...sheet,
    id: 'kr-ventilation',
    title: titleOf(ventilationChapter),
    parts: [form('wind', [fields.site]), form('fans', [fields.fanning]), form('infiltration', [fields.leaks])],
    workings: (facts) => [ventilationWorking(facts)],
  },
  {
    ...sheet,
    id: 'kr-airing',
    title: titleOf(airingChapter),
    parts: [form('airing', [fields.windows]), form('transfer', [fields.transfer])],
    workings: (facts) => [airingWorking(facts)],
  },
];

const needSheets: Worksheet[] = [
  {
    ...sheet,
    id: 'kr-balance',
    title: balanceChapter.title,
    parts: [
      form('services', [fields.services, fields.heatingControl]),
      form('typedBalance', [{ isBalanceTyped }, fields.typedBalance]),
      monthGrid(fields.solarMonths, fields.typesBalance),
    ],
    workings: balanceWorkings,
  },
  {
    ...sheet,
    id: 'kr-peak-loads',
    title: titleOf(loadsChapter),
    parts: [
      designSunGrid,
      form('heatingPeak', [fields.heatingPeak], fields.mayBeHeated),
      form('coolingPeak', [fields.coolingPeak], fields.mayBeCooled),
      form('typedNeed', [{ isNeedTyped }]),
      monthGrid(fields.needMonths, fields.typesNeed),
    ],
    workings: loadWorkings,
  },
];

/** A.4 and A.5, which come before the usage profiles. */
export const zoneAirTopic: Topic = {
  texts: [texts, airTexts],
  worksheets: airSheets,
  calculations: [calculationOf(ventilationChapter), calculationOf(airingChapter)],
};

/** The balance and C.1, which come after them. */
export const balanceTopic: Topic = {
  texts: [texts, balanceTexts, peakTexts],
  worksheets: needSheets,
  calculations: [{ ...calculationOf(balanceChapter), title: balanceChapter.title }, calculationOf(loadsChapter)],
};
