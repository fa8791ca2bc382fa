import { readFileSync, writeFileSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { allChanges } from '../../../core/formats/change-log.ts';
import { writeProjectFile } from '../../../core/formats/project-file/write.ts';
import { model } from '../../../core/product.ts';
import { applyChanges, logChanges } from '../../../core/review/changes.ts';
import { conflictChanges } from '../../../core/review/conflicts/fields.ts';
import { openDisputes } from '../../../core/review/conflicts/settle.ts';
import { describeChange } from '../../../core/review/describe-change.ts';
import { emptyProject, listOf, toProjectData } from '../../../core/review/project.ts';
import { summarise } from '../../../core/review/summary.ts';
import { drawDocument } from '../../../electron/services/draw-document.ts';
import { importProject, openProjectFile } from '../../../electron/services/project-files.ts';
import { translatorFor } from '../../../electron/services/texts.ts';
import { apiWithStore } from '../../fixtures/api.ts';
import { damagedData, refusedOrDone, withParts } from '../../fixtures/damage.ts';
import { mergedProject } from '../../fixtures/merged-project.ts';
import { sendProject } from '../../fixtures/project-file.ts';
import { sampleContents, SCHEME_ID, STAMP, testStore } from '../../fixtures/store.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';
import { context } from '../documents/fixtures.ts';

const words = translatorFor();
const MOST_PRINTED = 3;

/** A file that tells this log, with a project to match wherever the log still gives one. */
function fileOf(contents, log) {
  let { project } = contents;
  try {
    project = applyChanges(
      emptyProject(project.id),
      log.flatMap(({ changes }) => changes),
    );
  } catch {
    // The log is then at fault by itself.
  }
  const parts = { 'log.json': JSON.stringify(log), 'project.json': JSON.stringify(toProjectData(project)) };
  return withParts(writeProjectFile(contents), parts);
}

function open(store, bytes) {
  const path = join(temporaryFolder(), 'sent.plumbline');
  writeFileSync(path, bytes);
  return openProjectFile(store, path, 'sent.plumbline');
}

/** What the list, the history and the conflicts would show. */
function show(store, projectId) {
  const { project } = store.projects.open(projectId);
  const offered = openDisputes(project).flatMap(({ versions, ...cell }) =>
    versions.map(({ value }) => ({ ...cell, from: null, to: value })),
  );
  const lines = [...allChanges(store.log.all(projectId)).slice(-60), ...offered].flatMap((change) => {
    const { label, from, to } = describeChange(model, project, change);
    return [label, from ?? '', to ?? ''].map((param) => words.text(param));
  });
  expect(lines.join() + JSON.stringify(summarise(model, project))).not.toMatch(/NaN|Infinity|∞|undefined/);
  return project;
}

async function print(project) {
  const drawings = [
    { kind: 'review-report', schemeId: SCHEME_ID },
    ...listOf(project, 'visit').map(({ id }) => ({ kind: 'visit-report', visitId: id })),
    ...listOf(project, 'round').map(({ id }) => ({ kind: 'feedback-letter', roundId: id })),
  ];
  for (const drawing of drawings) await refusedOrDone(() => drawDocument(project, drawing as never, context as never));
}

const withEdit = ({ log, project }, changes) => [
  ...log,
  { id: 'last', action: 'edit', ...STAMP, changes: logChanges(project, changes) },
];

const DAMAGE = {
  'first entry': ({ log }) => damagedData(log[0]).map((first) => [first, ...log.slice(1)]),
  'later entries': ({ log }) => damagedData(log.slice(1)).map((later) => [log[0], ...later]),
  'merged edits': ({ log }) =>
    damagedData(log.at(-1).brings).map((brings) => [...log.slice(0, -1), { ...log.at(-1), brings }]),
  conflicts: (contents) =>
    fc.oneof(
      ...openDisputes(contents.project).map((dispute) =>
        damagedData(dispute).map((damaged) =>
          withEdit(contents, [{ ...conflictChanges(dispute)[1], to: JSON.stringify(damaged) }]),
        ),
      ),
    ),
};

test.each(Object.keys(DAMAGE))(
  'a file with damaged %s is refused by name, or can be shown, merged and printed',
  { timeout: 180_000 },
  async (part) => {
    const { ada, eve } = mergedProject();
    const contents = ada.contents();
    const seen = { refused: 0, taken: 0 };
    const property = fc.asyncProperty(DAMAGE[part](contents), async (log) => {
      const store = testStore();
      const refusal = await refusedOrDone(() => open(store, fileOf(contents, log)));
      seen[refusal ? 'refused' : 'taken'] += 1;
      if (refusal) {
        expect(refusal).toContain('“sent.plumbline”');
        expect(store.projects.family(ada.id)).toEqual([]);
        return;
      }
      show(store, ada.id);
      await refusedOrDone(() => importProject(store, eve.contents()));
      const merged = show(store, ada.id);
      if (seen.taken <= MOST_PRINTED) await print(merged);
    });
    await fc.assert(property, { seed: 2026, numRuns: 60, endOnFailure: true });
    expect(Math.min(seen.refused, seen.taken)).toBeGreaterThan(0);
  },
);

test.each([
  [
    'offers a value that its field refuses',
    (dispute) => ({ ...dispute, key: 'building.storeys', versions: [{ ...STAMP, value: [] }] }),
  ],
  ['is about no field', (dispute) => ({ ...dispute, key: 'nothing' })],
])('a conflict that %s is refused', async (_name, spoil) => {
  const contents = mergedProject().ada.contents();
  const log = withEdit(contents, conflictChanges(spoil(openDisputes(contents.project)[0])));
  expect(await refusedOrDone(() => open(testStore(), fileOf(contents, log)))).toMatch(/damaged.*\nA conflict/);
});

test('no name in a zip becomes a path', async () => {
  const outer = temporaryFolder();
  const store = testStore(join(outer, 'a', 'b', 'data'));
  const names = ['../stray', '../../stray', 'evidence/../../../stray', '..\\stray', join(outer, 'stray')];
  const file = withParts(writeProjectFile(sampleContents()), Object.fromEntries(names.map((name) => [name, 'x'])));
  expect((await open(store, file)).outcome).toBe('added');
  expect((await readdir(outer, { recursive: true })).filter((path) => path.includes('stray'))).toEqual([]);
});

test('a damaged record of a certificate is refused, or can be listed, searched and passed on', async () => {
  const file = readFileSync(new URL('../../fixtures/formats/format-2.plumbline', import.meta.url));
  const [{ inputs, results, ...head }] = JSON.parse(strFromU8(unzipSync(file)['certificates.json']));
  const revocations = [{ ...STAMP, reason: 'Wrong building' }];
  const records = damagedData({ ...head, revocations, supersedes: 'Earlier', signOff: STAMP });
  const outcomes = new Set();
  const property = fc.asyncProperty(records, async (record) => {
    const { store, send } = apiWithStore();
    const parts = { 'certificates.json': JSON.stringify([{ ...record, inputs, results }]) };
    const refusal = await refusedOrDone(() => open(store, withParts(file, parts)));
    outcomes.add(refusal === undefined);
    if (refusal) return;
    for (const path of [`/projects/${inputs.id}/certificates`, '/register?search=house']) {
      expect((await send('GET', path)).status).toBe(200);
    }
    expect((await send('POST', '/register/export', {})).status).toBe(200);
    await sendProject(store, testStore(), inputs.id);
  });
  await fc.assert(property, { seed: 2026, numRuns: 50, endOnFailure: true });
  expect(outcomes.size).toBe(2);
});
