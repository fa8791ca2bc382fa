// What the five systems share: each is judged alone, by a ratio or by points.
import type { Message } from '../../../base/messages.ts';
import { meets, quantity } from '../../../base/quantity.ts';
import type { ChoiceField, Field, ValueOf } from '../../../review/fields.ts';
import type { List } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Form, ListUse, Worksheet } from '../../../review/scheme.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, notApplicable } from '../../../review/verdicts.ts';
import { site } from '../common/fields.ts';
import { CONDITIONED_USES, setup, type Condition, type ConditionedUse } from './fields.ts';
import { cecTexts as texts } from './texts.ts';

type Route = 'ratio' | 'points' | 'simple';
type Judge = (trace: Trace) => Verdict;

const POINTS_UP_TO_M2 = 5000;
const SIMPLE_UNDER_M2 = 2000;
const PASS_POINTS = 100;

/** Heat equivalents of electricity, in kJ/kWh. The last two are for a building that buys night power. */
export const ELECTRICITY_KJ = { standard: 9760, day: 9970, night: 9280 };

export const total = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);
export const isComplete = <Value>(values: (Value | undefined)[]): values is Value[] => !values.includes(undefined);

/** Every row of a list that may not be empty, or nothing. */
export function needRows<Row>(trace: Trace, list: List, read: (row: Trace, thing: Thing) => Row | undefined) {
  const rows = trace.needList(list).map((thing) => read(trace.at(list, thing), thing));
  return rows.length > 0 && isComplete(rows) ? rows : undefined;
}

export function needConditionedUse(trace: Trace): ConditionedUse | undefined {
  const use = trace.need(setup.use);
  return CONDITIONED_USES.find((one) => one === use);
}

export const noteEntered = (trace: Trace, { label }: Field) =>
  trace.note('information', texts.say('entered', { figure: label }));

/** The points of the first step that the value reaches. */
export function stepped(value: number, steps: readonly (readonly [least: number, points: number])[]): number {
  return steps.find(([least]) => meets(value, '>=', least))?.[1] ?? 0;
}

export function award(trace: Trace, label: Message, points: number | undefined): number | undefined {
  if (points !== undefined) trace.step(label, quantity(points, 'points'), 'table');
  return points;
}

/** The points that an answer earns. */
export function score<F extends Field>(
  trace: Trace,
  question: F,
  pointsOf: (answer: ValueOf<F>) => number | undefined,
) {
  const answer = trace.need(question);
  return answer === undefined ? undefined : award(trace, question.label, pointsOf(answer));
}

export function judgePoints(trace: Trace, base: number | undefined, earned: (number | undefined)[]): Verdict {
  const all = [award(trace, texts.say('base'), base), ...earned];
  return isComplete(all)
    ? compare(quantity(total(all), 'points'), '>=', quantity(PASS_POINTS, 'points'))
    : incomplete();
}

/** Leaves a pass to the reviewer, if there is a reason to doubt it. */
export const doubted = (verdict: Verdict, doubt: Message | false | undefined): Verdict =>
  doubt && verdict.outcome === 'pass' ? { ...verdict, outcome: 'needs-decision', summary: doubt } : verdict;

export const judgeRatio = (cec: number, limit: number) =>
  compare(quantity(cec, 'none', 2), '<=', quantity(limit, 'none', 2));

export function judgeKwh(trace: Trace, designKwh: number, referenceKwh: number, limit: number): Verdict {
  trace.step(texts.say('designKwh'), quantity(designKwh, 'kWh/yr'));
  trace.step(texts.say('referenceKwh'), quantity(referenceKwh, 'kWh/yr'));
  return judgeRatio(designKwh / referenceKwh, limit);
}

export const isOn =
  (route: ChoiceField, ...routes: Route[]): Condition =>
  (facts) =>
    routes.some((one) => one === facts.get(route));

interface System<Offered extends Route> {
  id: string;
  code: string;
  clause: string;
  title: Message;
  when: Condition;
  route: ChoiceField<Offered | 'none'>;
  judges: Record<Offered, Judge>;
  fields: readonly Field[];
  lists: readonly ListUse[];
}

function judgeSystem<Offered extends Route>(trace: Trace, { code, route, judges }: System<Offered>): Verdict {
  const chosen = trace.need<ChoiceField>(route) as Offered | 'none' | undefined;
  if (chosen === undefined) return incomplete();
  if (chosen === 'none') return notApplicable(texts.say('noPlant'));
  const areaM2 = chosen === 'ratio' ? undefined : trace.need(site.floorArea);
  if (chosen === 'points' && meets(areaM2 ?? 0, '>', POINTS_UP_TO_M2)) return fail(texts.say('route.points'));
  if (chosen === 'simple' && meets(areaM2 ?? 0, '>=', SIMPLE_UNDER_M2)) return fail(texts.say('route.simple'));
  const verdict = judges[chosen](trace);
  // A bare figure would not say whether it is a ratio or a score.
  const by: Route = chosen;
  const rating = by === 'ratio' ? texts.say('by.ratio', { code }) : texts.say(`by.${by}`);
  return verdict.comparison ? { ...verdict, rating } : verdict;
}

export function defineSystem<Offered extends Route>(system: System<Offered>) {
  const { id, code, clause, title, when, route, fields, lists } = system;
  const citation = texts.say('citation', { clause: texts.say('section', { number: clause }) });
  const judge: Judge = (trace) => judgeSystem(trace, system);
  const rule: Rule = { id, code, title, section: texts.say('name'), citation, headline: true, when, judge };
  const form: Form = { id: `jp-cec-${id}`, title: texts.say('form.inputs'), when, fields: [route, ...fields] };
  const grids = lists.map((use): ListUse => ({ ...use, when: (facts) => when(facts) && facts.shows(use) }));
  const parts = [form, ...grids];
  const worksheet: Worksheet = { id: form.id, screen: 'calculations', title, when, parts, ruleIds: [id] };
  return { rules: [rule], worksheets: [worksheet] };
}
