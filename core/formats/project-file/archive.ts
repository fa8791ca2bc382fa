import { strFromU8, unzipSync } from 'fflate';
import type { z } from 'zod';
import type { Message } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { formatTexts as texts } from '../texts.ts';
import { checksum, FORMAT, FORMAT_VERSION, LARGEST_PROJECT_BYTES, MOST_PARTS, oversized, PARTS } from './contents.ts';
import { formatShape, manifestShape } from './shapes.ts';

/** The parts of a project file. Each is handed out only if it matches the manifest's checksum. */
export interface Archive {
  bytes(part: string): Uint8Array;
  json<Data>(part: string, shape: z.ZodType<Data>): Data;
}

const OPENING_BYTES = 200;

export function damaged(file: string, detail: Message): Refusal {
  return new Refusal(texts.say('project.damaged', { file }), { details: [detail] });
}

function foreignOrDamaged(bytes: Uint8Array, file: string): Refusal {
  const opening = strFromU8(bytes.subarray(0, OPENING_BYTES), true);
  return opening.startsWith('PK') && opening.includes(FORMAT)
    ? damaged(file, texts.say('damage.archive'))
    : new Refusal(texts.say('project.notProject', { file }));
}

function unpack(bytes: Uint8Array, file: string, isWanted: (part: string) => boolean): Map<string, Uint8Array> {
  let partCount = 0;
  let unpackedBytes = 0;
  try {
    const parts = unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        partCount += 1;
        if (isWanted(name)) unpackedBytes += Math.max(size, originalSize);
        if (partCount > MOST_PARTS || unpackedBytes > LARGEST_PROJECT_BYTES) throw oversized(file);
        return isWanted(name);
      },
    });
    return new Map(Object.entries(parts));
  } catch (error) {
    throw error instanceof Refusal ? error : foreignOrDamaged(bytes, file);
  }
}

function parseJson(bytes: Uint8Array | undefined): unknown {
  try {
    return bytes && JSON.parse(strFromU8(bytes));
  } catch {
    return undefined;
  }
}

export function openArchive(bytes: Uint8Array, file: string): Archive {
  if (bytes.length > LARGEST_PROJECT_BYTES) throw oversized(file);

  function parsePart<Data>(part: string, data: unknown, shape: z.ZodType<Data>): Data {
    if (data === undefined) throw damaged(file, texts.say('damage.partUnreadable', { part }));
    const parsed = shape.safeParse(data);
    if (parsed.success) return parsed.data;
    const path = `/${parsed.error.issues[0]?.path.join('/') ?? ''}`;
    throw damaged(file, texts.say('damage.partMalformed', { part, path }));
  }

  const manifest = parseJson(unpack(bytes, file, (part) => part === PARTS.manifest).get(PARTS.manifest));
  const version = formatShape.safeParse(manifest).data?.version;
  if (version === undefined) throw foreignOrDamaged(bytes, file);
  if (version > FORMAT_VERSION) throw new Refusal(texts.say('project.newer', { file, version, known: FORMAT_VERSION }));
  const { sha256 } = parsePart(PARTS.manifest, manifest, manifestShape);
  const parts = unpack(bytes, file, (part) => Object.hasOwn(sha256, part));

  function checkedBytes(part: string): Uint8Array {
    const found = parts.get(part);
    if (!found) throw damaged(file, texts.say('damage.partMissing', { part }));
    if (checksum(found) !== sha256[part]) throw damaged(file, texts.say('damage.partAltered', { part }));
    return found;
  }

  return { bytes: checkedBytes, json: (part, shape) => parsePart(part, parseJson(checkedBytes(part)), shape) };
}
