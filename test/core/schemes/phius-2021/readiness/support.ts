import { Facts } from '../../../../../core/review/facts.ts';
import { judgeRule } from '../../../../../core/review/rule.ts';
import { building, dwellings } from '../../../../../core/review/building.ts';
import { phius2021 } from '../../../../../core/schemes/phius-2021/index.ts';
import { combustion, scope, setup, size } from '../../../../../core/schemes/phius-2021/fields.ts';
import { climate, kindOfBuilding, systems } from '../../../../../core/schemes/phius-2021/site-facts.ts';
import { draftOf, us } from '../../support.ts';
import { REVIEW } from '../support.ts';

const SHARED = { ...building, ...setup, ...scope, ...size, ...combustion, ...kindOfBuilding, ...systems, ...climate };

/** Makes bare reviews that hold only the given entries, and as many `dwellings` as are asked for. */
export function reviewsWith(...groups) {
  const fields = Object.assign({}, SHARED, ...groups.filter((group) => typeof group === 'object'));
  return ({ dwellings: count = 0, ...entries }: Record<string, unknown> = {}) => {
    const draft = draftOf();
    draft.addReview(REVIEW.id);
    for (const [name, entry] of Object.entries(entries)) {
      draft.set(fields[name].on === 'review' ? REVIEW : draft.building, { [name]: fields[name] }, { [name]: entry });
    }
    for (let unit = 0; unit < Number(count); unit += 1) draft.add(dwellings);
    return draft;
  };
}

export const factsOf = (draft) => new Facts(draft.project, REVIEW.id);
export const plain = (param) => (param === undefined ? undefined : us.text(param).replaceAll('\u00a0', ' '));
export const noteKinds = (result) => result.notes.map(({ kind }) => kind);
export const sampleOf = (id) => draftOf(phius2021.samples.find((sample) => sample.id === `phius-${id}`));

export function judged(draft, id) {
  const rule = phius2021.rules.find((one) => one.id === id);
  if (!rule) throw new Error(`No rule ${id}`);
  return judgeRule(rule, factsOf(draft))[0];
}

/** The derived figures of a form, or of one row of a list, by their labels. */
export function figures(draft, id, row?) {
  const part = phius2021.forms.find((form) => form.id === id) ?? phius2021.lists.find(({ list }) => list.kind === id);
  const facts = row ? factsOf(draft).at(draft.project.things.get(row.id)) : factsOf(draft);
  return Object.fromEntries(part.derived.map(({ label, value }) => [plain(label), plain(value(facts))]));
}

/** The ids of a topic's rules that a sample does not meet. */
export function unmetIn(id, topic) {
  const facts = factsOf(sampleOf(id));
  const { options } = phius2021.stage;
  const binds = ({ stage }) => options.indexOf(stage) <= options.indexOf(facts.get(phius2021.stage));
  const results = topic.rules.filter(binds).flatMap((rule) => judgeRule(rule, facts));
  return results.filter(({ outcome }) => !['pass', 'not-applicable'].includes(outcome)).map((result) => result.id);
}
