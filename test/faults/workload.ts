import { hash, randomUUID } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { streamProjectFile } from '../../core/formats/project-file/write.ts';
import { building } from '../../core/review/building.ts';
import { applyChanges, logChanges } from '../../core/review/changes.ts';
import { Draft } from '../../core/review/draft.ts';
import { attachments } from '../../core/review/evidence/fields.ts';
import { emptyProject } from '../../core/review/project.ts';
import { buildSample, SAMPLES } from '../../electron/services/samples.ts';

export const SCHEME_ID = 'phius-2021';
export const OPERATIONS = ['edit', 'import', 'merge', 'issue'] as const;
export type Operation = (typeof OPERATIONS)[number];

const STAMP = { by: 'Ada Example', at: '2026-03-01T09:00:00.000Z' };
const FILE_BYTES = 300_000;

/** What was sent, and whether the app answered that it was stored. */
export interface Ledger {
  edits: { projectId: string; id: string }[];
  imports: { projectId: string; entryIds: string[]; isAcknowledged: boolean }[];
  certificates: { projectId: string; id: string; number: string }[];
}

/** Another laptop, which holds a certifiable house and sends it as a project file. */
export function otherLaptop() {
  const contents = buildSample(SAMPLES.find(({ sample }) => sample.id === 'phius-house').sample);
  contents.project = { ...contents.project, sample: false };
  const files = new Map<string, Uint8Array>();

  function attach(): string {
    const id = randomUUID();
    const bytes = Buffer.alloc(FILE_BYTES, id);
    const original = hash('sha256', bytes);
    files.set(original, bytes);
    const draft = new Draft(contents.project, randomUUID, STAMP);
    draft.add(attachments, { original, fileName: `${id}.txt` });
    contents.log.push({ id, action: 'edit', ...STAMP, changes: logChanges(contents.project, draft.changes) });
    contents.project = applyChanges(contents.project, draft.changes);
    return id;
  }

  async function file(): Promise<Buffer> {
    const sizes = new Map([...files].map(([sha256, bytes]) => [sha256, bytes.length]));
    const load = async (sha256) => ({ bytes: files.get(sha256), crc32: crc32(files.get(sha256)) });
    return Buffer.concat(await Array.fromAsync(streamProjectFile(contents, { sizes, lost: [] }, '', load).chunks()));
  }

  return { projectId: contents.project.id, attach, file };
}

/** An edit of two cells, so that half of one would show. */
function newEdit() {
  const id = randomUUID();
  const draft = new Draft(emptyProject(''), randomUUID, STAMP);
  draft.set(draft.building, building, { name: id, client: id });
  return { id, changes: draft.changes };
}

/** The app answered, and not with success. */
export class Declined extends Error {}

/** Works a running app through its API, and notes what it is told. `connect` gives it each new process. */
export function workload() {
  const ledger: Ledger = { edits: [], imports: [], certificates: [] };
  const [shared, certified] = [otherLaptop(), otherLaptop()];
  let request;
  let waitingFor: Operation | undefined;

  async function send(operation: Operation | undefined, path: string, body, method = 'POST') {
    const init = Buffer.isBuffer(body)
      ? { body }
      : { body: JSON.stringify(body), headers: { 'Content-Type': 'application/json' } };
    waitingFor = operation;
    try {
      const answer = await request(`/api${path}`, { method, ...init });
      const data = await answer.json();
      if (!answer.ok) throw new Declined(`${answer.status} ${data.error.message}`);
      return data;
    } finally {
      waitingFor = undefined;
    }
  }

  async function edit({ projectId } = shared) {
    const made = newEdit();
    await send('edit', `/projects/${projectId}/edits`, made);
    ledger.edits.push({ projectId, id: made.id });
  }

  async function open(operation: Operation, laptop, expected: string, fileCount = 2) {
    const entryIds = Array.from({ length: fileCount }, laptop.attach) as string[];
    const file = await laptop.file();
    const sent = { projectId: laptop.projectId, entryIds, isAcknowledged: false };
    ledger.imports.push(sent);
    const { outcome } = await send(operation, '/files?name=sent.plumbline', file);
    if (outcome !== expected) throw new Declined(`The file was ${outcome}, not ${expected}`);
    sent.isAcknowledged = true;
  }

  async function certify() {
    const { projectId } = certified;
    const { id, number } = await send('issue', `/projects/${projectId}/certificates`, { schemeId: SCHEME_ID });
    ledger.certificates.push({ projectId, id, number });
  }

  return {
    ledger,
    connect: (signedIn) => (request = signedIn),
    waitingFor: () => waitingFor,
    async setUp() {
      await send(undefined, '/settings', { reviewerName: STAMP.by, officeName: 'Example Review Office' }, 'PATCH');
      for (const laptop of [shared, certified]) await open('import', laptop, 'added', 1);
      await edit();
    },
    edit: () => edit(),
    import: () => open('import', otherLaptop(), 'added'),
    merge: () => open('merge', shared, 'merged'),
    outdate: () => edit(certified),
    certify,
    issue: () => edit(certified).then(certify),
  };
}
