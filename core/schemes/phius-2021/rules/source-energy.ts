import { apart, quantity } from '../../../base/quantity.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing, within } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { computed, incomplete } from '../../../review/verdicts.ts';
import type { Tier } from '../edition.ts';
import { mayBeModelled, results, setup, siteEnergy } from '../fields.ts';
import { renewable, renewables } from '../lists.ts';
import * as method from '../method/source-energy.ts';
import { cogenerates } from '../scopes/building-fields.ts';
import { tracePlant } from '../scopes/cogeneration.ts';
import { needUse } from '../scopes/inputs.ts';
import { isSeparate, isShell, partAt, parts } from '../scopes/part-fields.ts';
import { renewableTerms } from '../scopes/renewable-fields.ts';
import { supplyTexts } from '../scopes/supply.texts.ts';
import { cite } from './cite.ts';
import { energyTexts as texts } from './energy.texts.ts';
import { factor, needGridFactor } from './grid-factor.ts';

/** A model's report rounds the site energy that we start from, so a small difference from its total means nothing. */
const PRINTED_ROUNDING = { share: 1e-4, kwh: 2 };

const CARRIERS = ['electricity', ...method.FUELS] as const;

const kwh = (value: number) => quantity(value, 'kWh/yr');

function traceGross(trace: Trace): { grossKwh: number; gridFactor: number } | undefined {
  const gridFactor = needGridFactor(trace);
  const [electricityKwh, gas, otherFossil, biomass] = CARRIERS.map((carrier) => needUse(trace, carrier));
  const plant = cogenerates(trace.facts)
    ? tracePlant(trace, gridFactor)
    : { electricityFactor: gridFactor, heatFactor: 0 };
  const heatKwh = cogenerates(trace.facts) ? needUse(trace, 'heat') : 0;
  if (electricityKwh === undefined || gas === undefined || otherFossil === undefined || biomass === undefined)
    return undefined;
  if (gridFactor === undefined || plant?.electricityFactor === undefined || heatKwh === undefined) return undefined;

  const fuelKbtu = { gas, otherFossil, biomass };
  const source = method.grossSourceKwh(electricityKwh, fuelKbtu, plant.electricityFactor);
  trace.step(texts.say('gross.part', { carrier: siteEnergy.electricity.label }), kwh(source.electricity));
  if (heatKwh > 0) trace.step(supplyTexts.say('chp.heatPart'), kwh(heatKwh * plant.heatFactor));
  for (const fuel of method.FUELS.filter((one) => fuelKbtu[one] > 0)) {
    const carrier = siteEnergy[fuel].label;
    trace.step(texts.say('gross.factor', { carrier }), factor(method.FUEL_FACTORS[fuel]), 'table');
    trace.step(texts.say('gross.part', { carrier }), kwh(source[fuel]));
  }
  if (otherFossil > 0) trace.note('second-hand', texts.say('gross.otherFossil'));
  const grossKwh = source.total + heatKwh * plant.heatFactor;
  trace.step(texts.say('gross'), kwh(grossKwh));
  return { grossKwh, gridFactor };
}

/** Where each part is certified on its own, a source has to say which one it serves. */
function creditedSources(trace: Trace): readonly Thing[] {
  const { facts } = trace;
  const sources = facts.list(renewables);
  if (!isSeparate(facts)) return sources;
  const finishedIds = facts.list(parts).flatMap((thing) => (isShell(thing) ? [] : thing.id));
  const servedBy = (source: Thing) => readField(source, renewableTerms.part) ?? '';
  for (const source of sources.filter((one) => !finishedIds.includes(servedBy(one)))) {
    const label = within(labelThing(facts.project, renewables, source), renewableTerms.part.label);
    trace.lack(label, { thingId: source.id, key: renewableTerms.part.key });
  }
  const here = partAt(facts);
  return here ? sources.filter((source) => servedBy(source) === here.id) : sources;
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
  const printedKwh = trace.facts.shows(results.modelSourceEnergy)
    ? trace.optional(results.modelSourceEnergy)
    : undefined;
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
  const offsets = creditedSources(trace).map((thing) => traceOffsetKwh(trace, thing, tier, gross?.gridFactor));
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
  when: mayBeModelled,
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
  when: mayBeModelled,
  judge(trace) {
    const net = traceNet(trace);
    return net ? computed(kwh(net.netKwh)) : incomplete();
  },
};
