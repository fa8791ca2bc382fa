import type { Facts } from '../../../review/facts.ts';
import { junction, junctions } from '../../../review/junctions/fields.ts';
import { coldestSurface } from '../../../review/junctions/figures.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Derived, Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import { Trace } from '../../../review/trace.ts';
import { pass } from '../../../review/verdicts.ts';
import { annex, cite } from '../cite.ts';
import { mayBeCertification, mayBeNew, mayBeRenovation } from '../conditions.ts';
import { notedOnS } from '../noted.ts';
import { schemeTexts } from '../texts.ts';
import { judgeBridge } from './bridge.ts';
import { conditionsRule, junctionConditions } from './conditions.ts';
import { hasTape, proof, winter } from './fields.ts';
import { celsius } from './limits.ts';
import { judgeNewJunction, judgeRenovatedJunction } from './surface.ts';
import { junctionRuleTexts as texts } from './texts.ts';

const section = texts.say('section');
const when = mayBeCertification;

const listedRule: Rule = {
  id: 'junctions-listed',
  code: 'K6',
  title: texts.say('listed'),
  section,
  citation: cite('2.1', '4.1', '5.6'),
  when,
  judge: (trace) => pass(texts.say('listed.count', { count: trace.needList(junctions).length })),
};

const ofSurface = { title: texts.say('surface'), section, per: junctions };

const rules: Rule[] = [
  { ...ofSurface, id: 'surface', code: 'K3', citation: cite('4.1', '4.2'), when: mayBeNew, judge: judgeNewJunction },
  ...notedOnS({
    ...ofSurface,
    id: 'surface-renovation',
    code: 'K4',
    citation: cite('5.6.1'),
    when: mayBeRenovation,
    judge: judgeRenovatedJunction,
  }),
  conditionsRule,
  ...notedOnS(listedRule),
  {
    id: 'bridge',
    code: 'K6',
    title: texts.say('bridge'),
    section,
    citation: cite('5.6.2', annex('A.11')),
    when,
    per: junctions,
    judge: judgeBridge,
  },
];

const hasJunctions = (facts: Facts) => when(facts) && facts.list(junctions).length > 0;
const judgeSurface = (row: Trace) => (mayBeNew(row.facts) ? judgeNewJunction(row) : judgeRenovatedJunction(row));

const computedSurface: Derived = {
  label: texts.say('column.computed'),
  unit: 'celsius',
  value(facts) {
    const ours = coldestSurface(Trace.quiet(facts), junctionConditions(facts))?.ours;
    return ours === undefined ? undefined : celsius(ours);
  },
};

const surfaceLimit: Derived = {
  label: texts.say('column.limit'),
  unit: 'celsius',
  value(facts) {
    const limit = judgeSurface(Trace.quiet(facts)).comparison?.limit;
    return limit?.unit === 'celsius' ? celsius(limit.value) : undefined;
  },
};

export const junctionsWorksheet: Worksheet = {
  id: 'klimahaus-junctions',
  screen: 'calculations',
  group: schemeTexts.say('group.envelope'),
  title: section,
  help: texts.say('worksheet.help'),
  when,
  parts: [
    { id: 'klimahaus-winter', title: texts.say('form.conditions'), when, fields: [winter.coldestMonth] },
    {
      list: junctions,
      title: texts.say('grid.proofs'),
      when,
      fields: [junction.name, proof.work, proof.opening, proof.proof, proof.proofReference],
      verdict: judgeSurface,
    },
    {
      list: junctions,
      title: texts.say('grid.ventilated'),
      when: (facts) => hasJunctions(facts) && facts.shows(proof.ventilated),
      fields: [junction.name, proof.ventilated],
    },
    {
      list: junctions,
      title: texts.say('grid.surface'),
      when: hasJunctions,
      fields: [junction.name, proof.airOpening, junction.submittedSurfaceC],
      derived: [computedSurface, surfaceLimit],
      verdict: judgeSurface,
    },
    {
      list: junctions,
      title: texts.say('grid.protection'),
      when: (facts) => when(facts) && facts.list(junctions).some((thing) => hasTape(facts.at(thing))),
      fields: [junction.name, proof.tapePower, proof.tapeSensor],
    },
    {
      list: junctions,
      title: texts.say('grid.balance'),
      help: texts.say('grid.balance.help'),
      when: hasJunctions,
      fields: [junction.name, junction.submittedPsi, proof.psiInBalance],
      verdict: judgeBridge,
    },
  ],
  ruleIds: rules.map(({ id }) => id),
};

export const junctionsTopic: Topic = { texts: [texts], rules, worksheets: [junctionsWorksheet] };
