import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { expect, test } from 'vitest';
import { building } from '../../../core/review/building.ts';
import { evaluate } from '../../../core/review/evaluate.ts';
import { jpBels } from '../../../core/schemes/japan/bels/index.ts';
import { blockSample, houseSample } from '../../../core/schemes/japan/bels/samples.ts';
import { partModel } from '../../../core/schemes/japan/energy/fields.ts';
import { renderSchemeDocument } from '../../../electron/documents/index.ts';
import { makeDocument } from '../../../electron/services/documents.ts';
import { importProject } from '../../../electron/services/project-files.ts';
import { revokeCertificate } from '../../../electron/services/register.ts';
import { caseOf, printout } from '../../core/schemes/japan/bels/support.ts';
import { draftOf } from '../../core/schemes/support.ts';
import { sendProject } from '../../fixtures/project-file.ts';
import { issue } from '../../fixtures/register.ts';
import { editOf, sampleContents, setFact, STAMP, testStore } from '../../fixtures/store.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context } from './fixtures.ts';

const render = ({ project }, name, language = 'en') =>
  renderSchemeDocument(
    evaluate(project, jpBels),
    jpBels.documents.find(({ id }) => id === `jp-bels-${name}`),
    { ...context, language },
  );
const read = async (...given) => pdfText(await render(...given));

test('the label says what the method book lists, and that it is not the official one', async () => {
  const pages = await read(draftOf(houseSample), 'label', 'ja');
  expect(pages).toHaveLength(1);
  expect(pages[0]).toMatch(
    /ひだまりの家.*第三者評価.*削減率 51.*太陽光発電（自家消費）分.*等級5.*Nearly ZEH.*ZEH水準.*ネット・ゼロ.*あり.*約15\.1万円\/年.*単価は未確認.*評価日.*公式の省エネ性能ラベルではありません/,
  );
});

test('the report has its ten parts on two pages', async () => {
  const pages = await read(draftOf(houseSample), 'report');
  const parts = [
    /1\. Property and applicant.*Region 6.*120\.08/,
    /2\. Scope.*Performance standard.*00000000-0000-0001/,
    /3\. Energy performance.*BEI 0\.75 0\.49 0\.03 Reduction rate 25 % 51 % 97 %/,
    /4\. Evaluation.*000-00-2026-00001.*Rita Example/,
    /5\. Renewable.*Solar power.*4 kW/,
    /6\. Primary energy.*49\.5 GJ\/yr 79\.9 GJ\/yr Achieved.*65\.1 GJ\/yr 68\.1 GJ\/yr Achieved/,
    /7\. Envelope.*0\.58 .* 1\.8 Compliance standard 0\.87 .*0\.60 .* 2\.8 Achieved/,
    /8\. Overall verdict Compliance standard Achieved Induction standard Achieved/,
    /9\. Special items.*Nearly ZEH.*75 % or more with renewables/,
    /10\. For reference.*¥151,000.*unverified.*2,933 kWh.*applicant’s own statement/,
  ];
  expect(pages).toHaveLength(2);
  for (const part of parts) expect(pages.join(' ')).toMatch(part);
});

test('the model method prints BEIm and three verdicts, and no GJ', async () => {
  const one = caseOf('non-residential', 'floor');
  one.use('office');
  one.set({ partName: '3F', isPartAlone: true });
  one.draft.set(one.draft.building, partModel, {
    beim: 0.9,
    beimWithoutPv: 0.9,
    meetsBase: true,
    meetsLarge: false,
    meetsInduction: false,
  });
  const text = (await read(one.draft, 'report')).join(' ');
  expect(text).toMatch(
    /One floor only: 3F.*BEIm 0\.90.*- - Achieved.*large non- ?residential - - Not achieved.*not judged here/,
  );
  expect(text).not.toMatch(/GJ|Insulation|utility cost/);
});

test.each([
  ['labels', 1],
  ['reports', 2],
])('the %s of a block are one file, with a bookmark for each dwelling', async (name, pagesEach) => {
  const bytes = await render(draftOf(blockSample), name);
  const pages = await pdfText(bytes);
  expect(pages).toHaveLength(12 * pagesEach);
  expect(pages[0]).toMatch(/101号室.*ZEH Oriented.*equipment None/);
  expect(pages[11 * pagesEach]).toMatch(/304号室.*ZEH Ready.*equipment Installed/);
  if (name === 'reports') expect(pages[22]).toMatch(/000-00-2026-10012.*Page 1 of 2/);
  const loading = getDocument({ data: bytes, verbosity: 0 });
  const pdf = await loading.promise;
  const outline = await pdf.getOutline();
  expect([outline.length, await pdf.getPageIndex(outline[11].dest[0])]).toEqual([12, 11 * pagesEach]);
  expect(outline[11].title).toContain('304号室');
  await loading.destroy();
});

test('without a rating there is no label, and a long name never pushes the unit off one', async () => {
  const one = caseOf('house', 'house');
  await expect(render(one.draft, 'label')).rejects.toThrow('refusal.open');
  one.home(printout(60, 27));
  one.draft.set(one.draft.building, building, { name: '長'.repeat(900) });
  expect((await read(one.draft, 'label'))[0]).toMatch(/長… Detached house.*four stars at most/);
});

test('they are drafts unless a standing certificate of our own rests on these inputs', async () => {
  const store = testStore();
  const { projectId } = importProject(store, sampleContents('jp-bels-house'));
  const request = { kind: 'scheme-document', schemeId: 'jp-bels', documentId: 'jp-bels-report' };
  const text = async (from = store, id = projectId) =>
    (await pdfText((await makeDocument(from, id, request, context)).bytes)).join(' ');
  const isDraft = async (...given) => /no standing certificate.*DRAFT/.test(await text(...given));
  expect(await isDraft()).toBe(true);

  const first = await issue(store, projectId, { schemeId: 'jp-bels' });
  expect(await text()).toContain(`Rests on certificate ${first.number}`);
  expect(await text()).toContain('Evaluator Ada Example');
  expect(await text()).not.toMatch(/draft|Rita/i);
  const elsewhere = testStore();
  await sendProject(store, elsewhere, projectId);
  expect(await isDraft(elsewhere)).toBe(true);

  store.projects.edit(projectId, editOf(setFact('client', 'Another')), STAMP);
  expect(await isDraft()).toBe(true);
  const second = await issue(store, projectId, { schemeId: 'jp-bels' });
  expect(await text()).toContain(`Rests on certificate ${second.number}`);
  revokeCertificate(store, projectId, second.id, { ...STAMP, reason: 'Error' });
  expect(await isDraft()).toBe(true);
  await expect(makeDocument(store, projectId, { ...request, documentId: 'jp-bels-labels' }, context)).rejects.toThrow(
    'notFound',
  );
});
