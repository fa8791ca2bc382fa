import type { Message } from '../../../base/messages.ts';
import { Refusal } from '../../../base/refusal.ts';
import { convert, type Unit } from '../../../base/units.ts';
import { find, textAt, type XmlElement } from '../../xml.ts';
import { hpxmlTexts as texts } from './texts.ts';

type Key = Parameters<typeof texts.say>[0];
type Range = 'positive' | readonly [least: number, most: number];

/** HPXML states no units: each element has one, by the standard. */
const MEASURES = {
  area: { units: ['ft2', 'm2'], range: 'positive' },
  volume: { units: ['ft3', 'm3'], range: 'positive' },
  length: { units: ['ft', 'm'], range: [0, 1e6] },
  flow: { units: ['cfm', 'm3/h'], range: [0, 1e7] },
  resistance: { units: ['h·ft2·F/Btu', 'm2K/W'], range: 'positive' },
  insulation: { units: ['h·ft2·F/Btu', 'm2K/W'], range: [0, 1000] },
  transmittance: { units: ['Btu/h/ft2/F', 'W/m2K'], range: 'positive' },
  temperature: { units: ['fahrenheit', 'celsius'], range: [32, 212] },
  tank: { units: ['gal', 'L'], range: [0, 1e6] },
  share: { range: [0, 1] },
  azimuth: { range: [0, 360] },
  hours: { range: [0, 24] },
  positive: { range: 'positive' },
  amount: { range: [0, 1e9] },
} as const satisfies Record<string, { units?: readonly [Unit, Unit]; range: Range }>;

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,2})?$/i;
const MOST_IDS_NAMED = 8;

export function refuse({ line, name }: XmlElement, problem: Message): Refusal {
  return new Refusal(texts.say('at', { line, element: name, problem }));
}

export function idOf(element: XmlElement): string {
  const id = find(element, 'SystemIdentifier')?.attributes.id?.trim();
  if (id) return id;
  throw refuse(element, texts.say('fault.lacks', { id: element.name, what: 'SystemIdentifier' }));
}

export const lacks = (element: XmlElement, what: string) =>
  refuse(element, texts.say('fault.lacks', { id: idOf(element), what }));

export const referenceAt = (from: XmlElement | undefined, path: string) => find(from, path)?.attributes.idref;

export const isSet = (from: XmlElement | undefined, path: string) => /^(true|1)$/i.test(textAt(from, path) ?? '');

function rangeProblem(written: string, range: Range): Message | undefined {
  const value = Number(written);
  if (range === 'positive') return value > 0 ? undefined : texts.say('fault.positive', { written });
  const [least, most] = range;
  return value >= least && value <= most ? undefined : texts.say('fault.between', { written, least, most });
}

/** The reading of one building: its values, which of them went into the model, and what the reviewer should know. */
export class Reading {
  readonly #taken = new Set<XmlElement>();
  readonly #said: Message[] = [];
  readonly #idsByWarning = new Map<Key, { ids: Set<string>; params: Message['params'] }>();

  /** In SI. */
  number(from: XmlElement | undefined, path: string, kind: keyof typeof MEASURES): number | undefined {
    const element = find(from, path);
    const written = element?.text.trim();
    if (!element || !written) return undefined;
    const measure = MEASURES[kind];
    const problem = NUMBER.test(written)
      ? rangeProblem(written, measure.range)
      : texts.say('fault.notNumber', { written: written.slice(0, 40) });
    if (problem) throw refuse(element, problem);
    this.#taken.add(element);
    return 'units' in measure ? convert(Number(written), measure.units[0], measure.units[1]) : Number(written);
  }

  /** What a table says of the element's text. The text itself stays among the other inputs. */
  choice<Value>(from: XmlElement | undefined, path: string, table: Readonly<Record<string, Value>>): Value | undefined {
    const element = find(from, path);
    const written = element?.text.trim().replace(/\s+/g, ' ');
    if (!element || !written) return undefined;
    const key = Object.keys(table).find((one) => one.toLowerCase() === written.toLowerCase());
    if (key !== undefined) return table[key];
    const known = Object.keys(table).join(', ');
    throw refuse(element, texts.say('fault.unknown', { written: written.slice(0, 60), known }));
  }

  isTaken(element: XmlElement): boolean {
    return this.#taken.has(element);
  }

  warn(key: Key, params?: Message['params']): void {
    this.#said.push(texts.say(key, params));
  }

  /** One warning names all the things that it holds for. */
  warnOf(key: Key, id: string, params?: Message['params']): void {
    const { ids } = this.#idsByWarning.get(key) ?? { ids: new Set<string>() };
    this.#idsByWarning.set(key, { ids: ids.add(id), params });
  }

  get warnings(): Message[] {
    const gathered = [...this.#idsByWarning].map(([key, { ids, params }]) => {
      const count = ids.size - MOST_IDS_NAMED;
      const more = count > 0 ? [texts.say('moreIds', { count })] : [];
      return texts.say(key, { ...params, ids: [...[...ids].slice(0, MOST_IDS_NAMED), ...more] });
    });
    return [...this.#said, ...gathered];
  }
}
