import { quantity } from '../../../base/quantity.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { computed, incomplete, needsDecision } from '../../../review/verdicts.ts';
import { SCHEME_ID } from '../edition.ts';
import { runPlant, type Operation } from '../method/cogeneration.ts';
import { FUEL_FACTORS } from '../method/source-energy.ts';
import { cite } from '../rules/cite.ts';
import { energyTexts } from '../rules/energy.texts.ts';
import { factor, needGridFactor } from '../rules/grid-factor.ts';
import { chp, cogenerates } from './building-fields.ts';
import { needUse, ofWhole } from './inputs.ts';
import { supplyTexts as texts } from './supply.texts.ts';

function needOperation(trace: Trace): Operation | undefined {
  const mode = trace.need(chp.chpMode);
  if (mode === undefined) return undefined;
  if (mode === 'electricity-led') {
    const given = trace.needAll({ outputKwh: chp.chpOutput, percent: chp.usableHeat });
    return given && { mode, outputKwh: given.outputKwh, usableShare: given.percent / 100 };
  }
  const percent = trace.need(chp.coveredHeat);
  return percent === undefined ? undefined : { mode, coveredShare: percent / 100 };
}

/** The plant serves the whole project, so its factors are the same for every part. */
export function tracePlant(anywhere: Trace, gridFactor: number | undefined) {
  const trace = ofWhole(anywhere);
  const operation = needOperation(trace);
  const given = trace.needAll({ fuel: chp.chpFuel, electric: chp.electricalEfficiency, heat: chp.thermalEfficiency });
  const [electricityKwh, heatKwh] = [needUse(trace, 'electricity'), needUse(trace, 'heat')];
  const chpHeatFactor = trace.optional(chp.chpHeatFactor);
  if (electricityKwh === 0 || heatKwh === 0) {
    trace.lack(texts.say('chp.noDemand'), { thingId: SCHEME_ID, key: chp.chpMode.key });
  }
  if (!operation || !given || !electricityKwh || !heatKwh || gridFactor === undefined) return undefined;

  const run = runPlant({
    ...operation,
    electricityKwh,
    heatKwh,
    electricalEfficiency: given.electric / 100,
    thermalEfficiency: given.heat / 100,
    fuelFactor: FUEL_FACTORS[given.fuel],
    gridFactor,
    chpHeatFactor,
  });
  trace.step(texts.say('chp.output'), quantity(run.outputKwh, 'kWh/yr'));
  trace.step(texts.say('chp.usedHeat'), quantity(run.usedHeatKwh, 'kWh-heat/yr'));
  trace.step(texts.say('chp.heatOfPlant'), factor(run.chpHeatFactor));
  trace.step(texts.say('chp.electricityFactor'), quantity(run.electricityFactor, 'none'));
  trace.step(texts.say('chp.heatFactor'), quantity(run.heatFactor, 'none'));
  if (chpHeatFactor === undefined) trace.note('own-reading', texts.say('chp.defaultReading'));
  trace.note('own-reading', texts.say('chp.factorsReading'));
  if (given.fuel === 'otherFossil') trace.note('second-hand', energyTexts.say('gross.otherFossil'));
  return run;
}

export const cogenerationRule: Rule = {
  id: 'co-generation',
  code: 'E1',
  title: texts.say('chp'),
  section: energyTexts.say('section.source'),
  citation: cite('J'),
  when: cogenerates,
  judge(trace) {
    const run = tracePlant(trace, needGridFactor(trace));
    const needsFactor = trace.facts.get(chp.chpMode) === 'heat-led-electric';
    const lacksFactor = needsFactor && trace.need(chp.chpHeatFactor) === undefined;
    if (!run) return incomplete();
    const figure = quantity(run.sourceKwh, 'kWh/yr');
    if (lacksFactor) return { ...incomplete(texts.say('chp.needsFactor')), figure };
    const [reason, ...others] = run.rulings.map((ruling) => texts.say(`chp.${ruling}`));
    for (const other of others) trace.note('warning', other);
    return reason ? { ...needsDecision(reason), figure } : computed(figure);
  },
};
