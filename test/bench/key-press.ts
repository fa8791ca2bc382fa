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
  // The app has only real checklists, so it takes more than 300 dwellings to hold 10,000 answers.
  for (const dwellingCount of [300, 560]) {
    const { draft, answers } = blockDraft(dwellingCount);
    const folder = temporaryFolder();
    const store = openStore(folder);
    storeDraft(store, draft);
    store.close();
    const app = await App.start(browser, { dataDir: folder });
    await app.openProject('Block');
    await app.go('Checklists');
    await app.press(/^Rater field checklist/);
    await app.page.getByRole('group', { name: 'Items of Rater field checklist' }).focus();
    const samples = [];
    for (let press = 0; press < PRESSES; press += 1) {
      await app.page.evaluate(timeNextKey);
      await app.page.keyboard.press('c');
      samples.push(await app.page.evaluate(() => globalThis.keyTime));
    }
    await app.close();
    const work = `Key press to stored and repainted, ${dwellingCount} dwellings, ${answers} answers (95th percentile)`;
    figures.push({ work, value: percentile(samples, 0.95), unit: 'ms', target: 50 });
  }
  await browser.close();
  return figures;
}
