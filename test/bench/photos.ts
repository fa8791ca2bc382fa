import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { itemGroups } from '../../core/review/checklist.ts';
import { addAttachment } from '../../core/review/evidence/attach.ts';
import { attachment } from '../../core/review/evidence/fields.ts';
import { Facts } from '../../core/review/facts.ts';
import { readField } from '../../core/review/fields.ts';
import { phius2021 } from '../../core/schemes/phius-2021/index.ts';
import { openStore } from '../../db/store.ts';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { percentile, time, type Figure } from './measure.ts';
import { blockDraft, storeDraft } from './projects.ts';

const PHOTOS = 500;
const PRESSES = 100;
const ATTACHED_BY_PICKER = 10;

/** Runs in the page: a 12-megapixel JPEG with detail at every scale, so that it compresses as badly as a photo. */
async function phonePhoto(): Promise<string> {
  const canvas = Object.assign(document.createElement('canvas'), { width: 4032, height: 3024 });
  const context = canvas.getContext('2d');
  for (const [side, alpha] of [
    [8, 1],
    [60, 0.35],
    [300, 0.25],
    [2000, 0.15],
  ]) {
    const noise = new ImageData(
      Uint8ClampedArray.from({ length: 4 * side * side }, () => 255 * Math.random()),
      side,
    );
    context.globalAlpha = alpha;
    context.drawImage(await createImageBitmap(noise), 0, 0, canvas.width, canvas.height);
  }
  return canvas.toDataURL('image/jpeg', 0.95).split(',')[1];
}

/** Bytes after a JPEG's end make it another file, which no cache has seen. */
const variant = (jpeg: Uint8Array, number: number) => Buffer.concat([jpeg, Buffer.from(String(number))]);

/** Attaches a photo as a reviewer does, and gives the pictures that the app made of it. */
async function attachByPicker(browser) {
  const app = await App.start(browser, { samples: true });
  const photo = Buffer.from(await app.page.evaluate(phonePhoto), 'base64');
  await app.openProject('Example House');
  await app.go('Photos');
  const folder = temporaryFolder();
  const paths = Array.from({ length: ATTACHED_BY_PICKER }, (_, number) => join(folder, `${number}.jpg`));
  for (const [number, path] of paths.entries()) writeFileSync(path, variant(photo, number));
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.press('Add files')]);
  const [batchMs] = await time(1, async () => {
    await chooser.setFiles(paths);
    await app.page.getByText(`${paths.length} files attached`).waitFor({ timeout: 120_000 });
  });
  await app.saved();
  const id = /project\/([\w-]+)/.exec(app.page.url())[1];
  const { project } = await (await app.page.request.get(new URL(`/api/projects/${id}`, app.server.url).href)).json();
  const attached = project.things.find(({ kind }) => kind === 'attachment');
  await app.close();
  const store = openStore(app.dataDir);
  const sizes = ['picture', 'smallPicture', 'thumbnail'];
  const pictures = sizes.map((size) => store.evidence.read(readField(attached, attachment[size])));
  store.close();
  return { pictures, megabytes: photo.length / 1e6, milliseconds: batchMs / paths.length };
}

/** A block of 300 dwellings, with two photos on each of the first items of its longest checklist. */
function storeBlock(count: number, pictures: Uint8Array[]): string {
  const { draft } = blockDraft(300);
  const folder = temporaryFolder();
  const store = openStore(folder);
  const facts = new Facts(draft.project, phius2021.id);
  const raterField = phius2021.checklists.find(({ id }) => id === 'rater-field');
  const anchors = itemGroups(raterField, facts).flatMap(({ holder, items }) =>
    items.map((item) => ({ thingId: holder.id, key: item.answerKey })),
  );
  for (let number = 0; number < count; number += 1) {
    const [picture, smallPicture, thumbnail] = pictures.map((jpeg) => store.evidence.put(variant(jpeg, number)));
    const file = {
      original: picture,
      fileName: `${number}.jpg`,
      sizeBytes: 1,
      renditions: { picture, smallPicture, thumbnail },
    };
    const stamp = { by: 'Benchmark', at: '2026-01-01T00:00:00.000Z' };
    addAttachment(draft, file, { anchor: anchors[Math.floor(number / 2) % anchors.length], stamp });
  }
  storeDraft(store, draft);
  store.close();
  return folder;
}

/** Processor time says more than the clock does on a busy machine. */
async function keyToRepaint(app: App) {
  await app.go('Checklists');
  await app.press(/^Foundation inspection/);
  await app.page.getByRole('group', { name: 'Items of Foundation inspection' }).focus();
  await app.page.evaluate(() => {
    globalThis.keyTimes = [];
    const record = (start) => globalThis.keyTimes.push(performance.now() - start);
    addEventListener(
      'keydown',
      ({ key, timeStamp }) => key !== 'Home' && requestAnimationFrame(() => setTimeout(record, 0, timeStamp)),
    );
  });
  const session = await app.page.context().newCDPSession(app.page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  for (let press = 1; press <= PRESSES; press += 1) {
    await app.page.keyboard.press('Home');
    await app.page.keyboard.press(press % 2 === 0 ? 'v' : 'c');
    await app.page.waitForFunction((count) => globalThis.keyTimes.length === count, press);
    await app.saved();
  }
  const { metrics } = await session.send('Performance.getMetrics');
  return {
    clockMs: percentile(await app.page.evaluate(() => globalThis.keyTimes), 0.95),
    processorMs: (1000 * metrics.find(({ name }) => name === 'TaskDuration').value) / PRESSES,
  };
}

/** Runs in the page: the time until the first thumbnails are drawn, and of each frame while scrolling to the end. */
async function openAndScroll() {
  const frame = () => new Promise<number>((resolve) => requestAnimationFrame(() => resolve(performance.now())));
  const start = performance.now();
  document.querySelector<HTMLElement>('nav a[href$="/photos"]').click();
  const images = () => [...document.querySelectorAll<HTMLImageElement>('.wall img')].slice(0, 10);
  while (images().length < 10 || !images().every(({ complete }) => complete)) await frame();
  let last = await frame();
  const opening = last - start;
  const wall = document.querySelector('.wall');
  const frames = [];
  for (let top = 0; top < wall.scrollHeight; top += 60) {
    wall.scrollTop = top;
    const now = await frame();
    frames.push(now - last);
    last = now;
  }
  return { opening, frames };
}

async function reportMegabytes(app: App): Promise<number> {
  app.page.setDefaultTimeout(120_000);
  await app.go('Documents');
  await app.press(/^Review report/);
  await app.page.locator('canvas[aria-busy="false"]').first().waitFor();
  return (await app.download('Save PDF')).buffer.length / 1e6;
}

export async function photos(): Promise<Figure[]> {
  const browser = await launchChromium();
  const { pictures, megabytes, milliseconds } = await attachByPicker(browser);
  const figures: Figure[] = [
    { work: `Attach a 12-megapixel photo of ${megabytes.toFixed(1)} MB`, value: milliseconds, unit: 'ms' },
  ];
  for (const count of [0, PHOTOS]) {
    const app = await App.start(browser, { dataDir: storeBlock(count, pictures) });
    await app.openProject('Block');
    const work = `Key press to repaint in a checklist, 300 dwellings, ${count} photos (95th percentile)`;
    const { clockMs, processorMs } = await keyToRepaint(app);
    figures.push(
      { work, value: clockMs, unit: 'ms', target: 50 },
      { work: 'Processor time of the window for each (mean)', value: processorMs, unit: 'ms' },
    );
    if (count > 0) {
      const { opening, frames } = await app.page.evaluate(openAndScroll);
      figures.push(
        { work: `Open the Photos screen, ${count} photos`, value: opening, unit: 'ms' },
        { work: 'A frame while scrolling it (95th percentile)', value: percentile(frames, 0.95), unit: 'ms' },
        { work: `Review report with ${count} photos`, value: await reportMegabytes(app), unit: 'MB' },
      );
    }
    await app.close();
  }
  await browser.close();
  return figures;
}
