import { apart, quantity } from '../../../base/quantity.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { computed, incomplete } from '../../../review/verdicts.ts';
import type { Tier } from '../edition.ts';
import { results, scope, setup, siteEnergy } from '../fields.ts';
import { renewable, renewables } from '../lists.ts';
import * as method from '../method/source-energy.ts';
import { cite } from './cite.ts';
import { energyTexts as texts } from './energy.texts.ts';

/** A model's report rounds the site energy that we start from, so a small difference from its total means nothing. */
const PRINTED_ROUNDING = { share: 1e-4, kwh: 2 };

const kwh = (value: number) => quantity(value, 'kWh/yr');
const factor = (value: number) => quantity(value, 'none', 2);

function needGridFactor(trace: Trace): number | undefined {
  const country = trace.need(scope.country);
  if (country === undefined) return undefined;
  if (country === 'other') return trace.need(siteEnergy.gridFactor);
  const gridFactor = method.GRID_FACTORS[country];
  trace.step(texts.say('gross.factor', { carrier: siteEnergy.electricity.label }), factor(gridFactor), 'table');
  return gridFactor;
}

function traceGross(trace: Trace): { grossKwh: number; gridFactor: number } | undefined {
  const gridFactor = needGridFactor(trace);
  const { electricity, gas, otherFossil, biomass } = siteEnergy;
  const site = trace.needAll({ electricity, gas, otherFossil, biomass });
  if (!site || gridFactor === undefined) return undefined;
  const source = method.grossSourceKwh(site.electricity, site, gridFactor);
  trace.step(texts.say('gross.part', { carrier: electricity.label }), kwh(source.electricity));
  for (const fuel of method.FUELS.filter((one) => site[one] > 0)) {
    const carrier = siteEnergy[fuel].label;
    trace.step(texts.say('gross.factor', { carrier }), factor(method.FUEL_FACTORS[fuel]), 'table');
    trace.step(texts.say('gross.part', { carrier }), kwh(source[fuel]));
  }
  if (site.otherFossil > 0) trace.note('second-hand', texts.say('gross.otherFossil'));
  trace.step(texts.say('gross'), kwh(source.total));
  return { grossKwh: source.total, gridFactor };
}

function traceOffsetKwh(trace: Trace, thing: Thing, tier: Tier | undefined, gridFactor: number | undefined) {
  const here = trace.at(renewables, thing);
  const kind = here.need(renewable.kind);
  const productionKwh = here.need(renewable.production);
  if (tier === undefined || kind === undefined) return undefined;
  const isTyped = method.countsUtilisation(tier, kind);
  const percent = isTyped ? here.need(renewable.utilisation) : undefined;
  const adjustment = method.adjustmentOf(tier, kind, percent === undefined ? undefined : percent / 100);
  if (productionKwh === undefined || adjustment === undefined || gridFactor === undefined) return undefined;

  const source = labelThing(trace.facts.project, renewables, thing);
  const offsetKwh = method.offsetKwh(productionKwh, adjustment, gridFactor);
  trace.step(texts.say('net.adjustment', { source }), quantity(adjustment, 'none'), isTyped ? 'computed' : 'table');
  trace.step(texts.say('net.offset', { source }), kwh(offsetKwh));
  if (tier === 'core' && !isTyped) trace.note('information', texts.say('net.offSite', { source }));
  if (tier === 'zero' && kind === 'rec') trace.note('own-reading', texts.say('net.rec'));
  return offsetKwh;
}

function compareWithPrinted(trace: Trace, grossKwh: number, netKwh: number): void {
  const printedKwh = trace.optional(results.modelSourceEnergy);
  if (printedKwh === undefined) return;
  trace.step(results.modelSourceEnergy.label, kwh(printedKwh));
  trace.step(texts.say('net.difference'), kwh(netKwh - printedKwh));
  const allowedKwh = Math.max(PRINTED_ROUNDING.kwh, PRINTED_ROUNDING.share * grossKwh);
  const isPrinted = (ours: number) => Math.abs(ours - printedKwh) <= allowedKwh;
  if (isPrinted(netKwh)) return;
  const figures = apart(kwh(netKwh), kwh(printedKwh));
  trace.note('warning', texts.say(isPrinted(grossKwh) ? 'net.printedIsGross' : 'net.differs', figures));
}

/** The whole way from site energy to net source energy, so that each rule that rests on it shows it. */
export function traceNet(trace: Trace): { grossKwh: number; netKwh: number } | undefined {
  const tier = trace.need(setup.tier);
  if (tier === 'prescriptive') return undefined;
  const gross = traceGross(trace);
  const offsets = trace.facts.list(renewables).map((thing) => traceOffsetKwh(trace, thing, tier, gross?.gridFactor));
  if (!gross || !offsets.every((offset) => offset !== undefined)) return undefined;
  const netKwh = offsets.reduce((left, offset) => left - offset, gross.grossKwh);
  trace.step(texts.say('net'), kwh(netKwh));
  compareWithPrinted(trace, gross.grossKwh, netKwh);
  return { grossKwh: gross.grossKwh, netKwh };
}

export const grossSourceRule: Rule = {
  id: 'gross-source-energy',
  code: 'E1',
  title: texts.say('gross'),
  section: texts.say('section.source'),
  citation: cite('6.2.3', '6.10.5'),
  judge(trace) {
    const gross = traceGross(trace);
    return gross ? computed(kwh(gross.grossKwh)) : incomplete();
  },
};

export const netSourceRule: Rule = {
  id: 'net-source-energy',
  code: 'E2',
  title: texts.say('net'),
  section: texts.say('section.source'),
  citation: cite('3.1.4.1', 'A-2'),
  judge(trace) {
    const net = traceNet(trace);
    return net ? computed(kwh(net.netKwh)) : incomplete();
  },
};
