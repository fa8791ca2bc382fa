import type { Message } from '../base/messages.ts';
import { parseDate } from '../base/parse-date.ts';
import { parseNumber } from '../base/parse-number.ts';
import { measure, type Measure } from '../base/quantity.ts';
import type { Translator } from '../base/translator.ts';
import { unitIn, unitSymbol, type Unit } from '../base/units.ts';
import { checkValue } from './check-value.ts';
import { Facts } from './facts.ts';
import type { Field, NumberField } from './fields.ts';
import { labelThing, type List } from './lists.ts';
import { otherOptionNames } from './pasted-names.ts';
import type { Project, Thing, Value } from './project.ts';
import { reviewTexts as texts } from './texts.ts';

export type Typed =
  | { kind: 'value'; value: Value | null }
  /** `days` are the readings of a date that has two. */
  | { kind: 'problem'; problem: Message; days?: string[] }
  | { kind: 'ambiguous'; readings: Measure[] };

function checked(holder: Field, value: Value): Typed {
  const problem = checkValue(holder, value);
  return problem ? { kind: 'problem', problem } : { kind: 'value', value };
}

const LONGEST_UNIT = 16;

/** "85.5㎡", where the field is in square metres. Any other unit stays, and is refused. */
function withoutUnit(text: string, symbol: string): string {
  const plain = symbol.normalize('NFKC');
  for (let cut = Math.max(1, text.length - LONGEST_UNIT); cut < text.length; cut += 1) {
    if (text.slice(cut).normalize('NFKC') === plain) return text.slice(0, cut);
  }
  return text;
}

function readNumber(holder: NumberField, text: string, unit: Unit, { language }: Translator): Typed {
  const figure = /^[\d.,-]+$/.test(text) ? text : withoutUnit(text, unitSymbol(unit, language));
  const parsed = parseNumber(figure);
  if (parsed.kind === 'number') return checked(holder, measure(parsed.decimal, unit));
  if (parsed.kind !== 'ambiguous') return { kind: 'problem', problem: texts.say('value.notNumber') };
  const whole = measure(parsed.asWhole, unit);
  const readings = [whole, measure(parsed.asFraction, unit)].filter((reading) => !checkValue(holder, reading));
  // Japanese and Korean have no decimal comma, and group no digits with a point.
  if (readings.length > 1 && (language === 'ja' || language === 'ko'))
    return checked(holder, /[,，、､]/.test(figure) ? whole : measure(parsed.asFraction, unit));
  return readings.length > 1 ? { kind: 'ambiguous', readings } : checked(holder, readings[0] ?? whole);
}

const fold = (text: string) => text.normalize('NFKC').trim().toLowerCase();

const byName = new WeakMap<readonly Thing[], Map<string, Thing[]>>();

function readReference(list: List, name: string, translator: Translator, project?: Project, nearId = ''): Typed {
  const things = project ? new Facts(project, undefined, project.things.get(nearId)).list(list) : [];
  if (project && !byName.has(things)) {
    byName.set(
      things,
      Map.groupBy(things, (thing) => fold(translator.text(labelThing(project, list, thing)))),
    );
  }
  const [named, another] = byName.get(things)?.get(fold(name)) ?? [];
  if (named && !another) return { kind: 'value', value: named.id };
  return { kind: 'problem', problem: texts.say(named ? 'value.listedTwice' : 'value.notListed', { list: list.title }) };
}

/**
 * Reads what was typed or pasted for a field. A number is taken in `unit`, or else in the unit that is on show. Another
 * thing is looked up by its name in `project`: if its list is not the building's, then from the thing `nearId` outwards.
 */
export function readTyped(
  holder: Field,
  text: string,
  translator: Translator,
  unit?: Unit,
  project?: Project,
  nearId?: string,
): Typed {
  const trimmed = text.toWellFormed().trim();
  if (trimmed === '') return { kind: 'value', value: null };
  const isTyped = (...words: (string | Message | undefined)[]) =>
    words.some((word) => word !== undefined && fold(translator.text(word)) === fold(trimmed));
  switch (holder.type) {
    case 'number':
      return readNumber(holder, trimmed, unit ?? unitIn(translator.units, holder.unit), translator);
    case 'choice': {
      const isMeant = (one: string) => isTyped(one, holder.optionLabels[one], ...otherOptionNames(holder, one));
      return checked(holder, holder.options.find(isMeant) ?? trimmed);
    }
    case 'yes-no':
      if (isTyped({ id: 'base:yes' }, 'y', 'true', '1', '○', '〇', '有', 'あり')) return checked(holder, true);
      return checked(holder, isTyped({ id: 'base:no' }, 'n', 'false', '0', '×', '無', 'なし') ? false : trimmed);
    case 'reference':
      return readReference(holder.list(), trimmed, translator, project, nearId);
    case 'date': {
      const read = parseDate(trimmed, translator.language);
      return read.kind === 'day' ? checked(holder, read.day) : read;
    }
    case 'text':
      return checked(holder, trimmed);
  }
}
