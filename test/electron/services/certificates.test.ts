import { expect, test } from 'vitest';
import { listCertificates } from '../../../electron/services/certificates.ts';
import { sendProject } from '../../fixtures/project-file.ts';
import { addHouse, issue } from '../../fixtures/register.ts';
import { editOf, setFact, STAMP, testStore } from '../../fixtures/store.ts';
import { pdfText } from '../../support/pdf-text.ts';

const setClient = (store, id, client) => store.projects.edit(id, editOf(setFact('client', client)), STAMP);
const withoutSeries = (number) => number.replace(/-\w{6}-/, '-');
const states = (store, id) =>
  listCertificates(store, id).map(({ number, state }) => `${withoutSeries(number)} ${state}`);

test('numbers count through each year, and samples have a series of their own', async () => {
  const store = testStore();
  const numbers = [];
  for (const [sample, year] of [
    [false, 2026],
    [true, 2026],
    [false, 2027],
    [false, 2026],
  ]) {
    numbers.push((await issue(store, addHouse(store, sample), { year })).number);
  }
  expect(numbers.map(withoutSeries)).toEqual(['2026-0001', 'SAMPLE-2026-0001', '2027-0001', '2026-0002']);
});

test('an edit puts a certificate out of date, and the next one supersedes it', async () => {
  const store = testStore();
  const id = addHouse(store);
  await issue(store, id);
  setClient(store, id, 'New owner');
  expect(states(store, id)).toEqual(['2026-0001 out-of-date']);
  store.projects.reverse(id, 'undo', STAMP);
  expect(states(store, id)).toEqual(['2026-0001 current']);
  store.projects.reverse(id, 'redo', STAMP);
  const second = await issue(store, id);
  expect(listCertificates(store, id)[1]).toMatchObject({ state: 'superseded', supersededBy: second.number });
  store.projects.reverse(id, 'undo', STAMP);
  await issue(store, id);
  expect(states(store, id)).toEqual(['2026-0003 current', '2026-0002 superseded', '2026-0001 superseded']);
});

test('certificates issued at once each print the number that they are stored under', async () => {
  const store = testStore();
  const [first, second] = [addHouse(store), addHouse(store)];
  const issued = await Promise.all([first, second, first].map((id) => issue(store, id)));
  expect(new Set(issued.map(({ number }) => withoutSeries(number)))).toEqual(new Set(['2026-0001', '2026-0002']));
  expect(issued[2].id).toBe(issued[0].id);
  for (const { projectId, id, number } of issued) {
    expect((await pdfText(store.certificates.get(projectId, id).pdf))[0]).toContain(number);
  }
});

test('an edit while the PDF is drawn, or a PDF that fails, spends no number', async () => {
  const store = testStore();
  const id = addHouse(store);
  const issuing = issue(store, id);
  setClient(store, id, 'Unprintable \u{10ffff}');
  await expect(issuing).rejects.toThrow('issue.overtaken');
  await expect(issue(store, id)).rejects.toThrow('refusal.character');
  setClient(store, id, 'Printable');
  await issue(store, id);
  expect(states(store, id)).toEqual(['2026-0001 current']);
});

test('imported certificates arrive whole, and ours supersedes them', async () => {
  const [ours, theirs] = [testStore(), testStore()];
  const id = addHouse(theirs);
  await issue(ours, addHouse(ours));
  await sendProject(theirs, ours, id);
  const first = await issue(theirs, id);
  expect(await sendProject(theirs, ours, id)).toMatchObject({
    outcome: 'updated',
    message: expect.stringMatching(/1 certificate/),
  });
  expect(ours.certificates.get(id, first.id)).toEqual(theirs.certificates.get(id, first.id));
  setClient(theirs, id, 'Second');
  await issue(theirs, id);
  await sendProject(theirs, ours, id);
  expect((await sendProject(theirs, ours, id)).outcome).toBe('unchanged');
  setClient(ours, id, 'Third');
  await issue(ours, id);
  expect(states(ours, id)).toEqual(['2026-0002 current', '2026-0002 superseded', '2026-0001 superseded']);
});
