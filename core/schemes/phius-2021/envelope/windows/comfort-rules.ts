import { meets, quantity } from '../../../../base/quantity.ts';
import { convert } from '../../../../base/units.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Rule } from '../../../../review/rule.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, computed, fail, incomplete, notApplicable, pass } from '../../../../review/verdicts.ts';
import { judgeFed } from '../../../../review/window-feeds/read.ts';
import { mayBeModelled } from '../../fields.ts';
import { FUEL_FACTORS } from '../../method/source-energy.ts';
import { cite } from '../../rules/cite.ts';
import { needGridFactor } from '../../rules/grid-factor.ts';
import { climate } from '../../site-facts.ts';
import * as method from './comfort.ts';
import { hasSupplementaryHeat, heater, isExempt, windowType, windowTypes } from './fields.ts';
import { windowTexts as texts } from './texts.ts';
import { judgeWindowRows, needWindowU } from './u-value.ts';

const KILOHOURS_PER_YEAR = 8.76;

export const uValue = (value: number) => quantity(value, 'Btu/h/ft2/F');

export function withoutWinter(trace: Trace): Verdict {
  trace.note('own-reading', texts.say('noWinterReading'));
  return notApplicable(texts.say('noWinter'));
}

/** The greatest U-value for a height, with its working. */
export function traceGreatestU(trace: Trace, heightFt: number, designF: number): number | undefined {
  const limit = method.greatestU(heightFt, designF);
  if (limit === undefined) return undefined;
  trace.step(texts.say('difference'), quantity(method.allowedDifferenceF(heightFt), 'delta-F', 2));
  trace.step(texts.say('greatestU'), uValue(limit));
  if (method.isBetweenCases(heightFt)) trace.note('own-reading', texts.say('betweenCases'));
  return limit;
}

function excuseByHeat(row: Trace, missed: Verdict): Verdict {
  if (!row.facts.shows(windowType.heatDistance)) return missed;
  row.optional(windowType.heat);
  const distanceFt = row.need(windowType.heatDistance);
  if (distanceFt === undefined) return incomplete();
  const { withinFt } = method.PERIMETER_HEAT;
  if (meets(distanceFt, '<=', withinFt)) return pass(texts.say('heat.near'));
  return { ...missed, summary: texts.say('heat.far', { limit: quantity(withinFt, 'ft') }) };
}

export function judgeComfort(row: Trace): Verdict {
  const exemption = row.optional(windowType.exemption) ?? 'none';
  if (exemption !== 'none') return notApplicable(texts.say(`exempt.${exemption}`));
  const designF = row.need(climate.designTemperature99);
  const [pair, heightFt] = [needWindowU(row), row.need(windowType.height)];
  if (!pair || heightFt === undefined || designF === undefined) return incomplete();
  const limit = traceGreatestU(row, heightFt, designF);
  if (limit === undefined) return withoutWinter(row);
  return judgeFed(row, pair, (u) => {
    const verdict = compare(uValue(u), '<=', uValue(limit));
    return verdict.outcome === 'fail' ? excuseByHeat(row, verdict) : verdict;
  });
}

export const comfortRule: Rule = {
  id: 'window-comfort',
  code: 'W1',
  title: texts.say('comfort'),
  section: texts.say('section'),
  citation: cite('3.4', 'N-4'),
  judge(trace) {
    const designF = trace.need(climate.designTemperature99);
    if (designF !== undefined && !method.hasHeatingSeason(designF)) return withoutWinter(trace);
    return judgeWindowRows(trace, judgeComfort, ({ facts }) => !isExempt(facts));
  },
};

const heatedWindows = (facts: Facts) =>
  facts.list(windowTypes).filter((thing) => hasSupplementaryHeat(facts.at(thing)));

/** In Btu/(h·°F). A window within its limit adds nothing, and offsets nothing. Of two U-values the higher counts. */
function needExcess(row: Trace): number | undefined {
  const pair = needWindowU(row);
  const given = row.needAll({
    heightFt: windowType.height,
    designF: climate.designTemperature99,
  });
  if (!pair || !given) return undefined;
  const u = Math.max(pair.ours ?? 0, pair.submitted ?? 0);
  const limit = method.greatestU(given.heightFt, given.designF);
  if (limit === undefined || meets(u, '<=', limit)) return 0;
  const areaFt2 = row.need(windowType.area);
  return areaFt2 === undefined ? undefined : (u - limit) * areaFt2;
}

function needSourceFactor(trace: Trace): number | undefined {
  const fuel = trace.need(heater.heaterFuel);
  if (fuel === undefined) return undefined;
  if (fuel === 'otherFossil') trace.note('second-hand', texts.say('supplementary.otherFossil'));
  if (fuel === 'electricity') return needGridFactor(trace);
  trace.step(texts.say('supplementary.factor'), quantity(FUEL_FACTORS[fuel], 'none', 2), 'table');
  return FUEL_FACTORS[fuel];
}

export const supplementaryHeatRule: Rule = {
  id: 'perimeter-heat',
  code: 'W2',
  title: texts.say('supplementary'),
  section: texts.say('section'),
  citation: cite('N-4'),
  when: (facts) => mayBeModelled(facts) && heatedWindows(facts).length > 0,
  judge(trace) {
    const excesses = heatedWindows(trace.facts).map((thing) => needExcess(trace.at(windowTypes, thing)));
    if (excesses.every((excess) => excess === 0)) return notApplicable(texts.say('supplementary.unneeded'));
    const given = trace.needAll({ degreeDays: climate.heatingDegreeDays, percent: heater.heaterEfficiency });
    const factor = needSourceFactor(trace);
    const isModelled = trace.need(heater.heatInModel);
    if (!given || factor === undefined || !excesses.every((excess) => excess !== undefined)) return incomplete();

    const excess = excesses.reduce((sum, part) => sum + part, 0);
    const demandKbtu = method.comfortHeatKbtu(excess, given.degreeDays);
    const siteKwh = convert(demandKbtu, 'kBtu/yr', 'kWh/yr') / (given.percent / 100);
    const figure = quantity(siteKwh * factor, 'kWh/yr');
    trace.step(texts.say('supplementary.excess'), quantity(excess, 'Btu/h/F'));
    trace.step(texts.say('supplementary.demand'), quantity(demandKbtu, 'kBtu/yr'));
    trace.step(texts.say('supplementary.site'), quantity(siteKwh, 'kWh/yr'));
    trace.step(texts.say('supplementary.power'), quantity(siteKwh / KILOHOURS_PER_YEAR, 'W-electric', 1));
    trace.step(texts.say('supplementary.source'), figure);
    return isModelled === false ? { ...fail(texts.say('supplementary.notModelled')), figure } : computed(figure);
  },
};
