import { deflateSync, strToU8, ZipPassThrough } from 'fflate';
import { toProjectData } from '../../review/project.ts';
import { checksum, FORMAT, FORMAT_VERSION, PARTS, type ProjectContents } from './contents.ts';
import { LARGEST_DATA_BYTES, LARGEST_PROJECT_BYTES, MOST_PARTS, oversized } from './limits.ts';
import { METHODS, type ZipEntry } from './zip-format.ts';
import { joinBytes, ZipWriter } from './zip-writer.ts';

/** The photos and documents that go with a project, by SHA-256. */
export interface EvidenceList {
  sizes: ReadonlyMap<string, number>;
  /** Those that only the history refers to, and that the store no longer has. */
  lost: readonly string[];
}

type LoadEvidence = (sha256: string) => Promise<{ bytes: Uint8Array; crc32: number }>;

interface PackedPart extends ZipEntry {
  packed: Uint8Array;
  crc32: number;
}

const json = (data: unknown) => strToU8(JSON.stringify(data));

/** fflate gives out its CRC-32 in no other way. */
function crc32Of(bytes: Uint8Array): number {
  const entry = new ZipPassThrough('');
  entry.ondata = () => undefined;
  entry.push(bytes, true);
  return entry.crc;
}

function pack(name: string, bytes: Uint8Array, method: number): PackedPart {
  const packed = method === METHODS.deflated ? deflateSync(bytes) : bytes;
  return { name, method, packed, packedBytes: packed.length, unpackedBytes: bytes.length, crc32: crc32Of(bytes) };
}

function packData({ project, log, certificates }: ProjectContents, { sizes, lost }: EvidenceList): PackedPart[] {
  const parts: [string, Uint8Array][] = [
    [PARTS.project, json(toProjectData(project))],
    [PARTS.log, json(log)],
    [PARTS.certificates, json(certificates.map(({ certificate, revocations }) => ({ ...certificate, revocations })))],
    ...certificates.map(({ certificate, pdf }): [string, Uint8Array] => [PARTS.pdf(certificate.id), pdf]),
  ];
  const sha256 = Object.fromEntries([
    ...parts.map(([name, bytes]) => [name, checksum(bytes)] as const),
    ...[...sizes.keys()].map((file) => [PARTS.evidence(file), file] as const),
  ]);
  return [
    // First and uncompressed, so that a file that was cut short can still be told from a foreign one.
    pack(PARTS.manifest, json({ format: FORMAT, version: FORMAT_VERSION, sha256, lost }), METHODS.stored),
    ...parts.map(([name, bytes]) => pack(name, bytes, name.endsWith('.json') ? METHODS.deflated : METHODS.stored)),
  ];
}

/** Photos are compressed already. */
function evidenceEntry(sha256: string, sizeBytes: number): ZipEntry {
  return { name: PARTS.evidence(sha256), method: METHODS.stored, packedBytes: sizeBytes, unpackedBytes: sizeBytes };
}

const dataChunks = (zip: ZipWriter, parts: readonly PackedPart[]) =>
  parts.flatMap((part) => [zip.header(part, part.crc32), part.packed]);

const sumOf = (entries: readonly ZipEntry[], size: (entry: ZipEntry) => number) =>
  entries.reduce((sum, entry) => sum + size(entry), 0);

/** For a project without photos or documents, such as a sample. */
export function writeProjectFile(contents: ProjectContents): Uint8Array {
  const zip = new ZipWriter();
  return joinBytes([...dataChunks(zip, packData(contents, { sizes: new Map(), lost: [] })), zip.end()]);
}

/** Holds one photo at a time. Refuses beforehand to write a file that would be too large to open. */
export function streamProjectFile(contents: ProjectContents, evidence: EvidenceList, name: string, load: LoadEvidence) {
  const parts = packData(contents, evidence);
  const entries = [...parts, ...[...evidence.sizes].map(([sha256, sizeBytes]) => evidenceEntry(sha256, sizeBytes))];
  const trial = new ZipWriter();
  const sizeBytes = sumOf(entries, (entry) => trial.header(entry, 0).length + entry.packedBytes) + trial.end().length;
  const dataBytes = sumOf(parts, (part) => Math.max(part.packedBytes, part.unpackedBytes));
  if (entries.length > MOST_PARTS || dataBytes > LARGEST_DATA_BYTES || sizeBytes + dataBytes > LARGEST_PROJECT_BYTES) {
    throw oversized(name);
  }

  async function* chunks(): AsyncGenerator<Uint8Array> {
    const zip = new ZipWriter();
    yield* dataChunks(zip, parts);
    for (const sha256 of evidence.sizes.keys()) {
      const { bytes, crc32 } = await load(sha256);
      yield zip.header(evidenceEntry(sha256, bytes.length), crc32);
      yield bytes;
    }
    yield zip.end();
  }
  return { sizeBytes, chunks };
}
