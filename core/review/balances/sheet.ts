import { setCell } from '../changes.ts';
import type { Draft } from '../draft.ts';
import type { Submission } from '../energy-models/read.ts';
import { readField, sourceKey } from '../fields.ts';
import { buildingOf, isPresent, listOf, type Project, type Thing, type ThingRef } from '../project.ts';
import { groundOverride, office, overridden, sheets, supplied } from './fields.ts';
import { surfaces } from './hand-fields.ts';

const REVIEWERS_INPUTS = Object.values({ ...overridden, ...groundOverride, ...supplied });

/** Fixed, so that two laptops which begin the same sheet add one thing. */
export const sheetIdOf = (submission: Pick<Submission, 'id'> | undefined) =>
  `${sheets.kind}-${submission?.id ?? 'by-hand'}`.slice(0, 64);

/** What has been typed for a submission. Until something is, it is empty and not in the project. */
export function sheetOf(project: Project, submission: Submission | undefined): Thing {
  const id = sheetIdOf(submission);
  const thing = project.things.get(id);
  return isPresent(project, thing) && thing.kind === sheets.kind ? thing : { id, kind: sheets.kind, values: {} };
}

export function openSheet(draft: Draft, submission: Submission | undefined): ThingRef {
  const thing = sheetOf(draft.project, submission);
  return draft.project.things.get(thing.id) === thing ? thing : draft.add(sheets, {}, draft.building, thing.id);
}

export const hasOverrides = ({ values }: Thing) => REVIEWERS_INPUTS.some(({ key }) => key in values);

/** The reviewer's own inputs, with their sources. The applicant's figures are never carried over. */
export function carryOverrides(draft: Draft, from: Submission | undefined, to: Submission): void {
  const { values } = sheetOf(draft.project, from);
  const made = openSheet(draft, to);
  for (const key of REVIEWERS_INPUTS.flatMap((one) => [one.key, sourceKey(one)])) {
    if (values[key] !== undefined) draft.changes.push(setCell(made, key, values[key]));
  }
}

export const toleranceOf = (project: Project) => readField(buildingOf(project), office.tolerance);

/** From the library into a project, or the other way, with the digits that were typed. */
export function copyTolerance(draft: Draft, from: Project): void {
  const typed = buildingOf(from).values[office.tolerance.key];
  if (typed !== undefined) draft.changes.push(setCell(draft.building, office.tolerance.key, typed));
}

export const isBegunByHand = (project: Project) => listOf(project, surfaces.kind).length > 0;
