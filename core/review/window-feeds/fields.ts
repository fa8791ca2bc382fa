import { quantity } from '../../base/quantity.ts';
import type { Unit } from '../../base/units.ts';
import type { Facts } from '../facts.ts';
import { defineFields, field, type Field } from '../fields.ts';
import type { List } from '../lists.ts';
import type { Derived, ListUse } from '../scheme.ts';
import { Trace } from '../trace.ts';
import { windows } from '../windows/fields.ts';
import { feedTexts as texts } from './texts.ts';

type When = (facts: Facts) => boolean;

const { window: ANY } = defineFields(texts, 'any', { window: field.reference((): List => windows) });

export type FeedField = typeof ANY & { when: When };

/** A reference to a computed window. It shows once the project has one, and for as long as it is filled in. */
export function feedOn(on: string, applies: When = () => true, name = 'window'): FeedField {
  const feed: FeedField = {
    ...ANY,
    on,
    key: `${texts.namespace}.${name}`,
    when: (facts) => (facts.get(feed) !== undefined || facts.list(windows).length > 0) && applies(facts),
  };
  return feed;
}

export const isFed = (facts: Facts, feed: FeedField): boolean => facts.get(feed) !== undefined && facts.shows(feed);

export function fedColumn(feed: FeedField, unit: Unit, read: (row: Trace) => number | undefined): Derived {
  return {
    label: texts.say('computed'),
    unit,
    value(facts) {
      const value = isFed(facts, feed) ? read(Trace.quiet(facts)) : undefined;
      return value === undefined ? undefined : quantity(value, unit, 3);
    },
  };
}

interface FeedGrid extends Pick<ListUse, 'list' | 'help' | 'derived' | 'verdict' | 'when'> {
  feed: FeedField;
  typed: readonly Field[];
  /** Where the list does not stand in the review or the building. */
  rowsOf?: (facts: Facts) => readonly Facts[];
}

/** A grid of its own, so that the list's main one stays as narrow as it is and takes the same pastes. */
export function feedGrid({ feed, typed, rowsOf, when, ...use }: FeedGrid): ListUse {
  const { list } = use;
  const rows = rowsOf ?? ((facts: Facts) => facts.list(list).map((thing) => facts.at(thing)));
  return {
    ...use,
    title: texts.say('grid'),
    when: (facts) => (when?.(facts) ?? true) && rows(facts).some((row) => row.shows(feed)),
    isPrinted: (facts) => rows(facts).some((row) => isFed(row, feed)),
    fields: [...(list.name ? [list.name] : []), feed, ...typed],
  };
}
