import type { Message } from '../../base/messages.ts';
import { anchoredAt, anchorOf } from '../anchor.ts';
import { labelAnchor } from '../describe-change.ts';
import { attachments } from '../evidence/fields.ts';
import { itemAt } from '../items/places.ts';
import type { Model } from '../model.ts';
import { BUILDING, isPresent, type Project, type Thing } from '../project.ts';
import { findingTexts as texts } from './texts.ts';

/** What a finding is about, in words that someone without the app can follow. */
export function describeAbout(model: Model, project: Project, raised: Thing): Message {
  const anchor = anchorOf(raised);
  const label = labelAnchor(model, project, anchor);
  const thing = project.things.get(anchor.thingId);
  if (!label || !thing) return texts.say(anchor.thingId === BUILDING ? 'general' : 'gone');
  const item = itemAt(model, project, thing, anchor.key)?.item;
  const about = item ? texts.say('aboutItem', { label, text: item.text }) : label;
  return isPresent(project, thing) ? about : texts.say('aboutRemoved', { label: about });
}

/** The files attached to a finding and to what it is about. Those of the whole project belong to no one finding. */
export function attachedTo(project: Project, raised: Thing): Thing[] {
  const anchor = anchorOf(raised);
  const isGeneral = anchor.thingId === BUILDING && anchor.key === undefined;
  const anchors = [...(isGeneral ? [] : [anchor]), { thingId: raised.id }];
  return anchors.flatMap((one) => anchoredAt(project, attachments, one));
}
