import { z } from 'zod';
import type { Message } from '../../base/messages.ts';
import type { Measure } from '../../base/quantity.ts';
import { airtightnessTests } from '../airtightness/fields.ts';
import { anchorOf, type Anchor } from '../anchor.ts';
import { checkValue } from '../check-value.ts';
import type { ChecklistItem } from '../checklist.ts';
import { labelAnchor } from '../describe-change.ts';
import { attachment, attachments } from '../evidence/fields.ts';
import { readField } from '../fields.ts';
import { finding, findings } from '../findings/fields.ts';
import { within } from '../lists.ts';
import type { Model } from '../model.ts';
import { ANSWER_STATES, isPresent, listOf, REVIEW, type AnswerState, type Project, type Thing } from '../project.ts';
import { entries, entry, visit } from './fields.ts';
import {
  findingSnapshotShape,
  snapshotFinding,
  snapshotTests,
  testSnapshotShape,
  type FindingSnapshot,
  type TestSnapshot,
} from './snapshots.ts';

export interface SeenItem {
  anchor: Anchor;
  /** Its checklist, and its dwelling if it has one. */
  group: Message;
  item: ChecklistItem;
  /** Absent where only a note was written. */
  state?: AnswerState;
  note?: string;
}

/** What belongs to a visit, in the order in which it was done. */
export interface VisitContents {
  items: SeenItem[];
  measured: { anchor: Anchor; label: Message; value: Measure }[];
  tests: (TestSnapshot & { anchor: Anchor; label: Message })[];
  findings: (FindingSnapshot & { anchor: Anchor; about: Message | undefined })[];
  attached: Thing[];
}

const answerShape = z.object({ state: z.enum(ANSWER_STATES) });

function dataOf(recorded: Thing): unknown {
  try {
    return JSON.parse(readField(recorded, entry.data) ?? 'null');
  } catch {
    return null;
  }
}

export function findingsOfVisit(project: Project, visitId: string): Thing[] {
  return listOf(project, findings.kind).filter((raised) => readField(raised, finding.visit) === visitId);
}

export function testsOfVisit(project: Project, visitId: string): Thing[] {
  return listOf(project, entries.kind, visitId).flatMap((recorded) => {
    const thing = project.things.get(anchorOf(recorded).thingId);
    return isPresent(project, thing) && thing.kind === airtightnessTests.kind ? [thing] : [];
  });
}

/** A running visit shows its tests and findings as they are; one that has ended, as they were then. */
export function contentsOf(model: Model, project: Project, visited: Thing): VisitContents {
  const hasEnded = readField(visited, visit.endedAt) !== undefined;
  const attached = listOf(project, attachments.kind).filter((one) => readField(one, attachment.visit) === visited.id);
  const contents: VisitContents = { items: [], measured: [], tests: [], findings: [], attached };
  const items = new Map<string, SeenItem>();
  const liveTests = snapshotTests(model, project, hasEnded ? [] : testsOfVisit(project, visited.id));
  const addFinding = (raised: Thing, snapshot: FindingSnapshot | undefined) => {
    const about = labelAnchor(model, project, anchorOf(raised));
    if (snapshot) contents.findings.push({ ...snapshot, anchor: { thingId: raised.id }, about });
  };

  for (const recorded of listOf(project, entries.kind, visited.id)) {
    const anchor = anchorOf(recorded);
    const thing = project.things.get(anchor.thingId);
    const label = labelAnchor(model, project, anchor);
    if (!thing || !label || !(hasEnded || isPresent(project, thing))) continue;
    const cell = model.cell(thing, anchor.key ?? '');
    const data = dataOf(recorded);
    if (thing.kind === findings.kind) {
      if (hasEnded) addFinding(thing, findingSnapshotShape.safeParse(data).data);
    } else if (thing.kind === airtightnessTests.kind) {
      const snapshot = hasEnded ? testSnapshotShape.safeParse(data).data : liveTests.get(thing.id);
      contents.tests.push({ ...snapshot, anchor, label });
    } else if (cell?.role === 'field' && cell.field.type === 'number' && !checkValue(cell.field, data)) {
      contents.measured.push({ anchor, label, value: data as Measure });
    } else if (cell && 'item' in cell) {
      const { item, checklist } = cell;
      const group = within(thing.kind === REVIEW ? undefined : model.label(project, thing), checklist.title);
      const id = `${thing.id} ${item.answerKey}`;
      const said = cell.role === 'note' ? { note: readField(recorded, entry.text) } : answerShape.safeParse(data).data;
      items.set(id, { anchor: { thingId: thing.id, key: item.answerKey }, group, item, ...items.get(id), ...said });
    }
  }
  if (!hasEnded)
    for (const raised of findingsOfVisit(project, visited.id)) addFinding(raised, snapshotFinding(project, raised));
  return { ...contents, items: [...items.values()] };
}
