import type { EnergyModel } from '../../review/energy-models/model/index.ts';
import { decodeText } from '../decode-text.ts';
import { readXml } from '../xml.ts';
import { readWufi } from './wufi/index.ts';

/** The file's cases, at least one, each with its `warnings`. Throws a `Refusal`. */
export async function readModelFile(bytes: Uint8Array, name: string): Promise<EnergyModel[]> {
  return readWufi(readXml(decodeText(bytes)), name);
}
