import type { Message } from '../../base/messages.ts';
import type { Measure } from '../../base/quantity.ts';
import { checkValue } from '../../review/check-value.ts';
import type { NumberField } from '../../review/fields.ts';
import { decimalOf, dimensionOf, isConverted, toMeasure, unitsOf, type Figure } from './figures.ts';
import { unitLabel } from './questions.ts';
import { readingsTexts as texts } from './texts.ts';
import { DECIMAL_MARKS, type Answers, type DecimalMark, type Dimension, type Question, type UnitId } from './types.ts';

interface Place {
  line: number;
  field: NumberField;
  dimension: Dimension;
  /** That of its column. */
  unit?: UnitId;
  /** Gauges show fan pressures, and some loggers flows, with a minus that means nothing. */
  unsigned?: boolean;
}

/** Turns a table's figures into measures, and gathers what has to be asked or said about them. */
export class Measurer {
  readonly questions = new Map<Question['answer'], Question>();
  readonly notes = new Map<string, Message>();
  /** The first thing wrong with each line. */
  readonly faults = new Map<number, Message>();
  readonly mark: DecimalMark | undefined;
  readonly #answers: Answers;

  constructor(figures: Figure[], answers: Answers) {
    const proven = DECIMAL_MARKS.filter((mark) => figures.some((figure) => figure.mark === mark));
    this.mark = answers.decimal ?? (proven.length === 1 ? proven[0] : undefined);
    this.#answers = answers;
  }

  ask(question: Question): void {
    if (!this.questions.has(question.answer)) this.questions.set(question.answer, question);
  }

  fault(line: number, why: Message): void {
    if (!this.faults.has(line)) this.faults.set(line, why);
  }

  /** Nothing where that raises a question or a fault. */
  measure(figure: Figure, place: Place): Measure | undefined {
    const { line, field, dimension } = place;
    const unit = this.#unitOf(figure, place);
    let decimal = decimalOf(figure, this.mark);
    if (decimal === undefined) {
      const choices = DECIMAL_MARKS.map((value) => ({ value, label: texts.say(`decimal.${value}`) }));
      this.ask({ answer: 'decimal', text: texts.say('ask.decimal', { line, written: figure.written }), choices });
    }
    if (!unit || decimal === undefined) return undefined;
    if (place.unsigned && decimal.startsWith('-')) {
      decimal = decimal.slice(1);
      this.notes.set(`sign ${dimension}`, texts.say('note.minusDropped', { what: field.label }));
    }
    const value = toMeasure(decimal, unit);
    const problem = dimensionOf(unit) === dimension ? checkValue(field, value) : texts.say('fault.wrongUnit');
    if (!problem) return value;
    this.fault(line, texts.say('fault.value', { what: field.label, written: figure.written, problem }));
    return undefined;
  }

  #unitOf(figure: Figure, { line, field, dimension, unit: ofColumn }: Place): UnitId | undefined {
    const answer = `${dimension}Unit` as const;
    const given = this.#answers[answer];
    const unit = figure.unit ?? ofColumn ?? given;
    if (!unit) {
      const choices = unitsOf(dimension).map((value) => ({ value, label: unitLabel(value) }));
      this.ask({ answer, text: texts.say('ask.unit', { line, what: field.label }), choices });
      return undefined;
    }
    const named = { what: field.label, unit: unitLabel(unit) };
    if (given && given !== unit) this.notes.set(answer, texts.say('note.statedUnit', named));
    if (isConverted(unit)) this.notes.set(unit, texts.say('note.converted', named));
    return unit;
  }
}
