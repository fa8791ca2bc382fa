import { expect, onTestFinished, test } from 'vitest';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';

test('two reviewers exchange files, see both values and choose', { timeout: 180_000 }, async () => {
  const browser = await launchChromium();
  const [ours, theirs] = [await App.start(browser, { samples: true }), await App.start(browser)];
  onTestFinished(async () => {
    await Promise.all([ours.close(), theirs.close()]);
    await browser.close();
  });
  async function send(from: App, to: App) {
    const file = await from.download('Save to a file');
    await to.page.evaluate(() => (location.hash = '/'));
    await to.chooseFiles('Open a file', [file]);
    await to.page.getByRole('heading', { name: 'Example House', level: 1 }).waitFor();
  }
  await ours.openProject('Example House');
  await send(ours, theirs);
  for (const app of [ours, theirs]) await app.go('Building');
  await ours.fill({ 'Peak heating load': '9300', Applicant: 'Changed here alone' });
  await theirs.fill({ 'Peak heating load': '9400', 'Project number': 'Changed there alone' });

  await send(theirs, ours);
  await expect.poll(() => ours.text()).toMatch(/1 conflict.* Peak heating load 9,400 Btu\/h .* 9,300 Btu\/h/);
  expect(await ours.text('header.bar')).toContain('Not yet certifiable');
  await ours.press(/^9,300/);
  await expect.poll(() => ours.text('header.bar')).toContain('Certifiable');
  await ours.go('History');
  await expect.poll(() => ours.text()).toMatch(/Merged from a file.* The merge brought 2 edits made elsewhere/);

  await send(ours, theirs);
  await theirs.go('Building');
  const values = await Promise.all(
    ['Peak heating load', 'Applicant', 'Project number'].map((label) => theirs.field(label).inputValue()),
  );
  expect(values).toEqual(['9300', 'Changed here alone', 'Changed there alone']);
  expect([...ours.faults, ...theirs.faults]).toEqual([]);
});
