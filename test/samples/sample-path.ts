import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const SAMPLES = resolve(import.meta.dirname, '../../../shared/samples');

/** A file that another program wrote, such as "models/hpxml-base.xml". Their licences keep them out of the project. */
export function samplePath(name: string): string {
  const path = join(SAMPLES, name);
  if (!existsSync(path)) throw new Error(`${path} is missing. This check needs the samples beside the project.`);
  return path;
}

export const sampleBytes = (name: string): Uint8Array => new Uint8Array(readFileSync(samplePath(name)));
