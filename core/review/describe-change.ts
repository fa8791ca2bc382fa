import type { Message, Param } from '../base/messages.ts';
import { verbatim } from '../base/texts.ts';
import { ANCHOR_NAMESPACE, RESULT_PREFIX, type Anchor } from './anchor.ts';
import type { Change, LoggedChange } from './changes.ts';
import { describeValue } from './describe-value.ts';
import { labelItem, nameBox, resolveBox } from './items/boxes.ts';
import { itemAt } from './items/places.ts';
import { within } from './lists.ts';
import type { Cell, Model } from './model.ts';
import { REVIEW, type Answer, type Decision, type Project, type Value } from './project.ts';
import { reviewTexts as texts } from './texts.ts';

type CellAddress = Omit<Change, 'to'>;

function nameCell(cell: Exclude<Cell, { role: 'place' }>): Message {
  switch (cell.role) {
    case 'field':
      return cell.field.label;
    case 'source':
      return texts.say('cell.source', { field: cell.field.label });
    case 'answer':
      return labelItem(cell.checklist, cell.item);
    case 'note':
      return texts.say('cell.note', { checklist: cell.checklist.title, number: cell.item.number || cell.item.text });
    case 'decision':
      return texts.say('cell.decision', { rule: cell.rule.title });
  }
}

/** "Flat 2B, Bedrooms". */
export function labelCell(model: Model, project: Project, { thingId, kind, key }: CellAddress): Message {
  const thing = project.things.get(thingId) ?? { id: thingId, kind, values: {} };
  const cell = model.cell(thing, key);
  const holder = model.label(project, thing);
  if (!cell || cell.role === 'place') return holder ?? verbatim(key);
  const blankOf = 'field' in cell ? itemAt(model, project, thing, key) : undefined;
  const line = blankOf && labelItem(blankOf.checklist, blankOf.item);
  return within(kind === REVIEW ? undefined : holder, within(line, nameCell(cell)));
}

export function describeCellValue(project: Project, cell: Cell | undefined, value: Value | null): Param | undefined {
  if (value === null || !cell) return undefined;
  switch (cell.role) {
    case 'field':
      return describeValue(project, cell.field, value);
    case 'source':
    case 'note':
      return value as string;
    case 'answer':
      return nameBox(cell.checklist, resolveBox(cell.item, value as Answer));
    case 'decision': {
      const { outcome, reason } = value as Decision;
      return texts.say('decision.summary', { outcome: texts.say(`outcome.${outcome}`), reason });
    }
    case 'place':
      return undefined;
  }
}

export interface ChangeDescription {
  action: 'added' | 'removed' | 'moved' | 'set';
  label: Message;
  from: Param | undefined;
  to: Param | undefined;
}

export function describeChange(model: Model, project: Project, change: LoggedChange): ChangeDescription {
  const cell = model.cell({ id: change.thingId, kind: change.kind }, change.key);
  const placing = change.to === null ? 'removed' : change.from === null ? 'added' : 'moved';
  return {
    action: cell?.role === 'place' ? placing : 'set',
    label: labelCell(model, project, change),
    from: describeCellValue(project, cell, change.from),
    to: describeCellValue(project, cell, change.to),
  };
}

/** Leaves out the app's own bookkeeping: the hashes of files, and lists that it keeps by itself. */
export function changesWorthShowing<One extends Change>(model: Model, changes: readonly One[]): One[] {
  return changes.filter(({ thingId, kind, key }) => {
    const cell = model.cell({ id: thingId, kind }, key);
    const text = cell?.role === 'field' && cell.field.type === 'text' ? cell.field : undefined;
    const isOwn = text?.format === 'file' || text?.bookkeeping;
    return !isOwn && !model.list(kind)?.bookkeeping && !key.startsWith(`${ANCHOR_NAMESPACE}.`);
  });
}

/** "Flat 2B, Bedrooms", "Foundation inspection, item 3" or "S1 Heating demand". The whole project needs no label. */
export function labelAnchor(model: Model, project: Project, { thingId, key }: Anchor): Message | undefined {
  const thing = project.things.get(thingId);
  if (!thing) return undefined;
  if (key === undefined) return model.label(project, thing);
  if (!key.startsWith(RESULT_PREFIX)) return labelCell(model, project, { thingId, kind: thing.kind, key });
  const [ruleId, repeatedId] = key.slice(RESULT_PREFIX.length).split('@');
  const rule = model.scheme(thingId)?.rules.find(({ id }) => id === ruleId);
  const repeated = repeatedId === undefined ? undefined : project.things.get(repeatedId);
  return (
    rule &&
    within(repeated && model.label(project, repeated), texts.say('cell.rule', { code: rule.code, title: rule.title }))
  );
}
