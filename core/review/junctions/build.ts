import type { Message } from '../../base/messages.ts';
import { removeThing } from '../changes.ts';
import type { Draft, Entries } from '../draft.ts';
import { readField } from '../fields.ts';
import { listOf, type ThingRef } from '../project.ts';
import type { BoxShape } from './boxes.ts';
import type { Fault } from './faults.ts';
import { flank, junction, junctionBoxes, junctionFlanks, junctionLines, junctions, type TemplateId } from './fields.ts';
import { readModel } from './read-model.ts';
import { TEMPLATES } from './templates/index.ts';
import { templateStatus } from './templates/status.ts';
import { junctionTexts as texts } from './texts.ts';

export type JunctionEntries = Entries<typeof junction>;

/** Words the names that a template gives to its own parts, such as "Slab". The window passes its translator's. */
export type Wording = (message: Message) => string;

const ENGLISH: Readonly<Record<string, string>> = texts.patterns.en;
const inEnglish: Wording = ({ id }) => ENGLISH[id.slice(texts.namespace.length + 1)] ?? id;

export function addBox(draft: Draft, owner: ThingRef, { minMm, maxMm, ...filling }: BoxShape): ThingRef {
  const [[x1, y1, z1], [x2, y2, z2]] = [minMm, maxMm];
  return draft.add(junctionBoxes, { ...filling, x1, x2, y1, y2, z1, z2 }, owner);
}

/** With no boxes, a junction that has submitted figures alone: `addJunction(draft, { name, submittedFrsi: 0.9 })`. */
export function addJunction(
  draft: Draft,
  entries: JunctionEntries,
  boxes: readonly BoxShape[] = [],
  flanks: readonly Entries<typeof flank>[] = [],
): ThingRef {
  const made = draft.add(junctions, { view: 'section', ...entries });
  for (const shape of boxes) addBox(draft, made, shape);
  for (const one of flanks) draft.add(junctionFlanks, one, made);
  return made;
}

function statusOf({ project }: Draft, { id }: ThingRef) {
  const thing = project.things.get(id);
  return thing && templateStatus(project, thing);
}

/** Replaces its boxes and flanking elements with what its template draws now. If it names faults, it changed nothing. */
export function rebuildJunction(draft: Draft, owner: ThingRef, word: Wording = inEnglish): Fault[] {
  const status = statusOf(draft, owner);
  if (!status?.sketch) return status?.faults ?? [];
  const { project } = draft;
  for (const { kind } of [junctionBoxes, junctionFlanks, junctionLines]) {
    draft.changes.push(...listOf(project, kind, owner.id).map(removeThing));
  }
  for (const { title, ...shape } of status.sketch.boxes) {
    addBox(draft, owner, { ...shape, name: title ? word(title) : shape.name });
  }
  for (const { title, ...entries } of status.sketch.flanks) {
    draft.add(junctionFlanks, { ...entries, name: title && word(title) }, owner);
  }
  draft.set(owner, junction, { view: TEMPLATES[status.id].view, builtFrom: status.basis });
  return [];
}

/** `addFromTemplate(draft, 'eaves', { name, wall: wall.id, roof: roof.id })`. Lacking an input, it has no boxes yet. */
export function addFromTemplate(draft: Draft, id: TemplateId, entries: JunctionEntries, word?: Wording): ThingRef {
  const { view, starts } = TEMPLATES[id];
  const made = addJunction(draft, { kind: id, view, template: id, ...starts, ...entries });
  rebuildJunction(draft, made, word);
  return made;
}

/** Lets its flanking elements count in spite of the doubts, until they or the boxes change. */
export function confirmFlanks(draft: Draft, owner: ThingRef): void {
  const thing = draft.project.things.get(owner.id);
  const flanksConfirmed = thing && readModel(draft.project, thing).confirmation;
  if (flanksConfirmed) draft.set(owner, junction, { flanksConfirmed });
}

/** Parts it from its template. If that is out of date, flanking elements keep the U-values that they were drawn with. */
export function keepAsDrawn(draft: Draft, owner: ThingRef): void {
  const flanks = statusOf(draft, owner)?.isOutOfDate ? listOf(draft.project, junctionFlanks.kind, owner.id) : [];
  for (const one of flanks) if (readField(one, flank.u) !== undefined) draft.set(one, flank, { assembly: null });
  draft.set(owner, junction, { template: null, builtFrom: null });
}
