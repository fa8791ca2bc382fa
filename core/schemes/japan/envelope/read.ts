import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import { Trace } from '../../../review/trace.ts';
import { site, type Region } from '../common/fields.ts';
import { perDwelling } from '../common/memo.ts';
import { needPrescriptiveEnvelope } from '../prescriptive/read.ts';
import { dwellingEnvelope as own, envelopeOptions, type EnvelopeRoute } from './fields.ts';
import { applicantsFigures, envelopeOf, figuresOf, INDICES, showIndex, type Figures } from './figures.ts';
import { needGrade } from './limits.ts';
import { COMPLIANCE_GRADE, hasEtaLimit, hasUaLimit, INDUCTION_GRADE } from './method/grade.ts';
import { readQuietly, replay, type Reading } from './remember.ts';
import { takeOffOf } from './take-off/read.ts';
import { follow, lackBetter } from './take-off/row.ts';
import { envelopeTexts as texts } from './texts.ts';

const MOST_NAMED = 5;

/** The figures are those that govern: the applicant's where typed, else the take-off's. */
export interface Envelope extends Figures {
  route: EnvelopeRoute;
  /** Null below grade 4 in region 8, for a prescriptive route that is missed, and for an exempt house without figures. */
  grade: number | null;
  meetsCompliance: boolean;
  meetsInduction: boolean;
  /** A climate-adapted house, which meets the compliance level whatever its grade. */
  isExempt: boolean;
}

function needFigures(trace: Trace, region: Region | undefined): Figures | undefined {
  const { facts } = trace;
  const typed = applicantsFigures(facts);
  const isTyped = Object.keys(typed).length > 0;
  for (const index of INDICES) if (index in typed) trace.optional(own[index]);
  if (facts.get(own.envelope) !== undefined && !follow(trace, dwellings, own.envelope)) return undefined;
  const envelope = envelopeOf(facts);
  if (envelope) {
    const { value, record } = takeOffOf(facts, envelope);
    replay(trace, record);
    if (!value) return undefined;
    const ours = figuresOf(value);
    for (const index of INDICES) {
      if (ours[index] !== undefined) trace.step(texts.say(`ours.${index}`), showIndex(index, ours[index]));
    }
    if (isTyped) trace.note('own-reading', texts.say('note.governs'));
    return { ...ours, ...typed };
  }
  if (!isTyped) {
    lackBetter(trace, dwellings, own.envelope, texts.say('lack.figures'));
    return undefined;
  }
  trace.note('information', texts.say('note.typedAlone'));
  const wanted = region ? [...(hasUaLimit(region) ? [own.ua] : []), ...(hasEtaLimit(region) ? [own.etaAc] : [])] : [];
  return wanted.map((one) => trace.need(one)).includes(undefined) ? undefined : typed;
}

function needCalculated(trace: Trace): (Figures & Pick<Envelope, 'grade'>) | undefined {
  const region = trace.need(site.region);
  const figures = needFigures(trace, region);
  if (!region || !figures) return undefined;
  const grade = needGrade(trace, region, figures);
  if (grade === undefined) return undefined;
  const chosen = grade === null ? trace.optional(own.chosenGrade) : undefined;
  return { ...figures, grade: chosen ? Number(chosen) : grade };
}

function needPrescriptive(trace: Trace, route: EnvelopeRoute): Pick<Envelope, 'grade'> | undefined {
  const isInduction = route === 'induction-prescriptive';
  const isMet = needPrescriptiveEnvelope(trace, isInduction ? 'induction' : 'compliance');
  if (isMet === undefined) return undefined;
  return { grade: isMet ? (isInduction ? INDUCTION_GRADE : COMPLIANCE_GRADE) : null };
}

function hasNothingToGrade(facts: Facts): boolean {
  const isBlank = facts.get(own.envelope) === undefined && Object.keys(applicantsFigures(facts)).length === 0;
  return isBlank && facts.shows(own.envelope) && !envelopeOf(facts);
}

/** `trace` is at a dwelling. */
export function needEnvelope(trace: Trace): Envelope | undefined {
  const isExempt = trace.optional(envelopeOptions.climateAdapted) === true;
  if (isExempt) trace.note('information', texts.say('exempt'));
  if (isExempt && hasNothingToGrade(trace.facts)) {
    return { route: 'calculated', grade: null, meetsCompliance: true, meetsInduction: false, isExempt };
  }
  const route = trace.need(own.route);
  const found = route && (route === 'calculated' ? needCalculated(trace) : needPrescriptive(trace, route));
  if (!route || !found) return undefined;
  const grade = found.grade ?? 0;
  const meetsCompliance = isExempt || grade >= COMPLIANCE_GRADE;
  return { ...found, route, meetsCompliance, meetsInduction: grade >= INDUCTION_GRADE, isExempt };
}

/** A dwelling's envelope without a trace, kept until an edit could change it. */
export const envelopeReading: (facts: Facts, dwelling: Thing) => Reading<Envelope> = perDwelling((facts) =>
  readQuietly(facts, ({ record }) => needEnvelope(new Trace(facts, dwellings, record))),
);

/** The worst dwelling's, so that its verdicts hold for all. The highest figures may be other dwellings'. */
export interface WorstEnvelope extends Envelope {
  dwelling: Thing;
  highestUa?: number;
  highestEtaAc?: number;
}

function highest(figures: readonly (number | undefined)[]): number | undefined {
  const known = figures.filter((figure) => figure !== undefined);
  return known.length > 0 ? Math.max(...known) : undefined;
}

const worseFirst = (a: Envelope, b: Envelope) =>
  (a.grade ?? 0) - (b.grade ?? 0) || (b.ua ?? 0) - (a.ua ?? 0) || (b.etaAc ?? 0) - (a.etaAc ?? 0);

/** Over all dwellings, or over `things`. The worst one's working is traced, with every dwelling's notes. */
export function needWorstEnvelope(trace: Trace, things = trace.needList(dwellings)): WorstEnvelope | undefined {
  const readings = things.map((dwelling) => ({ dwelling, ...envelopeReading(trace.facts, dwelling) }));
  const open = readings.filter(({ value }) => !value);
  for (const { record } of open.slice(0, MOST_NAMED)) replay(trace, record);
  const all = readings.flatMap(({ dwelling, value }) => (value ? { ...value, dwelling } : []));
  const [worst] = all.sort(worseFirst);
  if (!worst || open.length > 0) return undefined;
  if (all.length > 1) trace.step(texts.say('worst'), labelThing(trace.facts.project, dwellings, worst.dwelling));
  needEnvelope(trace.at(dwellings, worst.dwelling));
  for (const { record } of readings) replay(trace, record);
  return {
    ...worst,
    highestUa: highest(all.map(({ ua }) => ua)),
    highestEtaAc: highest(all.map(({ etaAc }) => etaAc)),
  };
}
