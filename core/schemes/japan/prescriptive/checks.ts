import type { Message } from '../../../base/messages.ts';
import { readField, type ChoiceField, type Field } from '../../../review/fields.ts';
import type { List } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { equipment, openings, parts } from './fields.ts';
import { judgeAppliance } from './judge-equipment.ts';
import { judgeOpeningU, judgeSunControl } from './judge-opening.ts';
import { judgePart } from './judge-part.ts';
import type { Level } from './method.ts';
import type { Subject } from './routes.ts';
import { texts } from './texts.ts';

/** A list in which every dwelling on the route needs a row of every kind. */
export interface Grid {
  subject: Subject;
  list: List<{ kind: ChoiceField; dwelling: Extract<Field, { type: 'reference' }> }>;
}

export const partGrid: Grid = { subject: 'envelope', list: parts };
export const openingGrid: Grid = { subject: 'envelope', list: openings };
export const equipmentGrid: Grid = { subject: 'equipment', list: equipment };

/** One requirement, on the rows of one kind or else on all of a grid's. */
export interface Check {
  id: string;
  code: string;
  title: Message;
  grid: Grid;
  kind?: string;
  judge: (row: Trace, level: Level) => Verdict;
}

function forEachKind(
  name: 'insulation' | 'opening' | 'equipment',
  code: string,
  grid: Grid,
  judge: Check['judge'],
): Check[] {
  return Object.entries(grid.list.fields.kind.optionLabels).map(([kind, label]) => {
    const title = texts.say(`title.${name}`, { kind: label });
    return { id: `prescriptive-${name}-${kind}`, code, title, grid, kind, judge };
  });
}

export const partChecks = forEachKind('insulation', 'S1', partGrid, judgePart);
export const openingChecks = forEachKind('opening', 'S2', openingGrid, judgeOpeningU);
export const sunCheck: Check = {
  id: 'prescriptive-sun-control',
  code: 'S3',
  title: texts.say('sunControl'),
  grid: openingGrid,
  judge: judgeSunControl,
};
export const equipmentChecks = forEachKind('equipment', 'S4', equipmentGrid, judgeAppliance);

export const CHECKS = [...partChecks, ...openingChecks, sunCheck, ...equipmentChecks];

/** A row of no kind yet could be of any, so it holds every check up. */
export function isUnder({ grid, kind }: Check, row: Thing): boolean {
  return kind === undefined || (readField(row, grid.list.fields.kind) ?? kind) === kind;
}
