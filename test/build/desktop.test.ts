import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { expect, onTestFinished, test } from 'vitest';
import { builderConfig } from '../../build/desktop/config.ts';
import { writeIcons } from '../../build/desktop/icons.ts';
import { isShipped } from '../../build/desktop/stage.ts';
import { ROOT } from '../../build/launcher/paths.js';
import { electronPackage, findElectron } from '../../electron/shell/electron-binary.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const config = builderConfig({ app: 'app', icons: 'icons', output: 'out', maintainer: 'A', homepage: 'B' });

test('electron-builder’s schema takes the configuration, and would refuse a misspelt one', async () => {
  const validate = (candidate) => validateConfiguration(candidate, { isEnabled: false });
  await validate(config);
  await expect(validate({ ...config, nsis: { perMachin: true } })).rejects.toThrow('configuration.nsis');
});

test('the entitlements are electron-builder’s own and the camera', () => {
  const keysIn = (file) => readFileSync(file, 'utf8').match(/(?<=<key>)[^<]+/g);
  const defaults = keysIn(join(ROOT, 'node_modules/app-builder-lib/templates/entitlements.mac.plist'));
  expect(keysIn(config.mac.entitlements)).toEqual([...defaults, 'com.apple.security.device.camera']);
});

test.each([
  ['better-sqlite3', 'prebuilds/win32-arm64.node', true],
  ['better-sqlite3', 'prebuilds/win32-x64.node', false],
  ['better-sqlite3', 'deps/sqlite3/sqlite3.c', false],
  ['@expo-google-fonts/noto-sans', '600SemiBold/NotoSans_600SemiBold.ttf', true],
  ['@expo-google-fonts/noto-sans', '600SemiBold_Italic/NotoSans_600SemiBold_Italic.ttf', false],
  ['@expo-google-fonts/noto-sans', 'LICENSE_FONT', true],
  ['pdfkit', 'js/data/sRGB_IEC61966_2_1.icc', true],
  ['pdfkit', 'js/pdfkit.js.map', false],
  ['other', 'LICENSE.md', true],
  ['other', 'test/a.js', false],
])('for Windows on ARM, %s ships %s: %s', (name, file, expected) => {
  expect(isShipped(name, file, { platform: 'win32', arch: 'arm64' })).toBe(expected);
});

test('each picture in the icons has its stated size and shows the plumb bob', async () => {
  const folder = temporaryFolder();
  await writeIcons(folder);
  const [ico, icns, png] = ['icon.ico', 'icon.icns', 'icons/512x512.png'].map((name) =>
    readFileSync(join(folder, name)),
  );
  const pictures = [[512, png]];
  for (let at = 6; at < 6 + 16 * ico.readUInt16LE(4); at += 16) {
    pictures.push([ico[at] || 256, ico.subarray(ico.readUInt32LE(at + 12)).subarray(0, ico.readUInt32LE(at + 8))]);
  }
  expect([icns.toString('latin1', 0, 4), icns.readUInt32BE(4)]).toEqual(['icns', icns.length]);
  pictures.push([1024, icns.subarray(icns.indexOf('ic10') + 8)]);
  expect(pictures).toHaveLength(8);
  for (const [size, bytes] of pictures) {
    const image = await loadImage(bytes);
    const context = createCanvas(size, size).getContext('2d');
    context.drawImage(image, 0, 0);
    const colourAt = (x, y) => Buffer.from(context.getImageData(size * x, size * y, 1, 1).data).toString('hex');
    expect([image.width, colourAt(0.25, 0.5), colourAt(0.5, 0.5625)]).toEqual([size, '0f5c63ff', 'ffffffff']);
  }
});

test.skipIf(findElectron(electronPackage()))('without the Electron binary, `dist` says why it stops', async () => {
  const mirror = createServer((_request, response) => response.writeHead(404).end()).listen(0, '127.0.0.1');
  onTestFinished(() => mirror.close());
  await once(mirror, 'listening');
  const env = {
    ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`,
    electron_config_cache: temporaryFolder(),
  };
  const asked = once(mirror, 'request');
  await expect(
    promisify(execFile)(process.execPath, [join(ROOT, 'build/desktop/dist.ts')], { env }),
  ).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('the Electron binary could not be downloaded'),
  });
  expect((await asked)[0].url).toContain('electron-v');
});
