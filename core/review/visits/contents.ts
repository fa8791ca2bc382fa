import type { Message } from '../../base/messages.ts';
import type { Measure } from '../../base/quantity.ts';
import { airtightnessTests } from '../airtightness/fields.ts';
import { anchorOf, type Anchor } from '../anchor.ts';
import { checkValue } from '../check-value.ts';
import { labelAnchor } from '../describe-change.ts';
import { attachment, attachments } from '../evidence/fields.ts';
import { readField } from '../fields.ts';
import { finding, findings } from '../findings/fields.ts';
import { itemAt, type ItemPlace } from '../items/places.ts';
import type { Model } from '../model.ts';
import { isPresent, listOf, type Project, type Thing } from '../project.ts';
import { entries, entry, visit } from './fields.ts';
import { ASSESSED_PREFIX, boxShape, seeItem, snapshotReader, type SeenItem, type Touched } from './items.ts';
import {
  findingSnapshotShape,
  snapshotFinding,
  snapshotTests,
  testSnapshotShape,
  type FindingSnapshot,
  type TestSnapshot,
} from './snapshots.ts';

/** What belongs to a visit, in the order in which it was done. */
export interface VisitContents {
  items: SeenItem[];
  measured: { anchor: Anchor; label: Message; value: Measure }[];
  tests: (TestSnapshot & { anchor: Anchor; label: Message })[];
  findings: (FindingSnapshot & { anchor: Anchor; about: Message | undefined })[];
  attached: Thing[];
}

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

const idOf = ({ holder, item }: ItemPlace) => `${holder.id} ${item.answerKey}`;

/** The items that a visit answered, noted or filled in. */
export function itemsOfVisit(model: Model, project: Project, visitId: string): Map<string, Touched> {
  const touched = new Map<string, Touched>();
  const readSnapshot = snapshotReader(model);
  for (const recorded of listOf(project, entries.kind, visitId)) {
    const { thingId, key = '' } = anchorOf(recorded);
    const isSnapshot = key.startsWith(ASSESSED_PREFIX);
    const thing = project.things.get(thingId);
    const place = thing && itemAt(model, project, thing, isSnapshot ? key.slice(ASSESSED_PREFIX.length) : key);
    if (!place) continue;
    const one = touched.get(idOf(place)) ?? { place };
    if (isSnapshot) one.snapshot = readSnapshot(dataOf(recorded));
    else if (key === place.item.answerKey) one.box = boxShape.safeParse(dataOf(recorded)).data;
    else if (key === place.item.noteKey) one.note = readField(recorded, entry.text);
    touched.set(idOf(place), one);
  }
  return touched;
}

/** A running visit shows its items, tests and findings as they are; one that has ended, as they were then. */
export function contentsOf(model: Model, project: Project, visited: Thing): VisitContents {
  const hasEnded = readField(visited, visit.endedAt) !== undefined;
  const attached = listOf(project, attachments.kind).filter((one) => readField(one, attachment.visit) === visited.id);
  const contents: VisitContents = { items: [], measured: [], tests: [], findings: [], attached };
  const touched = itemsOfVisit(model, project, visited.id);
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
      // A blank is given with its item, unless the visit ended before the field became one.
      const place = itemAt(model, project, thing, anchor.key);
      const isWithItem = place && (!hasEnded || touched.get(idOf(place))?.snapshot);
      if (!isWithItem) contents.measured.push({ anchor, label, value: data as Measure });
    }
  }
  if (!hasEnded)
    for (const raised of findingsOfVisit(project, visited.id)) addFinding(raised, snapshotFinding(project, raised));
  const items = [...touched.values()]
    .filter(({ place }) => hasEnded || isPresent(project, place.holder))
    .map((one) => seeItem(one, hasEnded))
    .filter(({ state, note }) => state !== undefined || note !== undefined);
  return { ...contents, items };
}
