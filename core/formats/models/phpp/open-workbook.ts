import { strFromU8 } from 'fflate';
import { Refusal } from '../../../base/refusal.ts';
import { BrokenZip, findDirectory, listEntries, rangeOf, unpackEntry } from '../../project-file/zip-reader.ts';
import { formatTexts } from '../../texts.ts';
import { damaged, LARGEST_WORKBOOK_BYTES, refuseUnlessXlsx, tooLarge } from '../../workbook.ts';
import { findAll, readXml, type XmlElement } from '../../xml.ts';
import { readSharedTexts, readSheetCells, type SheetCells } from './sheet-cells.ts';

export interface OpenSheet {
  name: string;
  cells: SheetCells;
}

export interface OpenWorkbook {
  sheetNames: string[];
  /** Whether its stored results may be older than its inputs. */
  isCalculatedByHand: boolean;
  /** The first of these names that it has, in any letter case, down to a row. */
  sheet(names: readonly string[], lastRow: number): OpenSheet | undefined;
}

const MOST_PARTS = 10_000;

const plainName = (name: string) => name.normalize('NFC').trim().toLowerCase();
const partAt = (target: string) => (target.startsWith('/') ? target.slice(1) : `xl/${target}`);
const linkOf = ({ attributes }: XmlElement) => Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];

function namingTheFile<Outcome>(file: string, work: () => Outcome): Outcome {
  try {
    return work();
  } catch (error) {
    if (error instanceof BrokenZip) throw damaged(file);
    if (!(error instanceof Refusal) || error.reason.params?.file) throw error;
    throw new Refusal(damaged(file).reason, { details: [error.reason] });
  }
}

function partsOf(bytes: Uint8Array, file: string): (name: string) => string | undefined {
  const directory = findDirectory(bytes);
  if (directory.count > MOST_PARTS) throw tooLarge(file);
  const entries = listEntries(bytes, directory);
  let unpackedBytes = 0;
  return (name) => {
    const entry = entries.get(name);
    if (!entry) return undefined;
    unpackedBytes += entry.unpackedBytes;
    if (unpackedBytes > LARGEST_WORKBOOK_BYTES) throw tooLarge(file);
    return strFromU8(unpackEntry(entry, bytes.subarray(...rangeOf(bytes, entry))));
  };
}

function open(bytes: Uint8Array, file: string): OpenWorkbook {
  const part = partsOf(bytes, file);
  const [contents, relations] = [part('xl/workbook.xml'), part('xl/_rels/workbook.xml.rels')];
  if (!contents || !relations) throw new Refusal(formatTexts.say('workbook.notWorkbook', { file }));
  const workbook = readXml(contents);
  const links = findAll(readXml(relations), 'Relationship').map(({ attributes }) => attributes);
  const sheets = findAll(workbook, 'sheets/sheet').map((sheet) => ({
    name: sheet.attributes.name ?? '',
    target: links.find(({ Id }) => Id === linkOf(sheet))?.Target ?? '',
  }));
  let shared: string[] | undefined;
  const sharedText = (index: number) => {
    const target = links.find(({ Type }) => Type?.endsWith('/sharedStrings'))?.Target ?? 'sharedStrings.xml';
    shared ??= readSharedTexts(part(partAt(target)) ?? '<sst/>');
    return shared[index] ?? '';
  };
  return {
    sheetNames: sheets.map(({ name }) => name),
    isCalculatedByHand: findAll(workbook, 'calcPr').some(({ attributes }) => attributes.calcMode === 'manual'),
    sheet: (names, lastRow) =>
      namingTheFile(file, () => {
        const [found] = names.flatMap((wanted) => sheets.filter(({ name }) => plainName(name) === plainName(wanted)));
        if (!found) return undefined;
        const xml = part(partAt(found.target));
        if (xml === undefined) throw damaged(file);
        return { name: found.name, cells: readSheetCells(xml, lastRow, sharedText) };
      }),
  };
}

/** Unpacks a sheet only when it is asked for: a PHPP has some forty, and far more cells than `readWorkbook` takes. */
export function openWorkbook(bytes: Uint8Array, file: string): OpenWorkbook {
  refuseUnlessXlsx(bytes, file);
  return namingTheFile(file, () => open(bytes, file));
}
