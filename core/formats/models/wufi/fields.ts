import type { Message, Params } from '../../../base/messages.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { XmlElement } from '../../xml.ts';
import { wufiTexts as texts } from './texts.ts';
import { convertTo } from './units.ts';

export const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const WITH_COMMA = /^[-+]?\d[\d.]*,[\d.,]+$/;
const LARGEST_FIGURE = 1e12;
const LONGEST_QUOTE = 40;
const NOTHING: XmlElement = { name: '', line: 1, attributes: {}, text: '', children: [] };

const isFilled = ({ text, children }: XmlElement) => children.length > 0 || text.trim() !== '';

/** What the reading of one case has taken from the file, so that the rest can be listed. */
export interface Reading {
  taken: Set<XmlElement>;
  /** The key in the model of each element that became a part of it. */
  keys: Map<XmlElement, string>;
  warnings: Message[];
}

export type Codes<Option> = Readonly<Record<number, Option>>;
type Problem = Parameters<typeof texts.say>[0];

/** An element of a WUFI file, or the absence of one, which reads as blank. */
export class Fields {
  readonly element: XmlElement;
  readonly reading: Reading;

  constructor(element: XmlElement | undefined, reading: Reading) {
    this.element = element ?? NOTHING;
    this.reading = reading;
  }

  get exists(): boolean {
    return this.element !== NOTHING;
  }

  /** Without taking it. */
  get raw(): string {
    return this.element.text.trim();
  }

  /** At a path such as "Material/Name". */
  at(path: string): Fields {
    let { element } = this;
    for (const name of path.split('/')) {
      const found = element.children.filter((child) => child.name === name);
      // WUFI itself writes some fields a second time, blank.
      const [first = found[0] ?? NOTHING, ...repeats] = found.length > 1 ? found.filter(isFilled) : found;
      const other = repeats.find(({ text, children }) => children.length > 0 || text.trim() !== first.text.trim());
      if (other) throw new Fields(other, this.reading).refusal('twice');
      for (const repeat of repeats) this.reading.taken.add(repeat);
      element = first;
    }
    return new Fields(element, this.reading);
  }

  /** The items of the list at a path. */
  items(path: string): Fields[] {
    const list = this.at(path);
    const { attributes, children } = list.element;
    const announced = Number(attributes.count ?? children.length);
    if (announced >= 0 && announced !== children.length) list.warn('warn.count', { announced, held: children.length });
    return children.map((child) => new Fields(child, this.reading));
  }

  say(problem: Problem, params?: Params): Message {
    const { name: field, line, attributes } = this.element;
    const text = attributes.choice?.trim() ? `${attributes.choice} (${this.raw})` : this.raw;
    // A line is no amount, and takes no thousands separator.
    return texts.say(problem, { field, line: String(line), text: text.slice(0, LONGEST_QUOTE), ...params });
  }

  refusal(problem: Problem, params?: Params): Refusal {
    return new Refusal(this.say(problem, params));
  }

  warn(problem: Problem, params?: Params): void {
    this.reading.warnings.push(this.say(problem, params));
  }

  /** Leaves it, and all within it, out of the other inputs. */
  take(): this {
    if (this.exists) this.reading.taken.add(this.element);
    return this;
  }

  /** Files what is left of it under a key of the model. */
  keyed(key: string): this {
    if (this.exists) this.reading.keys.set(this.element, key);
    return this;
  }

  text(path: string): string | undefined {
    return this.at(path).take().raw.normalize() || undefined;
  }

  flag(path: string): boolean | undefined {
    const field = this.at(path).take();
    if (field.raw === '') return undefined;
    if (!/^(true|false|0|1)$/i.test(field.raw)) throw field.refusal('notFlag');
    return /^(true|1)$/i.test(field.raw);
  }

  /** Its own figure, in an SI unit as WUFI spells it. Without a unit, on it or its list, it is in that one already. */
  figureIn(wanted: string, list: Fields = this): number | undefined {
    const { raw } = this;
    if (raw === '') return undefined;
    if (!NUMBER.test(raw)) throw this.refusal(WITH_COMMA.test(raw) ? 'decimalComma' : 'notNumber');
    if (Math.abs(Number(raw)) > LARGEST_FIGURE) throw this.refusal('tooLarge');
    return (this.element.attributes.unit === undefined ? list : this).converted(Number(raw), wanted);
  }

  private converted(value: number, wanted: string): number {
    const unit = this.element.attributes.unit?.trim() || wanted;
    const converted = convertTo(wanted, { value, unit }, this.element.name);
    if (converted === undefined) throw this.refusal('unknownUnit', { unit: unit.slice(0, LONGEST_QUOTE) });
    // JSON has no minus zero.
    return converted + 0;
  }

  number(path: string, unit = '-'): number | undefined {
    return this.at(path).take().figureIn(unit);
  }

  /** A figure that cannot be negative. */
  size(path: string, unit = '-'): number | undefined {
    const value = this.number(path, unit);
    if (value !== undefined && value < 0) throw this.at(path).refusal('negative');
    return value;
  }

  /** From 0 to 1. */
  share(path: string): number | undefined {
    const value = this.size(path);
    if (value !== undefined && value > 1) throw this.at(path).refusal('aboveOne');
    return value;
  }

  /** Its own number as a code or an id, without taking it. */
  get code(): number | undefined {
    const { raw } = this;
    if (raw === '') return undefined;
    if (!/^[-+]?\d{1,15}(\.0*)?$/.test(raw)) throw this.refusal('notWhole');
    return Number(raw);
  }

  /** A code that the option does not tell in full stays among the other inputs. */
  choice<const Option extends string>(path: string, codes: Codes<Option>, otherwise?: Option): Option | undefined {
    const field = this.at(path);
    const { code } = field;
    if (code === undefined) return undefined;
    const option = codes[code];
    if (option === undefined && otherwise === undefined) field.warn('warn.code');
    if (Object.values(codes).filter((one) => one === option).length === 1) field.take();
    return option ?? otherwise;
  }

  /** For a choice that nothing can be made of without. */
  knownChoice<const Option extends string>(path: string, codes: Codes<Option>): Option | undefined {
    const field = this.at(path).take();
    const { code } = field;
    if (code !== undefined && codes[code] === undefined) throw field.refusal('unknownCode');
    return code === undefined ? undefined : codes[code];
  }

  required<Value>(member: string, value: Value | undefined): Value {
    if (value === undefined) throw this.refusal('missing', { member });
    return value;
  }
}
