import { meets, quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Verdict } from '../../../review/result.ts';
import { judgeRows } from '../../../review/rows.ts';
import type { Worksheet } from '../../../review/scheme.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, incomplete, needsDecision, notApplicable } from '../../../review/verdicts.ts';
import { judgeFed } from '../../../review/window-feeds/read.ts';
import { readResistance } from '../envelope/achieved.ts';
import { judgeBesideTyped } from '../envelope/layer-resistance.ts';
import { gridOf } from '../envelope/parts.ts';
import { traceGreatestU, uValue, withoutWinter } from '../envelope/windows/comfort-rules.ts';
import { windowType, windowTypes } from '../envelope/windows/fields.ts';
import { judgeWindowRows, needWindowU } from '../envelope/windows/u-value.ts';
import { size } from '../fields.ts';
import { climate } from '../site-facts.ts';
import { choices, components, sumsEnclosure } from './fields.ts';
import { COMFORT_HEIGHT_FT } from './limits.ts';
import { needRows, pathRule } from './rule.ts';
import { prescriptiveTexts as texts } from './texts.ts';

/** Our own line: take-offs differ by less. */
const AREA_SLACK = 0.02;

const component = components.fields;
const common = { code: 'Q4', clause: 'N-7.3' };
const goesByComponent = (facts: Facts) => !sumsEnclosure(facts);
const conductance = (value: number) => quantity(value, 'Btu/h/F');

const windowRule = pathRule({ ...common, name: 'window-u', when: goesByComponent }, (trace) => {
  const designF = trace.need(climate.designTemperature99);
  const limit = designF === undefined ? undefined : traceGreatestU(trace, COMFORT_HEIGHT_FT, designF);
  if (designF !== undefined && limit === undefined) return withoutWinter(trace);
  const judge = (u: number) => (limit === undefined ? incomplete() : compare(uValue(u), '<=', uValue(limit)));
  return judgeWindowRows(trace, (row) => judgeFed(row, needWindowU(row), judge));
});

function checkComponent(row: Trace): Verdict {
  if (sumsEnclosure(row.facts)) return notApplicable(texts.say('inTotal'));
  const [resistance, least] = [readResistance(row, component.resistance), row.need(component.leastResistance)];
  if (resistance === undefined || least === undefined) return incomplete();
  return compare(quantity(resistance, 'h·ft2·F/Btu'), '>=', quantity(least, 'h·ft2·F/Btu'));
}

const judgeComponent = (row: Trace) => judgeBesideTyped(row, checkComponent);

const opaqueRule = pathRule({ ...common, name: 'opaque-r', when: goesByComponent }, (trace) =>
  judgeRows(trace, components, judgeComponent),
);

interface Surface {
  areaFt2: number;
  u: number;
  referenceU: number;
}

function needOpaque(row: Trace): Surface | undefined {
  const resistance = readResistance(row, component.resistance);
  const given = row.needAll({ areaFt2: component.area, least: component.leastResistance });
  if (!given || resistance === undefined) return undefined;
  return { areaFt2: given.areaFt2, u: 1 / resistance, referenceU: 1 / given.least };
}

function sumUp(surfaces: readonly Surface[]) {
  const sum = (weigh: (surface: Surface) => number) =>
    surfaces.reduce((total, one) => total + one.areaFt2 * weigh(one), 0);
  const sums = {
    proposed: conductance(sum(({ u }) => u)),
    reference: conductance(sum(({ referenceU }) => referenceU)),
  };
  return { sums, areaFt2: sum(() => 1) };
}

/** A component that is left out, or listed twice, would tip the sum. */
function checkArea(trace: Trace, listedFt2: number, verdict: Verdict): Verdict {
  const envelopeFt2 = trace.need(size.envelopeArea);
  if (envelopeFt2 === undefined || meets(Math.abs(listedFt2 - envelopeFt2), '<=', AREA_SLACK * envelopeFt2))
    return verdict;
  const areas = { listed: quantity(listedFt2, 'ft2'), envelope: quantity(envelopeFt2, 'ft2') };
  const reason = texts.say('ua.areaDiffers', areas);
  if (verdict.outcome === 'pass') return { ...verdict, ...needsDecision(reason) };
  trace.note('warning', reason);
  return verdict;
}

function checkTotal(trace: Trace): Verdict {
  const designF = trace.need(climate.designTemperature99);
  const limit = designF === undefined ? undefined : traceGreatestU(trace, COMFORT_HEIGHT_FT, designF);
  const opaque = needRows(trace, components, needOpaque);
  const windows = needRows(trace, windowTypes, (row) => {
    const [areaFt2, pair] = [row.need(windowType.area), needWindowU(row)];
    const u = pair?.ours ?? pair?.submitted;
    if (areaFt2 === undefined || u === undefined) return undefined;
    // Where windows have no limit they earn no credit either.
    return { areaFt2, u, referenceU: limit ?? u, typedU: limit === undefined ? u : (pair?.submitted ?? u) };
  });
  if (!opaque || !windows || designF === undefined) return incomplete();
  trace.note('own-reading', texts.say('ua.windowsReading'));
  trace.step(texts.say('ua.opaque'), texts.say('against', sumUp(opaque).sums));
  trace.step(texts.say('ua.windows'), texts.say('against', sumUp(windows).sums));
  const { sums, areaFt2 } = sumUp([...opaque, ...windows]);
  const submitted = sumUp([...opaque, ...windows.map((one) => ({ ...one, u: one.typedU }))]).sums.proposed.value;
  const ours = windows.some(({ u, typedU }) => u !== typedU) ? sums.proposed.value : undefined;
  const judge = (proposed: number) => compare(conductance(proposed), '<=', sums.reference);
  return checkArea(trace, areaFt2, judgeFed(trace, { unit: 'Btu/h/F', ours, submitted }, judge));
}

const totalRule = pathRule({ ...common, name: 'total-ua', when: sumsEnclosure, headline: true }, (trace) =>
  judgeBesideTyped(trace, checkTotal),
);

export const ENCLOSURE_RULES = [windowRule, opaqueRule, totalRule];

export const ENCLOSURE_PARTS: Worksheet['parts'] = [
  { id: 'phius-path-enclosure', title: texts.say('form.route'), fields: [choices.enclosureRoute] },
  gridOf(components, { verdict: judgeComponent }),
];
