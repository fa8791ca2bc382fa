import { expect, test } from 'vitest';
import { findables, searchItems } from '../../renderer/screens/checklists/search.ts';
import { formDraft, say, scheme } from '../fixtures/form-scheme.ts';

const all = findables(scheme.checklists, formDraft().facts(), (message) => (message ? say(message) : ''));

test.each([
  ['2.1', ['door']],
  ['2', ['door', 'fan']],
  ['FRUGAL fan', ['fan']],
  ['power', ['fan']],
  ['1.1 walk', ['sealed']],
  ['boiler', []],
])('“%s” finds %j', (query, ids) => {
  expect(searchItems(all, query).map(({ item }) => item.id)).toEqual(ids);
});
