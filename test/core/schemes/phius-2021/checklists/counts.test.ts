import { expect, test } from 'vitest';
import { CHECKLISTS } from '../../../../../core/schemes/phius-2021/checklists/index.ts';
import { us } from '../../support.ts';
import { checklist, itemsOf } from './support.ts';

/** Each number once: two numbers may share a line. */
const numbersOf = (id, section?) => [...new Set(itemsOf(id, section).flatMap(({ number }) => number.split('–')))];

test.each([
  ['3.5.1', 'envelope', 8, '3.1a 3.1b 3.2 3.3 3.4 3.5 3.6 3.7'],
  ['3.5.2.3', 'ventilation', 14, '1.3a 1.3b 1.4 1.5 1.6 1.7 1.8 1.10 1.11 1.13 1.13a 1.14 2.9 2.10'],
  ['3.5.3', 'heating', 12 + 6, '1.7 1.7A 1.7B 2.4 2.6 2.7 2.8 4.1 4.2 4.3 4.4 6.4 6.5 6.8 6.8A 6.8B 6.8C 6.8D'],
  ['3.5.4', 'electrical', 16 + 1, '1.1 §3.5.4 2.4C 2.5B 2.7 4.3 4.3B 4.4 4.4A 4.4C 4.4D 4.4E 4.4F 5.1 5.2 5.3 5.4'],
  ['3.5.5', 'water', 22, '1.1 1.2 1.3 1.4 1.5 1.6 2.1 2.2 2.3 2.4 2.5 2.6 2.7 3.1 3.2 3.3 3.4 3.5 4.1 4.2 4.3 4.4'],
])('the extract in %s (%s) has its %i numbers, and says that it is an extract', (clause, id, count, numbers) => {
  expect(numbersOf(id)).toEqual(numbers.split(' '));
  expect(numbersOf(id)).toHaveLength(count);
  expect(us.text(checklist(id).citation)).toContain(clause);
  expect(us.text(checklist(id).help)).toMatch(/extract only.*gaps in its numbering/);
});

test.each([
  ['E-4.1, item 1', 'foundation', 'all', 5],
  ['E-4.1, item 2', 'pre-drywall', 'all', 7],
  ['E-4.2.1', 'verification', undefined, 12],
  ['E-4.2.2', 'tests', undefined, 6],
  ['4.4.4', 'ventilation-report', undefined, 7],
  ['F-1', 'set-up', undefined, 22],
  ['F-2', 'taping', 'allowed', 8],
  ['F-2', 'taping', 'barred', 8],
  ['A-3', 'off-site', 'contract', 7],
  ['A-5', 'off-site', 'plan', 2],
  ['K-2', 'charging', 'capable', 3],
  ['K-2', 'charging', 'ready', 3],
  ['appendix L', 'electrification', undefined, 9],
  ['3.6.2', 'commissioning', 'scope', 7],
])('%s (%s, %s) has the guidebook’s %i items', (clause, id, section, count) => {
  expect(numbersOf(id, section)).toHaveLength(count);
  expect(us.text(checklist(id).citation)).toContain(clause);
});

test('G-2.2.2 has five preconditions, and then the test itself', () => {
  const ids = itemsOf('large', 'guarded').map(({ id }) => id);
  expect(ids).toEqual(['penetrations', 'conduits', 'plates', 'partitions', 'attic', 'neighbours']);
});

test('4.4.1 has seven groups, and then the definition of iCFA', () => {
  const ids = checklist('drawings').sections.map(({ id }) => id);
  expect(ids).toEqual(['design', 'details', 'envelope', 'services', 'volumes', 'site', 'shading', 'floor-area']);
});

test('E-4.3 has five groups, of which the fourth is nine subjects for photos', () => {
  const numbers = numbersOf('documents').filter((number) => /^\d[a-z]?$/.test(number));
  expect(numbers.join(' ')).toBe('1 2 3 4a 4b 4c 4d 4e 4f 4g 4h 4i 5');
});

test('the lists are the scheme’s own, and stand in the order of the stages', () => {
  const stages = CHECKLISTS.map(({ stage }) => stage).filter((stage, index, all) => stage !== all[index - 1]);
  expect(stages).toEqual(['registration', 'design', 'construction', 'final']);
  expect(CHECKLISTS.filter(({ family }) => family)).toEqual([]);
});
