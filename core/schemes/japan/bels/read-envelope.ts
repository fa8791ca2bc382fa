import { dwellings } from '../../../review/building.ts';
import type { Trace } from '../../../review/trace.ts';
import { dwellingEnvelope } from '../envelope/fields.ts';
import { isGradeUnverified } from '../envelope/limits.ts';
import { needEnvelope, needWorstEnvelope, type Envelope, type WorstEnvelope } from '../envelope/read.ts';
import type { EnvelopeRating, Refused } from './rating.ts';
import { belsTexts as texts } from './texts.ts';

/** Of the dwelling that the trace stands at, or else of the worst. */
export function needEnvelopeRating(trace: Trace): EnvelopeRating | Refused | undefined {
  const { facts } = trace;
  const found: (Partial<WorstEnvelope> & Envelope) | undefined = facts.thing
    ? needEnvelope(trace)
    : needWorstEnvelope(trace);
  if (!found) return undefined;
  const homes = facts.thing ? [facts] : facts.list(dwellings).map((one) => facts.at(one));
  const routes = new Set(homes.map((one) => one.get(dwellingEnvelope.route) ?? 'calculated'));
  const { grade, highestUa: ua = found.ua, highestEtaAc: etaAc = found.etaAc, meetsCompliance, meetsInduction } = found;
  if (found.route !== 'calculated' && grade === null) return { refused: texts.say('refused.envelope') };
  const methods = [...routes].map((route) => texts.say(`method.${route}`));
  const isUnverified = isGradeUnverified(facts, grade);
  return { grade, isUnverified, ua, etaAc, meetsCompliance, meetsInduction, isExempt: found.isExempt, methods };
}
