import type { Message } from '../../../core/base/messages.ts';
import { measureIn, type Measure } from '../../../core/base/quantity.ts';
import { Refusal } from '../../../core/base/refusal.ts';
import { baseTexts } from '../../../core/base/texts.ts';
import type { Unit, UnitSystem } from '../../../core/base/units.ts';
import { readReadings } from '../../../core/formats/readings/read.ts';
import { readingsTexts } from '../../../core/formats/readings/texts.ts';
import {
  LARGEST_FILE_BYTES,
  SERIES_CONDITIONS,
  type Answers,
  type ImportedSeries,
  type ImportedTest,
  type Proposal,
  type Question,
  type SeriesCondition,
} from '../../../core/formats/readings/types.ts';
import { analyseTest } from '../../../core/physics/airtightness/analyse.ts';
import { airtightnessCalculation } from '../../../core/physics/airtightness/calculation.ts';
import { METHODS } from '../../../core/physics/airtightness/methods.ts';
import type { Fit, MethodId, SeriesInput, TestInput } from '../../../core/physics/airtightness/types.ts';
import { series as seriesFields } from '../../../core/review/airtightness/fields.ts';
import { parseInput } from '../../services/parse-input.ts';
import { translatorFor } from '../../services/texts.ts';
import { analysisLines } from './airtightness-table.ts';
import { inputName, readInput } from './files.ts';
import { joinLines, printJson } from './output.ts';
import { commandTexts as texts } from './texts.ts';

export interface AirtightnessOptions extends Omit<Answers, 'units'>, Partial<Record<SeriesCondition, number>> {
  method?: MethodId;
  fit?: Fit;
  volumeM3?: number;
  envelopeAreaM2?: number;
  floorAreaM2?: number;
  elevationM?: number;
  units?: UnitSystem;
  json?: boolean;
}

/** At these, no correction changes a reading. */
const NEUTRAL: Record<SeriesCondition, number> = { indoorC: 20, outdoorC: 20, baselineBeforePa: 0, baselineAfterPa: 0 };

const valueIn = (unit: Unit, stated: Measure | undefined) => stated && measureIn(unit, stated);
const optionFor = (name: string) => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
const atLine = (line: number, problem: Message) =>
  baseTexts.say('at', { place: readingsTexts.say('line', { line }), problem });

function withOption({ answer, text, choices = [] }: Question): Message {
  if (answer === 'columns' || answer === 'skipLines')
    return texts.say(`airtightness.answer.${answer}`, { question: text });
  const values = choices.map(({ value }) => value).filter((value) => answer !== 'fan' || value !== 'other');
  return texts.say('airtightness.answer', { question: text, option: optionFor(answer), values: values.join(', ') });
}

function settledTest({ test, questions }: Proposal): ImportedTest {
  if (!test) {
    const [first = readingsTexts.say('refuse.noReadings'), ...details] = questions.map(withOption);
    throw new Refusal(first, { details });
  }
  const reported = test.reportedQ50 ?? test.reportedN50;
  if (test.series.length === 0 && reported) throw new Refusal(texts.say('airtightness.resultOnly', { reported }));
  return test;
}

function toSeries(one: ImportedSeries, { fan }: ImportedTest, options: AirtightnessOptions): SeriesInput {
  const condition = (name: SeriesCondition) =>
    options[name] ?? valueIn(seriesFields[name].unit, one[name]) ?? NEUTRAL[name];
  return {
    direction: one.direction,
    indoorC: condition('indoorC'),
    outdoorC: condition('outdoorC'),
    baselineBeforePa: condition('baselineBeforePa'),
    baselineAfterPa: condition('baselineAfterPa'),
    fan,
    points: one.points.map(({ buildingPa, flow, fanPa, ring }) => ({
      buildingPa: measureIn('Pa', buildingPa),
      flowM3h: valueIn('m3/h', flow),
      fanPa: valueIn('Pa', fanPa),
      ring,
    })),
  };
}

function toInput(test: ImportedTest, options: AirtightnessOptions): TestInput {
  const { fit, envelopeAreaM2, floorAreaM2, elevationM } = options;
  return {
    method: options.method ?? test.method ?? 'iso-9972',
    fit,
    pressures: test.pressures,
    flows: test.flows,
    volumeM3: options.volumeM3 ?? valueIn('m3', test.volume),
    envelopeAreaM2,
    floorAreaM2,
    elevationM,
    series: test.series.map((one) => toSeries(one, test, options)),
  };
}

function assumptions(test: ImportedTest, method: MethodId, options: AirtightnessOptions): Message[] {
  const baselines: readonly string[] = test.pressures === 'corrected' ? [] : METHODS[method].baselines;
  const missing = SERIES_CONDITIONS.filter((name) => name.endsWith('C') || baselines.includes(name)).filter(
    (name) => options[name] === undefined && test.series.some((one) => !one[name]),
  );
  if (missing.length === 0) return [];
  const assumed = missing.map((name) => {
    const { label, unit } = seriesFields[name];
    return texts.say('airtightness.assumption', { label, value: { value: NEUTRAL[name], unit, digits: 0 } });
  });
  return [texts.say('airtightness.assumed', { assumed, options: missing.map(optionFor) })];
}

/** The analysis names a place in its input. The reader of a file wants the line. */
function byLine<Outcome>(test: ImportedTest, work: () => Outcome): Outcome {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const [top, seriesIndex, part, pointIndex] = error.path;
    const points = top === 'series' ? test.series[Number(seriesIndex)]?.points : undefined;
    const line = points?.[part === 'points' ? Number(pointIndex ?? 0) : 0]?.line;
    throw line === undefined ? error : new Refusal(atLine(line, error.reason), { details: error.details });
  }
}

export async function airtightness(file: string, { units, ...options }: AirtightnessOptions): Promise<void> {
  const proposal = await readReadings(
    { name: inputName(file), bytes: await readInput(file, LARGEST_FILE_BYTES) },
    options,
  );
  const test = settledTest(proposal);
  const input = byLine(test, () => parseInput(airtightnessCalculation.input, toInput(test, options)));
  const analysis = byLine(test, () => analyseTest(input));
  const translator = translatorFor({ units });
  const skipped = proposal.rows.flatMap(({ line, use, why }) =>
    use === 'skipped' && why ? texts.say('airtightness.skipped', { line, why }) : [],
  );
  const warnings = [...skipped, ...proposal.notes, ...assumptions(test, input.method, options)];
  if (warnings.length > 0) console.error(joinLines(warnings.map((warning) => translator.text(warning))));
  if (options.json) printJson(airtightnessCalculation.run(input));
  else console.log(joinLines(analysisLines(analysis, test, translator)));
}
