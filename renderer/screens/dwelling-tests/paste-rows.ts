import { Refusal } from '../../../core/base/refusal.ts';
import type { Translator } from '../../../core/base/translator.ts';
import { test } from '../../../core/review/airtightness/fields.ts';
import { dwelling as dwellingFields, dwellings } from '../../../core/review/building.ts';
import { logChanges, setCell } from '../../../core/review/changes.ts';
import type { Draft } from '../../../core/review/draft.ts';
import { day } from '../../../core/review/dwelling-tests/fields.ts';
import { addDwellingTest, asOnePoint, isDayEntered } from '../../../core/review/dwelling-tests/new-test.ts';
import type { DwellingRow } from '../../../core/review/dwelling-tests/survey.ts';
import { readField } from '../../../core/review/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { buildingOf, type Project, type ThingRef } from '../../../core/review/project.ts';
import { readTyped, type Typed } from '../../../core/review/read-typed.ts';
import type { Paste } from '../../editing/grid.ts';
import { nameTest, type DwellingColumn } from './columns.ts';
import { dwellingScreenTexts as texts } from './texts.ts';

export interface PasteSite {
  project: Project;
  all: readonly DwellingRow[];
  /** The rows on show and the columns, both from the focused cell on. */
  rows: readonly DwellingRow[];
  columns: readonly DwellingColumn[];
  translator: Translator;
}

export interface PastedRows extends Omit<Paste, 'changes'> {
  added: number;
  retests: number;
}

interface Entry extends DwellingColumn {
  text: string;
  typed: Typed;
}

/** Lays pasted rows over the grid. An empty cell changes nothing, and no reading is ever overwritten. */
class RowPaster {
  readonly done: PastedRows = { accepted: [], rejected: [], added: 0, retests: 0 };
  readonly #draft: Draft;
  readonly #site: PasteSite;
  readonly #rowsByName: Map<string | undefined, DwellingRow[]>;
  readonly #unnamed: DwellingRow[];
  readonly #namedNow = new Map<string, ThingRef>();
  readonly #testCounts = new Map<string, number>();

  constructor(draft: Draft, site: PasteSite) {
    const nameOf = ({ dwelling }: DwellingRow) => readField(dwelling, dwellingFields.name);
    this.#draft = draft;
    this.#site = site;
    this.#rowsByName = Map.groupBy(site.all, nameOf);
    this.#unnamed = site.rows.filter((row) => nameOf(row) === undefined && row.tests.length === 0);
  }

  paste(cells: readonly string[], offset: number): void {
    const { columns, translator, rows } = this.#site;
    const entries = columns.flatMap((column, index): Entry[] => {
      const text = cells[index]?.trim() ?? '';
      return text === '' ? [] : [{ ...column, text, typed: readTyped(column.field, text, translator) }];
    });
    if (entries.length === 0) return;
    const name = entries.find(({ field }) => field === dwellingFields.name)?.text;
    const isByName = columns[0]?.field === dwellingFields.name;
    const row = isByName ? this.#findNamed(name) : rows[offset];
    const dwelling = row?.dwelling ?? (name === undefined ? undefined : this.#giveName(name));
    if (!dwelling) throw new Refusal(texts.say('pasteNoRow', { row: offset + 1 }));

    for (const entry of entries) if (entry.of === 'dwelling') this.#store(dwelling, entry);
    const readings = entries.filter(({ of }) => of !== 'dwelling');
    if (readings.length === 0) return;
    const parts = this.#findRoom(row, readings) ?? this.#addTest(dwelling, row, name);
    for (const entry of readings) if (entry.of !== 'dwelling') this.#store(parts[entry.of], entry);
  }

  #findNamed(name: string | undefined): DwellingRow | undefined {
    if (name === undefined) return undefined;
    const [row, another] = this.#rowsByName.get(name) ?? [];
    if (another) throw new Refusal(texts.say('pasteTwoNamed', { name }));
    return row;
  }

  #giveName(name: string): ThingRef {
    let dwelling = this.#namedNow.get(name) ?? this.#unnamed.shift()?.dwelling;
    if (!dwelling) {
      dwelling = this.#draft.add(dwellings);
      this.done.added += 1;
    }
    this.#namedNow.set(name, dwelling);
    return dwelling;
  }

  /** A test of the dwelling that has these very readings, or else the latest, if it is the day's and has room. */
  #findRoom(row: DwellingRow | undefined, readings: readonly Entry[]) {
    const { project } = this.#site;
    if (!row || this.#testCounts.has(row.dwelling.id)) return undefined;
    const today = readField(buildingOf(project), day.dayDate);
    const candidates = row.tests.flatMap((one) => asOnePoint(project, one.test) ?? []);
    const found = candidates.findLast((parts) => {
      const mayFill = parts.test === row.governing?.test && readField(parts.test, test.date) === today;
      return readings.every(({ of, field, typed }) => {
        const holder = of === 'series' ? parts.series : parts.point;
        if (holder.values[field.key] === undefined) return mayFill;
        return typed.kind === 'value' && logChanges(project, [setCell(holder, field.key, typed.value)]).length === 0;
      });
    });
    if (found && found.test === row.governing?.test) this.#testCounts.set(row.dwelling.id, row.tests.length);
    return found;
  }

  #addTest(dwelling: ThingRef, row: DwellingRow | undefined, name: string | undefined) {
    const { project, translator } = this.#site;
    const building = buildingOf(project);
    if (!isDayEntered(building)) throw new Refusal(texts.say('pasteNoDay'));
    const number = (this.#testCounts.get(dwelling.id) ?? row?.tests.length ?? 0) + 1;
    this.#testCounts.set(dwelling.id, number);
    if (number > 1) this.done.retests += 1;
    const label = name ?? (row ? labelThing(project, dwellings, row.dwelling) : dwellings.one);
    return addDwellingTest(this.#draft, building, dwelling, nameTest(translator, label, number));
  }

  #store(thing: ThingRef, { field, text, typed }: Entry): void {
    const target = { thingId: thing.id, key: field.key };
    if (typed.kind !== 'value') return void this.done.rejected.push({ target, text, why: typed });
    this.#draft.changes.push(setCell(thing, field.key, typed.value));
    this.done.accepted.push(target);
  }
}

/** Throws a `Refusal` if any row has nowhere to go. */
export function pasteRows(draft: Draft, site: PasteSite, rows: readonly (readonly string[])[]): PastedRows {
  const paster = new RowPaster(draft, site);
  rows.forEach((cells, offset) => paster.paste(cells, offset));
  return paster.done;
}
