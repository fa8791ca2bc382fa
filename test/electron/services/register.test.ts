import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { fingerprint } from '../../../core/base/fingerprint.ts';
import { readWorkbook } from '../../../core/formats/workbook.ts';
import { connect } from '../../../db/connection.ts';
import { MIGRATIONS } from '../../../db/migrations/index.ts';
import { lookUpCertificate } from '../../../electron/services/register-lookup.ts';
import { registerSheet } from '../../../electron/services/register-sheet.ts';
import { listCertificates, revokeCertificate, searchRegister } from '../../../electron/services/register.ts';
import { translatorFor } from '../../../electron/services/texts.ts';
import { sendProject } from '../../fixtures/project-file.ts';
import { addHouse, issue } from '../../fixtures/register.ts';
import { editOf, refusalOf, setFact, STAMP, testStore } from '../../fixtures/store.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';

const states = (store, id) => listCertificates(store, id).map(({ state }) => state);
const revoke = (store, { projectId, id }, reason, at = STAMP.at) =>
  revokeCertificate(store, projectId, id, { ...STAMP, at, reason });
const lookUp = (store, { projectId, id, number }) =>
  lookUpCertificate(store, number, store.certificates.get(projectId, id).pdf);

async function issuedHouse() {
  const store = testStore();
  const id = addHouse(store);
  return { store, id, first: await issue(store, id) };
}

test('superseding needs a reason, but no change to the inputs', async () => {
  const { store, id, first } = await issuedHouse();
  const supersede = (reason) => issue(store, id, { supersede: { id: first.id, reason } });
  expect(lookUp(store, first)).toEqual({ state: 'standing' });
  await expect(supersede(' ')).rejects.toThrow('reason.missing');
  const { number } = await supersede('New key');
  expect(listCertificates(store, id)[1].successor).toEqual({ number, reason: 'New key' });
  expect(lookUp(store, first)).toEqual({ state: 'superseded', by: number });
  await expect(supersede('Again')).rejects.toThrow('nothingToSupersede');
  expect(lookUpCertificate(store, number, new Uint8Array(1))).toEqual({ state: 'differs' });
  expect(lookUpCertificate(store, 'other', new Uint8Array(1))).toEqual({ state: 'unknown' });
});

test('a revocation needs a reason, is final, and its certificate is not handed out again', async () => {
  const { store, id, first } = await issuedHouse();
  expect(refusalOf(() => revoke(store, first, '\n'))).toBe('Give a reason.');
  const listed = () =>
    store.listProjects({ search: '', sort: 'name', archived: false, offset: 0, limit: 1 }, 'test').rows[0];
  expect(listed().certificateNumber).toBe(first.number);
  revoke(store, first, 'Wrong house');
  expect(listed().certificateNumber).toBeNull();
  expect(refusalOf(() => revoke(store, first, 'Other'))).toMatch(/already revoked by Ada Example/);
  expect(lookUp(store, first)).toEqual({ state: 'revoked', ...STAMP, reason: 'Wrong house' });
  expect((await issue(store, id)).id).not.toBe(first.id);
  expect(states(store, id)).toEqual(['current', 'revoked']);
});

test('revocations travel, and both laptops end with all of them', async () => {
  const { store, id, first } = await issuedHouse();
  const other = testStore();
  await sendProject(store, other, id);
  revoke(store, first, 'Later', '2026-07-02T00:00:00.000Z');
  revoke(other, first, 'Earlier', '2026-07-01T00:00:00.000Z');
  expect((await sendProject(store, other, id)).message).toMatch(/revokes 1 certificate/);
  await sendProject(other, store, id);
  expect((await sendProject(store, other, id)).outcome).toBe('unchanged');
  for (const one of [store, other]) {
    expect(one.certificates.revocationsOf(first.id).map(({ reason }) => reason)).toEqual(['Earlier', 'Later']);
    expect(lookUp(one, first)).toMatchObject({ state: 'revoked', reason: 'Earlier' });
  }
});

test('an imported certificate is never passed off as ours', async () => {
  const { store, id, first } = await issuedHouse();
  const other = testStore();
  await sendProject(store, other, id);
  expect(listCertificates(other, id)).toMatchObject([{ state: 'current', isOurs: false }]);
  expect(lookUp(other, first)).toEqual({ state: 'unknown' });
  expect((await issue(other, id)).supersedes).toBe(first.number);
});

test('two laptops’ certificates for one review both stand, until the next supersedes both', async () => {
  const [ours, theirs] = [testStore(), testStore()];
  const id = addHouse(ours);
  await sendProject(ours, theirs, id);
  const [own, foreign] = [await issue(ours, id), await issue(theirs, id)];
  expect(own.number).not.toBe(foreign.number);
  await sendProject(theirs, ours, id);
  expect(states(ours, id)).toEqual(['current', 'current']);
  expect((await issue(ours, id)).id).toBe(own.id);
  ours.projects.edit(id, editOf(setFact('client', 'New')), STAMP);
  await issue(ours, id);
  await sendProject(ours, theirs, id);
  for (const store of [ours, theirs]) expect(states(store, id)).toEqual(['current', 'superseded', 'superseded']);
});

test('the register is searched and filtered across projects, and its sheet holds no formula', async () => {
  const { store, id } = await issuedHouse();
  const second = addHouse(store);
  store.projects.edit(second, editOf(setFact('name', '=Müller+1')), STAMP);
  await issue(store, second);
  const found = (search, state) => searchRegister(store, { search, state }).map(({ projectId }) => projectId);
  expect(found('muller ADA 0002')).toEqual([second]);
  expect(found('', 'current')).toEqual([second, id]);
  store.projects.edit(id, editOf(setFact('client', 'New')), STAMP);
  store.projects.setDeleted(id, true);
  expect(searchRegister(store, { search: '', state: 'out-of-date' })).toMatchObject([{ isProjectDeleted: true }]);

  const { bytes } = await registerSheet(searchRegister(store, { search: '' }), translatorFor());
  const sheets = JSON.stringify(await readWorkbook(bytes, 'register.xlsx'));
  for (const cell of ['"=Müller+1"', '"Out of date"', '"Issued here"']) expect(sheets).toContain(cell);
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
});

test('a certificate from before there was a register is entered in it', async () => {
  const { first } = await issuedHouse();
  const folder = temporaryFolder();
  const old = connect(join(folder, 'plumbline.sqlite'), MIGRATIONS.slice(0, 2));
  old.exec(`INSERT INTO projects (id, sample) VALUES ('p', 0)`);
  old
    .prepare(`INSERT INTO certificates VALUES ('p', ?, '', '2026', 1, '', ?, x'00')`)
    .run(first.id, JSON.stringify(first));
  old.close();
  expect(searchRegister(testStore(folder), { search: 'example house' })).toMatchObject([
    { number: first.number, isOurs: true },
  ]);
});

test('an unsigned certificate whose fingerprint took in a round is still current', async () => {
  const { store, id, first } = await issuedHouse();
  const round = { id: 'round-1', kind: 'round', values: { '@place': { parentId: 'building', position: 1 } } };
  const things = [...first.inputs.things, round];
  const older = { id: 'old', keyFingerprint: undefined, inputsFingerprint: fingerprint(things) };
  const certificate = { ...first, ...older, number: '2026-0001', inputs: { ...first.inputs, things } };
  store.certificates.add(id, { certificate, pdf: new Uint8Array(1) });
  expect(states(store, id)).toEqual(['current', 'current']);
});
