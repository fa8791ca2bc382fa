import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { keyFolder } from '../../../electron/signing/key-folder.ts';
import {
  changePassphrase,
  exportCertificate,
  exportKey,
  importKey,
  makeKey,
} from '../../../electron/signing/manage-key.ts';
import { unlockKey } from '../../../electron/signing/office-key.ts';
import { listKeys, meetKey } from '../../../electron/signing/trust.ts';
import { keyInFile, verifyCertificate } from '../../../electron/signing/verify.ts';
import { testStore } from '../../fixtures/store.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';
import { has, onDisk, reasonOf, run, signedBy, signer } from './fixtures.ts';

const unlocking = (store, passphrase = undefined) => reasonOf(() => unlockKey(store, signer, passphrase));

test('the key is made once, in the office’s name, for its owner alone', async () => {
  const store = testStore();
  const [first, second] = await Promise.all([unlockKey(store, signer), unlockKey(store, signer)]);
  expect(second.fingerprint).toBe(first.fingerprint);
  expect(listKeys(store)).toMatchObject({ current: { name: signer.officeName, issuer: undefined }, replaced: [] });
  expect(meetKey(testStore(), keyInFile(exportCertificate(store).bytes)).fingerprint).toBe(first.fingerprint);
  if (process.platform === 'win32') return;
  const modes = ['keys', 'keys/office-key.json'].map((path) => statSync(join(store.dataDir, path)).mode & 0o777);
  expect(modes).toEqual([0o700, 0o600]);
});

test('several processes at once end with one key', async () => {
  const store = testStore();
  const script = `
    import { openStore } from './db/store.ts';
    import { unlockKey } from './electron/signing/office-key.ts';
    console.log((await unlockKey(openStore(process.argv[1]), { officeName: 'Office' })).fingerprint);`;
  const start = () => promisify(execFile)(process.execPath, ['--input-type=module', '-e', script, store.dataDir]);
  const printed = (await Promise.all([start(), start(), start()])).map(({ stdout }) => stdout.trim());
  expect(new Set(printed)).toEqual(new Set([listKeys(store).current.fingerprint]));
  expect(listKeys(store).replaced).toEqual([]);
}, 60_000);

test('a key in the samples’ made-up name gives way to one in the office’s', async () => {
  const store = testStore();
  await unlockKey(store, { ...signer, officeName: 'Sample Office (not a real office)' });
  await unlockKey(store, signer);
  expect(listKeys(store).current.name).toBe(signer.officeName);
});

test('a passphrase is set, changed and removed, for replaced keys too', async () => {
  const store = testStore();
  await makeKey(store, 'Earlier');
  await makeKey(store, 'Later');
  expect(await reasonOf(() => changePassphrase(store, undefined, 'seven 7'))).toBe('signing:tooShort');
  await changePassphrase(store, undefined, 'first one');
  expect(keyFolder(store).replaced()[0].secret.protection).toBe('passphrase');
  expect(await unlocking(store)).toBe('signing:needsPassphrase');
  expect(await reasonOf(() => changePassphrase(store, 'a guess', undefined))).toBe('signing:wrongPassphrase');
  await changePassphrase(store, 'first one', 'zweite Tür');
  expect(await unlocking(store, 'first one')).toBe('signing:wrongPassphrase');
  expect(await unlocking(store, 'zweite Tür'.normalize('NFD'))).toBe('accepted');
  await changePassphrase(store, 'zweite Tür', undefined);
  expect(await unlocking(store)).toBe('accepted');
}, 60_000);

test('a damaged key stops issuing, and is kept when it is replaced', async () => {
  const store = testStore();
  await makeKey(store, 'Office');
  writeFileSync(join(store.dataDir, 'keys/office-key.json'), '{"vers');
  expect(await unlocking(store)).toBe('signing:keyDamaged');
  await makeKey(store, 'Office');
  expect(readdirSync(join(store.dataDir, 'keys/replaced'))).toEqual([expect.stringMatching(/\.damaged$/)]);
});

test('an exported key signs as ours on another laptop', async () => {
  const [here, there] = [testStore(), testStore()];
  await makeKey(here, 'Büro 東京, Ltd');
  const { bytes } = await exportKey(here, 'Passwört 1');
  await importKey(there, bytes, 'Passwört 1');
  expect(verifyCertificate(here, await signedBy(there), '').key).toMatchObject({
    trust: 'ours',
    name: 'Büro 東京, Ltd',
  });
  if (!has('openssl')) return;
  const read = run('openssl', ['pkcs12', '-in', onDisk(bytes), '-passin', 'pass:Passwört 1', '-nodes']);
  expect(read).toMatch(/BEGIN CERTIFICATE[^]*BEGIN PRIVATE KEY/);
}, 60_000);

describe.runIf(has('openssl'))('importing what OpenSSL wrote', () => {
  const folder = temporaryFolder();
  const openssl = (line) => run('openssl', line.split(' '), folder);
  function pack(name, options = '') {
    openssl(
      `pkcs12 -export -in ${name}.crt -inkey ${name}.key -certfile ca.crt -passout pass:sécret -out out.p12${options}`,
    );
    return readFileSync(join(folder, 'out.p12'));
  }

  beforeAll(() => {
    const make = (name, options) =>
      openssl(`req -x509 -nodes -days 30 -subj /CN=${name} -keyout ${name}.key -out ${name}.crt -newkey ${options}`);
    const issued = '-CA ca.crt -CAkey ca.key';
    make('ca', 'rsa:2048');
    make('rsa', `rsa:2048 ${issued} -addext keyUsage=nonRepudiation`);
    make('p256', `ec -pkeyopt ec_paramgen_curve:P-256 ${issued}`);
    make('p384', 'ec -pkeyopt ec_paramgen_curve:P-384');
    make('weak', 'rsa:1024');
    make('cipher', 'ec -pkeyopt ec_paramgen_curve:P-256 -addext keyUsage=keyAgreement');
  }, 60_000);

  test.each([
    ['rsa', ''],
    ['rsa', ' -legacy'],
    ['p256', ''],
    ['p256', ' -legacy'],
  ])('%s%s, with its chain', async (name, options) => {
    const store = testStore();
    await importKey(store, pack(name, options), 'sécret');
    expect(
      keyFolder(store)
        .current()
        .chain.map(({ subject }) => subject),
    ).toEqual([`CN=${name}`, 'CN=ca']);
    const pdf = await signedBy(store);
    const { verdict, key } = verifyCertificate(store, pdf, '');
    expect(verdict).toBe('genuine');
    expect(openssl(`x509 -in ${name}.crt -noout -fingerprint -sha256`).replaceAll(':', '')).toContain(
      key.fingerprint.toUpperCase(),
    );
    if (has('pdfsig')) expect(run('pdfsig', [onDisk(pdf)])).toContain('Signature is Valid');
  });

  test.each([
    ['import.wrongPassword', () => pack('rsa'), 'other'],
    ['import.wrongPassword', () => pack('rsa', ' -legacy'), 'öther'],
    ['import.noKey', () => pack('rsa', ' -nokeys'), 'sécret'],
    ['import.noCertificate', () => pack('rsa', ' -nocerts'), 'sécret'],
    ['import.notForSigning', () => pack('cipher'), 'sécret'],
    ['import.notPkcs12', () => pack('rsa').subarray(0, 900), 'sécret'],
    ['import.unsupportedFile', () => pack('rsa', ' -keypbe camellia-256-cbc'), 'sécret'],
    ['unsupportedKey', () => pack('p384'), 'sécret'],
    ['unsupportedKey', () => pack('weak'), 'sécret'],
  ])('refuses with %s', async (reason, file, password) => {
    const store = testStore();
    expect(await reasonOf(() => importKey(store, file(), password))).toBe(`signing:${reason}`);
    expect(listKeys(store).current).toBeUndefined();
  });

  test('an expired key is neither imported nor used', async () => {
    const store = testStore();
    await importKey(store, pack('p256'), 'sécret');
    vi.setSystemTime(Date.now() + 31 * 86_400_000);
    onTestFinished(() => void vi.useRealTimers());
    expect(await unlocking(store)).toBe('signing:expired');
    expect(await reasonOf(() => importKey(store, pack('rsa'), 'sécret'))).toBe('signing:expired');
  });
});
