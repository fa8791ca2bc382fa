import { strToU8, zipSync, type Zippable } from 'fflate';
import { toProjectData } from '../../review/project.ts';
import { checksum, FORMAT, FORMAT_VERSION, PARTS, type ProjectContents } from './contents.ts';

/** Fixed, so that the same contents give the same bytes. */
const PART_DATE = '2000-01-01T12:00';

const json = (data: unknown) => strToU8(JSON.stringify(data));

export function writeProjectFile({ project, log, certificates }: ProjectContents): Uint8Array {
  const parts: [string, Uint8Array][] = [
    [PARTS.project, json(toProjectData(project))],
    [PARTS.log, json(log)],
    [PARTS.certificates, json(certificates.map(({ certificate }) => certificate))],
    ...certificates.map(({ certificate, pdf }): [string, Uint8Array] => [PARTS.pdf(certificate.id), pdf]),
  ];
  const sha256 = Object.fromEntries(parts.map(([name, bytes]) => [name, checksum(bytes)]));
  const archive: Zippable = {
    // First and uncompressed, so that a file that was cut short can still be told from a foreign one.
    [PARTS.manifest]: [json({ format: FORMAT, version: FORMAT_VERSION, sha256 }), { level: 0 }],
    ...Object.fromEntries(parts),
  };
  return zipSync(archive, { mtime: PART_DATE });
}
