import { randomUUID } from 'node:crypto';
import {
  accessSync,
  constants,
  createReadStream,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { access, mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Refusal } from '../../../core/base/refusal.ts';
import { MEGABYTE } from '../../../core/formats/project-file/limits.ts';
import { spoolProjectFile } from '../../services/spool.ts';
import { translatorFor } from '../../services/texts.ts';
import { commandTexts as texts } from './texts.ts';

const STANDARD_INPUT = '-';

function refuse(key: 'file.cannotRead' | 'file.cannotWrite', file: string, code: string): Refusal {
  return new Refusal(texts.say(key, { file, cause: texts.say('file.cause', { code }) }));
}

function explain(key: 'file.cannotRead' | 'file.cannotWrite', file: string, error: unknown): unknown {
  return error instanceof Error && 'code' in error ? refuse(key, file, String(error.code)) : error;
}

function writing<Outcome>(file: string, work: () => Outcome): Outcome {
  try {
    return work();
  } catch (error) {
    throw explain('file.cannotWrite', file, error);
  }
}

export function inputName(file: string): string {
  return file === STANDARD_INPUT ? translatorFor().text(texts.say('file.standardInput')) : file;
}

const streamOf = (file: string): AsyncIterable<Buffer> =>
  file === STANDARD_INPUT ? process.stdin : createReadStream(file);

/** A file or standard input. Reading stops at the limit, so an endless input cannot fill the memory. */
export async function readInput(file: string, largestBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of streamOf(file)) {
      size += chunk.length;
      if (size > largestBytes) {
        throw new Refusal(texts.say('file.tooLarge', { file: inputName(file), megabytes: largestBytes / MEGABYTE }));
      }
      chunks.push(chunk);
    }
  } catch (error) {
    throw explain('file.cannotRead', inputName(file), error);
  }
  return Buffer.concat(chunks);
}

/** Gives `work` a path that can be read at any position. Standard input, or a pipe, is first copied to disk. */
export async function withInputOnDisk<Outcome>(file: string, work: (path: string) => Promise<Outcome>) {
  const cannotRead = (error: unknown) => {
    throw explain('file.cannotRead', inputName(file), error);
  };
  if (file !== STANDARD_INPUT) {
    const found = await stat(file).catch(cannotRead);
    await access(file, constants.R_OK).catch(cannotRead);
    if (found.isFile()) return work(file);
    if (!found.isFIFO()) throw refuse('file.cannotRead', file, found.isDirectory() ? 'EISDIR' : 'special');
  }
  const folder = await mkdtemp(join(tmpdir(), 'plumbline-'));
  const path = join(folder, 'input');
  try {
    await spoolProjectFile(streamOf(file), path, inputName(file)).catch(cannotRead);
    return await work(path);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export function makeFolder(folder: string): void {
  writing(folder, () => mkdirSync(folder, { recursive: true }));
}

/** Where the bytes should land: through a link, and never over a device, a read-only file or the input. */
function resolveTarget(file: string, input: string | undefined): string {
  if (file === '' || /[/\\]$/.test(file)) throw refuse('file.cannotWrite', file, 'EISDIR');
  if (file === STANDARD_INPUT) throw refuse('file.cannotWrite', file, 'special');
  const existing = statSync(file, { throwIfNoEntry: false });
  if (!existing) return file;
  if (!existing.isFile()) throw refuse('file.cannotWrite', file, existing.isDirectory() ? 'EISDIR' : 'special');
  accessSync(file, constants.W_OK);
  const target = realpathSync(file);
  if (input !== undefined && input !== STANDARD_INPUT && realpathSync(input) === target) {
    throw new Refusal(texts.say('file.isInput', { file }));
  }
  return target;
}

/** Finds out now whether a file can be written, and returns the function that replaces it in one step. */
export function prepareOutput(file: string, input?: string): (bytes: Uint8Array) => void {
  const target = writing(file, () => resolveTarget(file, input));
  const scratch = join(dirname(target), `.plumbline-${randomUUID()}.tmp`);
  writing(file, () => {
    writeFileSync(scratch, '', { flag: 'wx' });
    rmSync(scratch);
  });
  return (bytes) => {
    writing(file, () => {
      try {
        writeFileSync(scratch, bytes, { flag: 'wx', flush: true });
        renameSync(scratch, target);
      } finally {
        rmSync(scratch, { force: true });
      }
    });
  };
}
