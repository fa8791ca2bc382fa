// A heating circuit's water, stage by stage from the emitters to the generator.

import { quantity } from '../../../../base/quantity.ts';
import type { Steps } from '../../../../review/working.ts';
import { ratio, sum } from '../../common/arithmetic.ts';
import { addMonths, at, byMonth, NO_MONTHS, scaleMonths, type Monthly } from '../../common/months.ts';
import { balancingFactor } from './emission.ts';
import type { Water } from './input.ts';
import { stepTexts as texts } from './texts.ts';
import { ambientC, bufferStandbyKwh, outputRatio, pipeUWmK, showAmbient, tankLossKwh, waterC } from './water.ts';

const BUFFER_L_PER_KW = { 'heat-pump': 9.5, biomass: 50 };

export interface Demand {
  emittedKwh: Monthly;
  peakKw: number;
  setPointC: number;
  areaM2: number;
  hours: Monthly;
  runningHours: Monthly;
  useDays: Monthly;
}

export function loadRatios(heatKwh: Monthly, { peakKw, hours }: Pick<Demand, 'peakKw' | 'hours'>): Monthly {
  return heatKwh.map((kwh, month) => Math.min(1, ratio(kwh, peakKw * at(hours, month))));
}

function temperatures(water: Water, ratios: Monthly, roomC: number) {
  const of = (designC: number) => ratios.map((loadRatio) => waterC(designC, roomC, loadRatio, water.exponent));
  const [flowC, returnC] = [of(water.flowC), of(water.returnC)];
  return { flowC, returnC, meanC: scaleMonths(addMonths([flowC, returnC]), 0.5) };
}

function bufferOf(water: Water, ratios: Monthly, demand: Demand, steps?: Steps) {
  if (!water.buffer) return { lossKwh: NO_MONTHS, pumpKwh: NO_MONTHS };
  const { volumeL: sizing, place, hasPump } = water.buffer;
  const volumeL = typeof sizing === 'number' ? sizing : BUFFER_L_PER_KW[sizing] * demand.peakKw;
  const standbyKwh = bufferStandbyKwh(volumeL);
  const pumpW = hasPump ? 40 + 0.03 * demand.areaM2 : 0;
  steps?.add(texts.say('bufferVolume'), quantity(volumeL, 'L', 0));
  steps?.add(texts.say('standbyLoss'), quantity(standbyKwh, 'kWh'));
  if (hasPump) steps?.add(texts.say('chargePump'), quantity(pumpW, 'W-electric'));
  return {
    lossKwh: temperatures(water, ratios, demand.setPointC).meanC.map((tankC, month) =>
      at(demand.hours, month) > 0 ? tankLossKwh(standbyKwh, tankC - ambientC(place), at(demand.useDays, month)) : 0,
    ),
    pumpKwh: byMonth((month) => (pumpW * at(ratios, month) * at(demand.hours, month)) / 1000),
  };
}

export function heatingWater(water: Water, demand: Demand, steps?: Steps) {
  const factor = balancingFactor(water);
  const balancedKwh = scaleMonths(demand.emittedKwh, factor);
  const distributionRatio = loadRatios(balancedKwh, demand);
  const { meanC } = temperatures(water, distributionRatio, demand.setPointC);
  // Pipes inside the insulated envelope lose nothing; the others count twice, for flow and return.
  const runs = water.pipes.map((pipe) => ({
    wattsPerK: pipe.place === 'heated' ? 0 : 2 * pipe.lengthM * pipeUWmK(pipe),
    aroundC: ambientC(pipe.place),
  }));
  const distributionKwh = meanC.map((pipeC, month) => {
    const lossW = sum(runs.map(({ wattsPerK, aroundC }) => wattsPerK * Math.max(0, pipeC - aroundC)));
    return (lossW * at(demand.runningHours, month)) / 1000;
  });
  const storageRatio = loadRatios(addMonths([balancedKwh, distributionKwh]), demand);
  const buffer = bufferOf(water, storageRatio, demand, steps);
  const generationRatio = loadRatios(addMonths([balancedKwh, distributionKwh, buffer.lossKwh]), demand);
  const { flowC, returnC } = temperatures(water, generationRatio, demand.setPointC);
  if (steps) {
    const against = outputRatio({ flowC: 70, returnC: 55 }, water, demand.setPointC, water.exponent);
    steps.add(texts.say('balancingFactor'), quantity(factor, 'none', 2), 'table');
    steps.add(texts.say('outputRatio'), quantity(100 * against, 'percent'));
    water.pipes.forEach((pipe, index) => {
      steps.add(texts.say('pipeU', { number: index + 1 }), quantity(pipeUWmK(pipe), 'W/mK'));
    });
    showAmbient([...water.pipes.map(({ place }) => place), water.buffer?.place], steps);
    steps.levels(texts.say('ratio.distribution'), 'none', distributionRatio, 2);
    steps.levels(texts.say('ratio.storage'), 'none', storageRatio, 2);
    steps.levels(texts.say('ratio.generation'), 'none', generationRatio, 2);
    steps.levels(texts.say('pipeWater'), 'celsius', meanC);
    steps.levels(texts.say('flow'), 'celsius', flowC);
    steps.levels(texts.say('return'), 'celsius', returnC);
  }
  return { distributionKwh, buffer, distributionRatio, atGenerator: { flowC, returnC } };
}
