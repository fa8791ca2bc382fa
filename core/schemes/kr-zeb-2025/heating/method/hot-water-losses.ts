import { quantity } from '../../../../base/quantity.ts';
import type { Steps } from '../../../../review/working.ts';
import { sum } from '../../common/arithmetic.ts';
import { addMonths, at, byMonth, NO_MONTHS, scaleMonths, type Monthly } from '../../common/months.ts';
import type { ZoneNeed } from '../../common/types.ts';
import type { HotWaterCircuit, Pipe } from './input.ts';
import { labelOf, mostByMonth, refusal, sharesOf, type Outdoors, type ZoneShare } from './shared.ts';
import { stepTexts as texts } from './texts.ts';
import { ambientC, hotWaterStandbyKwh, pipeUWmK, showAmbient, tankLossKwh } from './water.ts';

const TAP_FACTOR = { ordinary: 1, thermostatic: 0.98, instantaneous: 1.05 };
const HEATING_LIMIT_C = 15;

/** All that hot water needs of a zone. */
export type TappedZone = Pick<ZoneNeed, 'id' | 'areaM2' | 'isDwelling'> & {
  hotWaterKwh: Monthly;
  schedule: { useDays: Monthly };
};
export const isTapped = (zone: ZoneNeed): zone is ZoneNeed & TappedZone => zone.hotWaterKwh !== undefined;

export interface HotWaterLosses {
  needKwh: Monthly;
  emissionKwh: Monthly;
  distributionKwh: Monthly;
  storageKwh: Monthly;
  outputKwh: Monthly;
  useDays: Monthly;
  circulationHoursPerDay: number;
  zones: ZoneShare[];
}

export const housingCirculationHours = (areaM2: number) => Math.min(24, 10 + 1 / (0.07 + 50 / areaM2));

/** Of a pipe that cools between draws. */
const standingC = (pipe: Pipe) => 25 * pipeUWmK(pipe) ** -0.2;

function circulationHours({ circulation }: HotWaterCircuit, zones: readonly TappedZone[], areaM2: number): number {
  if (!circulation) return 0;
  if (circulation.hoursPerDay !== undefined) return circulation.hoursPerDay;
  if (zones.every(({ isDwelling }) => isDwelling)) return housingCirculationHours(areaM2);
  throw refusal('refuse.circulation', 'hotWater', 'circuit', 'circulation', 'hoursPerDay');
}

function showCircuit({ tap, branches, circulation, tank }: HotWaterCircuit, hoursPerDay: number, steps: Steps): void {
  steps.add(texts.say('tap'), quantity(TAP_FACTOR[tap], 'none', 2), 'table');
  branches.forEach((pipe, index) => {
    steps.add(texts.say('branchU', { number: index + 1 }), quantity(pipeUWmK(pipe), 'W/mK'));
    steps.add(texts.say('branchWater', { number: index + 1 }), quantity(standingC(pipe), 'celsius'));
  });
  circulation?.pipes.forEach((pipe, index) => {
    steps.add(texts.say('loopU', { number: index + 1 }), quantity(pipeUWmK(pipe), 'W/mK'));
  });
  if (circulation) steps.add(texts.say('circulationHours'), quantity(hoursPerDay, 'hours', 1));
  if (tank) steps.add(texts.say('standbyLoss'), quantity(hotWaterStandbyKwh(tank.volumeL, tank.solarVolumeL), 'kWh'));
  if (tank?.solarVolumeL) steps.note('own-reading', texts.say('note.solarTank'));
  const places = [...branches, ...(circulation?.pipes ?? []), ...(tank ? [tank] : [])].map(({ place }) => place);
  if (places.every((place) => typeof place === 'number')) return;
  showAmbient([...places, 'summer'], steps);
  steps.note('own-reading', texts.say('note.period'));
}

export function hotWaterLosses(
  circuit: HotWaterCircuit,
  zones: readonly TappedZone[],
  outdoors: Outdoors,
  steps?: Steps,
): HotWaterLosses {
  const { branches, circulation, tank } = circuit;
  const needKwh = addMonths(zones.map(({ hotWaterKwh }) => hotWaterKwh));
  const areaM2 = sum(zones.map((zone) => zone.areaM2));
  const useDays = mostByMonth(zones.map(({ schedule }) => schedule.useDays));
  if (needKwh.some((kwh, month) => kwh > 0 && at(useDays, month) === 0)) throw refusal('refuse.useDays', 'zones');
  const circulationHoursPerDay = circulationHours(circuit, zones, areaM2);
  const isHeatingPeriod = (month: number) => at(outdoors.outdoorC, month) < HEATING_LIMIT_C;

  const spells = [
    ...branches.map((pipe) => ({ pipe, waterC: standingC(pipe), hours: 24 })),
    ...(circulation?.pipes.flatMap((pipe) => [
      { pipe, waterC: circulation.waterC, hours: circulationHoursPerDay },
      { pipe, waterC: standingC(pipe), hours: 24 - circulationHoursPerDay },
    ]) ?? []),
  ].map(({ pipe, waterC, hours }) => {
    const dailyKwhPerK = (pipeUWmK(pipe) * pipe.lengthM * hours) / 1000;
    const excessK = (month: number) => Math.max(0, waterC - ambientC(pipe.place, isHeatingPeriod(month)));
    return { place: pipe.place, kwh: useDays.map((days, month) => dailyKwhPerK * excessK(month) * days) };
  });
  const distributionKwh = addMonths(spells.map(({ kwh }) => kwh));
  const pipeGainsKwh = addMonths(spells.filter(({ place }) => place === 'heated').map(({ kwh }) => kwh));
  const storageKwh = useDays.map((days, month) => {
    if (!tank) return 0;
    const excessK = tank.waterC - ambientC(tank.place, isHeatingPeriod(month));
    return tankLossKwh(hotWaterStandbyKwh(tank.volumeL, tank.solarVolumeL), excessK, days);
  });
  const tankGainsKwh = tank?.place === 'heated' ? storageKwh : NO_MONTHS;
  const tapShare = TAP_FACTOR[circuit.tap] - 1;
  const emissionKwh = scaleMonths(needKwh, tapShare);
  const outputKwh = addMonths([needKwh, emissionKwh, distributionKwh, storageKwh]);
  if (steps) {
    showCircuit(circuit, circulationHoursPerDay, steps);
    const gainsKwh = addMonths([pipeGainsKwh, tankGainsKwh]);
    const rows = [
      ['need', needKwh],
      ['emission', emissionKwh],
      ['distribution', distributionKwh],
      ['storage', storageKwh],
      ['output', outputKwh],
      ['gains', gainsKwh],
    ] as const;
    for (const [key, kwh] of rows) steps.sums(labelOf('hot-water', key), 'kWh-heat', kwh);
  }
  return {
    ...{ needKwh, emissionKwh, distributionKwh, storageKwh, outputKwh, useDays, circulationHoursPerDay },
    zones: zones.map((zone) => {
      const { ofArea, ofNeed } = sharesOf(zone, zone.hotWaterKwh, { areaM2, needKwh });
      const shareOf = (pipesKwh: Monthly, tankKwh: Monthly) =>
        byMonth((month) => at(pipesKwh, month) * ofArea + at(tankKwh, month) * at(ofNeed, month));
      const lossesKwh = addMonths([scaleMonths(zone.hotWaterKwh, tapShare), shareOf(distributionKwh, storageKwh)]);
      const gainsKwh = shareOf(pipeGainsKwh, tankGainsKwh);
      return { zoneId: zone.id, needKwh: zone.hotWaterKwh, lossesKwh, gainsKwh, ofArea, ofNeed };
    }),
  };
}
