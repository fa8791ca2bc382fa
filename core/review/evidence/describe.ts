import type { Message } from '../../base/messages.ts';
import { anchoredAt, anchorOf, type Anchor } from '../anchor.ts';
import { labelAnchor } from '../describe-change.ts';
import { readField } from '../fields.ts';
import type { Model } from '../model.ts';
import { isPresent, listOf, type Project, type Thing } from '../project.ts';
import { attachment, attachments } from './fields.ts';
import { attachmentTexts as texts } from './texts.ts';

export const isPhoto = (attached: Thing): boolean => readField(attached, attachment.picture) !== undefined;
export const isReported = (attached: Thing): boolean => readField(attached, attachment.leftOut) !== true;
export const fileNameOf = (attached: Thing): string => readField(attached, attachment.fileName) ?? '';

const numbersByProject = new WeakMap<Project, Map<string, number>>();

/** A photo has the same number on screen and in every document: its place among all the project's photos. */
export function photoNumber(project: Project, attached: Thing): number | undefined {
  let numbers = numbersByProject.get(project);
  if (!numbers) {
    const photos = listOf(project, attachments.kind).filter(isPhoto);
    numbersByProject.set(project, (numbers = new Map(photos.map(({ id }, index) => [id, index + 1]))));
  }
  return numbers.get(attached.id);
}

/** "Photo 12", or a document's file name. */
export function titleOf(project: Project, attached: Thing): Message | string {
  const number = photoNumber(project, attached);
  return number === undefined ? fileNameOf(attached) : texts.say('photo', { number });
}

/** "Photos 3 and 4": those of an anchor that reports show. */
export function referToPhotos(project: Project, anchor: Anchor): Message | undefined {
  const reported = anchoredAt(project, attachments, anchor).filter(isReported);
  const numbers = reported.flatMap((one) => photoNumber(project, one) ?? []);
  return numbers.length > 0 ? texts.say('photos', { count: numbers.length, numbers }) : undefined;
}

export function describeSize(attached: Thing): Message {
  const bytes = readField(attached, attachment.sizeBytes) ?? 0;
  if (bytes < 1000) return texts.say('size.bytes', { size: bytes });
  return bytes < 999_500 ? texts.say('size.kB', { size: bytes / 1e3 }) : texts.say('size.MB', { size: bytes / 1e6 });
}

/** When it was taken. A photo that does not say gives the day it was added, and is not passed off as taken then. */
export function describeDate(attached: Thing): Message | undefined {
  const day = readField(attached, attachment.takenOn);
  const time = readField(attached, attachment.takenTime);
  if (day) return time ? texts.say('taken', { day: { day }, time }) : texts.say('takenOn', { day: { day } });
  const added = readField(attached, attachment.addedAt);
  return added === undefined ? undefined : texts.say('added', { day: { day: added } });
}

/** What an attachment is about. A checklist item's label is only its number, so its wording comes with it. */
export function describeSubject(
  model: Model,
  project: Project,
  attached: Thing,
): { label: Message; wording?: Message } {
  const anchor = anchorOf(attached);
  const subject = labelAnchor(model, project, anchor);
  const thing = project.things.get(anchor.thingId);
  if (!subject || !thing) return { label: texts.say('wholeProject') };
  const cell = model.cell(thing, anchor.key ?? '');
  return {
    label: isPresent(project, thing) ? subject : texts.say('removedSubject', { subject }),
    wording: cell && 'item' in cell ? cell.item.text : undefined,
  };
}
