import type { Message } from '../../base/messages.ts';
import { meets, quantity } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import { fanFlow, ringsOfFan } from './fan-flow.ts';
import { METHODS } from './methods.ts';
import { mean, sum } from './statistics.ts';
import { leakageTexts as texts } from './texts.ts';
import type { CorrectedPoint, FanFlow, PointInput, SeriesInput, TestConditions } from './types.ts';

type Refuse = (within: (string | number)[], reason: Message) => Refusal;

export function seriesRefusal(reason: Message, seriesIndex: number, ...within: (string | number)[]): Refusal {
  return new Refusal(reason, { path: ['series', seriesIndex, ...within] });
}

/** What is to be subtracted from each pressure. */
export function baselinePaOf(conditions: TestConditions, series: SeriesInput, seriesIndex: number): number {
  if (conditions.pressures === 'corrected') return 0;
  const baselines = METHODS[conditions.method].baselines.map((name) => {
    const baselinePa = series[name];
    if (baselinePa === undefined) throw seriesRefusal(texts.say('refuse.noBaseline'), seriesIndex, name);
    return baselinePa;
  });
  return mean(baselines);
}

/** What was subtracted from pressures that came corrected, as far as it is known. A fan's formula wants it back. */
function removedBaselinePa({ method, pressures }: TestConditions, series: SeriesInput): number {
  const known = METHODS[method].baselines.flatMap((name) => series[name] ?? []);
  return pressures === 'corrected' && known.length > 0 ? mean(known) : 0;
}

function checkSigns({ direction, points }: SeriesInput, seriesIndex: number): void {
  const count = (sign: number) => points.filter((point) => Math.sign(point.buildingPa) === sign).length;
  // Of mixed signs, the rarer one is more likely the slip.
  const straySign = direction === 'pressurisation' || count(1) > count(-1) ? -1 : 1;
  const stray = points.findIndex((point) => Math.sign(point.buildingPa) === straySign);
  if (stray < 0) return;
  const reason = texts.say(direction === 'pressurisation' ? 'refuse.wrongSign' : 'refuse.mixedSigns');
  throw seriesRefusal(reason, seriesIndex, 'points', stray, 'buildingPa');
}

/** Each reading as an induced pressure and a flow through the envelope. `seriesIndex` goes into a refusal's path. */
export function correctPoints(conditions: TestConditions, series: SeriesInput, seriesIndex: number): CorrectedPoint[] {
  const { direction, points } = series;
  const { toEnvelope } = METHODS[conditions.method].correctAir(conditions, series);
  const baselinePa = baselinePaOf(conditions, series, seriesIndex);
  const removedPa = removedBaselinePa(conditions, series);
  const isCorrected = conditions.flows === 'corrected';
  const hasFactor = conditions.factorApplied && METHODS[conditions.method].uses.includes('factorApplied');
  const sign = direction === 'pressurisation' ? 1 : -1;
  checkSigns(series, seriesIndex);

  function readFlow(point: PointInput, rawPa: number, refuse: Refuse): { flowM3h: number; fans?: FanFlow[] } {
    const { flowM3h } = point;
    const running = [point, ...(point.moreFans ?? [])].flatMap((reading, fanIndex) =>
      reading.fanPa === undefined ? [] : { reading, fanIndex },
    );
    if (running.length === 0) {
      if (flowM3h === undefined) throw refuse(['flowM3h'], texts.say('refuse.noReading'));
      if (!meets(flowM3h, '>', 0)) throw refuse(['flowM3h'], texts.say('refuse.noFlow'));
      return { flowM3h };
    }
    if (flowM3h !== undefined) throw refuse(['flowM3h'], texts.say('refuse.twoReadings'));
    if (isCorrected) throw refuse(['fanPa'], texts.say('refuse.correctedFanPressure'));
    if (hasFactor) throw refuse(['fanPa'], texts.say('refuse.factoredFanPressure'));
    const fans = running.map(({ reading, fanIndex }) => {
      const setup = fanIndex === 0 ? series : series.moreFans?.[fanIndex - 1];
      const at = fanIndex === 0 ? [] : ['moreFans', fanIndex - 1];
      if (!setup || ringsOfFan(setup).length === 0) {
        throw seriesRefusal(texts.say('refuse.noFan'), seriesIndex, ...at, 'fan');
      }
      return fanFlow(setup, reading, rawPa, (name, reason) => refuse([...at, name], reason));
    });
    return { flowM3h: sum(fans.map((one) => one.flowM3h)), fans };
  }

  return points.map((point, index) => {
    const refuse: Refuse = (within, reason) => seriesRefusal(reason, seriesIndex, 'points', index, ...within);
    // The sign goes back on before the baseline comes off: 50 typed for −50, on a baseline of −2, is 48 and not 52.
    const buildingPa = sign * Math.abs(point.buildingPa);
    const inducedPa = sign * (buildingPa - baselinePa);
    if (!meets(inducedPa, '>', 0, Math.abs(baselinePa))) {
      throw refuse(['buildingPa'], texts.say('refuse.noInducedPressure', { value: quantity(inducedPa, 'Pa') }));
    }
    const { flowM3h, fans } = readFlow(point, buildingPa + removedPa, refuse);
    const nominalFlowM3h = isCorrected ? flowM3h / toEnvelope : flowM3h;
    const correctedFlowM3h = isCorrected ? flowM3h : flowM3h * toEnvelope;
    if (!meets(nominalFlowM3h * correctedFlowM3h, '>', 0)) throw refuse(['flowM3h'], texts.say('refuse.noFigure'));
    const ring = fans?.[0]?.ring;
    return { buildingPa, inducedPa, ring, fans, nominalFlowM3h, correctedFlowM3h, excluded: point.excluded ?? false };
  });
}
