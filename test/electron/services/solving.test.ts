import { beforeEach, expect, test } from 'vitest';
import { layer, layersOf } from '../../../core/review/assemblies/fields.ts';
import { rounds } from '../../../core/review/findings/fields.ts';
import { forgetSolutions } from '../../../core/review/solving/cache.ts';
import { apiWithStore } from '../../fixtures/api.ts';
import { houseWithJunction } from '../../fixtures/junctions.ts';
import { SCHEME_ID, STAMP } from '../../fixtures/store.ts';
import { pdfText } from '../../support/pdf-text.ts';

// Each step starts as after a restart, with nothing solved.
beforeEach(forgetSolutions);

async function stored({ project: { id }, changes }) {
  const api = apiWithStore();
  api.store.projects.create(id, changes, STAMP);
  await api.send('PATCH', '/settings', { reviewerName: 'Ada Example', officeName: 'Example Office' });
  const json = async (...request) => (await api.send(...request)).json();
  return { ...api, json, id, issue: () => json('POST', `/projects/${id}/certificates`, { schemeId: SCHEME_ID }) };
}

test('a certificate that rests on a junction is issued, printed and verified', async () => {
  const { store, json, id, issue } = await stored(houseWithJunction().draft);
  const { pdf, certificate } = store.certificates.get(id, (await issue()).id);
  expect(certificate.results.find((result) => result.id === 'bridge-mould').outcome).toBe('pass');
  expect((await pdfText(new Uint8Array(pdf))).join(' ')).not.toContain('Not yet solved');
  forgetSolutions();
  expect(await json('POST', '/verify?name=a.pdf', new Uint8Array(pdf))).toMatchObject({ verdict: 'genuine' });
});

test('none is issued on a junction that is out of date', async () => {
  const { draft, wall } = houseWithJunction();
  draft.set(layersOf(draft.project, wall)[1], layer, { thickness: 20 });
  const { store, id, issue } = await stored(draft);
  expect(JSON.stringify(await issue())).toMatch(/Rebuild|outOfDate/);
  expect(store.certificates.entries(id)).toEqual([]);
});

test('a round’s snapshot holds solved results', async () => {
  const { draft } = houseWithJunction();
  const round = draft.add(rounds);
  const { store, json, id } = await stored(draft);
  const { sha256 } = await json('POST', `/projects/${id}/rounds/${round.id}/snapshot`);
  const [{ results }] = JSON.parse(Buffer.from(store.evidence.read(sha256)).toString()).reviews;
  expect(results.find((result) => result.id === 'bridge-mould').outcome).toBe('pass');
});

test('the list of projects does not wait, and remembers the standing once it is solved', async () => {
  const { json } = await stored(houseWithJunction().draft);
  const row = async () => (await json('GET', '/projects')).rows[0];
  expect(await row()).toMatchObject({ isSolving: true, reviews: [{ standing: 'open' }] });
  await expect.poll(async () => (await row()).isSolving, { timeout: 20_000 }).toBeUndefined();
  forgetSolutions();
  expect((await row()).reviews).toMatchObject([{ standing: 'certifiable' }]);
});
