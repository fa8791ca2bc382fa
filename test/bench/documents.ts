import type { Draft } from '../../core/review/draft.ts';
import { openStore } from '../../db/store.ts';
import { pdfText } from '../support/pdf-text.ts';
import { signIn, startServer } from '../support/server.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { percentile, time, type Figure } from './measure.ts';
import { blockDraft, houseDraft, storeDraft } from './projects.ts';

const RUNS = 5;
const DWELLINGS = 3000;

/** Each run is the first document of a new process, which has yet to load pdfkit and the fonts. */
async function firstDocument(draft: Draft, kind: string, target: number): Promise<Figure> {
  const dataDir = temporaryFolder();
  const store = openStore(dataDir);
  storeDraft(store, draft);
  store.close();
  const project = `/api/projects/${draft.project.id}`;
  const samples = [];
  let bytes;
  for (let run = 0; run < RUNS; run += 1) {
    const server = await startServer({ dataDir });
    const get = await signIn(server.url);
    await (await get(project)).json();
    samples.push(
      ...(await time(
        1,
        async () => (bytes = await (await get(`${project}/document?schemeId=phius-2021&kind=${kind}`)).bytes()),
      )),
    );
    await server.stop();
  }
  return {
    work: `First ${kind}, ${(await pdfText(bytes)).length} pages (median)`,
    value: percentile(samples, 0.5),
    unit: 'ms',
    target,
  };
}

export async function documents(): Promise<Figure[]> {
  return [
    await firstDocument(houseDraft('House'), 'draft-certificate', 500),
    await firstDocument(blockDraft(DWELLINGS).draft, 'review-report', 3000),
  ];
}
