import { assemblies } from '../../../review/assemblies/fields.ts';
import type { Draft } from '../../../review/draft.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Field, TextField } from '../../../review/fields.ts';
import { junctions } from '../../../review/junctions/fields.ts';
import type { List } from '../../../review/lists.ts';
import { REVIEW, type Thing } from '../../../review/project.ts';
import { SCHEME_ID } from '../edition.ts';
import { system } from '../fields.ts';
import { assemblyOf, elementRow, elementRows, junctionOf, junctionRow, junctionRows, outsideOf } from './fields.ts';
import { demandOf, ELEMENTS, findDetail, JUNCTIONS, type Demand, type Detail } from './table.ts';

/** What the two halves of table 2 have in common. */
export interface Matrix<One extends Detail = Detail> {
  id: 'junctions' | 'elements';
  table: readonly One[];
  rows: List<{ code: TextField; inSystem: Field & { type: 'yes-no' }; waiver: TextField }>;
  reference: Field;
  /** The project's things that its rows refer to. */
  things: List;
  thingOf(row: Facts): Thing | undefined;
}

export const junctionMatrix = {
  id: 'junctions',
  table: JUNCTIONS,
  rows: junctionRows,
  reference: junctionRow.junction,
  things: junctions,
  thingOf: junctionOf,
} satisfies Matrix;

export const elementMatrix = {
  id: 'elements',
  table: ELEMENTS,
  rows: elementRows,
  reference: elementRow.assembly,
  things: assemblies,
  thingOf: assemblyOf,
} satisfies Matrix;

export const MATRICES: readonly Matrix[] = [elementMatrix, junctionMatrix];

export const rowsOf = ({ rows }: Matrix, facts: Facts): Facts[] => facts.list(rows).map((thing) => facts.at(thing));

export function detailOf<One extends Detail>({ table, rows }: Matrix<One>, row: Facts): One | undefined {
  return findDetail(table, row.get(rows.fields.code));
}

export type RowState = 'filled' | 'waived' | 'not-in-system' | 'empty';

export function stateOf(matrix: Matrix, row: Facts): RowState {
  const { inSystem, waiver } = matrix.rows.fields;
  if (matrix.thingOf(row)) return 'filled';
  if (row.shows(inSystem) && row.get(inSystem) === false) return 'not-in-system';
  return row.get(waiver)?.trim() ? 'waived' : 'empty';
}

export const rowsIn = (state: RowState, matrix: Matrix, facts: Facts): Facts[] =>
  rowsOf(matrix, facts).filter((row) => stateOf(matrix, row) === state);

/** The lines of table 2 with this mark that have no row. */
export function absentDetails(matrix: Matrix, facts: Facts, demand: Demand): Detail[] {
  const present = new Set(rowsOf(matrix, facts).map((row) => detailOf(matrix, row)));
  return matrix.table.filter((one) => demandOf(one, facts.get(system.category)) === demand && !present.has(one));
}

export function addAbsentRows(draft: Draft, matrix: Matrix, facts: Facts, demand: Demand): void {
  const review = { id: SCHEME_ID, kind: REVIEW };
  for (const { code } of absentDetails(matrix, facts, demand)) draft.add(matrix.rows, { code }, review);
}

/** Whether any element has the ground or an unheated basement outside it, or may yet have. */
export function touchesGround(facts: Facts): boolean {
  const isBelow = (row: Facts) =>
    outsideOf(row) === 'ground' || (row.shows(elementRow.basement) && row.get(elementRow.basement) !== false);
  return facts.get(system.category) !== 'roof' || rowsOf(elementMatrix, facts).some(isBelow);
}
