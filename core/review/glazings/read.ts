import { quantity } from '../../base/quantity.ts';
import {
  BOUNDARY_SETS,
  STANDARD_OF_SET,
  UNCOATED_EMISSIVITY,
  UNCOATED_EMISSIVITY_NFRC,
  type BoundarySetId,
} from '../../physics/glazing/boundary-sets.ts';
import { correctedEmissivity } from '../../physics/glazing/emissivity.ts';
import type { GapInput, GlazingInput, PaneInput, ShadeInput } from '../../physics/glazing/input.ts';
import { MOST_PANES } from '../../physics/glazing/ranges.ts';
import type { NumberField } from '../fields.ts';
import { labelThing, within, type List } from '../lists.ts';
import type { Thing } from '../project.ts';
import type { Trace } from '../trace.ts';
import {
  gasGap,
  glazing,
  glazingGaps,
  glazingPanes,
  glazingShades,
  hasStack,
  isTilted,
  pane,
  shade,
} from './fields.ts';
import { glazingTexts as texts } from './texts.ts';

function readEmissivity(trace: Trace, thing: Thing, face: NumberField, uncoated: number): number | undefined {
  if (!trace.facts.shows(face)) return uncoated;
  const typed = trace.needAll({ value: face, kind: pane.emissivityKind });
  if (typed?.kind !== 'normal') return typed?.value;
  const corrected = correctedEmissivity(typed.value);
  const label = texts.say('corrected', { normal: quantity(typed.value, 'none') });
  trace.step(within(labelThing(trace.facts.project, glazingPanes, thing), label), quantity(corrected, 'none'));
  trace.note('second-hand', texts.say('correctedNote'));
  return corrected;
}

function readPane(trace: Trace, thing: Thing, uncoated: number, withOptics: boolean): PaneInput | undefined {
  const thicknessMm = trace.need(pane.thickness);
  trace.need(pane.coating);
  const emissivityFront = readEmissivity(trace, thing, pane.emissivityFront, uncoated);
  const emissivityBack = readEmissivity(trace, thing, pane.emissivityBack, uncoated);
  const { transmittance, reflectanceFront, reflectanceBack } = pane;
  const optics = withOptics ? trace.needAll({ transmittance, reflectanceFront, reflectanceBack }) : undefined;
  if (thicknessMm === undefined || emissivityFront === undefined || emissivityBack === undefined) return undefined;
  return { thicknessMm, conductivity: trace.optional(pane.conductivity), emissivityFront, emissivityBack, ...optics };
}

function readGap(trace: Trace): GapInput {
  if (trace.need(gasGap.gas) === 'typed') return { resistance: trace.need(gasGap.resistance) };
  const fraction = (one: NumberField) => (trace.facts.shows(one) ? (trace.need(one) ?? 0) / 100 : 0);
  const [argon, krypton] = [fraction(gasGap.argon), fraction(gasGap.krypton)];
  // Shares above 100 % leave no air, and the method then refuses their sum.
  return { widthMm: trace.need(gasGap.width), gas: { air: Math.max(0, 1 - argon - krypton), argon, krypton } };
}

function readShade(trace: Trace): ShadeInput {
  const preset = trace.need(shade.preset);
  const { device, transmittance, reflectanceFront, reflectanceBack, emissivity } = shade;
  const typed = { device, transmittance, reflectanceFront, reflectanceBack, emissivity };
  return {
    ...(preset === 'typed' ? trace.needAll(typed) : { preset }),
    diffuse: trace.facts.shows(shade.specular) && trace.optional(shade.specular) ? false : undefined,
    gapResistanceSummer: trace.optional(shade.gapResistanceSummer),
    gapResistanceWinter: trace.optional(shade.gapResistanceWinter),
  };
}

function checkCounts(trace: Trace, thing: Thing): void {
  const { facts } = trace;
  const [panes, gaps] = [facts.list(glazingPanes), facts.list(glazingGaps)];
  const gapList = { thingId: thing.id, list: glazingGaps.kind };
  if (gaps.length < panes.length - 1) trace.lack(texts.say('lacksGap', { number: gaps.length + 1 }), gapList);
  if (gaps.length >= Math.max(1, panes.length)) trace.lack(texts.say('surplusGap'), gapList);
  if (panes.length > MOST_PANES) {
    trace.lack(texts.say('tooMany', { most: MOST_PANES }), { thingId: thing.id, list: glazingPanes.kind });
  }
}

/** Reads only what one boundary set needs. The trace must be a fresh one, standing at the glazing. */
export function readGlazing(trace: Trace, thing: Thing, set: BoundarySetId, isShaded: boolean) {
  const { facts } = trace;
  const standard = STANDARD_OF_SET[set];
  if (!standard) {
    trace.lack(texts.say('notGiven'), { thingId: thing.id });
    return undefined;
  }
  const each = <Read>(list: List, read: (row: Trace, one: Thing) => Read) =>
    facts.list(list).map((one) => read(trace.at(list, one), one));
  const [isSolar, isNfrc] = [BOUNDARY_SETS[set].figure === 'solarGain', standard === 'nfrc'];
  const uncoated = isNfrc ? UNCOATED_EMISSIVITY_NFRC : UNCOATED_EMISSIVITY;
  trace.step(texts.say('uncoated'), quantity(uncoated, 'none'), 'table');
  trace.needList(glazingPanes);
  if (isShaded) trace.needList(glazingShades);
  checkCounts(trace, thing);
  const panes = each(glazingPanes, (row, one) => readPane(row, one, uncoated, isSolar && !hasStack(facts)));
  const input: GlazingInput = {
    standard,
    panes: panes.filter((one) => one !== undefined),
    gaps: each(glazingGaps, readGap),
  };
  if (isSolar && hasStack(facts)) {
    const transmittance = trace.need(glazing.stackTransmittance);
    const absorptances = each(glazingPanes, (row) => row.need(pane.absorptance)).filter((one) => one !== undefined);
    if (transmittance !== undefined) input.stack = { transmittance, absorptances };
  }
  if (isShaded)
    [input.shades, input.catalogueUg] = [each(glazingShades, readShade), trace.optional(glazing.catalogueUg)];
  if (isTilted(facts) && isNfrc) trace.lack(texts.say('verticalOnly'), { thingId: thing.id, key: glazing.tilt.key });
  else if (isTilted(facts)) [input.tilt, input.indoorFilm] = [trace.need(glazing.tilt), trace.need(glazing.indoorFilm)];
  else if (isNfrc) input.heightM = trace.optional(glazing.height);
  return trace.record.missing.size === 0 ? input : undefined;
}
