import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { fitToScreens, readPlacement, writePlacement } from '../../../electron/shell/placement.ts';
import { createWindow } from '../../../electron/shell/window.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';

const area = (x, y, width, height) => ({ x, y, width, height });
const LAPTOP = area(0, 30, 1920, 1050);
const LEFT = area(-1280, 0, 1280, 720);

vi.mock('electron', async () => {
  const { EventEmitter } = await import('node:events');
  const { temporaryFolder } = await import('../../support/temporary-folder.ts');
  const folder = temporaryFolder();
  const display = () => ({ workArea: LAPTOP });
  class BrowserWindow extends EventEmitter {
    setBounds = (bounds) => (this.bounds = bounds);
    getNormalBounds = () => this.bounds;
    maximize = () => (this.maximised = true);
    isMaximized = () => this.maximised ?? false;
    show() {}
  }
  const screen = { getPrimaryDisplay: display, getAllDisplays: () => [display()] };
  return { BrowserWindow, screen, app: { getPath: () => folder } };
});

test.each([
  ['a first start is centred', undefined, area(280, 125, 1360, 860)],
  ['on the primary screen it stays', area(100, 100, 900, 600), area(100, 100, 900, 600)],
  ['on the second screen it stays', area(-1200, 50, 900, 600), area(-1200, 50, 900, 600)],
  ['across two, it goes to the one with more of it', area(-600, 50, 900, 600), area(-900, 50, 900, 600)],
  ['a title bar above the screen comes down', area(100, -200, 900, 600), area(100, 30, 900, 600)],
  ['from a screen that has gone, it is centred', area(2000, 0, 900, 600), area(510, 255, 900, 600)],
  ['too large, it shrinks', area(0, 0, 3840, 2160), LAPTOP],
  ['too small, it grows', area(100, 100, 1, 1), area(100, 100, 800, 560)],
])('%s', (_name, saved, expected) => {
  expect(fitToScreens(saved, LAPTOP, [LEFT, LAPTOP])).toEqual(expected);
});

test('wherever it was, it lies wholly on one screen', () => {
  const [position, length] = [fc.integer({ min: -4000, max: 4000 }), fc.integer({ min: 1, max: 4000 })];
  const holds = (a, b) =>
    b.x >= a.x && b.y >= a.y && b.x + b.width <= a.x + a.width && b.y + b.height <= a.y + a.height;
  const property = fc.property(fc.record(area(position, position, length, length)), (saved) =>
    [LEFT, LAPTOP].some((screen) => holds(screen, fitToScreens(saved, LAPTOP, [LEFT, LAPTOP]))),
  );
  fc.assert(property, { seed: 1 });
});

test.each([
  '',
  '{"bounds":',
  'null',
  JSON.stringify({ bounds: area(0, 0, -900, 600), isMaximised: false }),
  JSON.stringify({ bounds: area(1e12, 0, 900, 600), isMaximised: false }),
])('the file “%s” is passed over', (text) => {
  const file = join(temporaryFolder(), 'window.json');
  writeFileSync(file, text);
  expect(readPlacement(file)).toBeUndefined();
});

test('a failure to write is only logged', () => {
  using log = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  writePlacement(temporaryFolder(), { bounds: LAPTOP, isMaximised: false });
  expect(log).toHaveBeenCalledOnce();
});

test('the next window opens as the last was closed', () => {
  const [first, second] = [createWindow(), createWindow()];
  first.emit('ready-to-show');
  expect(first.isMaximized()).toBe(false);
  first.setBounds(area(40, 60, 1000, 700));
  first.maximize();
  first.emit('close');
  second.emit('ready-to-show');
  expect([second.getNormalBounds(), second.isMaximized()]).toEqual([area(40, 60, 1000, 700), true]);
});
