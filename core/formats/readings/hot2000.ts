import { Refusal } from '../../base/refusal.ts';
import type { FanId } from '../../physics/airtightness/types.ts';
import { point, series, test } from '../../review/airtightness/fields.ts';
import { LONGEST_LINE } from '../../review/check-value.ts';
import { find, findAll, textAt, type XmlElement } from '../xml.ts';
import { askForFan } from './questions.ts';
import { readingsTexts as texts } from './texts.ts';
import type { Answers, Column, ImportedPoint, ImportedSeries, Proposal, ShownRow } from './types.ts';
import { xmlMeasure } from './xml-value.ts';

const WHOLE_HOUSE = '0';
/** The other codes are the program's presets for a house that was not tested. */
const BLOWER_DOOR_VALUES = 'x';
const FANS: [RegExp, FanId][] = [
  [/^minneapolis (model|modèle) 3$/i, 'minneapolis-3'],
  [/^retrotec 1000\/2000\/3000$/i, 'retrotec-1000-3000'],
  [/^retrotec 5000$/i, 'retrotec-5000'],
];
const BY_FLOW: Column[] = [
  { heading: 'housePressure', role: 'pressure', unit: 'Pa' },
  { heading: 'measuredFlow', role: 'flow', unit: 'L/s' },
];
const BY_FAN: Column[] = [
  { heading: 'housePressure', role: 'pressure', unit: 'Pa' },
  { heading: 'fanPressure', role: 'fan-pressure', unit: 'Pa' },
  { heading: 'FlowRanges', role: 'ring' },
];

/** HOT2000 writes zero for what was left empty. */
const has = (element: XmlElement | undefined, attribute: string) => Number(element?.attributes[attribute] ?? 0) !== 0;
const pointsOf = (run: XmlElement | undefined) => findAll(run, 'Data/DataPoint');
const isTaken = (element: XmlElement) => has(element, 'housePressure');

function readPoint(element: XmlElement, byFan: boolean): ImportedPoint {
  const { line } = element;
  const buildingPa = xmlMeasure(element, 'housePressure', point.buildingPa);
  const reading = byFan
    ? xmlMeasure(element, 'fanPressure', point.fanPa)
    : xmlMeasure(element, 'measuredFlow', point.flow, 'L/s');
  const ring = textAt(element, 'FlowRanges')
    ?.replace(/^ouvert$/i, 'Open')
    .slice(0, LONGEST_LINE)
    .toWellFormed();
  if (!buildingPa || !reading) throw new Refusal(texts.say('hot2000.incomplete', { line }));
  return byFan ? { line, buildingPa, fanPa: reading, ring } : { line, buildingPa, flow: reading };
}

function showPoint(element: XmlElement, columns: Column[], isChosenOut: boolean): ShownRow {
  const cells = columns.map(({ heading }) => element.attributes[heading] ?? textAt(element, heading) ?? '');
  const row = { line: element.line, cells };
  if (isTaken(element) && !isChosenOut) return { ...row, use: 'reading' };
  return { ...row, use: 'skipped', why: texts.say(isChosenOut ? 'skip.chosen' : 'skip.zeroPressure') };
}

/** The one set of readings, if there is any. */
function findRun(data: XmlElement | undefined): XmlElement | undefined {
  const type = find(data, 'TestType');
  const code = type?.attributes.code ?? WHOLE_HOUSE;
  const runs = findAll(data, 'TestData/Test').filter((run) => pointsOf(run).some(isTaken));
  if (code === '2' || code === '3' || runs.length > 1) {
    throw new Refusal(texts.say('hot2000.severalZones', { code, line: type?.line ?? 1 }));
  }
  return runs[0];
}

/** Values are SI, whatever units the program showed. */
export function readHot2000(root: XmlElement, answers: Answers): Proposal {
  const leakage = find(root, 'House/NaturalAirInfiltration');
  const house = find(leakage, 'Specifications/House');
  const result = find(leakage, 'Specifications/BlowerTest');
  const data = find(leakage, 'AirLeakageTestData');
  const run = findRun(data);
  const isTested = run !== undefined || find(house, 'AirTightnessTest')?.attributes.code === BLOWER_DOOR_VALUES;
  const reportedN50 =
    isTested && has(result, 'airChangeRate') ? xmlMeasure(result, 'airChangeRate', test.reportedN50) : undefined;
  const volume = has(house, 'volume') ? xmlMeasure(house, 'volume', test.volume) : undefined;
  const stated = { method: 'hot2000', volume, reportedN50 } as const;
  if (!run) {
    if (!reportedN50) throw new Refusal(texts.say('hot2000.noTest'));
    const notes = [texts.say('note.resultsOnly')];
    return { format: 'hot2000', columns: [], rows: [], questions: [], notes, test: { ...stated, series: [] } };
  }

  const isChosenOut = ({ line }: XmlElement) => answers.skipLines?.includes(line) ?? false;
  const taken = pointsOf(run).filter((element) => isTaken(element) && !isChosenOut(element));
  const byFan =
    taken.some((element) => has(element, 'fanPressure')) && !taken.every((element) => has(element, 'measuredFlow'));
  const points = taken.map((element) => readPoint(element, byFan));
  const isSigned = points.some(({ buildingPa }) => buildingPa.decimal.startsWith('-'));
  const zeroFlow = find(run, 'Pressure/Static');
  const readings: ImportedSeries = {
    direction: isSigned ? 'depressurisation' : (answers.direction ?? 'depressurisation'),
    indoorC: xmlMeasure(run, 'insideTemperature', series.indoorC),
    outdoorC: xmlMeasure(data, 'outsideTemperature', series.outdoorC),
    baselineBeforePa: xmlMeasure(zeroFlow, 'initial', series.baselineBeforePa),
    baselineAfterPa: xmlMeasure(zeroFlow, 'final', series.baselineAfterPa),
    points,
  };
  const name = textAt(run, 'FanType') ?? '';
  const fan = byFan ? (answers.fan ?? FANS.find(([pattern]) => pattern.test(name.replace(/\s+/g, ' ')))?.[1]) : 'other';
  const columns = byFan ? BY_FAN : BY_FLOW;
  return {
    format: 'hot2000',
    columns,
    rows: pointsOf(run).map((element) => showPoint(element, columns, isChosenOut(element))),
    questions: fan ? [] : [askForFan(texts.say('ask.unknownFan', { line: (find(run, 'FanType') ?? run).line, name }))],
    notes: isSigned || answers.direction ? [] : [texts.say('hot2000.unsigned')],
    test: fan && { ...stated, fan: fan === 'other' ? undefined : fan, series: [readings] },
  };
}
