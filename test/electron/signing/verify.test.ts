import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import jsQR from 'jsqr';
import { beforeAll, describe, expect, test } from 'vitest';
import { issueCertificate } from '../../../electron/services/certificates.ts';
import { importProject } from '../../../electron/services/project-files.ts';
import { translatorFor } from '../../../electron/services/texts.ts';
import { signDigest } from '../../../electron/signing/cms.ts';
import { contentOf, integer, octets, partAt, partsOf, sequence, set, tagged } from '../../../electron/signing/der.ts';
import { sha256 } from '../../../electron/signing/key-facts.ts';
import { keyFolder } from '../../../electron/signing/key-folder.ts';
import { makeKey } from '../../../electron/signing/manage-key.ts';
import { unlockKey } from '../../../electron/signing/office-key.ts';
import { findSignatureSlot } from '../../../electron/signing/pdf-layout.ts';
import { checkSignature, signPdf } from '../../../electron/signing/pdf-signature.ts';
import { reportOn } from '../../../electron/signing/report.ts';
import { makeSelfSignedKey } from '../../../electron/signing/self-signed.ts';
import { keyInFile, verifyCertificate } from '../../../electron/signing/verify.ts';
import { sampleContents, SCHEME_ID, setFact, editOf, STAMP, testStore } from '../../fixtures/store.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context } from '../documents/fixtures.ts';
import { draw, has, house, onDisk, reasonOf, run, signedBy, signer } from './fixtures.ts';

const verify = (store, pdf) => verifyCertificate(store, pdf, 'file.pdf');
const report = (store, pdf) => reportOn(verify(store, pdf), translatorFor());
const key = makeSelfSignedKey(signer.officeName);
const fingerprint = sha256(key.chain[0].raw).toString('hex');
let pdf;

beforeAll(async () => {
  const signOff = { by: 'Sam Second', at: '2026-03-04T12:00:00Z' };
  pdf = Buffer.from(signPdf(await draw(fingerprint, { signOff }), key));
});

describe('a signed certificate', () => {
  test('prints the fingerprint and the second reviewer', async () => {
    const [face] = await pdfText(pdf);
    expect(face.replaceAll(' ', '')).toContain(fingerprint.toUpperCase());
    expect(face).toContain('Second reviewer Sam Second, signed off on Mar 4, 2026');
  });

  test.runIf(has('pdfsig') && has('qpdf'))('satisfies other programs', () => {
    const file = onDisk(pdf);
    expect(run('pdfsig', [file])).toMatch(/ETSI\.CAdES\.detached[^]*- Total document signed[^]*Signature is Valid/);
    expect(run('qpdf', ['--check', file])).toContain('No syntax or stream encoding errors');
    const record = JSON.parse(run('qpdf', ['--show-attachment=plumbline-certificate.json', file]));
    expect(record).toMatchObject({ version: 1, number: 'EX-1', keyFingerprint: fingerprint, schemeId: SCHEME_ID });
    expect(pdf.toString('latin1')).toMatch(/\/AFRelationship \/Data[^]*\/AF \[/);
  });

  test.runIf(has('pdftoppm'))('has a QR code that reads from a rendering', () => {
    const file = onDisk(pdf);
    run('pdftoppm', ['-r', '200', '-singlefile', '-gray', file, file]);
    const picture = readFileSync(`${file}.pgm`);
    const [, width, height] = picture.toString('latin1', 0, 20).split(/\s/).map(Number);
    const grey = picture.subarray(-width * height);
    const pixels = new Uint8ClampedArray(4 * grey.length).map((_, index) => grey[index >> 2]);
    expect(jsQR(pixels, width, height).data.split('\n')).toEqual([
      'Certificate EX-1',
      'Example House',
      'Phius CORE 2021',
      'Mar 5, 2026',
      signer.officeName,
      `Key ${fingerprint.toUpperCase()}`,
    ]);
  });
});

describe('integrity', () => {
  test('no changed byte, truncation or addition is intact, and none crashes', () => {
    const store = testStore();
    const position = fc.noBias(fc.nat(pdf.length - 1));
    const damaged = fc.oneof(
      fc.tuple(position, fc.integer({ min: 1, max: 255 })).map(([at, bits]) => pdf.with(at, pdf[at] ^ bits)),
      position.map((length) => pdf.subarray(0, Math.max(length, 5))),
      fc.uint8Array({ minLength: 1 }).map((tail) => Buffer.concat([pdf, tail])),
    );
    expect(verify(store, pdf).integrity).toBe('intact');
    const property = fc.property(damaged, (bytes) => {
      expect(verify(store, bytes).integrity).not.toBe('intact');
      expect(report(store, bytes)).toMatchObject({ tone: 'fail', keyToTrust: undefined });
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });

  test('no digit of the signature itself can change, not even its case', () => {
    const { contentsStart, contentsEnd } = findSignatureSlot(pdf);
    const used = pdf.indexOf('0'.repeat(64), contentsStart) + 4;
    const positions = [...Array.from({ length: used - contentsStart }, (_, n) => contentsStart + n), contentsEnd - 2];
    const unnoticed = positions.filter((at) =>
      [pdf[at] === 0x30 ? 0x31 : 0x30, pdf[at] ^ 0x20].some(
        (byte) => checkSignature(Buffer.from(pdf).fill(byte, at, at + 1)).state === 'intact',
      ),
    );
    expect(unnoticed).toEqual([]);
  }, 120_000);

  test('the twin of an ECDSA signature is not intact', () => {
    const order = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n;
    const { contentsStart, contentsEnd } = findSignatureSlot(pdf);
    const cms = Buffer.from(pdf.toString('latin1', contentsStart + 1, contentsEnd - 1), 'hex');
    const value = contentOf(partAt(cms, 1, 0, 4, 0, 5));
    const twin = sequence(
      partAt(value, 0),
      integer(order - BigInt(`0x${contentOf(partAt(value, 1)).toString('hex')}`)),
    );
    const signedData = partsOf(partAt(cms, 1, 0));
    const signerInfo = partsOf(partAt(cms, 1, 0, 4, 0));
    const stateWith = (signature) => {
      const signers = set(sequence(...signerInfo.with(5, octets(signature))));
      const rebuilt = sequence(partAt(cms, 0), tagged(0, sequence(...signedData.with(4, signers))));
      const forged = Buffer.from(pdf);
      forged.write(rebuilt.toString('hex'), contentsStart + 1);
      return checkSignature(forged).state;
    };
    expect([stateWith(value), stateWith(twin)]).toEqual(['intact', 'changed']);
  });

  test.each([
    ['a line end', ''],
    ['an incremental update', '<< /Title (Other) >>'],
    ['a second signature', '<< /Type /Sig /ByteRange [0 10 20 30]\n/Contents <00> >>'],
  ])('%s after the signature counts as altered', (_name, object) => {
    const [, size, root, previous] = /\/Size (\d+)\n\/Root (\d+ 0 R)[^]*startxref\n(\d+)/.exec(pdf.toString('latin1'));
    const body = `${size} 0 obj\n${object}\nendobj\n`;
    const table = `xref\n${size} 1\n${String(pdf.length).padStart(10, '0')} 00000 n \n`;
    const trailer = `trailer\n<< /Size ${Number(size) + 1} /Root ${root} /Prev ${previous} >>\n`;
    const update = `${body}${table}${trailer}startxref\n${pdf.length + body.length}\n%%EOF\n`;
    const longer = Buffer.concat([pdf, Buffer.from(object === '' ? '\n' : update)]);
    expect(verify(testStore(), longer)).toMatchObject({ integrity: 'appended', verdict: 'altered' });
    expect(() => keyInFile(longer)).toThrow('signing:trust.notIntact');
  });

  test.each([
    ['leaves a gap', [0, -100, 0, 0], 'gap'],
    ['starts late', [100, -100, 0, 0], 'gap'],
    ['ends early', [0, 0, 0, -100], 'appended'],
  ])('a true signature over a range that %s is not intact', (_name, shifts, integrity) => {
    const { range, rangeStart, rangeEnd, contentsStart, contentsEnd } = findSignatureSlot(pdf);
    const [a, b, c, d] = range.map((offset, index) => offset + shifts[index]);
    const forged = Buffer.from(pdf).fill('0', contentsStart + 1, contentsEnd - 1);
    forged.write([a, b, c, d].join(' ').padEnd(rangeEnd - rangeStart), rangeStart);
    const digest = sha256(Buffer.concat([forged.subarray(a, a + b), forged.subarray(c, c + d)]));
    forged.write(signDigest(key, digest).toString('hex'), contentsStart + 1);
    expect(verify(testStore(), forged)).toMatchObject({ integrity, verdict: 'altered' });
  });

  test('an unsigned PDF is said to be so, and what is no PDF is refused', async () => {
    for (const unsigned of [await draw(undefined), await draw(fingerprint)]) {
      expect(verify(testStore(), unsigned).verdict).toBe('unsigned');
    }
    expect(await reasonOf(() => verify(testStore(), Buffer.from('hello')))).toBe('signing:verify.notPdf');
  });
});

describe('the signer', () => {
  test('an unknown key in our office’s name is only a claim, until it is trusted', async () => {
    const store = testStore();
    const ours = report(store, await signedBy(store));
    const unknown = report(store, pdf);
    expect(ours).toMatchObject({ verdict: 'genuine', tone: 'pass', headline: 'Genuine: signed with our office’s key' });
    expect(unknown).toMatchObject({ verdict: 'unknown-key', tone: 'incomplete', keyToTrust: { isNamesake: true } });
    expect(unknown.facts).toContainEqual({ label: 'Office', value: `Claims to be “${signer.officeName}”` });
    keyFolder(store).trust(keyInFile(pdf));
    expect(verify(store, pdf)).toMatchObject({ verdict: 'genuine', key: { trust: 'trusted' } });
    keyFolder(store).distrust(fingerprint);
    expect(verify(store, pdf).verdict).toBe('unknown-key');
  });

  test('a replaced key is still ours, and verifying makes none', async () => {
    const store = testStore();
    verify(store, pdf);
    expect(existsSync(join(store.dataDir, 'keys'))).toBe(false);
    const earlier = await signedBy(store);
    await makeKey(store, 'Renamed Office');
    expect(verify(store, earlier).key.trust).toBe('ours');
  });

  test('a certificate that names another key than signed it fails, even under a key of ours', async () => {
    const store = testStore();
    const resigned = await (await unlockKey(store, signer)).sign(await draw(fingerprint));
    expect(report(store, resigned)).toMatchObject({ verdict: 'wrong-key', tone: 'fail' });
  });
});

describe('the result and the register', () => {
  test('a sample, and an outcome that its inputs do not give', async () => {
    const store = testStore();
    expect(report(store, await signedBy(store, { evaluation: house(true) })).verdict).toBe('sample');
    const evaluation = house();
    evaluation.results.find(({ outcome }) => outcome === 'not-applicable').outcome = 'pass';
    const { verdict, checks } = report(store, await signedBy(store, { evaluation }));
    expect(verdict).toBe('not-reproduced');
    expect(checks[2].details).toEqual([expect.stringMatching(/stated as Pass, recomputed as Not applicable$/)]);
  });

  test('follows a certificate from standing to superseded to revoked', async () => {
    const store = testStore();
    const { projectId } = importProject(store, sampleContents());
    const issue = async () => (await issueCertificate(store, { projectId, schemeId: SCHEME_ID }, context)).certificate;
    const { id, number } = await issue();
    const issued = store.certificates.get(projectId, id).pdf;
    expect(verify(store, issued)).toMatchObject({ verdict: 'genuine', register: { state: 'standing' } });
    expect(report(store, await signedBy(store, { number })).verdict).toBe('not-as-registered');
    store.projects.edit(projectId, editOf(setFact('client', 'New owner')), STAMP);
    const successor = await issue();
    expect(report(store, issued).checks[3].text).toBe(`Superseded by ${successor.number}.`);
    store.certificates.revoke(id, { ...STAMP, reason: 'Wrong building' });
    expect(report(store, issued)).toMatchObject({ verdict: 'revoked', tone: 'fail' });
  });
});
