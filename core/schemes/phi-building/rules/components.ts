import { quantity, type Quantity } from '../../../base/quantity.ts';
import { assemblies, findAssembly } from '../../../review/assemblies/fields.ts';
import { readU } from '../../../review/assemblies/figures.ts';
import { judgeBeside, type Beside } from '../../../review/beside.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { compare, incomplete, pass } from '../../../review/verdicts.ts';
import { isFed } from '../../../review/window-feeds/fields.ts';
import { needFed, type Demand } from '../../../review/window-feeds/read.ts';
import { OPAQUE_KINDS, SCHEME_ID, WINDOW_KINDS } from '../edition.ts';
import { component, components, computedWindow, isByComponents, mayBeAssembly, own, phpp, setup } from '../fields.ts';
import { LIMITS } from '../limits.ts';
import { cite, judge, limitOf, needFigure } from './common.ts';
import { ruleTexts as texts } from './texts.ts';

const UNIT = component.u.unit;

const UPRIGHT_SIZES = [
  { widthM: 1.23, heightM: 1.48 },
  { widthM: 1.1, heightM: 2.2 },
];
const ROOF_SIZES = [{ widthM: 1.14, heightM: 1.4 }];
const INSTALLED = { figure: 'installedU', sets: ['en-673'] } as const;

/** The limits are those for certified components, and so are the test sizes. */
const DEMANDS: Record<(typeof WINDOW_KINDS)[number], Demand> = {
  vertical: { ...INSTALLED, sizes: UPRIGHT_SIZES, tilt: 'vertical' },
  inclined: { ...INSTALLED, sizes: ROOF_SIZES, tilt: 'sloped-up' },
  horizontal: { ...INSTALLED, sizes: ROOF_SIZES, tilt: 'horizontal-up' },
};

export function needComputedWindow(row: Trace): Beside | undefined {
  const kind = WINDOW_KINDS.find((one) => one === row.facts.get(component.kind));
  const submitted = row.optional(component.u);
  const ours = kind && needFed(row, computedWindow, DEMANDS[kind], components);
  if (!ours) return undefined;
  row.note('own-reading', texts.say('component.testSize'));
  return { unit: UNIT, digits: 3, ours: ours.value, submitted };
}

function needU(row: Trace): Beside | undefined {
  if (isFed(row.facts, computedWindow)) return needComputedWindow(row);
  const { project, thing } = row.facts;
  const assemblyId = mayBeAssembly(row.facts) ? row.optional(component.assembly) : undefined;
  if (!thing || assemblyId === undefined) {
    const submitted = row.need(component.u);
    return submitted === undefined ? undefined : { unit: UNIT, submitted };
  }
  const assembly = findAssembly(project, assemblyId);
  if (!assembly) {
    const label = texts.say('component.removed', { component: labelThing(project, components, thing) });
    row.lack(label, { thingId: thing.id, key: component.assembly.key });
    return undefined;
  }
  const [pair, typed] = [readU(row.at(assemblies, assembly)), row.optional(component.u)];
  // The assembly may hold a submitted figure too. The worse one stands.
  return pair && typed !== undefined ? { ...pair, submitted: Math.max(typed, pair.submitted ?? 0) } : pair;
}

function needULimit(row: Trace): Quantity | undefined {
  const kind = row.need(component.kind);
  if (kind === 'ground' || kind === 'other') return needFigure(row, component.ownLimit);
  const zone = row.need(setup.zone);
  return kind && zone && limitOf(row, LIMITS[kind].entries[zone], component.ownLimit);
}

export function judgeComponent(trace: Trace): Verdict {
  const { facts, record } = trace;
  // Gaps are named with their row, since every component has the same fields.
  const row = new Trace(facts, components, record);
  const [pair, limit] = [needU(row), needULimit(row)];
  return limit ? judgeBeside(row, pair, (u) => compare(quantity(u, UNIT), '<=', limit)) : incomplete();
}

const common = { section: texts.say('section.components'), citation: cite('components'), when: isByComponents };

export const coverageRule: Rule = {
  ...common,
  id: 'components',
  code: 'C1',
  title: texts.say('coverage'),
  judge(trace) {
    const kinds = trace.facts.list(components).map((thing) => readField(thing, component.kind));
    const lacks = (wanted: readonly string[]) => !kinds.some((kind) => wanted.includes(kind ?? ''));
    const target = { thingId: SCHEME_ID, list: components.kind };
    if (trace.needList(components).length === 0) return incomplete();
    if (lacks(OPAQUE_KINDS)) trace.lack(texts.say('coverage.opaque'), target);
    else if (lacks(WINDOW_KINDS)) trace.lack(texts.say('coverage.window'), target);
    return pass(texts.say('coverage.count', { count: kinds.length }));
  },
};

export const componentRule: Rule = {
  ...common,
  id: 'component-u',
  code: 'C2',
  title: texts.say('component'),
  per: components,
  judge: judgeComponent,
};

export const heatRecoveryRule: Rule = {
  ...common,
  id: 'heat-recovery',
  code: 'C3',
  title: texts.say('heatRecovery'),
  headline: true,
  judge(trace) {
    const zone = trace.need(setup.zone);
    const limit = zone && limitOf(trace, LIMITS.heatRecovery.entries[zone], own.ownHeatRecovery);
    return judge(needFigure(trace, phpp.heatRecovery), '>=', limit);
  },
};
