import type { Message, Param } from '../../../base/messages.ts';
import { baseTexts, verbatim } from '../../../base/texts.ts';
import { applyChanges, removeThing, setCell, type Change } from '../../changes.ts';
import { describeValue } from '../../describe-value.ts';
import { readField, type Field } from '../../fields.ts';
import { labelThing, within } from '../../lists.ts';
import { listOf, PLACE, placeOf, type Place, type Project, type Thing } from '../../project.ts';
import { asLine } from '../build.ts';
import type { ThingFill } from './fills.ts';
import type { Planner } from './planner.ts';
import type { Line } from './rows.ts';
import { isTyped, lastWritten } from './written.ts';

type Parts = NonNullable<ThingFill['parts']>;

export interface PartsPlan {
  now: Line[];
  next: Line[];
  isTyped: boolean;
  changes: Change[];
}

/** Beside the summary's figures, a line shows whatever else is about to change. */
function describeParts(project: Project, { list, summary }: Parts, parent: Thing, changed: ReadonlySet<Field>): Line[] {
  return listOf(project, list.kind, parent.id).map((part) => ({
    name: labelThing(project, list, part),
    values: [...new Set([...summary, ...changed])].flatMap((field): Param[] => {
      const stored = part.values[field.key];
      if (stored === undefined) return [];
      const value = describeValue(project, field, stored);
      return [summary.includes(field) ? value : baseTexts.say('at', { place: field.label, problem: value })];
    }),
  }));
}

const holdsTyped = (project: Project, part: Thing) =>
  Object.keys(part.values).some((key) => isTyped(project, part, key)) ||
  [...project.things.values()].some((other) => placeOf(other)?.parentId === part.id);

/** Whether somebody removed a part that an import had put there. */
const lostAPart = (project: Project, parent: Thing) =>
  [...project.things.values()].some(
    (one) =>
      !placeOf(one) && (lastWritten(project, one, PLACE)?.value as Place | null | undefined)?.parentId === parent.id,
  );

/**
 * Makes a thing's parts those of the model. A part is found again by its name, and keeps what the model says nothing
 * of. One of another name is another material, so it is replaced whole.
 */
export function planParts(planner: Planner, parent: Thing, parts: Parts, place: Message): PartsPlan {
  const { list, rows, source } = parts;
  const { project } = planner;
  const unmatched = [...listOf(project, list.kind, parent.id)];
  const changes: Change[] = [];
  const changed = new Set<Field>();
  let touched = false;

  for (const [index, { name, fills }] of rows.entries()) {
    const at = unmatched.findIndex((one) => (list.name && readField(one, list.name)) === asLine(name));
    const [found] = at < 0 ? [] : unmatched.splice(at, 1);
    const part = found ?? planner.newThing(list.kind, [parent.id, index, name]);
    const named = list.name ? [{ field: list.name, value: name }, ...fills] : fills;
    const label = within(place, name === undefined ? list.one : verbatim(name));
    const differences = named.flatMap((fill) => planner.compare(part, fill, label) ?? []);
    if (found) for (const { fill } of differences) changed.add(fill.field);
    const own = differences.flatMap((difference) => difference.changes);
    if (source && own.length > 0) own.push(setCell(part, source.key, planner.source));
    if (placeOf(part)?.position !== index + 1)
      own.unshift(setCell(part, PLACE, { parentId: parent.id, position: index + 1 }));
    touched ||= own.some(({ key }) => isTyped(project, part, key));
    touched ||= !found && lostAPart(project, parent);
    changes.push(...own);
  }
  changes.push(...unmatched.map((part) => removeThing(part)));

  return {
    now: describeParts(project, parts, parent, changed),
    next: describeParts(applyChanges(project, changes), parts, parent, changed),
    isTyped: touched || unmatched.some((part) => holdsTyped(project, part)),
    changes,
  };
}
