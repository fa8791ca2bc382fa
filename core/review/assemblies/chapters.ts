import type { Message, Param } from '../../base/messages.ts';
import { quantity, type Quantity } from '../../base/quantity.ts';
import type { Remark } from '../../physics/assembly/remarks.ts';
import { effectiveResistance } from '../../physics/assembly/transmittance.ts';
import type { Condensation, Periodic, Transmittance } from '../../physics/assembly/types.ts';
import type { AssemblyAssessment, Part } from './assess.ts';
import { assembly } from './fields.ts';
import { ASSEMBLY_FIGURES as FIGURES, type AssemblyFigure } from './figures.ts';
import type { GroundResult } from './ground.ts';
import { monthName } from './problems.ts';
import { assemblyReportTexts as texts } from './report.texts.ts';
import { water } from './tables.ts';

export interface Line {
  label: Message;
  value: Param;
}

/** What one method has to say, for the screen and the page alike. */
export interface Chapter extends Part<unknown> {
  title: Message;
  lines: Line[];
  /** In a sentence. It is no verdict: limits are a scheme's. */
  finding?: { text: Message; isHarmful: boolean };
}

type Key = Parameters<typeof texts.say>[0];

const line = (label: Key | Message, value: Param): Line => ({
  label: typeof label === 'string' ? texts.say(label) : label,
  value,
});
const resistance = (value: number) => quantity(value, 'm2K/W', 3);
const transmittance = (value: number) => quantity(value, 'W/m2K', 4);

/** One of the figures that rules take, with the digits that the editor and the annex show. */
export function showFigure(figure: AssemblyFigure, assessment: AssemblyAssessment): Quantity | undefined {
  const value = figure.ours(assessment);
  if (value === undefined) return undefined;
  const { unit } = figure.submitted;
  return unit === 'g/m2' ? water(value, FIGURES.peak.ours(assessment) ?? 0) : quantity(value, unit, figure.digits);
}

function uLines(result: Transmittance): Line[] {
  const bounds = [
    line('upper', resistance(result.upperResistance)),
    line('lower', resistance(result.lowerResistance)),
    line('error', quantity(result.errorPercent, 'percent')),
  ];
  const corrections = result.corrections.map(({ kind, deltaU, sharePercent }) =>
    line(texts.say(`correction.${kind}`, { share: quantity(sharePercent, 'percent') }), transmittance(deltaU)),
  );
  return [
    line(FIGURES.u.label, transmittance(result.u)),
    ...(corrections.length > 0 ? [line('uncorrected', transmittance(result.uncorrectedU)), ...corrections] : []),
    line('total', resistance(result.totalResistance)),
    ...(result.sections.length > 1 ? bounds : []),
    line(FIGURES.resistance.label, resistance(effectiveResistance(result))),
    line(assembly.rsi.label, resistance(result.rsi)),
    line(assembly.rse.label, resistance(result.rse)),
  ];
}

function groundLines(result: GroundResult): Line[] {
  const { edges, wallU, wallEquivalentThicknessM: wallM } = result;
  const metres = (value: number) => quantity(value, 'm', 3);
  return [
    line('floorU', transmittance(result.floorU)),
    ...(wallU === undefined ? [] : [line('wallU', transmittance(wallU))]),
    line('heatTransfer', quantity(result.heatTransfer, 'W/K', 2)),
    ...(edges.length > 0 ? [line('basicFloorU', transmittance(result.basicFloorU))] : []),
    ...edges.map(({ orientation, psi, counts }) =>
      line(texts.say(`edge.${orientation}`, { counts: counts ? 'yes' : 'no' }), quantity(psi, 'W/mK', 4)),
    ),
    line(assembly.soilConductivity.label, quantity(result.soilConductivity, 'W/mK', 2)),
    line('dimension', metres(result.characteristicDimensionM)),
    line('floorEquivalent', metres(result.floorEquivalentThicknessM)),
    ...(wallM === undefined ? [] : [line('wallEquivalent', metres(wallM))]),
  ];
}

function periodicLines(result: Periodic): Line[] {
  return [
    line(FIGURES.shift.label, quantity(result.shiftH, 'hours', 2)),
    line(FIGURES.decrement.label, quantity(result.decrement, 'none')),
    line(FIGURES.y11.label, quantity(result.y11, 'W/m2K')),
    line('y22', quantity(result.y22, 'W/m2K')),
    line('y12', transmittance(result.y12)),
    line('innerCapacity', quantity(result.innerCapacityKjM2K, 'kJ/m2K')),
    line('outerCapacity', quantity(result.outerCapacityKjM2K, 'kJ/m2K')),
  ];
}

function condensationLines({ peakGm2, worstPlanePeakGm2, remainderGm2, sections, worstSection }: Condensation): Line[] {
  const startMonth = sections[worstSection]?.startMonth;
  if (startMonth === undefined) return [];
  return [
    line(FIGURES.peak.label, water(peakGm2, peakGm2)),
    line(FIGURES.planePeak.label, water(worstPlanePeakGm2, peakGm2)),
    line(FIGURES.remainder.label, water(remainderGm2, peakGm2)),
    line('startMonth', monthName(startMonth)),
  ];
}

function chapter<Result>(title: Key, part: Part<Result>, lines: (result: Result) => Line[], more: Remark[] = []) {
  const remarks = [...more, ...part.remarks];
  return { ...part, title: texts.say(title), remarks, lines: part.result === undefined ? [] : lines(part.result) };
}

/** The element's own factor needs no climate, so it shows while the rest is held up. */
function surfaceChapter({ surface, frsi }: AssemblyAssessment): Chapter {
  const { result } = surface;
  const { requiredFrsi: required, criticalMonth } = result ?? {};
  const lines = frsi.result === undefined ? [] : [line(FIGURES.frsi.label, apart(frsi.result, required))];
  if (required !== undefined && criticalMonth !== undefined)
    lines.push(line(texts.say('requiredFrsi', { month: monthName(criticalMonth) }), apart(required, frsi.result)));
  return {
    ...surface,
    title: texts.say('chapter.surface'),
    lines,
    remarks: result ? surface.remarks : frsi.remarks,
    finding: result && { text: texts.say(result.met ? 'surface.met' : 'surface.missed'), isHarmful: !result.met },
  };
}

function apart(factor: number, other: number | undefined): Quantity {
  return { ...quantity(factor, 'none'), apartFrom: other };
}

function condensationChapter({ condensation }: AssemblyAssessment): Chapter {
  const plain = chapter('chapter.condensation', condensation, condensationLines);
  if (!condensation.result) return plain;
  const { peakGm2, remainderGm2 } = condensation.result;
  const state = remainderGm2 > 0 ? 'remains' : peakGm2 > 0 ? 'dries' : 'none';
  return { ...plain, finding: { text: texts.say(`condensation.${state}`), isHarmful: state === 'remains' } };
}

export function chaptersOf(
  assessment: AssemblyAssessment,
): Record<'u' | 'surface' | 'condensation' | 'periodic', Chapter> & { ground: Chapter | undefined } {
  const { element, ground } = assessment;
  return {
    u: chapter('chapter.u', assessment.transmittance, uLines, element.remarks),
    ground: ground && chapter('chapter.ground', ground, groundLines),
    surface: surfaceChapter(assessment),
    condensation: condensationChapter(assessment),
    periodic: chapter('chapter.periodic', assessment.periodic, periodicLines),
  };
}
