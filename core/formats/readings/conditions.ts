import type { Direction } from '../../physics/airtightness/types.ts';
import type { Cell } from '../workbook.ts';
import { readFigure, readLabel, unitNamed, type Figure } from './figures.ts';
import type { Role, Row } from './types.ts';
import { directionIn } from './words.ts';

export const CONDITION_ROLES = [
  'indoor',
  'outdoor',
  'baseline',
  'baseline-before',
  'baseline-after',
  'volume',
] as const;
export type ConditionRole = (typeof CONDITION_ROLES)[number];
export const isCondition = (role: Role): role is ConditionRole => CONDITION_ROLES.some((one) => one === role);

/** A labelled figure outside the readings, such as "Indoor temperature: 21.5 °C". */
export interface StatedCondition {
  line: number;
  role: ConditionRole;
  /** More than one leaves open which is meant. */
  figures: Figure[];
  direction?: Direction;
}

export function conditionsIn({ line, cells }: Row): StatedCondition[] {
  const parts = cells
    .flatMap((cell): Cell[] => (typeof cell === 'string' ? cell.split(/[:：=]/).map((part) => part.trim()) : [cell]))
    .filter((part) => part !== '');
  // A row of readings may end in a remark that sounds like a label.
  if (readFigure(parts[0])) return [];
  const conditions: StatedCondition[] = [];
  let label = '';
  let figures: Figure[] = [];
  const finish = () => {
    const { role, unit } = readLabel(label);
    const stated = figures.map((figure) => ({ ...figure, unit: figure.unit ?? unit }));
    if (isCondition(role) && stated.length > 0)
      conditions.push({ line, role, figures: stated, direction: directionIn(label) });
    label = '';
    figures = [];
  };
  for (const part of parts) {
    const figure = readFigure(part);
    if (figure) figures.push(figure);
    else if (figures.length > 1 && conditions.length === 0) break;
    else {
      if (figures.length > 0 && !unitNamed(part)) finish();
      label += ` ${part}`;
    }
  }
  finish();
  return conditions;
}
