import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readReplySheet } from '../../../core/formats/feedback/read.ts';
import { writeReplySheet } from '../../../core/formats/feedback/write.ts';
import { readJson } from '../../../core/formats/json.ts';
import { model } from '../../../core/product.ts';
import { openRound } from '../../../core/review/findings/rounds.ts';
import { checkLogo } from '../../../electron/services/logo.ts';
import { context } from '../../electron/documents/fixtures.ts';
import { damagedBytes, damagedXml, refusedOrDone } from '../../fixtures/damage.ts';
import { newProject, raise, words } from '../../fixtures/findings.ts';
import { CLEAR_PNG, QUARTERS_JPEG } from '../../fixtures/photos/index.ts';
import { hot2000, hpxml } from '../../fixtures/readings.ts';
import { read as readReadings } from './readings/read.ts';

const draft = newProject();
raise(draft, 'Gap at the sill');
const sheet = await writeReplySheet(model, draft.project, openRound(draft.project), words);
const parts = unzipSync(sheet);

const damagedParts = (damage) =>
  fc.oneof(
    ...Object.keys(parts)
      .filter((name) => name.startsWith('xl/'))
      .map((name) => damage(parts[name]).map((part) => zipSync({ ...parts, [name]: part }))),
  );
const damagedValues = (part) => damagedXml(strFromU8(part)).map((xml) => strToU8(xml));
const readSheet = (bytes) => readReplySheet(draft.project, bytes, 'a.xlsx');
const readLogo = (bytes) => checkLogo(`data:image/png;base64,${bytes.toString('base64')}`, context as never);

async function readTest(text) {
  expect(JSON.stringify((await readReadings(text)).test ?? '')).not.toMatch(/NaN|Infinity|undefined/);
}

test.each([
  ['JSON', damagedBytes(strToU8('{"a":[1,-2.5e3,{"b":"größe \\" \\u4f4f"}],"c":null}')), readJson],
  ['a reply sheet’s zip', damagedBytes(sheet), readSheet],
  ['a reply sheet’s XML', damagedParts(damagedBytes), readSheet],
  ['a reply sheet’s values', damagedParts(damagedValues), readSheet],
  ['HOT2000’s values', damagedXml(hot2000()), readTest],
  ['HPXML’s values', damagedXml(hpxml({})), readTest],
  ['a PNG logo', damagedBytes(CLEAR_PNG), readLogo],
  ['a JPEG logo', damagedBytes(QUARTERS_JPEG), readLogo],
])('damage to %s is refused in words or does no harm', async (_name, inputs, read) => {
  let refused = 0;
  const property = fc.asyncProperty(inputs as fc.Arbitrary<never>, async (input) => {
    if (await refusedOrDone(() => read(input))) refused += 1;
  });
  await fc.assert(property, { seed: 2026, numRuns: 150 });
  expect(refused).toBeGreaterThan(0);
});
