import { strToU8, zipSync } from 'fflate';

/** A number is written as a formula with its result. `raw` is a cell's attributes and content, as XML. */
export type MadeCell = number | string | undefined | { raw: string };
export type MadeSheets = Record<string, Record<string, MadeCell> | undefined>;

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const LINKS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const ERROR_CELL = { raw: ' t="e"><f>1/0</f><v>#DIV/0!</v>' };
export const UNCACHED_CELL = { raw: '><f>1+1</f>' };

const rowOf = (address: string) => Number(address.replace(/\D/g, ''));
const columnOf = (address: string) => address.replace(/\d/g, '').padStart(3);

function sheetXml(cells: Record<string, MadeCell>, shared: string[]): string {
  const cellXml = (address: string, cell: MadeCell) => {
    if (cell === undefined) return `<c r="${address}"/>`;
    if (typeof cell === 'object') return `<c r="${address}"${cell.raw}</c>`;
    if (typeof cell === 'number') return `<c r="${address}"><f>${cell}</f><v>${cell}</v></c>`;
    return `<c r="${address}" t="s"><v>${shared.push(cell) - 1}</v></c>`;
  };
  const addresses = Object.keys(cells).sort((a, b) => rowOf(a) - rowOf(b) || (columnOf(a) < columnOf(b) ? -1 : 1));
  const rows = [...Map.groupBy(addresses, rowOf)].map(
    ([row, own]) => `<row r="${row}">${own.map((address) => cellXml(address, cells[address])).join('')}</row>`,
  );
  return `<worksheet xmlns="${MAIN}"><sheetData>${rows.join('')}</sheetData></worksheet>`;
}

/** `parts` are added, or take the place of those made here. */
export function workbookOf(made: MadeSheets, { calcMode = 'auto', parts = {} } = {}): Uint8Array {
  const sheets = Object.entries(made).flatMap(([name, cells]) => (cells ? { name, cells } : []));
  const shared: string[] = [];
  const each = (xml: (number: number, name: string) => string) =>
    sheets.map(({ name }, at) => xml(at + 1, name)).join('');
  const link = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="${LINKS}/${type}" Target="${target}"/>`;
  const typed = (part: string, type: string) =>
    `<Override PartName="/xl/${part}.xml" ContentType="${TYPE}.${type}+xml"/>`;
  const all: Record<string, string> = {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${typed('workbook', 'sheet.main')}${typed('sharedStrings', 'sharedStrings')}${each((n) => typed(`worksheets/sheet${n}`, 'worksheet'))}</Types>`,
    '_rels/.rels': `<Relationships xmlns="${PACKAGE}/relationships">${link('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${LINKS}"><sheets>${each((n, name) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`)}</sheets><calcPr calcMode="${calcMode}"/></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships xmlns="${PACKAGE}/relationships">${each((n) => link(`r${n}`, 'worksheet', `worksheets/sheet${n}.xml`))}${link('s', 'sharedStrings', 'sharedStrings.xml')}</Relationships>`,
    ...Object.fromEntries(sheets.map(({ cells }, at) => [`xl/worksheets/sheet${at + 1}.xml`, sheetXml(cells, shared)])),
    'xl/sharedStrings.xml': `<sst xmlns="${MAIN}">${shared.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(all).map(([name, xml]) => [name, strToU8(xml)])));
}

const TERM_NAMES = ['Transmission', 'Ventilation', 'Solar gains', 'Internal gains'];

/** Labels in D, a symbol in M, and the values in the given columns. */
function rows(columns: string[], ...lines: [row: number, label: string, ...values: number[]][]) {
  return Object.fromEntries(
    lines.flatMap(([row, label, ...values]) => [
      [`D${row}`, label],
      [`M${row}`, 'Q ='],
      ...values.map((value, at) => [`${columns[at]}${row}`, value]),
    ]),
  ) as Record<string, MadeCell>;
}

const terms = (at: number[], ...values: number[][]) =>
  at.map((row, term): [number, string, ...number[]] => [row, TERM_NAMES[term], ...values[term]]);

/** A made-up house of 200 units of floor area, at the addresses of version 9 or 10. No real workbook was seen. */
export function phppSheets(version = '10.6'): Record<string, Record<string, MadeCell>> {
  const pick = <Value>(nine: Value, ten: Value) => (version.startsWith('9') ? nine : ten);
  const [year, days] = [
    ['O', 'Q'],
    ['P', 'R'],
  ];
  const [areas, volume, dwellings] = pick([84, 297, 22], [105, 362, 27]);
  const sheets = {
    [pick('Übersicht', 'Overview')]: {
      [pick('C8', 'C11')]: 'Linden House',
      ...{ [`B${areas}`]: 'Envelope area / treated floor area', [`C${areas}`]: 520, [`E${areas}`]: 200 },
      ...{ [`B${volume}`]: 'Net air volume', [`C${volume}`]: 500 },
      ...{ [`B${dwellings}`]: 'Dwelling units', [`C${dwellings}`]: 1 },
      ...{ [`B${dwellings + 1}`]: 'Number of occupants', [`C${dwellings + 1}`]: 3.1 },
    },
    Heating: rows(
      year,
      ...terms([27, 43, 61, 65], [6000], [1000], [3000], [2000]),
      [72, 'Utilisation factor', 0.88],
      [pick(77, 78), 'Annual heating demand', 2600, 13],
    ),
    'Heating load': rows(
      days,
      ...terms(pick([44, 58, 73, 78], [44, 57, 73, 77]), [2400, 2000], [400, 350], [700, 130], [320, 320]),
      [pick(87, 88), 'Heating load', 1780, 1900],
    ),
    Cooling: {
      ...rows(
        year,
        [8, 'Treated floor area', 200],
        ...terms(pick([28, 56, 72, 76], [29, 57, 73, 77]), [2500], [1500], [2600], [1400]),
        [88, 'Useful cooling demand', 600, 3],
        [94, 'Dehumidification', 100],
      ),
      ...rows([pick('AM', 'AN')], [176, 'Specific dehumidification demand', 0.5]),
    },
    'Cooling load': rows(
      days,
      ...terms(pick([33, 41, 52, 57], [35, 43, 56, 60]), [100, 50], [60, 30], [640, 700], [400, 400]),
      [pick(60, 64), 'Cooling load', 1200, 1180],
      [pick(91, 93), 'Dehumidification load', 80, 60],
    ),
    PER: {
      ...{ P18: 'Heating', P20: 'Electricity (heat pump)', T20: 5, [pick('W20', 'V20')]: 9, [pick('Y20', 'X20')]: 13 },
      ...{
        P21: 'District heating',
        T21: 0,
        P60: 'Total energy demand',
        [pick('W60', 'V60')]: 42,
        [pick('Y60', 'X60')]: 84,
      },
      ...{ P64: 'Energy generation', P65: 'PV electricity', T65: 70 },
    },
  };
  const twinName = (name: string) => `${name.replace('Übersicht', 'Overview')} SI`;
  const named = Object.entries(sheets).map(([name, cells]) => [version === '9.7 IP' ? twinName(name) : name, cells]);
  return { ...Object.fromEntries(named), Data: { A3: 'PHPP Version', C3: version, F3: '1-PE-factors' } } as Record<
    string,
    Record<string, MadeCell>
  >;
}

/** `changes` go into the sheets cell by cell; a sheet that is undefined is left out. */
export function phppFile(version = '10.6', changes: MadeSheets = {}, options?: Parameters<typeof workbookOf>[1]) {
  const sheets = phppSheets(version);
  const changed = Object.entries(changes).map(
    ([name, cells]) => [name, cells && { ...sheets[name], ...cells }] as const,
  );
  return workbookOf({ ...sheets, ...Object.fromEntries(changed) }, options);
}
