import type { Message, Param } from '../../base/messages.ts';
import { measureIn, quantity, type Measure } from '../../base/quantity.ts';
import { convert, isConvertible } from '../../base/units.ts';
import { REPORTED_IDS, type Cause, type OtherSize, type ReportedId } from '../../physics/airtightness/causes.ts';
import { opinionTexts as texts } from '../../physics/airtightness/opinion-texts.ts';
import { secondOpinion, type Opinion, type Reported } from '../../physics/airtightness/second-opinion.ts';
import type { TestInput } from '../../physics/airtightness/types.ts';
import { Facts } from '../facts.ts';
import type { NumberField } from '../fields.ts';
import type { Model } from '../model.ts';
import { BUILDING, listOf, REVIEW, type Project, type Thing } from '../project.ts';
import type { TestAssessment } from './assess.ts';
import { test } from './fields.ts';
import { airtightnessTexts } from './texts.ts';

const REPORTED_FIELDS: Readonly<Record<ReportedId, NumberField>> = {
  q50: test.reportedQ50,
  n50: test.reportedN50,
  qE50: test.reportedQE50,
  leakageArea: test.reportedLeakageArea,
  exponent: test.reportedExponent,
  c: test.reportedC,
};

export const AGREEMENT_OUTCOMES = { agrees: 'pass', differs: 'needs-decision', unknown: 'incomplete' } as const;

/** A tester's figure beside ours. */
export interface Recomputed {
  label: Message;
  theirs: Measure;
  ours: Measure | undefined;
  state: 'agrees' | 'differs' | 'unknown';
  explanation: Message[];
}

const decimalsOf = ({ decimal }: Measure) => decimal.split('.')[1]?.length ?? 0;

function readReported(facts: Facts): (Reported & { typed: Measure })[] {
  return REPORTED_IDS.flatMap((id) => {
    const field = REPORTED_FIELDS[id];
    const typed = facts.thing?.values[field.key] as Measure | undefined;
    if (!typed || !facts.shows(field)) return [];
    const halfStep = convert(0.5 * 10 ** -decimalsOf(typed), typed.unit, field.unit);
    return { id, typed, value: measureIn(field.unit, typed), halfStep };
  });
}

/** Every volume and area that the building and its reviews state. */
function otherSizes(model: Model, project: Project): OtherSize[] {
  const holders = [project.things.get(BUILDING) ?? [], listOf(project, REVIEW)].flat();
  return holders.flatMap((holder) =>
    Object.entries(holder.values).flatMap(([key, stored]): OtherSize[] => {
      const cell = model.cell(holder, key);
      if (cell?.role !== 'field' || cell.field.type !== 'number') return [];
      const { unit, label } = cell.field;
      if (isConvertible(unit, 'm3')) return [{ kind: 'volumeM3', value: measureIn('m3', stored as Measure), label }];
      return isConvertible(unit, 'm2')
        ? [{ kind: 'envelopeAreaM2', value: measureIn('m2', stored as Measure), label }]
        : [];
    }),
  );
}

function causeParams(cause: Cause, { series }: TestAssessment): Record<string, Param> {
  switch (cause.id) {
    case 'fit':
      return { fit: test.fit.optionLabels[cause.fit] ?? cause.fit };
    case 'method':
      return { method: test.method.optionLabels[cause.method] ?? cause.method };
    case 'one-series':
      return { series: series.filter(({ hasReadings }) => hasReadings)[cause.seriesIndex]?.label ?? '' };
    case 'other-size':
      return {
        label: cause.size.label,
        size: quantity(cause.size.value, cause.size.kind === 'volumeM3' ? 'm3' : 'm2'),
      };
    case 'implied-volume':
    case 'implied-area':
      return { size: quantity(cause.value, cause.id === 'implied-volume' ? 'm3' : 'm2', 0) };
    default:
      return {};
  }
}

function sizeItWouldTake({ id, value }: Reported, ours: number, { volumeM3, envelopeAreaM2 }: TestInput): Message[] {
  if (id === 'n50' && volumeM3)
    return [texts.say('wouldNeedVolume', { size: quantity((volumeM3 * ours) / value, 'm3', 0) })];
  if (id !== 'qE50' || !envelopeAreaM2) return [];
  return [texts.say('wouldNeedArea', { size: quantity((envelopeAreaM2 * ours) / value, 'm2', 0) })];
}

function explain(
  { reported, ours, agrees, causes, closerFit }: Opinion,
  assessment: TestAssessment,
  show: (value: number) => Param,
): Message[] {
  if (ours === undefined) return [texts.say('needsSize')];
  if (agrees || !assessment.input) return [];
  if (causes.length > 0) {
    return causes.map(({ cause, gives }) =>
      texts.say(causes.length === 1 ? 'oneCause' : 'oneOfCauses', {
        cause: texts.say(`cause.${cause.id}`, causeParams(cause, assessment)),
        gives: show(gives),
      }),
    );
  }
  const percent = { ...quantity(100 * Math.abs(reported.value / ours - 1), 'percent'), apartFrom: 0 };
  const fit = closerFit && test.fit.optionLabels[closerFit.fit];
  return [
    texts.say('noCause', { percent, side: reported.value > ours ? 'above' : 'below' }),
    ...(fit ? [texts.say('closerFit', { fit, gives: show(closerFit.gives) })] : []),
    ...sizeItWouldTake(reported, ours, assessment.input),
  ];
}

/** The figures that the tester reported, each beside ours with one digit more. */
export function recomputeReported(
  model: Model,
  project: Project,
  testThing: Thing,
  assessment: TestAssessment,
): Recomputed[] {
  const all = readReported(new Facts(project, undefined, testThing));
  if (!assessment.input || all.length === 0) return [];
  const opinions = secondOpinion(assessment.input, all, otherSizes(model, project));
  return all.flatMap(({ id, typed }, at) => {
    const opinion = opinions[at];
    if (!opinion) return [];
    const show = (value: number): Measure => ({
      decimal: convert(value, REPORTED_FIELDS[id].unit, typed.unit).toFixed(Math.min(decimalsOf(typed), 9) + 1),
      unit: typed.unit,
    });
    return {
      label: airtightnessTexts.say(`reported.${id}`),
      theirs: typed,
      ours: opinion.ours === undefined ? undefined : show(opinion.ours),
      state: opinion.agrees ? 'agrees' : opinion.ours === undefined ? 'unknown' : 'differs',
      explanation: explain(opinion, assessment, show),
    };
  });
}
