import { expect, test } from 'vitest';
import { dwellings } from '../../../../core/review/building.ts';
import { itemGroups } from '../../../../core/review/checklist.ts';
import { phius2021 } from '../../../../core/schemes/phius-2021/index.ts';
import { renewables } from '../../../../core/schemes/phius-2021/lists.ts';
import { evaluated, house, replaceList } from './support.ts';

const itemsOf = (id, section?) =>
  phius2021.checklists
    .find((checklist) => checklist.id === id)
    .sections.filter((one) => section === undefined || one.id === section)
    .flatMap(({ items }) => items);

function shown(draft) {
  const { facts } = evaluated(draft);
  return phius2021.checklists.flatMap((list) =>
    itemGroups(list, facts).flatMap(({ items }) => items.map(({ id }) => id)),
  );
}

test.each([
  ['foundation', undefined, 5],
  ['pre-drywall', undefined, 7],
  ['set-up', undefined, 22],
  ['verification', undefined, 12],
  ['tests', 'building', 6],
  ['attest', 'envelope', 8],
])('%s (%s) has the guidebook’s %i items', (id, section, count) => {
  expect(itemsOf(id, section)).toHaveLength(count);
});

test('each of the nine photo subjects is an item', () => {
  expect(itemsOf('documents', 'photos').filter(({ number }) => /^4[a-i]$/.test(number))).toHaveLength(9);
});

test.each([
  ['unguarded', { housing: null }],
  ['unguarded', { housing: 'apartments' }],
  ['commissioner', { use: null }],
  ['commissioner', { use: 'non-residential' }],
  ['ready-water', { burnsFuel: null }],
  ['ready-water', { burnsFuel: true }],
])('%s is hidden for the house, and shows with %o', (id, entries) => {
  expect(shown(house())).not.toContain(id);
  expect(shown(house(entries))).toContain(id);
});

test('off-site supply needs its contract under ZERO alone', () => {
  const buying = (tier) => replaceList(house({ tier }), renewables, [{ kind: 'community' }]);
  expect(shown(buying('zero'))).toContain('off-site-contract');
  expect(shown(buying('core'))).not.toContain('off-site-contract');
});

test('two dwellings are multifamily whatever was answered, and each is measured', () => {
  const items = shown(replaceList(house(), dwellings, [{ bedrooms: 1 }, { bedrooms: 1 }]));
  expect(items).toContain('unguarded');
  expect(items.filter((id) => id === 'room-flows')).toHaveLength(2);
});

test.each([
  ['occupancy', house(), house({ use: 'non-residential' })],
  ['on-site', house(), replaceList(house(), renewables, [])],
  ['ready-all', house({ burnsFuel: true }), house()],
  ['bedroom-pressures', house(), replaceList(house(), dwellings, [{ bedrooms: 0 }])],
  ['process-allowance', house({ use: 'non-residential', processAllowance: 1 }), house({ processAllowance: 1 })],
  [
    'green-e',
    replaceList(house({ tier: 'zero' }), renewables, [{ kind: 'rec' }]),
    replaceList(house({ tier: 'zero' }), renewables, [{ kind: 'community' }]),
  ],
])('the facts say whether %s applies, and the reviewer cannot wave it away', (id, applies, doesNot) => {
  expect(shown(applies)).toContain(id);
  expect(shown(doesNot)).not.toContain(id);
  expect([...itemsOf('attest'), ...itemsOf('tests')].find((item) => item.id === id).mayNotApply).toBeUndefined();
});
