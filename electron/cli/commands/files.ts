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
import { dirname, join } from 'node:path';
import { Refusal } from '../../../core/base/refusal.ts';
import { translatorFor } from '../../services/texts.ts';
import { commandTexts as texts } from './texts.ts';

const STANDARD_INPUT = '-';
const MEGABYTE = 2 ** 20;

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

/** A file or standard input. Reading stops at the limit, so an endless input cannot fill the memory. */
export async function readInput(file: string, largestBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stream: AsyncIterable<Buffer> = file === STANDARD_INPUT ? process.stdin : createReadStream(file);
    for await (const chunk of stream) {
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
