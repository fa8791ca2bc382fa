import { getDocument, OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { CLEAR_PNG, QUARTERS_JPEG, TURNED_HEIC, withExif } from '../fixtures/photos/index.ts';
import { App, textOf } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { pdfText } from '../support/pdf-text.ts';

const CAPTION = 'Tape <b>lifts</b> at the sill';
let browser;
let app: App;
const viewer = () => app.page.locator('.viewer');
const tile = (name: string) => app.page.getByRole('button', { name, exact: true });
const row = (index: number) => app.page.locator('.item').nth(index);
const told = (text: string) => app.page.getByText(text).waitFor();
const numbered = (count: number, hour: string) =>
  Array.from({ length: count }, (_, index) => ({
    name: `${hour}-${index}.jpg`,
    buffer: withExif(QUARTERS_JPEG, 1, `2026:03:02 ${hour}:00:${10 + index}`),
  }));

/** The size of the picture in the viewer, and the colour of each quarter as one reads. */
function seen(): Promise<string> {
  return viewer()
    .locator('img')
    .evaluate(async (image: HTMLImageElement) => {
      await image.decode();
      const context = new OffscreenCanvas(8, 8).getContext('2d');
      context.drawImage(image, 0, 0, 8, 8);
      const colours = [0, 1, 2, 3].map((quarter) => {
        const pixel = context.getImageData(2 + 4 * (quarter % 2), quarter < 2 ? 2 : 6, 1, 1).data;
        return 'KBGCRMYW'[pixel.slice(0, 3).reduce((bits, part) => 2 * bits + Number(part > 127), 0)];
      });
      return `${image.naturalWidth}×${image.naturalHeight} ${colours.join('')}`;
    });
}

function transferOf(name: string, bytes: Buffer) {
  return app.page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(file.bytes)], file.name));
      return transfer;
    },
    { name, bytes: [...bytes] },
  );
}

async function closeDialog() {
  const count = await app.page.locator('[role="dialog"]').count();
  await app.page.keyboard.press('Escape');
  await expect.poll(() => app.page.locator('[role="dialog"]').count()).toBe(count - 1);
}

/** Holds back the files on their way to the store, until the function that it gives is called. */
async function holdUploads() {
  const { promise, resolve } = Promise.withResolvers<undefined>();
  await app.page.route('**/api/evidence', (route) => promise.then(() => route.continue()), { times: 1 });
  return () => resolve(undefined);
}

beforeAll(async () => {
  browser = await launchChromium({ cameras: 2 });
  app = await App.start(browser, { samples: true });
  await app.openProject('Example House');
  await app.go('Photos');
});
afterAll(async () => {
  await app.close();
  await browser.close();
});

test('picked photos stand upright in all eight orientations, a HEIC too, and a clear PNG is on white', async () => {
  const jpegs = [1, 2, 3, 4, 5, 6, 7, 8].map((way) => ({ name: `${way}.jpg`, buffer: withExif(QUARTERS_JPEG, way) }));
  const others = [
    { name: 'IMG_0001.HEIC', buffer: TURNED_HEIC },
    { name: 'clear.png', buffer: CLEAR_PNG },
  ];
  await app.chooseFiles('Add files', [...jpegs, ...others]);
  await told('10 files attached.');
  await tile('Photo 1').click();
  const pictures = [];
  for (let number = 1; number <= 10; number += 1) {
    await viewer()
      .getByRole('heading', { name: `Photo ${number}`, exact: true })
      .waitFor();
    pictures.push(await seen());
    expect((await textOf(viewer())).includes('Taken Mar 1, 2026, 23:45')).toBe(number < 10);
    await app.page.keyboard.press('ArrowRight');
  }
  expect(pictures).toEqual([
    ...['RGBY', 'GRYB', 'YBGR', 'BYRG'].map((quarters) => `128×96 ${quarters}`),
    ...['RBGY', 'BRYG', 'YGBR', 'GYRB', 'BRYG'].map((quarters) => `96×128 ${quarters}`),
    '128×96 RWWW',
  ]);
  expect(await app.download('Save original')).toEqual(jpegs[0]);
  await closeDialog();
});

test('a damaged picture is kept as a document; a repeat and an empty file are named', async () => {
  await app.chooseFiles('Add files', [
    { name: 'torn.heic', buffer: TURNED_HEIC.subarray(0, 200) },
    { name: 'again.png', buffer: CLEAR_PNG },
    { name: 'empty.pdf', buffer: Buffer.alloc(0) },
    { name: 'data sheet.txt', buffer: Buffer.from('U = 0.8') },
  ]);
  await told('2 files attached. again.png is already attached there.');
  await told('torn.heic could not be read as a picture, and is kept as a document.');
  await told('empty.pdf: The file is empty.');
  expect(await app.text()).toContain('12 files');
  await app.page.getByRole('button', { name: 'Dismiss' }).first().click();
  await app.press('Dismiss');
});

test('a drop goes to the row under it, and a paste to the active row', async () => {
  await app.go('Checklists');
  const dataTransfer = await transferOf('sill.jpg', QUARTERS_JPEG);
  await row(2).dispatchEvent('dragover', { dataTransfer });
  expect(await row(2).getAttribute('data-dropping')).toBe('');
  await row(2).dispatchEvent('drop', { dataTransfer });
  await row(2).getByRole('button', { name: 'Photo 11' }).waitFor();
  expect(await row(2).getAttribute('data-dropping')).toBeNull();

  await app.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.page.evaluate(
    (bytes) =>
      navigator.clipboard.write([
        new ClipboardItem({ 'image/png': new Blob([new Uint8Array(bytes)], { type: 'image/png' }) }),
      ]),
    [...CLEAR_PNG],
  );
  await row(0).locator('p').first().click();
  await app.page.keyboard.press('ArrowDown');
  await app.page.keyboard.press('ControlOrMeta+V');
  await row(1).getByRole('button', { name: 'Photo 12' }).waitFor();
});

test('the camera says when it is denied, takes a photo once allowed, and is let go on closing', async () => {
  await app.page.keyboard.press('p');
  await expect.poll(() => textOf(app.page.locator(':focus'))).toBe('Add files');
  await app.press('Camera');
  await told('Plumbline may not use the camera.');
  await app.page.context().grantPermissions(['camera']);
  await app.press('Try again');
  await app.field('Which camera').selectOption({ index: 1 });
  await app.press('Take photo');
  const stream = await app.page.locator('video').evaluateHandle((video: HTMLVideoElement) => video.srcObject);
  await closeDialog();
  await app.page.locator('.drawer').getByRole('button', { name: 'Photo 13' }).waitFor();
  expect(await stream.evaluate((one: MediaStream) => one.getTracks().map((track) => track.readyState))).toEqual([
    'ended',
  ]);
  await closeDialog();
});

test('the viewer captions, moves, leaves out and removes; undo brings a photo back', async () => {
  const wording = await textOf(row(2).locator('p').first());
  await app.go('Photos');
  await tile('Photo 1').click();
  await app.fill({ Caption: CAPTION });
  await app.press('Rotate');
  await app.press('Move');
  await app.field('Search items').fill(wording);
  await app.page.locator('.places button').first().click();
  await viewer().getByRole('link', { name: /item/ }).waitFor();
  await app.press('Next');
  await app.field('Leave out of reports').check();
  await app.press('Next');
  await app.press('Remove');
  expect(await textOf(viewer())).toContain('4.jpg');
  await app.page.keyboard.press('ControlOrMeta+Z');
  await viewer().getByText('3.jpg').waitFor();
  await closeDialog();
  await app.field('Search captions, items and names').fill('LIFTS tape');
  expect(await app.text()).toContain('1 of 15');
});

test('after a restart the photos are there, and the report shows them with captions and numbers', async () => {
  await app.saved();
  await app.server.kill();
  await app.revive();
  await app.openProject('Example House');
  await app.go('Photos');
  await tile(`Photo 1: ${CAPTION}`).click();
  expect(await seen()).toBe('128×96 RGBY');
  await closeDialog();
  await app.go('Documents');
  await app.press(/^Review report/);
  await app.page.locator('canvas[aria-busy="false"]').first().waitFor();
  const { buffer } = await app.download('Save PDF');
  const text = (await pdfText(buffer)).join(' ');
  for (const part of [`Photo 1 ${CAPTION}`, 'Photos 1 and 11', 'Photos 12 and 13', 'data sheet.txt', '1 further'])
    expect(text).toContain(part);
  const pdf = await getDocument({ data: new Uint8Array(buffer), verbosity: 0 }).promise;
  const drawn = [];
  for (let page = 1; page <= pdf.numPages; page += 1)
    drawn.push(...(await (await pdf.getPage(page)).getOperatorList()).fnArray);
  expect(drawn.filter((step) => step === OPS.paintImageXObject)).toHaveLength(12);
});

test('a cancelled batch keeps what is done', async () => {
  await app.go('Photos');
  const release = await holdUploads();
  await app.chooseFiles('Add files', numbered(5, '08'));
  await told('Attaching 1 of 5');
  await app.press('Cancel');
  release();
  await told('Cancelled. 1 file was kept.');
  expect(await app.text()).toContain('16 files');
});

test('a batch ends in the project where it began', async () => {
  const release = await holdUploads();
  await app.chooseFiles('Add files', numbered(3, '09'));
  await app.go('Projects');
  await app.createProject('Elsewhere');
  await app.go('Photos');
  release();
  await told('3 files attached.');
  expect(await app.text()).toContain('No photos or documents yet');
  await app.go('Projects');
  await app.openProject('Example House');
  await app.go('Photos');
  await told('19 files');
});

test('an input takes a drop, and so does the drawer of a grid’s row', async () => {
  const dataTransfer = await transferOf('survey.txt', Buffer.from('Survey'));
  await app.go('Building');
  await app.field('Project number').dispatchEvent('drop', { dataTransfer });
  await expect
    .poll(() => tile('Photos and findings: Project number').getAttribute('aria-description'))
    .toContain('1 file,');
  await app.page.getByRole('grid', { name: 'Dwellings' }).locator('.control').first().press('F2');
  await app.page.locator('.drawer').getByRole('heading', { name: 'House' }).dispatchEvent('drop', { dataTransfer });
  await tile('survey.txt').waitFor();
  expect(app.faults).toEqual([]);
});
