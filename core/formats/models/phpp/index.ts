import { Refusal } from '../../../base/refusal.ts';
import type { Unit } from '../../../base/units.ts';
import { emptyModel, type EnergyModel } from '../../../review/energy-models/model/index.ts';
import { readCooling, readHeating, readLoad, readLoadWithTerms } from './demands.ts';
import { editionOf, EDITIONS, SHEET_NAMES, type Edition, type Layout } from './layouts.ts';
import { openWorkbook, type OpenSheet, type OpenWorkbook } from './open-workbook.ts';
import { readPrimaryEnergy } from './primary-energy.ts';
import { ResultCells } from './result-cells.ts';
import { cellAt, type StoredCell } from './sheet-cells.ts';
import { phppTexts as texts } from './texts.ts';

type Key = Parameters<typeof texts.say>[0];

const VERSION_ROWS = 10;

const wanted = (id: Key, unit: Unit) => ({ id, label: texts.say(id), unit });
const shown = (cell: StoredCell | undefined) =>
  cell?.kind === 'number' ? String(cell.value) : cell?.kind === 'text' ? cell.text : undefined;

/** It is the next filled cell after the one in column A that starts with "PHPP". */
function editionIn(workbook: OpenWorkbook, file: string): Edition {
  const rows = workbook.sheet(SHEET_NAMES.data, VERSION_ROWS)?.cells.values() ?? [];
  const row = [...rows].find((cells) => /^phpp/i.test(shown(cells.get(1)) ?? ''));
  const written = shown([...(row?.values() ?? [])][1]);
  if (written === undefined) throw new Refusal(texts.say('notPhpp', { file }));
  const edition = editionOf(written);
  if (edition) return edition;
  const known = EDITIONS.map(({ version }) => version);
  throw new Refusal(texts.say('version', { file, version: written.slice(0, 30), known }));
}

/** Column C is for housing, and E for other buildings. */
function readOverview(cells: ResultCells, sheet: OpenSheet, rows: Layout['overview']): void {
  const columnFor = (row: number) => ['C', 'E'].find((one) => cellAt(sheet.cells, `${one}${row}`)?.kind === 'number');
  cells.read(sheet, `C${rows.areas}`, wanted('envelope-area', 'm2'));
  cells.read(sheet, `C${rows.testVolume}`, wanted('test-volume', 'm3'));
  cells.read(sheet, `${columnFor(rows.dwellings) ?? 'C'}${rows.dwellings}`, wanted('dwellings', 'count'));
  cells.read(sheet, `${columnFor(rows.occupants) ?? 'C'}${rows.occupants}`, wanted('occupants', 'none'));
}

function readResults(cells: ResultCells, layout: Layout): { buildingName?: string | undefined } {
  const [overview, heating, cooling, heatingLoad, coolingLoad, per] = (
    ['overview', 'heating', 'cooling', 'heatingLoad', 'coolingLoad', 'per'] as const
  ).map((key) => cells.sheet(key));
  const area = cooling
    ? cells.read(cooling, 'O8', wanted('treated-floor-area', 'm2'))
    : overview && cells.read(overview, `E${layout.overview.areas}`, wanted('treated-floor-area', 'm2'));
  if (overview) readOverview(cells, overview, layout.overview);
  if (heating) readHeating(cells, heating, layout.heating, area);
  if (heatingLoad) readLoadWithTerms(cells, heatingLoad, 'heating-load', layout.heatingLoad, area);
  if (cooling) readCooling(cells, cooling, layout.cooling, area);
  if (coolingLoad) {
    readLoadWithTerms(cells, coolingLoad, 'cooling-load', layout.coolingLoad, area);
    readLoad(cells, coolingLoad, 'cooling-latent-load', layout.coolingLoad.latent, area);
  }
  if (per) readPrimaryEnergy(cells, per, layout.per);
  return { buildingName: overview && shown(cellAt(overview.cells, layout.overview.name)) };
}

/** Results only, as last calculated. The treated floor area is one of them: it never becomes a zone's floor area. */
export function readPhpp(bytes: Uint8Array, file: string): EnergyModel[] {
  const workbook = openWorkbook(bytes, file);
  const edition = editionIn(workbook, file);
  const cells = new ResultCells(workbook, edition);
  const { buildingName } = readResults(cells, edition.layout);
  const { results, warnings } = cells;
  if (!results.some(({ value }) => value !== undefined)) {
    throw new Refusal(texts.say('noResults', { file }), { details: warnings });
  }
  const source = {
    kind: 'phpp',
    programVersion: edition.version,
    units: edition.units,
    caseId: '1',
    buildingName,
  } as const;
  const stale = workbook.isCalculatedByHand ? [texts.say('byHand')] : [];
  return [
    {
      ...emptyModel(source),
      results,
      warnings: [texts.say('confirm'), ...stale, ...warnings, texts.say('treatedArea')],
    },
  ];
}
