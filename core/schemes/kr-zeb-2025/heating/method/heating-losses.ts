import { quantity } from '../../../../base/quantity.ts';
import type { Steps } from '../../../../review/working.ts';
import { sum } from '../../common/arithmetic.ts';
import { addMonths, at, byMonth, NO_MONTHS, scaleMonths, yearOf, type Monthly } from '../../common/months.ts';
import type { Conditioning, ZoneNeed } from '../../common/types.ts';
import { balancingRiseK, emitterRiseK, TALLEST_ORDINARY_ROOM_M, tallRiseK } from './emission.ts';
import { heatingWater, loadRatios } from './heating-water.ts';
import { WATER_EMITTERS, type HeatingCircuit } from './input.ts';
import { emitterAuxiliaryKwh, runningHours } from './running.ts';
import { labelOf, mostByMonth, refusal, sharesOf, type Load, type Outdoors, type ZoneShare } from './shared.ts';
import { stepTexts as texts } from './texts.ts';

/** All that heating needs of a zone. */
export type HeatedZone = Pick<ZoneNeed, 'id' | 'areaM2' | 'heightM'> & {
  heating: Omit<Conditioning, 'useDaysKwh'>;
  schedule: Pick<ZoneNeed['schedule'], 'useDays' | 'heatingHoursPerDay'>;
};
export const isHeated = (zone: ZoneNeed): zone is ZoneNeed & HeatedZone => zone.heating !== undefined;

export interface HeatingLosses extends Load {
  needKwh: Monthly;
  emissionKwh: Monthly;
  distributionKwh: Monthly;
  storageKwh: Monthly;
  auxiliaryKwh: Monthly;
  /** Of distribution, which drives the pump. */
  loadRatio: Monthly;
  zones: ZoneShare[];
}

function emissionLosses(
  circuit: HeatingCircuit,
  zones: readonly HeatedZone[],
  roomC: number,
  outdoors: Outdoors,
  steps?: Steps,
) {
  const { emitter, water } = circuit;
  const balancingK = balancingRiseK(water);
  const ordinaryK = emitterRiseK(emitter, water ? (water.flowC + water.returnC) / 2 - roomC : 0);
  const isTall = (heightM: number) => heightM > TALLEST_ORDINARY_ROOM_M;
  if (steps) {
    const heights = [...new Set(zones.map(({ heightM }) => heightM))];
    steps.add(texts.say('balancingRise'), quantity(balancingK, 'K', 2), 'table');
    if (!heights.every(isTall)) steps.add(texts.say('emitterRise'), quantity(ordinaryK, 'K', 2), 'table');
    for (const height of heights.filter(isTall)) {
      steps.add(texts.say('tallRise', { height: quantity(height, 'm') }), quantity(tallRiseK(circuit, height), 'K', 2));
    }
    if (emitter.kind === 'radiator') steps.note('own-reading', texts.say('note.radiator'));
    steps.note('own-reading', texts.say('note.mildMonth'));
  }
  return zones.map(({ heightM, heating }) => {
    const riseK = balancingK + (isTall(heightM) ? tallRiseK(circuit, heightM) : ordinaryK);
    return heating.kwh.map((kwh, month) => {
      const differenceK = at(heating.indoorC, month) - at(outdoors.outdoorC, month);
      // Good control lowers the need, but never below nothing.
      return differenceK > 0 ? kwh * Math.max(-1, riseK / differenceK) : 0;
    });
  });
}

function checkWater({ emitter, water }: HeatingCircuit, roomC: number): void {
  if (!water && WATER_EMITTERS.some((kind) => kind === emitter.kind)) {
    throw refusal('refuse.water', 'heating', 'circuit', 'water');
  }
  if (water && (water.returnC >= water.flowC || water.returnC <= roomC)) {
    throw refusal('refuse.return', 'heating', 'circuit', 'water', 'returnC');
  }
}

export function heatingLosses(
  circuit: HeatingCircuit,
  zones: readonly HeatedZone[],
  outdoors: Outdoors,
  steps?: Steps,
): HeatingLosses {
  const setPointC = Math.max(...zones.map(({ heating }) => heating.setPointC));
  checkWater(circuit, setPointC);
  const needKwh = addMonths(zones.map(({ heating }) => heating.kwh));
  const areaM2 = sum(zones.map((zone) => zone.areaM2));
  const peakKw = circuit.ratedOutputKw ?? sum(zones.map(({ heating }) => heating.peakW)) / 1000;
  const hours = mostByMonth(zones.map(({ heating }) => heating.hours));
  if (needKwh.some((kwh, month) => kwh > 0 && !(peakKw * at(hours, month) > 0))) throw refusal('refuse.peak', 'zones');
  const useDays = mostByMonth(zones.map(({ schedule }) => schedule.useDays));
  const hoursPerDay = Math.max(...zones.map(({ schedule }) => schedule.heatingHoursPerDay));
  const running = runningHours(circuit, { hours, hoursPerDay, useDays }, outdoors);
  steps?.add(texts.say('peak'), quantity(peakKw, 'kW', 2));
  steps?.sums(texts.say('hours'), 'hours', hours);
  steps?.sums(texts.say('runningHours'), 'hours', running);
  steps?.levels(texts.say('ratio.emission'), 'none', loadRatios(needKwh, { peakKw, hours }), 2);

  const emissions = emissionLosses(circuit, zones, setPointC, outdoors, steps);
  const emissionKwh = addMonths(emissions);
  const emittedKwh = addMonths([needKwh, emissionKwh]);
  const demand = { emittedKwh, peakKw, setPointC, areaM2, hours, runningHours: running, useDays };
  const water = circuit.water && heatingWater(circuit.water, demand, steps);
  const [distributionKwh, storageKwh] = [water?.distributionKwh ?? NO_MONTHS, water?.buffer.lossKwh ?? NO_MONTHS];
  const gainsKwh = circuit.water?.buffer?.place === 'heated' ? storageKwh : NO_MONTHS;
  const outputKwh = addMonths([emittedKwh, distributionKwh, storageKwh]);
  const auxiliaryKwh = addMonths([emitterAuxiliaryKwh(circuit, running, steps), water?.buffer.pumpKwh ?? NO_MONTHS]);
  if (steps) {
    const rows = [
      ['need', needKwh],
      ['emission', emissionKwh],
      ['distribution', distributionKwh],
      ['storage', storageKwh],
      ['output', outputKwh],
      ['auxiliary', auxiliaryKwh],
    ] as const;
    for (const [key, kwh] of rows) steps.sums(labelOf('heating', key), 'kWh-heat', kwh);
    if (yearOf(gainsKwh) > 0) steps.sums(labelOf('heating', 'gains'), 'kWh-heat', gainsKwh);
    steps.note('own-reading', texts.say('note.shared'));
  }
  return {
    ...{ needKwh, emissionKwh, distributionKwh, storageKwh, outputKwh, auxiliaryKwh, hours },
    loadRatio: water?.distributionRatio ?? loadRatios(emittedKwh, demand),
    water: water?.atGenerator,
    zones: zones.map((zone, index) => {
      const { ofArea, ofNeed } = sharesOf(zone, zone.heating.kwh, { areaM2, needKwh });
      const storedKwh = byMonth((month) => at(storageKwh, month) * at(ofNeed, month));
      const lossesKwh = addMonths([emissions[index] ?? NO_MONTHS, scaleMonths(distributionKwh, ofArea), storedKwh]);
      const warmthKwh = gainsKwh === NO_MONTHS ? NO_MONTHS : storedKwh;
      return { zoneId: zone.id, needKwh: zone.heating.kwh, lossesKwh, gainsKwh: warmthKwh, ofArea, ofNeed };
    }),
  };
}
