import fc from 'fast-check';
import { expect, test } from 'vitest';
import { model } from '../../../core/product.ts';
import { airtightnessTests, testPoints, testSeries } from '../../../core/review/airtightness/fields.ts';
import { building, dwelling, dwellings } from '../../../core/review/building.ts';
import { removeThing } from '../../../core/review/changes.ts';
import { choose, openDisputes } from '../../../core/review/conflicts/settle.ts';
import { testScope } from '../../../core/review/dwelling-tests/fields.ts';
import { evaluate } from '../../../core/review/evaluate.ts';
import { raiseFinding } from '../../../core/review/findings/write.ts';
import { listOf } from '../../../core/review/project.ts';
import { laptops } from '../../fixtures/laptops.ts';
import { SCHEME_ID, STAMP } from '../../fixtures/store.ts';

const homes = (project) => listOf(project, dwellings.kind);
const disputes = (laptop) => openDisputes(laptop.project());
const addHome = (name) => (draft) => draft.add(dwellings, { name, bedrooms: 2 });
const addFinalTest = (draft) => draft.add(airtightnessTests, { name: 'Final' });

function addReading(draft) {
  const [{ id }] = listOf(draft.project, airtightnessTests.kind);
  draft.add(testPoints, { buildingPa: 50 }, listOf(draft.project, testSeries.kind, id)[0]);
}

function exchange(a, b) {
  const [fromA, fromB] = [a.contents(), b.contents()];
  a.take(fromB);
  b.take(fromA);
  expect(a.state()).toEqual(b.state());
}

function apart(onAda, onBob) {
  const [ada, bob] = laptops(2);
  ada.edit(onAda);
  bob.edit(onBob);
  exchange(ada, bob);
  return [ada, bob];
}

test.each([
  ['a test', (draft, { id }) => draft.set(draft.add(airtightnessTests), testScope, { dwelling: id })],
  [
    'a finding',
    (draft, { id }) =>
      raiseFinding(
        draft,
        { anchor: { thingId: id }, title: 'Leak', text: '', blocking: true },
        { ...STAMP, day: '2026-03-01' },
      ),
  ],
])('a removed dwelling that the other named in %s stays until they choose', (_name, work) => {
  const [ada] = apart(
    (draft) => draft.changes.push(removeThing(homes(draft.project)[0])),
    (draft) => work(draft, homes(draft.project)[0]),
  );
  expect([homes(ada.project()).length, disputes(ada).length]).toEqual([1, 1]);
});

test.each([
  ['a dwelling of one name', addHome('Annex'), addHome('annex'), 2],
  ['dwellings of two names', addHome('Annex'), addHome('Loft'), 0],
  ['tests of one name', addFinalTest, addFinalTest, 0],
  ['readings to one series', addReading, addReading, 2],
])('both added %s', (_name, onAda, onBob, conflicts) => {
  expect(disputes(apart(onAda, onBob)[0])).toHaveLength(conflicts);
});

test('a dwelling that both added holds up the certificate until one reviewer’s is taken', () => {
  const [ada, bob] = apart(addHome('Annex'), addHome('Annex'));
  const { blockers } = evaluate(ada.project(), model.scheme(SCHEME_ID));
  expect(blockers.map(({ text }) => text.id)).toContain('conflict:blocker');
  const adas = (dispute) => choose(dispute, dispute.versions.find(({ by }) => by === 'Ada').value, ada.stamp());
  ada.edit((draft) => draft.changes.push(...disputes(ada).flatMap(adas)));
  bob.edit((draft) => draft.set(draft.building, building, { client: 'Meanwhile' }));
  exchange(ada, bob);
  expect([homes(bob.project()).length, disputes(bob)]).toEqual([2, []]);
});

test('whatever three laptops add, rename, remove and choose, they end alike', { timeout: 120_000 }, () => {
  const among = (things, pick) => things[pick % things.length];
  const STEPS = {
    add: (laptop, pick) => laptop.edit(addHome(among(['A', 'B'], pick))),
    read: (laptop) => laptop.edit(addReading),
    rename(laptop, pick) {
      const home = among(homes(laptop.project()), pick);
      if (home)
        laptop.edit((draft) => draft.set(home, dwelling, { name: home.values[dwelling.name.key] === 'A' ? 'B' : 'A' }));
    },
    remove(laptop, pick) {
      const home = among(homes(laptop.project()), pick);
      if (home) laptop.edit((draft) => draft.changes.push(removeThing(home)));
    },
    choose(laptop, pick) {
      const dispute = among(disputes(laptop), pick);
      const value = dispute && among(dispute.versions, pick >> 1).value;
      if (dispute) laptop.edit((draft) => draft.changes.push(...choose(dispute, value, laptop.stamp())));
    },
    take: (laptop, pick, all) => laptop.take(among(all, pick).contents()),
  };
  const step = fc.tuple(fc.constantFrom('add', 'take', 'take', ...Object.keys(STEPS)), fc.nat(2), fc.nat(11));
  const endAlike = fc.property(fc.array(fc.noBias(step), { minLength: 15, maxLength: 30 }), (steps) => {
    const all = laptops(3);
    for (const [name, who, pick] of steps) STEPS[name](all[who], pick, all);
    const files = all.map((laptop) => laptop.contents());
    for (const laptop of all) for (const file of files) laptop.take(file);
    for (const laptop of all) expect(laptop.state()).toEqual(all[0].state());
  });
  fc.assert(endAlike, { seed: 4, numRuns: 25, endOnFailure: true });
});
