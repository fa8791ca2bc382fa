import type { Param } from '../base/messages.ts';
import type { Measure } from '../base/quantity.ts';
import { baseTexts } from '../base/texts.ts';
import type { Field } from './fields.ts';
import { labelThing } from './lists.ts';
import type { Project, Value } from './project.ts';

/** A stored value, ready for a translator. */
export function describeValue(project: Project, holder: Field, stored: Value): Param {
  if (typeof stored === 'boolean') return baseTexts.say(stored ? 'yes' : 'no');
  if (typeof stored !== 'string') return stored as Measure;
  if (holder.type === 'text' && holder.format === 'json') return baseTexts.say('data');
  if (holder.type === 'date' || (holder.type === 'text' && holder.format === 'instant')) return { day: stored };
  if (holder.type !== 'reference') return holder.type === 'choice' ? (holder.optionLabels[stored] ?? stored) : stored;
  const thing = project.things.get(stored);
  return thing ? labelThing(project, holder.list(), thing) : holder.list().one;
}
