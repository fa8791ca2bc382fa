import type { EnergyModel, ModelResult } from '../energy-models/model/index.ts';
import { TERMS, type Term } from './terms.ts';

const days = (load: string) => [`${load}-day-1`, `${load}-day-2`];

/** Totals only. Any other term's cell is named as the term is. */
const CELLS: Readonly<Record<string, readonly string[]>> = {
  heatingDemand: ['heating-demand-total'],
  'cooling.sensible': ['cooling-sensible-total'],
  'cooling.latent': ['cooling-latent-total'],
  coolingDemand: ['cooling-sensible-total', 'cooling-latent-total'],
  heatingLoad: days('heating-load'),
  coolingLoad: days('cooling-load'),
};

const cellIds = ({ id }: Term) => CELLS[id] ?? [id.replace('.', '-')];

/** Nothing unless every cell that it rests on holds a number. */
export function cellFigure({ results }: EnergyModel, term: Term): number | undefined {
  const values = cellIds(term).map((id) => results.find((result) => result.id === id)?.value);
  if (!values.every((value) => value !== undefined)) return undefined;
  if (term.group === 'loads') return Math.max(...values);
  const sum = values.reduce((total, value) => total + value);
  return term.unit === 'percent' ? 100 * sum : sum;
}

/** The cells that the reviewer has to confirm before they stand beside our terms. */
export function cellsToConfirm(model: EnergyModel | undefined): ModelResult[] {
  const used = new Set(TERMS.flatMap(cellIds));
  return model?.results.filter(({ id, value }) => used.has(id) && value !== undefined) ?? [];
}
