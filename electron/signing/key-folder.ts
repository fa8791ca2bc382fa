// The files in `<dataDir>/keys`. Reading creates nothing.
import { randomUUID, X509Certificate } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { Refusal } from '../../core/base/refusal.ts';
import type { Store } from '../../db/store.ts';
import { syncFolder } from '../../db/sync-folder.ts';
import { fingerprintOf, type Chain } from './key-facts.ts';
import { secretShape, type Secret } from './secret.ts';
import { signingTexts as texts } from './texts.ts';

export interface StoredKey {
  chain: Chain;
  secret: Secret;
}

const OWNER_ONLY_FOLDER = 0o700;
const OWNER_ONLY_FILE = 0o600;

const fileShape = z.object({ version: z.literal(1), chain: z.tuple([z.base64()], z.base64()), secret: secretShape });

const codeOf = (error: unknown) => (error instanceof Error && 'code' in error ? String(error.code) : '');
const decode = (base64: string) => new X509Certificate(Buffer.from(base64, 'base64'));

function readKey(file: string): StoredKey {
  const { chain, secret } = fileShape.parse(JSON.parse(fs.readFileSync(file, 'utf8')));
  const [own, ...issuers] = chain;
  return { chain: [decode(own), ...issuers.map(decode)], secret };
}

/** A file that cannot be read vouches for nothing, and is passed over. */
function readAll<Content>(folder: string, extension: string, read: (file: string) => Content): Content[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => name.endsWith(extension)) : [];
  return names.sort().flatMap((name) => {
    try {
      return [read(join(folder, name))];
    } catch {
      return [];
    }
  });
}

export function keyFolder({ dataDir }: Pick<Store, 'dataDir'>) {
  const root = join(dataDir, 'keys');
  const currentFile = join(root, 'office-key.json');
  const replacedFolder = join(root, 'replaced');
  const trustedFolder = join(root, 'trusted');

  /** The file is either as it was or complete, even if the power fails. */
  function write(file: string, content: string | Uint8Array): void {
    const unfinished = join(dirname(file), `${randomUUID()}.part`);
    try {
      fs.mkdirSync(dirname(file), { recursive: true, mode: OWNER_ONLY_FOLDER });
      fs.chmodSync(root, OWNER_ONLY_FOLDER);
      fs.writeFileSync(unfinished, content, { mode: OWNER_ONLY_FILE, flag: 'wx', flush: true });
      fs.renameSync(unfinished, file);
      for (const folder of new Set([dirname(file), root, dataDir])) syncFolder(folder);
    } catch (error) {
      if (fs.existsSync(unfinished)) fs.rmSync(unfinished);
      throw codeOf(error) === '' ? error : new Refusal(texts.say('cannotWrite', { folder: root, code: codeOf(error) }));
    }
  }

  function writeKey(file: string, { chain, secret }: StoredKey): void {
    write(file, JSON.stringify({ version: 1, chain: chain.map(({ raw }) => raw.toString('base64')), secret }));
  }

  const keepReplaced = (key: StoredKey) => writeKey(join(replacedFolder, `${fingerprintOf(key.chain[0])}.json`), key);

  function find(): StoredKey | 'damaged' | undefined {
    try {
      return readKey(currentFile);
    } catch (error) {
      return codeOf(error) === 'ENOENT' ? undefined : 'damaged';
    }
  }

  return {
    find,
    keepReplaced,
    /** Refuses where the file is damaged, so that no new key quietly takes its place. */
    current(): StoredKey | undefined {
      const found = find();
      if (found === 'damaged') throw new Refusal(texts.say('keyDamaged'));
      return found;
    },
    /** Another key that was in use, or a damaged file, is kept. Call it within `store.write`, which is the lock. */
    setCurrent(key: StoredKey): void {
      const fingerprint = fingerprintOf(key.chain[0]);
      const earlier = find();
      if (earlier === 'damaged') write(join(replacedFolder, `${randomUUID()}.damaged`), fs.readFileSync(currentFile));
      else if (earlier && fingerprintOf(earlier.chain[0]) !== fingerprint) keepReplaced(earlier);
      writeKey(currentFile, key);
      fs.rmSync(join(replacedFolder, `${fingerprint}.json`), { force: true });
    },
    replaced: () => readAll(replacedFolder, '.json', readKey),
    trusted: () => readAll(trustedFolder, '.pem', (file) => new X509Certificate(fs.readFileSync(file))),
    trust(certificate: X509Certificate): void {
      write(join(trustedFolder, `${fingerprintOf(certificate)}.pem`), certificate.toString());
    },
    distrust(fingerprint: string): void {
      const names = fs.existsSync(trustedFolder) ? fs.readdirSync(trustedFolder) : [];
      for (const file of names.filter((name) => name.endsWith('.pem')).map((name) => join(trustedFolder, name))) {
        if (holds(file, fingerprint)) fs.rmSync(file);
      }
    },
  };
}

/** By content, since a file that was copied in may have any name. */
function holds(file: string, fingerprint: string): boolean {
  try {
    return fingerprintOf(new X509Certificate(fs.readFileSync(file))) === fingerprint;
  } catch {
    return false;
  }
}
