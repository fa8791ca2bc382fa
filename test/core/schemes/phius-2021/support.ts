import { removeThing } from '../../../../core/review/changes.ts';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { listOf } from '../../../../core/review/project.ts';
import { building } from '../../../../core/review/building.ts';
import * as groups from '../../../../core/schemes/phius-2021/fields.ts';
import { phius2021 } from '../../../../core/schemes/phius-2021/index.ts';
import { houseSample } from '../../../../core/schemes/phius-2021/samples/house.ts';
import { climate, kindOfBuilding, systems } from '../../../../core/schemes/phius-2021/site-facts.ts';
import { draftOf } from '../support.ts';

export const REVIEW = { id: phius2021.id, kind: 'review' };

const FIELDS = Object.assign(
  {},
  building,
  kindOfBuilding,
  systems,
  climate,
  ...Object.values(groups).filter((group) => typeof group === 'object'),
);

/** The certifiable sample, with these fields of the building or the review changed. */
export function house(entries = {}) {
  const draft = draftOf(houseSample);
  for (const [name, entry] of Object.entries(entries)) {
    draft.set(FIELDS[name].on === 'review' ? REVIEW : draft.building, { [name]: FIELDS[name] }, { [name]: entry });
  }
  return draft;
}

export function replaceList(draft, list, rows) {
  const parent = list.parent === 'review' ? REVIEW : draft.building;
  draft.changes.push(...listOf(draft.project, list.kind, parent.id).map(removeThing));
  for (const row of rows) draft.add(list, row, parent);
  return draft;
}

export const evaluated = (draft) => evaluate(draft.project, phius2021);
export const resultOf = (draft, id) => evaluated(draft).results.find((result) => result.id === id);
export const missingKeys = (result) => result.missing.map(({ target }) => target.key ?? target.list);
export const warnings = (result) => result.notes.filter(({ kind }) => kind === 'warning');
