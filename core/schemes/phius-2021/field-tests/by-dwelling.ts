import type { Message } from '../../../base/messages.ts';
import { dwellings } from '../../../review/building.ts';
import { Facts } from '../../../review/facts.ts';
import { field, readField, type Field } from '../../../review/fields.ts';
import { labelThing, within, type List } from '../../../review/lists.ts';
import type { Project, Thing } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import { judgeRows } from '../../../review/rows.ts';
import { reviewTexts } from '../../../review/texts.ts';
import type { Trace } from '../../../review/trace.ts';
import { SCHEME_ID } from '../edition.ts';
import { mayBeResidential, setup } from '../fields.ts';
import { fieldTestTexts as texts } from './texts.ts';

const MOST_NAMED = 5;
const NO_ROWS: readonly Thing[] = [];

/** A list whose rows each name a dwelling, or none for a common space. */
export type DwellingList = List<{ dwelling: Extract<Field, { type: 'reference' }> }>;

interface Placed {
  byDwelling: Map<string, Thing[]>;
  homeOf: Map<Thing, Thing>;
  common: Thing[];
  /** Their dwelling was removed. */
  strays: Thing[];
}

export const dwellingColumn = field.reference(() => dwellings, { when: mayBeResidential });

/** Works something out once for each state of the project, however many rules and rows ask. */
export function perProject<Found extends object>(work: (facts: Facts) => Found): (facts: Facts) => Found {
  const known = new WeakMap<Project, Found>();
  return ({ project }) => {
    let found = known.get(project);
    if (!found) known.set(project, (found = work(new Facts(project, SCHEME_ID))));
    return found;
  };
}

export const homesOf = (facts: Facts) => (mayBeResidential(facts) ? facts.list(dwellings) : NO_ROWS);

/** A house has no common spaces, so its rows need not name it. */
function placeRows(facts: Facts, list: DwellingList): Placed {
  const homes = new Map(homesOf(facts).map((home) => [home.id, home]));
  const [onlyId] = homes.size === 1 && facts.get(setup.use) === 'residential' ? homes.keys() : [];
  const hasHomes = mayBeResidential(facts);
  const placed: Placed = { byDwelling: new Map(), homeOf: new Map(), common: [], strays: [] };
  for (const row of facts.list(list)) {
    const id = hasHomes ? (readField(row, list.fields.dwelling) ?? onlyId) : undefined;
    const home = homes.get(id ?? '');
    if (home) {
      placed.homeOf.set(row, home);
      const own = placed.byDwelling.get(home.id);
      if (own) own.push(row);
      else placed.byDwelling.set(home.id, [row]);
    } else (id === undefined ? placed.common : placed.strays).push(row);
  }
  return placed;
}

const placements = perProject(() => new Map<DwellingList, Placed>());

export function placed(facts: Facts, list: DwellingList): Placed {
  const known = placements(facts);
  let found = known.get(list);
  if (!found) known.set(list, (found = placeRows(new Facts(facts.project, SCHEME_ID), list)));
  return found;
}

export function rowsOf(facts: Facts, list: DwellingList, home: Thing | undefined): readonly Thing[] {
  return (home && placed(facts, list).byDwelling.get(home.id)) ?? NO_ROWS;
}

/** The dwelling of the row that these facts are read from. */
export function homeOfRow(facts: Facts, list: DwellingList): Thing | undefined {
  return facts.thing && placed(facts, list).homeOf.get(facts.thing);
}

/** Names that differ only in case or spacing are one name. */
export function nameKey(list: List, row: Thing): string {
  return ((list.name && readField(row, list.name)) ?? '').trim().toLowerCase();
}

/** "101, Kitchen". */
export function labelRow(facts: Facts, list: DwellingList, row: Thing): Message {
  const home = placed(facts, list).homeOf.get(row);
  const outer = home && homesOf(facts).length > 1 ? labelThing(facts.project, dwellings, home) : undefined;
  return outer && nameKey(list, row) === '' ? outer : within(outer, labelThing(facts.project, list, row));
}

export function nameSome<Item>(items: readonly Item[], label: (item: Item) => Message): Message[] {
  const names = items.slice(0, MOST_NAMED).map(label);
  const count = items.length - MOST_NAMED;
  return count > 0 ? [...names, reviewTexts.say('rows.more', { count })] : names;
}

export function nameHomes({ project }: Facts, homes: readonly Thing[]): Message[] {
  return nameSome(homes, (home) => labelThing(project, dwellings, home));
}

export function needNoStrays(trace: Trace, list: DwellingList): void {
  const { strays } = placed(trace.facts, list);
  if (!strays[0]) return;
  const label = texts.say('strays', { list: list.title, count: strays.length });
  trace.lack(label, { thingId: strays[0].id, key: list.fields.dwelling.key });
}

/** The rows that repeat an earlier one of their dwelling, as after pasting twice. */
export function repeatedRows(facts: Facts, list: DwellingList, keyOf: (row: Thing) => string): Thing[] {
  return [...placed(facts, list).byDwelling.values()].flatMap((rows) => {
    const seen = new Set<string>();
    return rows.filter((row) => seen.size === seen.add(keyOf(row)).size);
  });
}

export function needNoRepeats(trace: Trace, list: DwellingList, repeated: readonly Thing[]): void {
  if (!repeated[0]) return;
  const names = nameSome(repeated, (row) => labelRow(trace.facts, list, row));
  trace.lack(texts.say('repeated', { list: list.title, names }), { thingId: repeated[0].id, key: list.name?.key });
}

export function judgeByDwelling(
  trace: Trace,
  list: DwellingList,
  things: readonly Thing[],
  judge: (row: Trace) => Verdict,
): Verdict {
  return judgeRows(trace, list, judge, { things, label: (row) => labelRow(trace.facts, list, row) });
}
