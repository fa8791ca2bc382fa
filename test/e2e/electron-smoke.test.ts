import { _electron } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../build/launcher/paths.js';
import { createTranslator } from '../../core/base/translator.ts';
import { electronPackage, findElectron } from '../../electron/shell/electron-binary.ts';
import { obstacleToElectron } from '../../electron/shell/launch.ts';
import { shellTexts } from '../../electron/shell/texts.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

test('the desktop window opens, reaches the API and is closed to everything else', async ({ skip }) => {
  // Without a path, Playwright would download the binary.
  const executablePath = findElectron(electronPackage());
  skip(!executablePath, 'the Electron binary is not installed; “npm start” fetches it');
  const obstacle = obstacleToElectron({
    platform: process.platform,
    env: process.env,
    isRoot: process.getuid?.() === 0,
  });
  if (obstacle) skip(createTranslator([shellTexts]).text(obstacle));

  const env = { ...process.env, PLUMBLINE_DATA: temporaryFolder() };
  delete env.ELECTRON_RUN_AS_NODE;
  const app = await _electron.launch({ executablePath, args: [ROOT], env, chromiumSandbox: true });
  onTestFinished(() => app.close());
  const page = await app.firstWindow();
  await page.getByRole('heading').first().waitFor();

  expect(page.url()).toMatch(/^app:\/\/plumbline\//);
  expect(await page.evaluate(async () => (await fetch('/api/settings')).status)).toBe(200);
  expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
  expect(await page.evaluate(() => window.open('app://plumbline/') === null)).toBe(true);
  expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
});
