import { Facts } from '../../../../core/review/facts.ts';
import { judgeRule } from '../../../../core/review/rule.ts';
import { indicators } from '../../../../core/schemes/klimahaus-2025/class/fields.ts';
import { klimahaus2025 } from '../../../../core/schemes/klimahaus-2025/index.ts';
import { draftOf, si, wordsOf } from '../support.ts';

const fieldsOn = (kind) =>
  Object.fromEntries(
    [...klimahaus2025.forms, ...klimahaus2025.lists]
      .flatMap(({ fields }) => fields)
      .filter(
        ({ on, key }) =>
          on === kind && /^klimahaus(-(class|process|airtightness|junctions|moisture|summer))?\./.test(key),
      )
      .map((field) => [field.key.split('.').at(-1), field]),
  );

/** A new house of class A in zone E, in the capital's climate, without ventilation. */
const HOUSE = {
  stage: 'final',
  procedure: 'certification',
  route: 'N',
  use: 'residential',
  netFloorArea: 200,
  dwellingCount: 1,
  siteHgt: 2800,
  capitalHgt: 2800,
  zone: 'E',
  mechanical: false,
  egh: 29,
  gpe: 90,
  ge: 10,
  co2Local: 0,
};
export const GOLD = { egh: 10 };

/** Entries go by their fields' names. Null leaves one out. */
export function reviewOf(entries = {}) {
  const draft = draftOf();
  const review = draft.addReview(klimahaus2025.id);
  const set = (thing, given) => {
    const fields = { ...fieldsOn(thing.kind), ...(thing === review && { ...indicators, stage: klimahaus2025.stage }) };
    const unknown = Object.keys(given).find((name) => !(name in fields));
    if (unknown) throw new Error(`No field ${unknown} on ${thing.kind}`);
    draft.set(thing, fields, given);
    return thing;
  };
  set(review, { ...HOUSE, ...entries });
  const facts = () => new Facts(draft.project, review.id);
  const results = (id) =>
    klimahaus2025.rules.filter((rule) => rule.id === id).flatMap((rule) => judgeRule(rule, facts()));
  return { draft, review, set, facts, results, result: (id) => results(id)[0] };
}

export const words = (result) => wordsOf(result, si);
