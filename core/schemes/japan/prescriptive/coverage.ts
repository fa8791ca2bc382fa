// Which rows hold for which dwellings, and what the rows leave unsaid.
import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing } from '../../../review/lists.ts';
import { BUILDING, isPresent, type Project, type Thing } from '../../../review/project.ts';
import type { Trace } from '../../../review/trace.ts';
import { mayHaveCommonParts, site } from '../common/fields.ts';
import { equipmentGrid, openingGrid, type Grid } from './checks.ts';
import { opening, part } from './fields.ts';
import type { Level, PartKind } from './method.ts';
import { levelOf, takers } from './routes.ts';
import { texts } from './texts.ts';

/** A row whose dwelling is hidden or gone holds for all, so that none that shows goes unchecked. */
function ownerOf(facts: Facts, { list }: Grid, row: Thing): Thing | undefined {
  const id = mayHaveCommonParts(facts) ? readField(row, list.fields.dwelling) : undefined;
  const owner = id === undefined ? undefined : facts.project.things.get(id);
  return isPresent(facts.project, owner) ? owner : undefined;
}

const grouped = new WeakMap<Project, Map<Grid, Map<Thing | undefined, Thing[]>>>();

export function rowsFor(facts: Facts, grid: Grid, dwelling: Thing | undefined): Thing[] {
  const byGrid = grouped.get(facts.project) ?? new Map<Grid, Map<Thing | undefined, Thing[]>>();
  const byOwner = byGrid.get(grid) ?? Map.groupBy(facts.list(grid.list), (row) => ownerOf(facts, grid, row));
  grouped.set(facts.project, byGrid.set(grid, byOwner));
  return [...(byOwner.get(undefined) ?? []), ...((dwelling && byOwner.get(dwelling)) ?? [])];
}

/** The stricter level among the dwellings that a row holds for. None, if they all calculate. */
export function levelOfRow(facts: Facts, grid: Grid): Level | undefined {
  const owner = facts.thing && ownerOf(facts, grid, facts.thing);
  return owner ? levelOf(facts.at(owner), grid.subject) : takers(facts, grid.subject).strictest;
}

export function kindsLacking(facts: Facts, grid: Grid, dwelling: Thing | undefined): string[] {
  const { kind } = grid.list.fields;
  const given = new Set(rowsFor(facts, grid, dwelling).map((row) => readField(row, kind)));
  return kind.options.filter((option) => !given.has(option));
}

/** Saying that nothing exists must not pass. An extension may lack any one kind. */
function impossibleAbsence(facts: Facts, grid: Grid, rows: readonly Thing[]) {
  if (grid === equipmentGrid) return undefined;
  const isExtension = facts.get(site.works) === 'extension';
  if (grid === openingGrid) {
    const windows = rows.filter((row) => readField(row, opening.kind) === 'window');
    return !isExtension && windows.every((row) => readField(row, opening.isAbsent)) ? 'opening' : undefined;
  }
  const present = rows.filter((row) => readField(row, part.method) !== 'absent');
  const lacks = (...kinds: PartKind[]) =>
    !present.some((row) => kinds.some((kind) => readField(row, part.kind) === kind));
  if (isExtension) return present.length === 0 ? 'any' : undefined;
  if (lacks('wall')) return 'wall';
  if (facts.get(site.kind) !== 'house') return undefined;
  if (lacks('roof', 'ceiling')) return 'top';
  return lacks('exposed-floor', 'floor', 'exposed-foundation', 'foundation') ? 'bottom' : undefined;
}

const ABSENCE_CONCERNS = {
  wall: ['wall'],
  top: ['roof', 'ceiling'],
  bottom: ['floor'],
  any: ['wall'],
  opening: ['window'],
};

/** Whether a dwelling's rows speak for one kind, or for all. If not, the gap is named. */
export function needCoverage(trace: Trace, grid: Grid, dwelling: Thing | undefined, kind?: string): boolean {
  const { facts } = trace;
  const { list } = grid;
  const target = { thingId: BUILDING, list: list.kind };
  const concerns = (kinds: readonly string[]) => (kind === undefined ? kinds.length > 0 : kinds.includes(kind));
  const lacking = kindsLacking(facts, grid, dwelling);
  if (lacking.length === 0) {
    const absence = impossibleAbsence(facts, grid, rowsFor(facts, grid, dwelling));
    if (!absence || !concerns(ABSENCE_CONCERNS[absence])) return true;
    trace.lack(texts.say(`lacksPart.${absence}`), target);
    return false;
  }
  if (!concerns(lacking)) return true;
  const params = { list: list.title, kinds: lacking.flatMap((option) => list.fields.kind.optionLabels[option] ?? []) };
  const name = dwelling && facts.list(dwellings).length > 1 && labelThing(facts.project, dwellings, dwelling);
  trace.lack(name ? texts.say('lacksRowsIn', { ...params, dwelling: name }) : texts.say('lacksRows', params), target);
  return false;
}
