import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readRecord, recomputeRecord } from '../../core/formats/certificate-record.ts';
import { FORMAT_VERSION } from '../../core/formats/project-file/contents.ts';
import { filesInLog } from '../../core/formats/project-file/evidence.ts';
import { model } from '../../core/product.ts';
import { MIGRATIONS } from '../../db/migrations/index.ts';
import { openProjectFile } from '../../electron/services/project-files.ts';
import { findEmbeddedJson } from '../../electron/signing/pdf-layout.ts';
import { verifyCertificate } from '../../electron/signing/verify.ts';
import { summaryOf } from '../fixtures/formats/summary.ts';
import { sendProject } from '../fixtures/project-file.ts';
import { STAMP, testStore } from '../fixtures/store.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

// A new version fails here until it has its fixture: node test/fixtures/formats/make.ts
const NEVER_RELEASED_STORES = [2, 3];
const USER_VERSION_AT = 60;
/** Their houses never met the full Phius checklists, and an answer that was not given is not assumed. */
const BEFORE_FULL_CHECKLISTS = ['store-1', 'store-4', 'format-1.plumbline', 'format-2.plumbline'];

const fixture = (...path: string[]) => join(import.meta.dirname, '..', 'fixtures', 'formats', ...path);
const upTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1);

/** Each project is as the version that wrote it saw it, and still is after a trip through today's project file. */
async function expectWhole(store, name: string) {
  const projects = JSON.parse(readFileSync(fixture(`${name}.json`), 'utf8'));
  expect(store.listProjects({ search: '', sort: 'name', archived: false, offset: 0, limit: 9 }, '').total).toBe(
    projects.length,
  );
  for (const written of projects) {
    const expected = BEFORE_FULL_CHECKLISTS.includes(name) ? { ...written, certifiable: false } : written;
    expect(summaryOf(store, expected.id)).toEqual(expected);
    const other = testStore();
    await sendProject(store, other, expected.id);
    expect(summaryOf(other, expected.id)).toEqual(expected);
  }
}

test.each(upTo(MIGRATIONS.length).filter((version) => !NEVER_RELEASED_STORES.includes(version)))(
  'a store of version %d opens whole',
  async (version) => {
    const [name, folder] = [`store-${version}`, temporaryFolder()];
    expect(readFileSync(fixture(name, 'plumbline.sqlite')).readUInt32BE(USER_VERSION_AT)).toBe(version);
    cpSync(fixture(name), folder, { recursive: true });
    const store = testStore(folder);
    expect(store.settings.get('reviewerName')).toBe('Ada Example');
    await expectWhole(store, name);
  },
);

test.each(upTo(FORMAT_VERSION))('a project file of format %d opens whole', async (version) => {
  const [name, store] = [`format-${version}.plumbline`, testStore()];
  expect(JSON.parse(strFromU8(unzipSync(readFileSync(fixture(name)))['manifest.json'])).version).toBe(version);
  await openProjectFile(store, fixture(name), name);
  await expectWhole(store, name);
});

test('format 2 brings its photo, and its certificate still verifies', async () => {
  const store = testStore();
  const { projectId } = await openProjectFile(store, fixture('format-2.plumbline'), 'a');
  const photos = filesInLog(model, store.log.all(projectId)).map((sha256) => store.evidence.read(sha256));
  expect(photos).toEqual([readFileSync(fixture('..', 'photos', 'quarters.jpg'))]);
  const [{ id }] = store.certificates.of(projectId);
  expect(verifyCertificate(store, store.certificates.get(projectId, id).pdf, 'a')).toMatchObject({
    integrity: 'intact',
    recomputation: { state: 'same', isEarlierCoverage: true },
    verdict: 'unknown-key',
  });
});

const setValue = (body, key, value) => (body.inputs.things.find(({ values }) => key in values).values[key] = value);
const keyLike = (body, pattern) =>
  body.inputs.things.flatMap(({ values }) => Object.keys(values)).find((key) => pattern.test(key));

test.each([
  ['a result left out', (body) => body.results.splice(3, 1)],
  ['no results', (body) => (body.results = [])],
  ['today’s coverage', (body) => (body.coverage = 2)],
  ['the construction stage', (body) => setValue(body, keyLike(body, /\.stage$/), 'construction')],
  ['a defect', (body) => setValue(body, keyLike(body, /^answer:.*foundation/), { ...STAMP, state: 'must-correct' })],
  [
    'no test, and its rule stated as incomplete',
    (body) => {
      body.inputs.things = body.inputs.things.filter(({ kind }) => /^(building|review|dwelling|phius)/.test(kind));
      body.results.find(({ id }) => id === 'airtightness').outcome = 'incomplete';
    },
  ],
])('an earlier certificate with %s is not reproduced', (_name, spoil) => {
  const parts = Object.entries(unzipSync(readFileSync(fixture('format-2.plumbline'))));
  const body = findEmbeddedJson(Buffer.from(parts.find(([name]) => name.endsWith('.pdf'))[1]));
  spoil(body);
  expect(recomputeRecord(model, readRecord(body)).state).toBe('different');
});
