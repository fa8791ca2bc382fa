import { strFromU8 } from 'fflate';
import type { z } from 'zod';
import type { Message } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { jsonExcess } from '../json-extent.ts';
import { DEEPEST_NESTING, FIRST_FAULT_ONLY } from '../limits.ts';
import { formatTexts as texts } from '../texts.ts';
import { checksum, FORMAT, FORMAT_VERSION, PARTS } from './contents.ts';
import {
  LARGEST_DATA_BYTES,
  LARGEST_EVIDENCE_BYTES,
  LARGEST_PROJECT_BYTES,
  MOST_PART_VALUES,
  MOST_PARTS,
  oversized,
} from './limits.ts';
import { formatShape, manifestShape } from './shapes.ts';
import type { ZipEntry } from './zip-format.ts';
import { BrokenZip, findDirectory, listEntries, rangeOf, unpackEntry, type ByteSource } from './zip-reader.ts';

/** A photo or document that is still in the file. Its reader fetches `range`, unpacks it, and hashes the result. */
export interface PackedEvidence {
  packedBytes: number;
  range(): [start: number, end: number];
  unpack(packed: Uint8Array): Uint8Array;
  /** Throws a `Refusal` unless this is the file's SHA-256. */
  confirm(sha256: string): void;
}

/** The parts of a project file. `bytes` and `json` hand one out only if it matches the manifest's checksum. */
export interface Archive {
  bytes(part: string): Uint8Array;
  json<Data>(part: string, shape: z.ZodType<Data>): Data;
  /** Each of these files, apart from those that the manifest gives up as lost. */
  evidence(files: readonly string[]): Map<string, PackedEvidence>;
}

const OPENING_BYTES = 200;

export function damaged(file: string, detail: Message): Refusal {
  return new Refusal(texts.say('project.damaged', { file }), { details: [detail] });
}

function foreignOrDamaged(source: ByteSource, file: string): Refusal {
  const opening = strFromU8(source.subarray(0, Math.min(OPENING_BYTES, source.length)), true);
  return opening.startsWith('PK') && opening.includes(FORMAT)
    ? damaged(file, texts.say('damage.archive'))
    : new Refusal(texts.say('project.notProject', { file }));
}

function parseJson(bytes: Uint8Array | undefined, part: string, file: string): unknown {
  const text = bytes ? strFromU8(bytes) : '';
  const excess = jsonExcess(text, MOST_PART_VALUES);
  if (excess === 'nesting') throw damaged(file, texts.say('damage.partNested', { part, levels: DEEPEST_NESTING }));
  if (excess === 'values') throw oversized(file, texts.say('project.tooManyValues', { values: MOST_PART_VALUES }));
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const roomFor = ({ packedBytes, unpackedBytes }: ZipEntry) => Math.max(packedBytes, unpackedBytes);

/** Reads the zip's directory, and then only what is asked for, within the limits. */
function openZip(source: ByteSource, file: string) {
  function orRefuse<Outcome>(work: () => Outcome): Outcome {
    try {
      return work();
    } catch (error) {
      throw error instanceof BrokenZip ? foreignOrDamaged(source, file) : error;
    }
  }

  if (source.length > LARGEST_PROJECT_BYTES) throw oversized(file);
  const directory = orRefuse(() => findDirectory(source));
  if (directory.count > MOST_PARTS || directory.length > LARGEST_DATA_BYTES) throw oversized(file);
  const entries = orRefuse(() => listEntries(source, directory));
  let dataBytes = 0;
  let evidenceBytes = 0;

  return {
    data(part: string): Uint8Array | undefined {
      const entry = entries.get(part);
      if (!entry) return undefined;
      dataBytes += roomFor(entry);
      if (dataBytes > LARGEST_DATA_BYTES) throw oversized(file);
      return orRefuse(() => unpackEntry(entry, source.subarray(...rangeOf(source, entry))));
    },
    evidence(part: string): Omit<PackedEvidence, 'confirm'> | undefined {
      const entry = entries.get(part);
      if (!entry) return undefined;
      evidenceBytes += entry.unpackedBytes;
      if (entry.unpackedBytes > LARGEST_EVIDENCE_BYTES || evidenceBytes > LARGEST_PROJECT_BYTES) throw oversized(file);
      // Deflating a photo can make it a little larger.
      if (entry.packedBytes > 2 * LARGEST_EVIDENCE_BYTES) throw oversized(file);
      return {
        packedBytes: entry.packedBytes,
        range: () => orRefuse(() => rangeOf(source, entry)),
        unpack: (packed) => orRefuse(() => unpackEntry(entry, packed)),
      };
    },
  };
}

export function openArchive(source: ByteSource, file: string): Archive {
  const missing = (part: string) => damaged(file, texts.say('damage.partMissing', { part }));
  const altered = (part: string) => damaged(file, texts.say('damage.partAltered', { part }));

  function parsePart<Data>(part: string, data: unknown, shape: z.ZodType<Data>): Data {
    if (data === undefined) throw damaged(file, texts.say('damage.partUnreadable', { part }));
    const parsed = shape.safeParse(data, FIRST_FAULT_ONLY);
    if (parsed.success) return parsed.data;
    const path = `/${parsed.error.issues[0]?.path.join('/') ?? ''}`;
    throw damaged(file, texts.say('damage.partMalformed', { part, path }));
  }

  const zip = openZip(source, file);
  const manifest = parseJson(zip.data(PARTS.manifest), PARTS.manifest, file);
  const version = formatShape.safeParse(manifest).data?.version;
  if (version === undefined) throw foreignOrDamaged(source, file);
  if (version > FORMAT_VERSION) throw new Refusal(texts.say('project.newer', { file, version, known: FORMAT_VERSION }));
  const { sha256, lost } = parsePart(PARTS.manifest, manifest, manifestShape);

  function checkedBytes(part: string): Uint8Array {
    const found = Object.hasOwn(sha256, part) ? zip.data(part) : undefined;
    if (!found) throw missing(part);
    if (checksum(found) !== sha256[part]) throw altered(part);
    return found;
  }

  function findEvidence(wanted: string): PackedEvidence {
    const part = PARTS.evidence(wanted);
    const found = zip.evidence(part);
    if (!found) throw missing(part);
    return {
      ...found,
      confirm(actual) {
        if (actual !== wanted) throw altered(part);
      },
    };
  }

  return {
    bytes: checkedBytes,
    json: (part, shape) => parsePart(part, parseJson(checkedBytes(part), part, file), shape),
    evidence: (files) => {
      const givenUp = new Set(lost);
      return new Map(files.filter((one) => !givenUp.has(one)).map((one) => [one, findEvidence(one)]));
    },
  };
}
