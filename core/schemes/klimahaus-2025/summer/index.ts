import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Unit } from '../../../base/units.ts';
import { assemblies, assembly } from '../../../review/assemblies/fields.ts';
import { readDecrement, readTimeShift, readY11 } from '../../../review/assemblies/figures.ts';
import type { Facts } from '../../../review/facts.ts';
import { OUTCOMES, type Verdict } from '../../../review/result.ts';
import { judgeQuietly, type Rule } from '../../../review/rule.ts';
import type { Derived, Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import { Trace } from '../../../review/trace.ts';
import { notApplicable } from '../../../review/verdicts.ts';
import { fedColumn, feedGrid } from '../../../review/window-feeds/fields.ts';
import { cite, table } from '../cite.ts';
import { mayBeCertification as when } from '../conditions.ts';
import { element } from '../elements.ts';
import { notedOnS } from '../noted.ts';
import { schemeTexts } from '../texts.ts';
import {
  computedWindow,
  cooling,
  exposure,
  glazing,
  glazings,
  isSealedIn,
  mayBeOuterWallOrRoof,
  mayBeWarmZone,
} from './fields.ts';
import { needGTotal } from './g-total.ts';
import { judgeCooling, judgeShading } from './glazing.ts';
import { judgeDecrement, judgeShift, judgeY11 } from './opaque.ts';
import { summerTexts as texts } from './texts.ts';

const section = texts.say('section');
const isOuter = (facts: Facts) => when(facts) && mayBeOuterWallOrRoof(facts);
const isOuterAndWarm = (facts: Facts) => isOuter(facts) && mayBeWarmZone(facts);
const ofOpaque = { section, code: 'K10', per: assemblies, citation: cite('4.5.2', table('6'), '5.4.1') };

const opaqueRules: Rule[] = [
  { ...ofOpaque, id: 'time-shift', title: texts.say('shift'), when: isOuter, judge: judgeShift },
  { ...ofOpaque, id: 'decrement', title: texts.say('decrement'), when: isOuterAndWarm, judge: judgeDecrement },
  { ...ofOpaque, id: 'admittance', title: texts.say('y11'), when: isOuterAndWarm, judge: judgeY11 },
];

const rules = [
  {
    section,
    when,
    id: 'cooling',
    code: 'K9',
    title: texts.say('cooling'),
    citation: cite('4.5.1', '5.3'),
    headline: true,
    judge: judgeCooling,
  },
  ...opaqueRules,
  {
    section,
    when,
    id: 'shading',
    code: 'K11',
    title: texts.say('shading'),
    citation: cite('4.5.3–4.5.6', '5.5'),
    per: glazings,
    judge: judgeShading,
  },
].flatMap(notedOnS);

function judgeOpaque({ facts }: Trace): Verdict {
  const [worst] = opaqueRules
    .filter((rule) => facts.shows(rule))
    .map((rule) => judgeQuietly(facts, (trace) => rule.judge(trace)))
    .sort((a, b) => OUTCOMES.indexOf(a.outcome) - OUTCOMES.indexOf(b.outcome));
  return worst ?? notApplicable(texts.say('shaded'));
}

function figureColumn(label: Message, unit: Unit, digits: number, read: typeof readY11): Derived {
  return {
    label,
    unit,
    value(facts) {
      const pair = mayBeOuterWallOrRoof(facts) ? read(Trace.quiet(facts)) : undefined;
      const value = pair?.ours ?? pair?.submitted;
      return value === undefined ? undefined : quantity(value, unit, digits);
    },
  };
}

const { name, facing, replaced, shading, gTotal, constraint, ...sealedIn } = glazing;

export const summerWorksheet: Worksheet = {
  id: 'klimahaus-summer',
  screen: 'calculations',
  group: schemeTexts.say('group.envelope'),
  title: section,
  help: texts.say('worksheet.help'),
  when,
  parts: [
    { id: 'klimahaus-cooling', title: texts.say('form.cooling'), when, fields: Object.values(cooling) },
    {
      list: assemblies,
      title: texts.say('grid.opaque'),
      help: texts.say('grid.opaque.help'),
      when,
      fields: [assembly.name, element.renovated, exposure.sunlit],
      derived: [
        figureColumn(texts.say('shift'), 'hours', 1, readTimeShift),
        figureColumn(texts.say('decrement'), 'none', 2, readDecrement),
        figureColumn(texts.say('y11'), 'W/m2K', 2, readY11),
      ],
      verdict: judgeOpaque,
    },
    {
      list: glazings,
      when,
      fields: [name, facing, replaced, shading, gTotal, constraint],
      verdict: judgeShading,
    },
    feedGrid({
      list: glazings,
      help: texts.say('computed.help'),
      when,
      feed: computedWindow,
      typed: [gTotal],
      derived: [fedColumn(computedWindow, 'none', (row) => needGTotal(row)?.ours)],
      verdict: judgeShading,
    }),
    {
      list: glazings,
      title: texts.say('grid.sealed'),
      when: (facts) => when(facts) && facts.list(glazings).some((thing) => isSealedIn(facts.at(thing))),
      fields: [name, ...Object.values(sealedIn)],
    },
  ],
  ruleIds: rules.map(({ id }) => id),
};

export const summerTopic: Topic = { texts: [texts], rules, worksheets: [summerWorksheet] };
