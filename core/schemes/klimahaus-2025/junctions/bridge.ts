import { quantity } from '../../../base/quantity.ts';
import { judgeBeside } from '../../../review/beside.ts';
import { junction } from '../../../review/junctions/fields.ts';
import { junctionPsi, offersPsi } from '../../../review/junctions/figures.ts';
import { roundTo } from '../../../review/limit.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, incomplete, needsDecision, pass } from '../../../review/verdicts.ts';
import { isRouteS, mayBeNew } from '../conditions.ts';
import { offersTemperature } from './conditions.ts';
import { proof } from './fields.ts';
import { needUsualLimit } from './limits.ts';
import { judgeTemperature } from './surface.ts';
import { junctionRuleTexts as texts } from './texts.ts';

/** Annex A.11, in W/(m·K). */
const UNCALCULATED_PSI = 1;
const PSI_DIGITS = 2;

const psi = (value: number) => quantity(value, 'W/mK');

function judgeUnsolved(trace: Trace): Verdict {
  if (trace.facts.get(junction.view) === 'three-d') {
    // Read so that the decision lapses with them.
    trace.optional(junction.submittedChi);
    trace.optional(proof.psiInBalance);
    return needsDecision(texts.say('bridge.point'));
  }
  const summary = texts.say('bridge.unsolved');
  trace.note('own-reading', texts.say('bridge.reading'));
  if (isRouteS(trace.facts)) trace.note('own-reading', texts.say('bridge.binds'));
  const entered = trace.need(proof.psiInBalance);
  const judge = (wanted: number) =>
    entered === undefined
      ? incomplete()
      : compare(psi(entered), '>=', psi(Math.min(wanted, roundTo(wanted, PSI_DIGITS))));
  if (offersPsi(trace.facts)) return { summary, ...judgeBeside(trace, junctionPsi(trace), judge) };
  trace.step(texts.say('bridge.default'), psi(UNCALCULATED_PSI), 'table');
  return { ...judge(UNCALCULATED_PSI), summary };
}

function judgeAccepted(trace: Trace): Verdict {
  trace.need(proof.proofReference);
  trace.note('own-reading', texts.say('bridge.accepted'));
  return pass(texts.say('bridge.solved'));
}

export function judgeBridge(trace: Trace): Verdict {
  const { facts } = trace;
  if (offersTemperature(facts)) {
    const verdict = judgeTemperature(trace, needUsualLimit(trace));
    if (verdict.outcome === 'pass') return { ...verdict, summary: texts.say('bridge.solved') };
    return verdict.outcome === 'fail' ? judgeUnsolved(trace) : verdict;
  }
  const by = facts.shows(proof.proof) ? trace.optional(proof.proof) : undefined;
  if (by === 'catalogue' || (by === 'quality-seal' && mayBeNew(facts))) return judgeAccepted(trace);
  // A new junction may yet prove solved, so it is asked for its proof and not for a ψ that it may never need.
  if (mayBeNew(facts) && by === undefined) {
    trace.need(proof.proof);
    return incomplete();
  }
  return mayBeNew(facts) && by === 'calculation'
    ? judgeTemperature(trace, needUsualLimit(trace))
    : judgeUnsolved(trace);
}
