import { openStore } from '../../db/store.ts';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { percentile, type Figure } from './measure.ts';
import { blockDraft, storeDraft } from './projects.ts';

const PRESSES = 200;

/** Runs in the page: from the next key's own time stamp until the answer is both painted and acknowledged as stored. */
function timeNextKey(): void {
  const badge = document.querySelector('[data-save-state]');
  const painted = (resolve) => requestAnimationFrame(() => setTimeout(resolve));
  const stored = (resolve) => {
    const observer = new MutationObserver(() => badge.dataset.saveState === 'saved' && resolve(observer.disconnect()));
    observer.observe(badge, { attributes: true });
  };
  const key = new Promise<Event>((resolve) => addEventListener('keydown', resolve, { once: true, capture: true }));
  globalThis.keyTime = key.then(async ({ timeStamp }) => {
    await Promise.all([new Promise(painted), new Promise(stored)]);
    return performance.now() - timeStamp;
  });
}

export async function keyPress(): Promise<Figure[]> {
  const browser = await launchChromium();
  const figures = [];
  for (const dwellingCount of [12, 300]) {
    const { draft, answers } = blockDraft(dwellingCount);
    const folder = temporaryFolder();
    const store = openStore(folder);
    storeDraft(store, draft);
    store.close();
    const app = await App.start(browser, { dataDir: folder });
    await app.openProject('Block');
    await app.go('Checklists');
    await app.press(/^Foundation inspection/);
    await app.page.getByRole('group', { name: 'Items of Foundation inspection' }).focus();
    const samples = [];
    for (let press = 0; press < PRESSES; press += 1) {
      // One line by turns, since each press has to store something and open no dialog.
      await app.page.keyboard.press('Home');
      await app.page.evaluate(timeNextKey);
      await app.page.keyboard.press(press % 2 === 0 ? 'c' : 'v');
      samples.push(await app.page.evaluate(() => globalThis.keyTime));
    }
    await app.close();
    const work = `Key press to stored and repainted, ${dwellingCount} dwellings, ${answers} answers (95th percentile)`;
    figures.push({ work, value: percentile(samples, 0.95), unit: 'ms', target: 50 });
  }
  await browser.close();
  return figures;
}
