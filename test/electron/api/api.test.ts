import { crc32, deflateSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { airtightnessTests } from '../../../core/review/airtightness/fields.ts';
import { PLACE } from '../../../core/review/project.ts';
import { createApi } from '../../../electron/api/index.ts';
import { createProject, editOf, SCHEME_ID, setFact, testStore } from '../../fixtures/store.ts';
import { pdfText } from '../../support/pdf-text.ts';

const SIGNER = { reviewerName: 'Ada Example', officeName: 'Example Office' };

function testApi() {
  const store = testStore();
  const delivered = [];
  const deliver = (how) => async (file) => {
    delivered.push({ how, ...file });
    return { kind: 'done' };
  };
  const { app, emit } = createApi({
    store,
    host: { saveFile: deliver('save'), printPdf: deliver('print') },
    appVersion: '1',
  });
  const send = (method, path, body) => {
    const raw = typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body);
    return app.fetch(
      new Request(`app://plumbline/api${path}`, {
        method,
        body: raw,
        headers: { 'Content-Type': 'application/json' },
      }),
    );
  };
  const call = async (...request) => {
    const response = await send(...request);
    return { status: response.status, body: await response.json() };
  };
  const addSample = async (id) => (await call('POST', '/samples', { ids: [id] })).body.projectIds[0];
  return { store, delivered, emit, send, call, addSample };
}

function pngChunk(type, content) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), content, Buffer.alloc(4)]);
  chunk.writeUInt32BE(content.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** One grey row. */
function png(width, pixels = deflateSync(Buffer.alloc(width + 1))) {
  const header = Buffer.from([0, 0, width >> 8, width & 255, 0, 0, 0, 1, 8, 0, 0, 0, 0]);
  const chunks = [pngChunk('IHDR', header), pngChunk('IDAT', pixels), pngChunk('IEND', Buffer.alloc(0))];
  return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...chunks]);
}

/** The markers of a JPEG around no real picture, which is all that a PDF writer reads. */
const jpeg = (channels, end = 'ffd9') => Buffer.from(`ffd8ffc0000808000100010${channels}ffda000200${end}`, 'hex');
const dataUrl = (bytes) => `data:image/png;base64,${bytes.toString('base64')}`;

test('settings start empty and change in part', async () => {
  const { call } = testApi();
  expect((await call('GET', '/settings')).body).toMatchObject({ reviewerName: '', logo: null, theme: 'system' });
  await call('PATCH', '/settings', { reviewerName: ' Ada ', logo: dataUrl(png(4096)) });
  const { body } = await call('PATCH', '/settings', { units: 'us' });
  expect(body).toMatchObject({ reviewerName: 'Ada', units: 'us', logo: dataUrl(png(4096)) });
  expect((await call('PATCH', '/settings', { logo: dataUrl(jpeg(3)) })).status).toBe(200);
  expect((await call('PATCH', '/settings', { logo: null })).body.logo).toBeNull();
});

test.each([
  ['a path', '/etc/logo.png', /PNG or JPEG/],
  ['another format', dataUrl(Buffer.from('GIF89a')), /PNG or JPEG/],
  ['over 1 MB', dataUrl(Buffer.concat([png(1), Buffer.alloc(2 ** 20)])), /1 MB/],
  ['too wide', dataUrl(png(4097)), /4,096 pixels/],
  ['a PNG cut short', dataUrl(png(1).subarray(0, -14)), /cannot be printed/],
  ['a PNG with damaged pixels', dataUrl(png(1, Buffer.from('noise'))), /cannot be printed/],
  ['a JPEG cut short', dataUrl(jpeg(3, '')), /cannot be printed/],
  ['CMYK', dataUrl(jpeg(4)), /CMYK/],
])('a logo that is %s is refused, with the rest of its request', async (_name, logo, reason) => {
  const { call } = testApi();
  const { status, body } = await call('PATCH', '/settings', { logo, officeName: 'Office' });
  expect([status, body.error.message]).toEqual([400, expect.stringMatching(reason)]);
  expect((await call('GET', '/settings')).body).toMatchObject({ logo: null, officeName: '' });
});

test('a project is created, edited, undone, redone, listed and archived', async () => {
  const { call } = testApi();
  await call('PATCH', '/settings', SIGNER);
  expect((await call('POST', '/projects', { id: 'p', changes: [setFact('name', 'Elm')] })).body).toEqual({ id: 'p' });
  const edited = await call('POST', '/projects/p/edits', editOf(setFact('name', 'Oak')));
  expect(edited.body).toEqual({ revision: 2, canUndo: true, canRedo: false });
  expect((await call('POST', '/projects/p/undo')).body.edit).toMatchObject({
    by: 'Ada Example',
    changes: [{ to: 'Elm' }],
  });
  expect((await call('POST', '/projects/p/redo')).body.revision).toBe(4);

  const page = async (query) => {
    const { entries, more } = (await call('GET', `/projects/p/history?${query}`)).body;
    return [...entries.map(({ revision, action }) => `${revision} ${action}`), more];
  };
  expect(await page('limit=2')).toEqual(['4 redo', '3 undo', true]);
  expect(await page('limit=2&before=3')).toEqual(['2 edit', '1 create', false]);

  await call('PUT', '/projects/p/archived', { archived: true });
  expect((await call('GET', '/projects')).body).toEqual({ total: 0, rows: [] });
  expect((await call('GET', '/projects?archived=true&search=oak')).body.rows).toMatchObject([
    { id: 'p', name: 'Oak', certificateNumber: null },
  ]);
  expect((await call('GET', '/projects/p')).body).toMatchObject({
    archived: true,
    revision: 4,
    project: { id: 'p', sample: false },
  });
});

test.each([
  ['GET', '/nothing', undefined, 404, /nothing at this address/],
  ['GET', '/projects/absent', undefined, 404, /no such project/],
  ['GET', '/projects/absent/history', undefined, 404, /no such project/],
  ['PUT', '/projects/absent/archived', { archived: true }, 404, /no such project/],
  ['GET', '/projects?limit=0', undefined, 400, /^limit: /],
  ['GET', '/projects?offset=many', undefined, 400, /^offset: /],
  ['PATCH', '/settings', { units: 'uk' }, 400, /^units: Must be one of/],
  ['POST', '/projects/ID/edits', '{', 400, /could not be read/],
  ['POST', '/projects/ID/edits', editOf(setFact('name', 5)), 400, /^Project name: /],
  ['POST', '/samples', { ids: ['absent'] }, 400, /no sample “absent”/],
  ['POST', '/files?name=notes.txt', 'Notes', 400, /“notes.txt” is not a Plumbline project/],
  ['GET', '/projects/ID/document?kind=test-report&testId=building', undefined, 404, /not in this project/],
  ['GET', '/projects/ID/document?kind=certificate&certificateId=c', undefined, 404, /no such certificate/],
  ['POST', '/projects/ID/certificates', { schemeId: SCHEME_ID }, 404, /not reviewed under/],
])('%s %s is refused', async (method, path, body, status, reason) => {
  const { call, store } = testApi();
  expect(await call(method, path.replace('ID', createProject(store)), body)).toEqual({
    status,
    body: { error: { code: expect.any(String), message: expect.stringMatching(reason), details: [] } },
  });
});

test('a fault of our own is logged, and answered plainly', async () => {
  const { call, store } = testApi();
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  store.close();
  const { status, body } = await call('GET', '/projects');
  expect([status, body.error.message]).toEqual([500, expect.stringMatching(/^Something went wrong/)]);
  expect(logged).toHaveBeenCalledOnce();
  logged.mockRestore();
});

test('a saved project opens on another machine', async () => {
  const [here, there] = [testApi(), testApi()];
  const id = await here.addSample('phius-house');
  expect((await here.call('POST', `/projects/${id}/file`)).body).toEqual({ kind: 'done' });
  const [{ name, prepare }] = here.delivered;
  const bytes = Buffer.concat(await Array.fromAsync((await prepare()).chunks()));
  expect(name).toBe('Example House.plumbline');
  expect((await there.call('POST', '/files?name=house', bytes)).body).toMatchObject({
    projectId: id,
    outcome: 'added',
  });
  const ours = await here.call('GET', `/projects/${id}`);
  // Each store has a generation of its own.
  expect(await there.call('GET', `/projects/${id}`)).toEqual({
    status: 200,
    body: { ...ours.body, generation: expect.any(String) },
  });
});

test('issuing needs no blockers, a signer and changed inputs, and the PDF is kept', async () => {
  const { call, send, addSample, delivered } = testApi();
  const issue = (id) => call('POST', `/projects/${id}/certificates`, { schemeId: SCHEME_ID });
  const blocked = await issue(await addSample('phius-apartments'));
  expect([blocked.status, blocked.body.error.details]).toEqual([409, expect.arrayContaining(['Missing: Address'])]);

  const house = await addSample('phius-house');
  expect(await issue(house)).toMatchObject({ status: 409, body: { error: { code: 'service:issue.noSigner' } } });
  await call('PATCH', '/settings', { ...SIGNER, logo: dataUrl(png(8)) });
  const { id, number } = (await issue(house)).body;
  expect(await issue(house)).toMatchObject({
    status: 409,
    body: { error: { message: expect.stringContaining(number) } },
  });
  expect((await call('GET', `/projects/${house}/certificates`)).body).toMatchObject([
    { id, number, reviewerName: 'Ada Example', state: 'current' },
  ]);
  expect((await call('GET', '/projects?search=example house')).body.rows).toMatchObject([
    { certificateNumber: number, reviews: [{ standing: 'certifiable' }] },
  ]);

  await call('PATCH', '/settings', { officeName: 'Renamed' });
  const response = await send('GET', `/projects/${house}/document?kind=certificate&certificateId=${id}`);
  const pdf = new Uint8Array(await response.arrayBuffer());
  expect((await pdfText(pdf))[0]).toMatch(/Example Office/i);
  await call('POST', `/projects/${house}/document/print`, { kind: 'certificate', certificateId: id });
  expect(delivered).toEqual([
    { how: 'print', name: `Example House - Certificate ${number}.pdf`, mediaType: 'application/pdf', bytes: pdf },
  ]);
});

test.each([
  ['review-report', 'Review report'],
  ['draft-certificate', 'Draft certificate'],
  ['test-report', 'Airtightness test 2, Airtightness test report'],
])('saves a %s', async (kind, title) => {
  const { call, addSample, delivered } = testApi();
  const id = await addSample('phius-house');
  const place = {
    thingId: 'test',
    kind: airtightnessTests.kind,
    key: PLACE,
    to: { parentId: 'building', position: 9 },
  };
  await call('POST', `/projects/${id}/edits`, editOf(place));
  await call('POST', `/projects/${id}/document/save`, { kind, schemeId: SCHEME_ID, testId: 'test' });
  expect(delivered).toMatchObject([{ how: 'save', name: `Example House - ${title}.pdf` }]);
  expect((await pdfText(delivered[0].bytes))[0]).toContain('Example House');
});

test('events wait for a listener, and again after it has gone', async () => {
  const { emit, send } = testApi();
  const listen = async () => (await send('GET', '/events')).body.getReader();
  const next = async (reader) => new TextDecoder().decode((await reader.read()).value);
  const line = (command) => `{"type":"menu","command":"${command}"}\n`;
  emit({ type: 'menu', command: 'undo' });
  const first = await listen();
  emit({ type: 'menu', command: 'redo' });
  expect([await next(first), await next(first)]).toEqual([line('undo'), line('redo')]);
  await first.cancel();
  emit({ type: 'menu', command: 'settings' });
  expect(await next(await listen())).toBe(line('settings'));
});
