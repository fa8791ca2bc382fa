import type { Field } from '../../../../review/fields.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { award, doubted, isComplete, judgePoints, noteEntered, score, stepped, total } from '../system.ts';
import { draw, water } from './fields.ts';
import { needLoad } from './load.ts';
import { waterTexts as texts } from './texts.ts';

const EFFICIENCY_STEPS = [
  [90, 15],
  [85, 10],
  [80, 5],
] as const;

const ifYes = (trace: Trace, question: Field, points: number | undefined) =>
  score(trace, question, (answer) => (answer ? points : 0));

export function byPoints(trace: Trace): Verdict {
  const load = needLoad(trace);
  const kinds = load?.uses.map(({ row }) => row.need(draw.kind)) ?? [];
  const byShare = (kind: string, points: number) =>
    load && isComplete(kinds)
      ? (points * total(load.uses.map(({ m3 }, at) => (kinds[at] === kind ? m3 : 0)))) / load.volumeM3
      : undefined;
  const [solarMj = 0, preheatK = 0] = [trace.optional(water.solarHeat), trace.optional(water.preheat)];
  const verdict = judgePoints(trace, 70, [
    score(trace, water.circulation, (grade) => ({ 1: 30, 2: 20, 3: 10, none: 0 })[grade]),
    score(trace, water.valves, (share) => ({ all: 10, half: 5, none: 0 })[share]),
    score(trace, water.primary, (grade) => ({ 1: 6, 2: 4, 3: 2, none: 0 })[grade]),
    ifYes(trace, water.hasPrimaryValves, 2),
    score(trace, water.layout, (run) => ({ both: 3, inside: 2, short: 1, none: 0 })[run]),
    ifYes(trace, water.hasShortLegs, 1),
    ifYes(trace, water.isPrimaryInside, 1),
    score(trace, water.pump, (control) => ({ variable: 2, stopping: 1, none: 0 })[control]),
    ifYes(trace, water.hasAutomaticTaps, byShare('basin', 40)),
    ifYes(trace, water.hasSavingShowers, byShare('shower', 25)),
    score(trace, water.efficiency, (percent) => stepped(percent, EFFICIENCY_STEPS)),
    award(trace, water.solarHeat.label, load && (100 * solarMj) / load.loadMj),
    award(trace, water.preheat.label, load && (100 * preheatK) / load.meanRiseK),
  ]);
  const exceedsLoad = load && (solarMj > load.loadMj || preheatK > load.meanRiseK);
  return doubted(verdict, exceedsLoad && texts.say('beyondLoad'));
}

export function bySimplePoints(trace: Trace): Verdict {
  noteEntered(trace, water.base);
  if (water.base.help) trace.note('warning', water.base.help);
  return judgePoints(trace, trace.need(water.base), [
    score(trace, water.circulation, (grade) => ({ 1: 20, 2: 20, 3: 10, none: 0 })[grade]),
    score(trace, water.primary, (grade) => ({ 1: 4, 2: 4, 3: 2, none: 0 })[grade]),
    ifYes(trace, water.hasClass3Valves, 2),
    ifYes(trace, water.hasShortPipes, 2),
    ifYes(trace, water.hasShortLegs, 1),
    score(trace, water.pump, (control) => (control === 'none' ? 0 : 2)),
    ifYes(trace, water.hasAnyAutomaticTaps, 2),
    ifYes(trace, water.isCondensing, 10),
    ifYes(trace, water.usesSolar, 10),
    ifYes(trace, water.preheats, 5),
  ]);
}
