import { execFileSync } from 'node:child_process';
import { App } from '../support/app.ts';
import { launchChromium } from '../support/chromium.ts';
import { startServer } from '../support/server.ts';
import { percentile, type Figure } from './measure.ts';

const RUNS = 5;

export async function start(): Promise<Figure[]> {
  const browser = await launchChromium();
  const first = await App.start(browser, { samples: true });
  await first.close();
  const [times, sizes] = [[], []];
  for (let run = 0; run < RUNS; run += 1) {
    const page = await browser.newPage();
    const began = performance.now();
    const server = await startServer({ dataDir: first.dataDir });
    await page.goto(server.url);
    await page.waitForFunction(() => document.querySelector('tbody a'));
    times.push(performance.now() - began);
    if (process.platform !== 'win32')
      sizes.push(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(server.pid)])) / 1024);
    await page.close();
    await server.stop();
  }
  await browser.close();
  const memory = { work: 'Main process, resident then (largest)', value: Math.max(...sizes), unit: 'MB', target: 200 };
  return [
    { work: 'serve started to the list of projects (median)', value: percentile(times, 0.5), unit: 'ms', target: 1500 },
    ...(sizes.length > 0 ? [memory] : []),
  ];
}
