import type { Message } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { baseTexts } from '../../base/texts.ts';
import { test } from '../../review/airtightness/fields.ts';
import { checkValue } from '../../review/check-value.ts';
import { find, findAll, textAt, type XmlElement } from '../xml.ts';
import { namedChoices } from './questions.ts';
import { readingsTexts as texts } from './texts.ts';
import type { Answers, ImportedTest, Proposal, ShownRow } from './types.ts';
import { xmlMeasure } from './xml-value.ts';

const MEASUREMENTS = 'Building/BuildingDetails/Enclosure/AirInfiltration/AirInfiltrationMeasurement';
const TYPE = 'TypeOfInfiltrationMeasurement';
const UNIT = 'BuildingAirLeakage/UnitofMeasure';
const LEAKAGE = 'BuildingAirLeakage/AirLeakage';
const SHOWN = [TYPE, 'HousePressure', LEAKAGE, UNIT];
const REFERENCE_PA = 50;

function whyNoResult(element: XmlElement): Message | undefined {
  const [type = 'blower door', pressure, leakage, unit] = SHOWN.map((path) => textAt(element, path));
  if (type !== 'blower door') return texts.say('hpxml.notMeasured', { type });
  if (leakage === undefined) return texts.say('hpxml.noFigure');
  if (unit !== 'CFM' && unit !== 'ACH') return texts.say('hpxml.natural', { unit: unit ?? '' });
  if (pressure === undefined) return texts.say('hpxml.noPressure');
  return Math.abs(Number(pressure)) === REFERENCE_PA ? undefined : texts.say('hpxml.otherPressure', { pressure });
}

function readResult(element: XmlElement): ImportedTest {
  const leakage = find(element, LEAKAGE);
  const isFlow = textAt(element, UNIT) === 'CFM';
  const date = textAt(element, 'Date');
  return {
    series: [],
    date: checkValue(test.date, date) ? undefined : date,
    volume: xmlMeasure(find(element, 'InfiltrationVolume'), undefined, test.volume, 'ft3'),
    reportedQ50: isFlow ? xmlMeasure(leakage, undefined, test.reportedQ50, 'cfm') : undefined,
    reportedN50: isFlow ? undefined : xmlMeasure(leakage, undefined, test.reportedN50),
  };
}

/** HPXML holds results and no readings. A result becomes the tester's reported figure. */
export function readHpxml(root: XmlElement, answers: Answers): Proposal {
  const all = findAll(root, MEASUREMENTS).map((element, index) => ({
    element,
    name: find(element, 'SystemIdentifier')?.attributes.id ?? String(index + 1),
    why: whyNoResult(element),
  }));
  const results = all.filter(({ why }) => !why);
  const [first, second] = results;
  if (!first) {
    const details = all.flatMap(({ element: { line }, why }) =>
      why ? baseTexts.say('at', { place: texts.say('line', { line }), problem: why }) : [],
    );
    throw new Refusal(texts.say('hpxml.noTest'), { details });
  }
  const chosen = second ? results.find(({ name }) => name === answers.test) : first;
  const names = results.map(({ name }) => name);
  const rows = all.map((one): ShownRow => {
    const why = one.why ?? (chosen && one !== chosen ? texts.say('skip.otherTest') : undefined);
    const cells = [one.name, ...SHOWN.map((path) => textAt(one.element, path) ?? '')];
    return { line: one.element.line, cells, use: why ? 'skipped' : 'condition', why };
  });
  const isUntyped = chosen !== undefined && textAt(chosen.element, TYPE) === undefined;
  return {
    format: 'hpxml',
    tests: second && names,
    columns: ['SystemIdentifier', ...SHOWN].map((path) => ({ heading: path.replace(/.*\//, ''), role: 'ignore' })),
    rows,
    questions: chosen ? [] : [{ answer: 'test', text: texts.say('ask.test', { names }), choices: namedChoices(names) }],
    notes: [texts.say('note.resultsOnly'), ...(isUntyped ? [texts.say('hpxml.untyped')] : [])],
    test: chosen && readResult(chosen.element),
  };
}
