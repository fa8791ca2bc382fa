import { z } from 'zod';
import type { Message, Param } from '../../base/messages.ts';
import { baseTexts } from '../../base/texts.ts';
import { createTranslator } from '../../base/translator.ts';
import type { Anchor } from '../anchor.ts';
import { commonTexts } from '../building.ts';
import { blanksOf, type Checklist, type ChecklistItem } from '../checklist.ts';
import { assessItem, type ItemState } from '../item-state.ts';
import { nameBox, nameState, resolveBox } from '../items/boxes.ts';
import { describeAssessment, describeEntry, entriesOf, type Entry } from '../items/explain.ts';
import type { ItemPlace } from '../items/places.ts';
import type { List } from '../lists.ts';
import type { Model } from '../model.ts';
import { ANSWER_STATES, type Thing } from '../project.ts';
import { reviewTexts } from '../texts.ts';

/** Leads the key of the entry in which an ended visit keeps what an item's blanks and document came to. */
export const ASSESSED_PREFIX = 'assessed:';
/** Keeps a snapshot within a cell. The project itself keeps the whole text of a blank. */
const LONGEST_SNAPSHOT = 8000;

export interface SeenItem {
  anchor: Anchor;
  checklist: Checklist;
  item: ChecklistItem;
  holder: Thing;
  /** The list that its holder stands in. */
  per: List | undefined;
  /** Both absent where only a note was written. */
  state?: ItemState;
  word?: Message;
  note?: string;
  entries: Entry[];
  /** What its entries come to, and what it lacks. */
  remarks: Message[];
}

export const boxShape = z.object({ state: z.enum(ANSWER_STATES), column: z.string().optional() });
const message = z.custom<Message>((value) => typeof value === 'object' && value !== null);
const snapshotShape = z.object({
  state: z.enum([...ANSWER_STATES, 'open']),
  word: message,
  entries: z.array(z.object({ label: message, value: z.custom<Param>() })),
  remarks: z.array(message),
});
export type ItemSnapshot = z.infer<typeof snapshotShape>;

/** All that a visit has on one item. */
export interface Touched {
  place: ItemPlace;
  box?: z.infer<typeof boxShape>;
  note?: string;
  snapshot?: ItemSnapshot;
}

/** Whether its state rests on more than its tick. */
export const isAssessed = (item: ChecklistItem) => !!item.judge || !!item.document || blanksOf(item).length > 0;

/** The item as it stands now, under the visit's own tick. */
export function snapshotItem({ place, box }: Touched): ItemSnapshot {
  const { checklist, item, facts } = place;
  const tick = box && { [item.answerKey]: { ...box, by: '', at: '' } };
  const holder = { ...place.holder, values: { ...place.holder.values, ...tick } };
  const assessment = assessItem({ facts, holder }, item);
  const { state } = assessment;
  const [entries, remarks] = [entriesOf(facts, item), describeAssessment(assessment)];
  while (JSON.stringify(entries).length > LONGEST_SNAPSHOT) entries.pop();
  return { state, word: nameState(checklist, holder, item, state), entries, remarks };
}

/** Reads snapshots, leaving out any wording that this version no longer has. */
export function snapshotReader({ schemes, features }: Model): (data: unknown) => ItemSnapshot | undefined {
  const catalogues = [baseTexts, reviewTexts, commonTexts, ...[...schemes, ...features].flatMap(({ texts }) => texts)];
  const translator = createTranslator(catalogues);
  function isSayable(one: Message): boolean {
    try {
      return translator.text(one) !== '';
    } catch {
      return false;
    }
  }
  return (data) => {
    const kept = snapshotShape.safeParse(data).data;
    if (!kept) return undefined;
    const word = isSayable(kept.word) ? kept.word : reviewTexts.say(`state.${kept.state}`);
    const entries = kept.entries.filter((one) => isSayable(describeEntry(one)));
    return { state: kept.state, word, entries, remarks: kept.remarks.filter(isSayable) };
  };
}

export function seeItem(touched: Touched, hasEnded: boolean): SeenItem {
  const { place, box, note, snapshot } = touched;
  const { checklist, section, item, holder } = place;
  const assessed = hasEnded ? snapshot : isAssessed(item) ? snapshotItem(touched) : undefined;
  const ticked = box && { state: box.state, word: nameBox(checklist, resolveBox(item, box)) };
  const anchor = { thingId: holder.id, key: item.answerKey };
  return { anchor, checklist, item, holder, per: section.per, note, entries: [], remarks: [], ...(assessed ?? ticked) };
}
