import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Refusal } from '../../../core/base/refusal.ts';
import { checksum } from '../../../core/formats/project-file/contents.ts';
import { readProjectFile } from '../../../core/formats/project-file/read.ts';
import { writeProjectFile } from '../../../core/formats/project-file/write.ts';
import { model } from '../../../core/product.ts';
import { refusalOf, sampleContents, setFact, STAMP } from '../../fixtures/store.ts';

const contents = sampleContents();
const file = writeProjectFile(contents);
const read = (bytes) => readProjectFile(model, bytes, 'house.plumbline').contents;

/** The file with one part rewritten, and its checksum put right. */
function withText(part, rewrite) {
  const parts = unzipSync(file);
  parts[part] = strToU8(rewrite(strFromU8(parts[part])));
  const manifest = JSON.parse(strFromU8(parts['manifest.json']));
  if (part in manifest.sha256) manifest.sha256[part] = checksum(parts[part]);
  return zipSync({ ...parts, 'manifest.json': strToU8(JSON.stringify(manifest)) });
}

const withData = (part, rewrite) => withText(part, (text) => JSON.stringify(rewrite(JSON.parse(text))));
const withEntry = (entry) =>
  withData('log.json', (log) => [...log, { id: 'next', action: 'edit', ...STAMP, changes: [], ...entry }]);

function claimingToUnpackTo(bytes) {
  const copy = Buffer.from(zipSync({ 'manifest.json': [new Uint8Array(2 ** 20), { level: 0 }] }));
  const entry = copy.lastIndexOf('PK\x01\x02');
  copy.writeUInt16LE(8, entry + 10);
  copy.writeUInt32LE(bytes, entry + 24);
  return copy;
}

test('a file gives back what was written, and the same contents give the same bytes', () => {
  expect(read(file)).toEqual(contents);
  expect(writeProjectFile(contents)).toEqual(file);
});

test('a file that was unpacked and packed again by another tool still opens', () => {
  const parts = Object.entries(unzipSync(file)).reverse();
  expect(read(zipSync({ '__MACOSX/._log.json': strToU8('x'), ...Object.fromEntries(parts) }))).toEqual(contents);
});

test.each([
  ['an empty file', () => new Uint8Array(), /not a Plumbline project/],
  ['text', () => strToU8('%PDF-1.7 '.repeat(50)), /not a Plumbline project/],
  [
    'another kind of zip',
    () => zipSync({ 'manifest.json': strToU8('{"name":"extension"}') }),
    /not a Plumbline project/,
  ],
  ['a file cut short', () => file.subarray(0, file.length / 2), /damaged.*\n.*cut short/],
  ['a newer version', () => withData('manifest.json', (data) => ({ ...data, version: 3 })), /newer version.*format 3/],
  [
    'an altered part',
    () => zipSync({ ...unzipSync(file), 'log.json': strToU8('[]') }),
    /log.json does not match its checksum/,
  ],
  ['a missing part', () => zipSync({ 'manifest.json': unzipSync(file)['manifest.json'] }), /project.json is missing/],
  ['a part that is no JSON', () => withText('log.json', () => '[{'), /log.json cannot be read/],
  ['a malformed entry', () => withEntry({ at: 'yesterday' }), /log.json is not as expected at \/1\/at/],
  [
    'an unknown scheme',
    () => withText('log.json', (text) => text.replaceAll('"phius-2021"', '"phius-2099"')),
    /“phius-2099”, a scheme/,
  ],
  [
    'an unknown field',
    () => withEntry({ changes: [{ ...setFact('name', 'x'), key: '__proto__', from: null }] }),
    /no “__proto__”/,
  ],
  [
    'a value that its field refuses',
    () => withEntry({ changes: [{ ...setFact('storeys', 'many'), from: null }] }),
    /Storeys above ground: Enter a number/,
  ],
  [
    'an edit from a value that never was',
    () => withEntry({ changes: [{ ...setFact('name', 'x'), from: 'y' }] }),
    /Entry 2/,
  ],
  ['an undo of the creation', () => withEntry({ action: 'undo', reverses: contents.log[0].id }), /Entry 2/],
  ['a second creation', () => withEntry({ action: 'create' }), /Entry 2/],
  ['a repeated entry id', () => withEntry({ id: contents.log[0].id }), /Entry 2/],
  [
    'a project that its log does not give',
    () => withData('project.json', (data) => ({ ...data, things: data.things.slice(1) })),
    /does not lead to the project/,
  ],
  [
    'endless nesting',
    () => withText('project.json', (text) => text.replace('"Example House"', '['.repeat(1e5) + ']'.repeat(1e5))),
    /damaged/,
  ],
  ['a zip bomb', () => claimingToUnpackTo(2 ** 28 + 1), /too large/],
  [
    'too many parts',
    () =>
      zipSync(Object.fromEntries(Array.from({ length: 50_001 }, (_, index) => [index, new Uint8Array()])), {
        level: 0,
      }),
    /too large/,
  ],
])('refuses %s by name', (_name, make, reason) => {
  const refusal = refusalOf(() => read(make()));
  expect(refusal).toMatch(reason);
  expect(refusal).toContain('“house.plumbline”');
});

test('a damaged byte is refused or harmless, never misread', () => {
  const property = fc.property(fc.nat(file.length - 1), fc.integer({ min: 1, max: 255 }), (at, mask) => {
    let outcome;
    try {
      outcome = read(file.with(at, file[at] ^ mask));
    } catch (error) {
      outcome = error;
    }
    if (!(outcome instanceof Refusal)) expect(outcome).toEqual(contents);
  });
  fc.assert(property, { seed: 2026, numRuns: 400 });
});
