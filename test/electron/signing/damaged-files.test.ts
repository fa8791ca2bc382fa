import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { translatorFor } from '../../../electron/services/texts.ts';
import { integer, octets, oid, OID, sequence, tagged } from '../../../electron/signing/der.ts';
import { fingerprintOf } from '../../../electron/signing/key-facts.ts';
import { checkInDate } from '../../../electron/signing/office-key.ts';
import { findEmbeddedJson } from '../../../electron/signing/pdf-layout.ts';
import { signPdf } from '../../../electron/signing/pdf-signature.ts';
import { readPkcs12 } from '../../../electron/signing/pkcs12-read.ts';
import { reportOn } from '../../../electron/signing/report.ts';
import { makeSelfSignedKey } from '../../../electron/signing/self-signed.ts';
import { meetKey } from '../../../electron/signing/trust.ts';
import { keyInFile, verifyCertificate } from '../../../electron/signing/verify.ts';
import { apiWithStore } from '../../fixtures/api.ts';
import { damagedBytes, damagedData, refusedOrDone } from '../../fixtures/damage.ts';
import { testStore } from '../../fixtures/store.ts';
import { draw, signer } from './fixtures.ts';

const MB = 2 ** 20;
const SLOW = 60_000;
const key = makeSelfSignedKey(signer.officeName);
const [{ raw: certificate }] = key.chain;
const runs = (numRuns) => ({ seed: 4, numRuns });

/** DER seldom survives a change of length, so this reaches further in. */
const overwritten = (original) =>
  fc
    .tuple(fc.noBias(fc.nat(original.length - 1)), fc.noBias(fc.nat(255)))
    .map(([at, byte]) => Buffer.from(original).fill(byte, at, at + 1));
const damagedDer = (original) => fc.oneof(damagedBytes(original), overwritten(original), overwritten(original));

/** Only what the verifier looks for: room for a signature, and a record. */
function pdfHolding(json) {
  const packed = deflateSync(json);
  const slot = `/ByteRange [0 9999999999 9999999999 9999999999]\n/Contents <${'0'.repeat(4096)}>`;
  const head = `\n/Type /EmbeddedFile\n/Subtype /json\n/Length ${packed.length}\n/Filter /FlateDecode\n>>\nstream\n`;
  return Buffer.concat([Buffer.from(`%PDF-1.7\n${slot}${head}`), packed]);
}

/** With neither checksum nor encryption, either of which would stop all damage at the door. */
function plainPkcs12() {
  const asData = (content) => sequence(oid(OID.data), tagged(0, octets(content)));
  const bags = sequence(
    sequence(oid(OID.certificateBag), tagged(0, sequence(oid(OID.x509Certificate), tagged(0, octets(certificate))))),
    sequence(oid(OID.keyBag), tagged(0, key.privateKey.export({ type: 'pkcs8', format: 'der' }))),
  );
  return sequence(integer(3), asData(sequence(asData(bags))));
}

describe('a PDF to verify', () => {
  let pdf;
  beforeAll(async () => void (pdf = Buffer.from(signPdf(await draw(fingerprintOf(key.chain[0])), key))), SLOW);
  const report = (store, bytes) => reportOn(verifyCertificate(store, bytes, 'file.pdf'), translatorFor());

  test('with damaged bytes is refused or fails', { timeout: SLOW }, async () => {
    const store = testStore();
    const fails = fc.asyncProperty(damagedBytes(pdf), async (bytes) => {
      fc.pre(!bytes.equals(pdf));
      await refusedOrDone(() => expect(report(store, bytes).tone).toBe('fail'));
      expect(await refusedOrDone(() => keyInFile(bytes))).toBeDefined();
    });
    await fc.assert(fails, runs(150));
  });

  test('with a damaged record under a sound signature is reported on, and never passes', { timeout: SLOW }, () => {
    const store = testStore();
    const record = findEmbeddedJson(pdf);
    const reportWith = (data) => report(store, signPdf(pdfHolding(JSON.stringify(data)), key));
    expect(reportWith(record).verdict).toBe('unknown-key');
    // The results are the bulk of it, and are hardly read.
    const { results, ...rest } = record;
    const isReported = fc.property(damagedData(rest), (data) => {
      const found = reportWith({ ...data, results });
      expect(found.tone).not.toBe('pass');
      expect(JSON.stringify(found)).not.toMatch(/NaN|Infinity|undefined/);
    });
    fc.assert(isReported, runs(300));
  });

  test.each([
    ['levels', 100, (count) => '['.repeat(count) + ']'.repeat(count)],
    ['values', 5e6, (count) => `[${'0,'.repeat(count - 2)}0]`],
    ['bytes', 128 * MB, (count) => '0'.padEnd(count)],
  ])('has its record read up to a number of %s', { timeout: SLOW }, (_name, limit, jsonOf) => {
    const isRead = (count) => findEmbeddedJson(pdfHolding(jsonOf(count))) !== undefined;
    expect([isRead(limit), isRead(limit + 1)]).toEqual([true, false]);
  });
});

describe('a key file', () => {
  test('that is a damaged certificate is refused or described', { timeout: SLOW }, async () => {
    const store = testStore();
    const files = fc.oneof(damagedDer(certificate), damagedBytes(Buffer.from(key.chain[0].toString())));
    const inspect = (bytes) => refusedOrDone(() => meetKey(store, keyInFile(bytes)));
    await fc.assert(
      fc.asyncProperty(files, async (bytes) => void (await inspect(bytes))),
      runs(1500),
    );
  });

  test('that is damaged PKCS#12 is refused, or gives a key and its own certificate', { timeout: SLOW }, async () => {
    expect(readPkcs12(plainPkcs12(), '').chain[0].raw).toEqual(certificate);
    const isSound = fc.asyncProperty(damagedDer(plainPkcs12()), async (bytes) => {
      await refusedOrDone(() => {
        const { chain, privateKey } = readPkcs12(bytes, '');
        checkInDate(chain);
        expect(chain[0].checkPrivateKey(privateKey)).toBe(true);
      });
    });
    await fc.assert(isSound, runs(1500));
  });
});

const pdfOf = (size) => ({ body: Buffer.concat([Buffer.from('%PDF-1.7\n')], size) });
const keyFileOf = (size) => ({
  body: JSON.stringify({ name: 'big', fileBase64: Buffer.alloc(size).toString('base64'), password: '' }),
  headers: { 'Content-Type': 'application/json' },
});

test.each([
  ['/verify?name=big', 64, pdfOf],
  ['/keys/inspect?name=big', 64, pdfOf],
  ['/keys/import', 1, keyFileOf],
])('%s reads %d MB, and refuses one byte more', { timeout: SLOW }, async (path, megabytes, requestOf) => {
  const { app } = apiWithStore();
  const send = async (size) =>
    (await app.fetch(new Request(`app://plumbline/api${path}`, { method: 'POST', ...requestOf(size) }))).text();
  expect(await send(megabytes * MB)).not.toContain(`${megabytes} MB`);
  expect(await send(megabytes * MB + 1)).toContain(`${megabytes} MB`);
});
