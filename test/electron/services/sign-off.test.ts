import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { model } from '../../../core/product.ts';
import { Draft } from '../../../core/review/draft.ts';
import { closeRound, ensureRound } from '../../../core/review/findings/write.ts';
import { signOff, signOffs } from '../../../core/review/sign-off/fields.ts';
import { signOffState } from '../../../core/review/sign-off/state.ts';
import { addSignOff } from '../../../core/review/sign-off/write.ts';
import { listCertificates } from '../../../electron/services/register.ts';
import { sendProject } from '../../fixtures/project-file.ts';
import { addHouse, issue } from '../../fixtures/register.ts';
import { editOf, refusalOf, SCHEME_ID, setFact, STAMP, testStore } from '../../fixtures/store.ts';

function drafted(store, id, work) {
  const draft = new Draft(store.projects.open(id).project, randomUUID, STAMP);
  work(draft);
  return editOf(...draft.changes);
}
const build = (store, id, work) => store.projects.edit(id, drafted(store, id, work), STAMP);
const signingAs = (by) => (draft) => addSignOff(draft, model.scheme(SCHEME_ID), { by, at: STAMP.at, remark: '' });
const stateOf = (store, id) => signOffState(store.projects.open(id).project, SCHEME_ID, 'Ada Example').state;

function strictOffice() {
  const store = testStore();
  store.settings.set({ requireSignOff: true });
  return { store, id: addHouse(store) };
}

test('a sign-off from another laptop lets the certificate be issued, and is recorded in it', async () => {
  const { store, id } = strictOffice();
  await expect(issue(store, id)).rejects.toThrow('sign-off:required');
  const other = testStore();
  await sendProject(store, other, id);
  build(other, id, signingAs('Bo Second'));
  build(store, id, signingAs('Ada Example'));
  expect(await sendProject(other, store, id)).toMatchObject({ outcome: 'merged', conflicts: 0 });
  expect((await issue(store, id)).signOff).toEqual({ by: 'Bo Second', at: STAMP.at });
});

test.each(['Ada Example', ' ada  EXAMPLE.', 'Àda-Example'])('“%s” is the issuer, not a second reviewer', async (by) => {
  const { store, id } = strictOffice();
  build(store, id, signingAs(by));
  expect(stateOf(store, id)).toBe('own');
  await expect(issue(store, id)).rejects.toThrow('sign-off:required');
  expect((await issue(store, id, { reviewerName: 'Bo Second' })).signOff.by).toBe(by.trim());
});

test('a later edit voids it', async () => {
  const { store, id } = strictOffice();
  build(store, id, signingAs('Bo Second'));
  store.projects.edit(id, editOf(setFact('client', 'New')), STAMP);
  expect(stateOf(store, id)).toBe('voided');
  await expect(issue(store, id)).rejects.toThrow('sign-off:required');
});

test('neither a sign-off nor closing a round is an edit to the inputs', async () => {
  const { store, id } = strictOffice();
  build(store, id, signingAs('Bo Second'));
  await issue(store, id);
  build(store, id, signingAs('Cy Third'));
  build(store, id, (draft) =>
    closeRound(draft, ensureRound(draft, { ...STAMP, day: '2026-03-01' }), 'a'.repeat(64), STAMP),
  );
  expect([stateOf(store, id), listCertificates(store, id)[0].state]).toEqual(['valid', 'current']);
});

test('it needs a name and a certifiable review as it is now, and cannot be altered', () => {
  const { store, id } = strictOffice();
  expect(refusalOf(() => build(store, id, signingAs(' . ')))).toMatch(/name/);
  const late = drafted(store, id, signingAs('Bo Second'));
  build(store, id, signingAs('Ada Example'));
  const given = [...store.projects.open(id).project.things.values()].find(({ kind }) => kind === signOffs.kind);
  expect(refusalOf(() => build(store, id, (draft) => draft.set(given, signOff, { by: 'Bo' })))).toMatch(
    /cannot be changed/,
  );
  store.projects.edit(id, editOf(setFact('address', null)), STAMP);
  expect(refusalOf(() => store.projects.edit(id, late, STAMP))).toMatch(/project changed/);
  expect(refusalOf(() => build(store, id, signingAs('Bo Second')))).toMatch(/Only a certifiable/);
});
