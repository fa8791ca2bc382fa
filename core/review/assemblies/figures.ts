import type { Message } from '../../base/messages.ts';
import { unitDigits } from '../../base/units.ts';
import { effectiveResistance } from '../../physics/assembly/transmittance.ts';
import type { Beside } from '../beside.ts';
import type { NumberField } from '../fields.ts';
import { labelThing, within } from '../lists.ts';
import type { Trace } from '../trace.ts';
import { assessAssembly, type AssemblyAssessment, type Part } from './assess.ts';
import { assemblies, assembly } from './fields.ts';
import { assemblyTexts as texts } from './texts.ts';
import { traceClimate, traceLayers, traceProblems, traceRemarks } from './trace-assembly.ts';

// Each `read…` takes a trace that stands at an assembly: that of a rule with `per: assemblies`, or
// `trace.at(assemblies, thing)`. It gives nothing exactly when it has named a gap.

export interface AssemblyFigure {
  label: Message;
  /** Where the applicant's figure is typed. Ours is in the same unit. */
  submitted: NumberField;
  digits: number;
  part(assessment: AssemblyAssessment): Part<unknown> | undefined;
  ours(assessment: AssemblyAssessment): number | undefined;
}

type FigureId = keyof typeof texts.patterns.en extends infer Key
  ? Key extends `figure.${infer Id}`
    ? Id
    : never
  : never;

function define<Result>(
  id: FigureId,
  submitted: NumberField,
  part: (assessment: AssemblyAssessment) => Part<Result> | undefined,
  pick: (result: Result) => number,
  digits = unitDigits(submitted.unit),
): AssemblyFigure {
  function ours(assessment: AssemblyAssessment) {
    const result = part(assessment)?.result;
    return result === undefined ? undefined : pick(result);
  }
  return { label: texts.say(`figure.${id}`), submitted, digits, part, ours };
}

const transmittance = (assessment: AssemblyAssessment) => assessment.transmittance;
const periodic = (assessment: AssemblyAssessment) => assessment.periodic;
const condensation = (assessment: AssemblyAssessment) => assessment.condensation;

/** In the order in which they are shown. */
export const ASSEMBLY_FIGURES = {
  u: define('u', assembly.submittedU, transmittance, ({ u }) => u),
  soilU: define(
    'soilU',
    assembly.submittedSoilU,
    ({ ground }) => ground,
    ({ u }) => u,
  ),
  resistance: define('resistance', assembly.submittedResistance, transmittance, effectiveResistance),
  frsi: define(
    'frsi',
    assembly.submittedFrsi,
    ({ frsi }) => frsi,
    (frsi) => frsi,
  ),
  shift: define('shift', assembly.submittedShift, periodic, ({ shiftH }) => shiftH, 2),
  decrement: define('decrement', assembly.submittedDecrement, periodic, ({ decrement }) => decrement),
  y11: define('y11', assembly.submittedY11, periodic, ({ y11 }) => y11, 2),
  peak: define('peak', assembly.submittedPeak, condensation, ({ peakGm2 }) => peakGm2),
  planePeak: define(
    'planePeak',
    assembly.submittedPlanePeak,
    condensation,
    ({ worstPlanePeakGm2 }) => worstPlanePeakGm2,
  ),
  remainder: define('remainder', assembly.submittedRemainder, condensation, ({ remainderGm2 }) => remainderGm2),
} satisfies Record<FigureId, AssemblyFigure>;

function readFigure(trace: Trace, figure: AssemblyFigure): Beside | undefined {
  const { project } = trace.facts;
  const thing = trace.facts.holder(assemblies.kind);
  if (!thing) throw new Error(`${figure.submitted.key} is read outside any assembly`);
  const assessment = assessAssembly(project, thing);
  const part = figure.part(assessment);
  const name = labelThing(project, assemblies, thing);
  if (!part) {
    trace.lack(within(name, texts.say('problem.notInGround')), { thingId: thing.id, key: assembly.outside.key });
    return undefined;
  }
  const submitted = trace.optional(figure.submitted);
  const pair = { unit: figure.submitted.unit, digits: figure.digits, submitted };
  if (part.result !== undefined) {
    traceLayers(trace, thing);
    if (part === assessment.condensation) traceClimate(trace);
    const corrections = part === assessment.ground ? assessment.transmittance.remarks : [];
    traceRemarks(trace, [...assessment.element.remarks, ...corrections, ...part.remarks]);
    return { ...pair, ours: figure.ours(assessment) };
  }
  // Where our method does not apply, another one's result may still be submitted.
  const unsuited = part.problems.filter(({ kind }) => kind === 'unsuited');
  const isHalfTyped = part.isBegun && unsuited.length === 0;
  if (submitted !== undefined && !isHalfTyped) {
    traceRemarks(
      trace,
      unsuited.map(({ text }) => ({ kind: 'warning', text })),
    );
    return pair;
  }
  if (assessment.element.isBegun || part.isBegun) traceProblems(trace, thing, part.problems);
  if (!isHalfTyped) {
    const label = texts.say(assessment.element.isBegun ? 'problem.orSubmitted' : 'problem.layersOrSubmitted', {
      field: figure.submitted.label,
    });
    trace.lack(within(name, label), { thingId: thing.id, key: figure.submitted.key });
  }
  return undefined;
}

const reading = (figure: AssemblyFigure) => (trace: Trace) => readFigure(trace, figure);

/** Of the element alone, with bridges and corrections. A scheme's own factor for the ground goes on this one. */
export const readU = reading(ASSEMBLY_FIGURES.u);
export const readSoilU = reading(ASSEMBLY_FIGURES.soilU);
/** With bridges and corrections, without the surfaces. */
export const readLayerResistance = reading(ASSEMBLY_FIGURES.resistance);
export const readPlaneFrsi = reading(ASSEMBLY_FIGURES.frsi);
export const readTimeShift = reading(ASSEMBLY_FIGURES.shift);
export const readDecrement = reading(ASSEMBLY_FIGURES.decrement);
export const readY11 = reading(ASSEMBLY_FIGURES.y11);
/** Of all planes together. */
export const readCondensatePeak = reading(ASSEMBLY_FIGURES.peak);
export const readWorstPlanePeak = reading(ASSEMBLY_FIGURES.planePeak);
export const readCondensateRemainder = reading(ASSEMBLY_FIGURES.remainder);
