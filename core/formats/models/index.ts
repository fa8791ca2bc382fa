import { Refusal } from '../../base/refusal.ts';
import type { EnergyModel } from '../../review/energy-models/model/index.ts';
import { decodeText } from '../decode-text.ts';
import { looksLikeWorkbook } from '../workbook.ts';
import { readXml } from '../xml.ts';
import { readHpxmlModels } from './hpxml/index.ts';
import { readPhpp } from './phpp/index.ts';
import { readWufi } from './wufi/index.ts';
import { wufiTexts as texts } from './wufi/texts.ts';

const HEAD_BYTES = 4096;
const XML_START = /^<(?!!doctype html|html)(?:\?xml|!--|!doctype|[a-z_][\w:.-]*(?:[\s/>]|$))/i;

/** The start of a file as ASCII, whether it is UTF-8 or UTF-16. */
function headOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, HEAD_BYTES).filter((byte) => byte > 0 && byte < 0x80));
}

function readCases(bytes: Uint8Array, name: string): EnergyModel[] {
  const refusal = (problem: 'file.empty' | 'file.native' | 'file.noModel') =>
    new Refusal(texts.say(problem, { file: name }));
  const head = headOf(bytes).trimStart();
  if (head === '' && bytes.length < HEAD_BYTES && !/\.mwp$/i.test(name)) throw refusal('file.empty');
  if (XML_START.test(head)) {
    const root = readXml(decodeText(bytes));
    if (root.name === 'WUFIplusProject') return readWufi(root, name);
    if (root.name === 'HPXML') return readHpxmlModels(root, name);
  }
  if (/\.mwp$/i.test(name)) throw refusal('file.native');
  if (looksLikeWorkbook(bytes)) return readPhpp(bytes, name);
  throw refusal('file.noModel');
}

/** The file's cases, at least one, each with its `warnings`. Rejects with a `Refusal`. The content decides, not the name. */
export function readModelFile(bytes: Uint8Array, name: string): Promise<EnergyModel[]> {
  return new Promise((resolve) => resolve(readCases(bytes, name)));
}
