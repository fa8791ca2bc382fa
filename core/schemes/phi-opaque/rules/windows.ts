import { meets, quantity } from '../../../base/quantity.ts';
import { judgeBeside, type Beside } from '../../../review/beside.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField, type NumberField } from '../../../review/fields.ts';
import { junction, junctions } from '../../../review/junctions/fields.ts';
import { judgeLimit } from '../../../review/limit.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, incomplete, needsDecision } from '../../../review/verdicts.ts';
import { isFed } from '../../../review/window-feeds/fields.ts';
import { judgeFed, needFed } from '../../../review/window-feeds/read.ts';
import { SCHEME_ID } from '../edition.ts';
import { computedWindows, glazed, system } from '../fields.ts';
import { junctionOf, junctionRow, junctionRows, roleOf } from '../matrix/fields.ts';
import { junctionMatrix, rowsIn } from '../matrix/matrix.ts';
import type { Role } from '../matrix/table.ts';
import { cite, citeTable, schemeTexts } from '../texts.ts';
import { LIMITS } from '../zones.ts';
import { psi, psiOf } from './junctions.ts';
import { ruleTexts as texts } from './texts.ts';

interface TestWindow {
  id: 'window' | 'french' | 'roof';
  widthM: number;
  heightM: number;
  edges: { bottom: Role; side: Role; top: Role };
  bareU: NumberField;
  submittedU: NumberField;
}

/** Clause 3.5. A French window is tested at a balcony, clear of the ground. */
export const WINDOWS = {
  window: {
    id: 'window',
    widthM: 1.23,
    heightM: 1.48,
    edges: { bottom: 'sill', side: 'jamb', top: 'head' },
    bareU: glazed.windowU,
    submittedU: glazed.windowInstalledU,
  },
  french: {
    id: 'french',
    widthM: 1.1,
    heightM: 2.2,
    edges: { bottom: 'balcony-threshold', side: 'jamb', top: 'head' },
    bareU: glazed.frenchU,
    submittedU: glazed.frenchInstalledU,
  },
  roof: {
    id: 'roof',
    widthM: 1.14,
    heightM: 1.4,
    edges: { bottom: 'roof-sill', side: 'roof-jamb', top: 'roof-head' },
    bareU: glazed.roofU,
    submittedU: glazed.roofInstalledU,
  },
} satisfies Record<string, TestWindow>;

const u = (value: number, digits = 3) => quantity(value, 'W/m2K', digits);
const rowsAs = (role: Role, facts: Facts) =>
  rowsIn('filled', junctionMatrix, facts).filter((row) => roleOf(row) === role);

/** Whether the matrix has a junction of this window. The French window shares all but its threshold. */
export function hasWindow({ id, edges }: TestWindow): (facts: Facts) => boolean {
  const roles = id === 'french' ? [edges.bottom] : Object.values(edges);
  return (facts) => roles.some((role) => rowsAs(role, facts).length > 0);
}

/** The largest ψ of an edge: ours where there is one, and apart from that the submitted one where there is one. */
function psiOfEdge(trace: Trace, role: Role): { ours: number; submitted: number } | undefined {
  const pairs = rowsAs(role, trace.facts).map(({ thing }) => thing && psiOf(trace.at(junctionRows, thing)));
  const largest = (first: 'ours' | 'submitted') =>
    Math.max(...pairs.map((pair) => pair?.[first] ?? pair?.ours ?? pair?.submitted ?? NaN));
  const found = { ours: largest('ours'), submitted: largest('submitted') };
  if (!Number.isFinite(found.ours)) return undefined;
  if (pairs.length > 1) trace.note('own-reading', texts.say('window.worst'));
  trace.step(texts.say('window.edge', { edge: junctionRow.role.optionLabels[role] ?? role }), psi(found.ours));
  return found;
}

const hasComputed = ({ facts }: Trace, { id }: TestWindow) => isFed(facts, computedWindows[id]);

function needComputed(trace: Trace, { id, widthM, heightM }: TestWindow, figure: 'uw' | 'ug'): number | undefined {
  const position = id === 'roof' ? trace.facts.get(glazed.roofTilt) : 'vertical';
  const tilt =
    position && ({ vertical: 'vertical', inclined: 'sloped-up', horizontal: 'horizontal-up' } as const)[position];
  return needFed(trace, computedWindows[id], { figure, sets: ['en-673'], sizes: [{ widthM, heightM }], tilt })?.value;
}

/** Uw before installation. Either figure stands in for the other where that was not entered. */
function needBareU(trace: Trace, window: TestWindow): { ours: number; submitted: number } | undefined {
  const ours = hasComputed(trace, window) ? needComputed(trace, window, 'uw') : trace.need(window.bareU);
  const submitted = trace.optional(window.bareU);
  return ours === undefined ? undefined : { ours, submitted: submitted ?? ours };
}

/** `fromTypedUw` is what a Uw typed beside a computed window leads to. */
function installedU(trace: Trace, window: TestWindow): (Beside & { fromTypedUw?: number }) | undefined {
  const { widthM, heightM, edges, bareU, submittedU } = window;
  const typed = trace.optional(submittedU);
  const lacking = Object.values(edges).find((role) => rowsAs(role, trace.facts).length === 0);
  // A window that is named has to be judged, so the submitted figure cannot stand in for a missing edge.
  if (typed !== undefined && !hasComputed(trace, window) && (lacking || trace.facts.get(bareU) === undefined))
    return { unit: 'W/m2K', submitted: typed };
  if (lacking) {
    const edge = junctionRow.role.optionLabels[lacking] ?? lacking;
    const label = hasComputed(trace, window)
      ? texts.say('window.needsEdge', { edge })
      : texts.say('window.lacksEdge', { edge, field: submittedU.label });
    trace.lack(label, { thingId: SCHEME_ID, key: submittedU.key });
  }
  const bare = needBareU(trace, window);
  trace.step(texts.say('window.size'), [quantity(widthM, 'm', 2), quantity(heightM, 'm', 2)], 'table');
  const [bottom, side, top] = [edges.bottom, edges.side, edges.top].map((role) => psiOfEdge(trace, role));
  if (bare === undefined || !bottom || !side || !top) return undefined;
  trace.note('general-knowledge', texts.say('window.formula'));
  const from = (whose: 'ours' | 'submitted') =>
    bare[whose] + ((bottom[whose] + top[whose]) * widthM + 2 * side[whose] * heightM) / (widthM * heightM);
  const [ours, fromSubmitted] = [from('ours'), from('submitted')];
  const submitted = typed ?? (fromSubmitted === ours ? undefined : fromSubmitted);
  return { unit: 'W/m2K', digits: 3, ours, submitted, fromTypedUw: ours + (bare.submitted - bare.ours) };
}

function judgeWindow(trace: Trace, window: TestWindow): Verdict {
  const zone = trace.need(system.zone);
  const tilt = window.id === 'roof' ? trace.need(glazed.roofTilt) : 'vertical';
  const pair = installedU(trace, window);
  if (!zone || !tilt || !pair) return incomplete();
  const { installedU: limits, windowU } = LIMITS[zone];
  const most = limits[tilt];
  if (most === undefined)
    return { ...needsDecision(texts.say('window.noLimit')), figure: u(pair.ours ?? pair.submitted ?? NaN) };
  trace.step(texts.say('limit', { zone }), u(most, 2), 'table');
  if (window.id === 'roof') trace.note('own-reading', texts.say('window.german'));
  if (window.id === 'french') trace.note('own-reading', texts.say('window.frenchReading'));
  const bare = hasComputed(trace, window) ? needComputed(trace, window, 'uw') : trace.facts.get(window.bareU);
  if (tilt === 'vertical' && meets(bare ?? 0, '>', windowU)) {
    trace.note('warning', texts.say('window.bare', { limit: u(windowU, 2) }));
  }
  const judge = (value: number) => judgeLimit(trace, u(value), '<=', u(most, 2));
  const verdict = judgeBeside(trace, pair, judge);
  // A submitted installed U that passes must not hide a typed Uw that does not.
  const isContradicted = verdict.outcome === 'pass' && meets(pair.fromTypedUw ?? 0, '>', most);
  return isContradicted ? judgeBeside(trace, { ...pair, submitted: pair.fromTypedUw }, judge) : verdict;
}

/** The glazing that our own models of upright windows were drawn with, whatever is declared. */
function modelledGlazings(trace: Trace): number[] {
  const roles = new Set([WINDOWS.window, WINDOWS.french].flatMap(({ edges }) => Object.values<Role>(edges)));
  return [...roles]
    .flatMap((role) => rowsAs(role, trace.facts))
    .flatMap((row) => {
      const thing = junctionOf(row);
      if (!thing || readField(thing, junction.template) !== 'window') return [];
      return trace.at(junctions, thing).optional(junction.glazingU) ?? [];
    });
}

const common = { code: 'P3', section: texts.say('section.windows') };

const installedRule = (window: TestWindow): Rule => ({
  ...common,
  id: `installed-${window.id}`,
  title: texts.say(`window.${window.id}`),
  citation: cite('3.5', window.id === 'roof' ? schemeTexts.say('germanChapter') : citeTable('1')),
  when: hasWindow(window),
  judge: (trace) => judgeWindow(trace, window),
});

export const hasUprightWindow = (facts: Facts) => hasWindow(WINDOWS.window)(facts) || hasWindow(WINDOWS.french)(facts);

export const windowRule = installedRule(WINDOWS.window);

export const WINDOW_RULES: readonly Rule[] = [
  windowRule,
  installedRule(WINDOWS.french),
  installedRule(WINDOWS.roof),
  {
    ...common,
    id: 'reference-glazing',
    title: texts.say('glazing'),
    citation: cite('3.5', citeTable('1')),
    when: hasUprightWindow,
    judge(trace) {
      const own = trace.needAll({ zone: system.zone, glazingU: glazed.glazingU, frame: glazed.frame });
      if (!own) return incomplete();
      trace.note('own-reading', texts.say('glazing.reading'));
      const modelled = modelledGlazings(trace);
      const computed = [WINDOWS.window, WINDOWS.french]
        .filter((window) => hasWindow(window)(trace.facts) && hasComputed(trace, window))
        .flatMap((window) => needComputed(trace, window, 'ug') ?? []);
      const ours = computed.length > 0 ? Math.min(...computed, ...modelled) : undefined;
      const pair: Beside = { unit: 'W/m2K', digits: 3, ours, submitted: Math.min(own.glazingU, ...modelled) };
      return judgeFed(trace, pair, (bestU) => compare(u(bestU, 2), '>=', u(LIMITS[own.zone].glazingU, 2)));
    },
  },
];
