import { IntlMessageFormat } from 'intl-messageformat';
import { spellWithEra } from './eras.ts';
import { spellDay } from './parse-date.ts';
import { joinShown, showMeasure, showQuantity, type NumberStyle, type Shown } from './format-number.ts';
import type { Catalogue, Language, Message, Param } from './messages.ts';
import type { Measure, Quantity } from './quantity.ts';
import { TRANSLATIONS } from './translations/index.ts';
import { unitIn, unitSymbol, type Unit, type UnitSystem } from './units.ts';

/** Turns messages, figures and dates into text, for screens, documents and the command line alike. */
export interface Translator extends NumberStyle {
  language: Language;
  text(param: Param): string;
  show(figure: Quantity | Measure): Shown;
  unit(unit: Unit): string;
  /** A calendar day, "2026-03-01", which belongs to no time zone; or the day of an instant. */
  date(iso: string): string;
  /** As `date`, but as a certificate is dated: in Japanese with the era beside the year, in Korean in words. */
  formalDate(iso: string): string;
  dateTime(isoInstant: string): string;
}

export interface TranslatorOptions {
  language?: Language;
  units?: UnitSystem;
}

const isList = (param: Param): param is readonly Param[] => Array.isArray(param);

export function createTranslator(catalogues: readonly Catalogue[], options: TranslatorOptions = {}): Translator {
  const { language = 'en', units = 'si' } = options;
  const style = { locale: language, units };
  const byNamespace = new Map(catalogues.map((catalogue) => [catalogue.namespace, catalogue]));
  const compiled = new Map<string, IntlMessageFormat>();
  let dayFormat: Intl.DateTimeFormat | undefined;
  let instantFormat: Intl.DateTimeFormat | undefined;

  function patternOf(id: string): string {
    const colon = id.indexOf(':');
    const namespace = id.slice(0, colon);
    const patterns = byNamespace.get(namespace)?.patterns;
    const key = id.slice(colon + 1);
    const pattern = patterns?.[language]?.[key] ?? TRANSLATIONS[language]?.[namespace]?.[key] ?? patterns?.en[key];
    if (pattern === undefined) throw new Error(`No text for ${id}`);
    return pattern;
  }

  function translate({ id, params }: Message): string {
    if (!params) return patternOf(id);
    let format = compiled.get(id);
    if (!format) {
      format = new IntlMessageFormat(patternOf(id), language, undefined, { ignoreTag: true });
      compiled.set(id, format);
    }
    // Numbers go in bare, for plural rules.
    const values = Object.entries(params).map(([name, param]) => [
      name,
      typeof param === 'number' ? param : text(param),
    ]);
    return String(format.format(Object.fromEntries(values) as Record<string, string | number>));
  }

  function show(figure: Quantity | Measure): Shown {
    return 'decimal' in figure ? showMeasure(style, figure) : showQuantity(style, figure);
  }

  function date(iso: string): string {
    dayFormat ??= new Intl.DateTimeFormat(language, { dateStyle: 'medium' });
    return dayFormat.format(new Date(iso.includes('T') ? iso : `${iso}T12:00`));
  }

  function text(param: Param): string {
    if (typeof param === 'string') return param;
    if (typeof param === 'number') return show({ value: param, unit: 'count' }).number;
    if (isList(param)) return new Intl.ListFormat(language).format(param.map(text));
    if ('day' in param) return date(param.day);
    return 'id' in param ? translate(param) : joinShown(show(param));
  }

  return {
    ...style,
    language,
    text,
    show,
    unit: (unit) => unitSymbol(unitIn(units, unit), language),
    date,
    formalDate(iso) {
      if (language !== 'ja' && language !== 'ko') return date(iso);
      // Swedish writes a day as ISO does.
      const day = iso.includes('T') ? new Date(iso).toLocaleDateString('sv') : iso;
      return language === 'ja' ? spellWithEra(day) : spellDay(language, day);
    },
    dateTime(isoInstant) {
      instantFormat ??= new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeStyle: 'short' });
      return instantFormat.format(new Date(isoInstant));
    },
  };
}
