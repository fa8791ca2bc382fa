import { itemGroups, progressOf, type Checklist, type SectionSpec } from '../../../../review/checklist.ts';
import type { Facts } from '../../../../review/facts.ts';
import { assessItem } from '../../../../review/item-state.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { fail, incomplete, pass } from '../../../../review/verdicts.ts';
import { cite } from '../../cite.ts';
import { isRouteS, mayBeNonResidential, mayBeRenovation, mayBeSeal, mayBeVentilated } from '../../conditions.ts';
import { notedOnS, withTwin } from '../../noted.ts';
import { unit, units } from '../air/fields.ts';
import { all, declareIn, mayHave, SERVICES } from '../declare.ts';
import { plant } from '../plant/fields.ts';
import { mayBe, mayHaveBoiler, mayHaveWaterHeater, mayList, mayReplaceGenerator } from './conditions.ts';
import {
  AUXILIARY_ITEMS,
  biomassItems,
  defineServicesChecklist,
  HEAT_PUMP_ITEMS,
  NEW_VENTILATION_ITEMS,
} from './shared.ts';
import { checklistTexts as texts } from './texts.ts';

const mayNeedControls = (facts: Facts) => mayBeSeal(facts) || mayReplaceGenerator(facts);
const mayBeCentral = mayHave(plant.central);

const BINDING_ON_S: readonly SectionSpec[] = [
  { id: 'scope', items: [{ id: 'kept-or-replaced' }] },
  { id: 'heat-pumps', items: HEAT_PUMP_ITEMS },
];

const NOTED_ON_S: readonly SectionSpec[] = [
  {
    id: 'generators',
    items: [
      { id: 'disconnected', mayNotApply: true },
      { id: 'efficiency-report', when: all(mayBeSeal, mayHaveBoiler('kept')), document: true, mayNotApply: true },
      { id: 'boiler-controls', when: all(mayBeSeal, mayHaveBoiler('new')), mayNotApply: true },
      { id: 'boiler-data', when: all(mayBeSeal, mayHaveBoiler('new')), mayNotApply: true, ruleIds: ['new-boiler'] },
      {
        id: 'test-points',
        when: all(mayBeSeal, mayHave(plant.hasHeatPumps)),
        ruleIds: ['electric-heat-pump', 'gas-heat-pump'],
      },
      { id: 'refrigerant', advice: true, mayNotApply: true },
    ],
  },
  { id: 'biomass', when: all(mayBeSeal, mayHave(plant.hasBiomass)), items: biomassItems(true) },
  {
    id: 'hot-water',
    advice: true,
    items: [
      { id: 'heater-type', when: mayHaveWaterHeater },
      { id: 'heater-jacket', when: mayHaveWaterHeater, mayNotApply: true },
      { id: 'small-demand', when: all(mayHaveWaterHeater, mayReplaceGenerator), mayNotApply: true },
      { id: 'water-treatment', when: mayReplaceGenerator },
    ],
  },
  {
    id: 'controls',
    when: mayNeedControls,
    items: [
      { id: 'heat-meters', when: mayBeCentral, mayNotApply: true },
      { id: 'outdoor-sensor', when: mayReplaceGenerator, mayNotApply: true },
      {
        id: 'room-programme',
        when: (facts) => facts.get(plant.central) !== true || mayReplaceGenerator(facts),
        mayNotApply: true,
      },
      { id: 'room-valves', mayNotApply: true },
      { id: 'zoning', advice: true, mayNotApply: true },
    ],
  },
  {
    id: 'distribution',
    items: [
      { id: 'kept-pipes', when: mayBeSeal, mayNotApply: true },
      { id: 'pipes', mayNotApply: true },
      { id: 'low-temperature', advice: true, mayNotApply: true },
      { id: 'dual-radiators', advice: true, mayNotApply: true },
      { id: 'cooling-circuits', advice: true, mayNotApply: true },
      { id: 'balancing', when: mayBeCentral, advice: true },
    ],
  },
  { id: 'auxiliaries', items: [...AUXILIARY_ITEMS, { id: 'circulation-timer', mayNotApply: true }] },
  {
    id: 'kept-ventilation',
    when: all(mayBeNonResidential, mayBeVentilated, mayList(units, mayBe(unit.state, 'kept'))),
    items: [
      { id: 'recovery-works', ruleIds: withTwin('kept-ventilation') },
      { id: 'ducts-insulated', mayNotApply: true },
      { id: 'ventilation-report', document: true },
      { id: 'cleaning', advice: true },
      { id: 'outlet-flows', advice: true },
      { id: 'room-sensors', advice: true },
      { id: 'low-use', advice: true },
    ],
  },
  { id: 'ventilation', items: [{ id: 'heat-recovery', advice: true }, ...NEW_VENTILATION_ITEMS] },
];

const required = defineServicesChecklist({
  id: 'services-renovation',
  stage: 'design',
  when: mayBeRenovation,
  sections: [...BINDING_ON_S, ...NOTED_ON_S],
});

const NOTED = '-noted';
const canBeNoted = ({ id }: SectionSpec) => NOTED_ON_S.some((section) => section.id === id);

/** Whether an item blocks is fixed, so route S has twins with answers of their own. */
const twins = required.sections.filter(canBeNoted).map((section) => ({
  ...section,
  id: section.id + NOTED,
  when: (facts: Facts) => isRouteS(facts) && facts.shows(section),
  items: section.items.map((item) => ({
    ...item,
    id: item.id + NOTED,
    answerKey: item.answerKey + NOTED,
    noteKey: item.noteKey + NOTED,
  })),
}));

export const renovationChecklist: Checklist = {
  ...required,
  sections: [
    ...required.sections.map((section) =>
      canBeNoted(section) ? { ...section, when: (facts: Facts) => !isRouteS(facts) && facts.shows(section) } : section,
    ),
    ...twins.map((section) => ({ ...section, items: section.items.map((item) => ({ ...item, advice: true })) })),
  ],
};

/** Carries the misses among the twins to the certificate, which would otherwise be silent about them. */
function judgeTwins(trace: Trace): Verdict {
  const groups = itemGroups({ ...required, sections: twins }, trace.facts);
  const { total, open, mustCorrect, firstOpen } = progressOf(groups);
  for (const group of groups) {
    const missed = group.items.filter((item) => !item.advice && assessItem(group, item).state === 'must-correct');
    for (const { text } of missed) trace.note('warning', texts.say('itemMissed', { item: text }));
  }
  if (firstOpen) trace.lack(texts.say('itemsOpen', { count: open, total }), firstOpen);
  if (mustCorrect > 0) return fail(texts.say('itemsMissed', { count: mustCorrect, total }));
  return firstOpen ? incomplete() : pass();
}

export const notedItemsRules = notedOnS(
  declareIn(texts, SERVICES).rule({
    id: 'services-items',
    code: '7',
    citation: cite('7'),
    when: all(mayBeRenovation, isRouteS),
    judge: judgeTwins,
  }),
).filter(({ advice }) => advice);
