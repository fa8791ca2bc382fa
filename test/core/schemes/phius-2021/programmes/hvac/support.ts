import { blanksOf, itemGroups } from '../../../../../../core/review/checklist.ts';
import { Facts } from '../../../../../../core/review/facts.ts';
import { assessItem } from '../../../../../../core/review/item-state.ts';
import { judgeRule } from '../../../../../../core/review/rule.ts';
import { building } from '../../../../../../core/review/building.ts';
import { setup } from '../../../../../../core/schemes/phius-2021/fields.ts';
import { hvacFormsTopic } from '../../../../../../core/schemes/phius-2021/programmes/hvac/index.ts';
import { energyStar } from '../../../../../../core/schemes/phius-2021/programmes/programme.ts';
import { kindOfBuilding, systems } from '../../../../../../core/schemes/phius-2021/site-facts.ts';
import { draftOf } from '../../../support.ts';

export const FORMS = Object.fromEntries(hvacFormsTopic.checklists.map((form) => [form.id, form]));

const SHARED = { plan: 'phius-epa-plan', space: 'phius-epa-space' };
const sections = Object.values(FORMS).flatMap((form) => form.sections);
const grids = hvacFormsTopic.worksheets.flatMap(({ parts }) => parts);
const LISTS = [...sections.flatMap(({ per }) => per ?? []), ...grids.map(({ list }) => list)];
const FIELDS = [
  ...[building, setup, energyStar, kindOfBuilding, systems].flatMap((group) => Object.values(group)),
  ...sections.flatMap(({ items }) => items.flatMap(blanksOf)),
  ...grids.flatMap(({ fields }) => fields),
  ...LISTS.map(({ name }) => name),
];

/** An apartment building on Track B, in which fields go by their names and lists by the end of their kinds. */
export function project(entries = {}) {
  const draft = draftOf();
  const review = draft.addReview('phius-2021');

  function set(values, ...holders) {
    for (const [name, value] of Object.entries(values)) {
      const found = FIELDS.find(({ key, on }) => key.endsWith(`.${name}`) && holders.some(({ kind }) => kind === on));
      if (!found) throw new Error(`No field ${name}`);
      const holder = holders.find(({ kind }) => kind === found.on);
      draft.set(holder, { [name]: found }, { [name]: value?.id ?? value });
    }
  }
  set({ use: 'residential', housing: 'apartments', track: 'b', path: 'eri', ...entries }, review, draft.building);

  const facts = () => new Facts(draft.project, review.id);
  const lines = (form, thing) =>
    itemGroups(FORMS[form], facts())
      .filter(({ holder }) => !thing || holder.id === thing.id)
      .flatMap((group) => group.items.map((item) => ({ item, holder: group.holder, ...assessItem(group, item) })));
  const line = (form, name, thing?) => lines(form, thing).find(({ item }) => item.number === name || item.id === name);

  return {
    draft,
    facts,
    lines,
    line,
    add(kind, values = {}) {
      const thing = draft.add(LISTS.find((list) => list.kind === (SHARED[kind] ?? `phius-hvac-${kind}`)));
      set(values, thing);
      return thing;
    },
    outcome: (form, name, thing?) => line(form, name, thing)?.verdict?.outcome,
    numbers: (form, thing?) => lines(form, thing).map(({ item }) => item.number),
    rule: (id) =>
      judgeRule(
        hvacFormsTopic.rules.find((rule) => rule.id === id),
        facts(),
      )[0],
  };
}
