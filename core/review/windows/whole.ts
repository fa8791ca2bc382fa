import type { Message } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { shutterResistance } from '../../physics/window/shutter.ts';
import { windowPhysicsTexts } from '../../physics/window/texts.ts';
import { computeWhole, sumOf, type PartKind } from '../../physics/window/whole.ts';
import { labelThing, type List } from '../lists.ts';
import type { Trace } from '../trace.ts';
import { buildOf, windowFixings, windowFrames, windowPanels, windowPanes, windowUnit, type USet } from './fields.ts';
import { readFrameGain, readPanelGain, readPsi, readUf } from './frame.ts';
import { partsAt, readGeometry, readSize, rowsAt, type WindowSize } from './geometry.ts';
import { readGlassGain, readUg } from './glass.ts';
import { readRatedGain, readRatedU } from './rated.ts';
import { allOf, attempt, noteOnce, thingAt, type Sun } from './read.ts';
import { windowResultTexts as texts } from './texts.ts';

/** A part with its U-value or its solar gain. */
export interface Share {
  name: Message;
  kind: PartKind;
  areaM2: number;
  value: number;
}

export interface Transmittance extends WindowSize {
  set: USet;
  u: number;
  areaM2: number;
  /** Two rated windows have neither, but `roundedUpU`. */
  parts: Share[];
  edges: { name: Message; lengthM: number; psi: number }[];
  roundedUpU?: number;
}

const LISTS: Record<PartKind, List> = { glass: windowPanes, panel: windowPanels, frame: windowFrames };

function nameAt(trace: Trace, kind: PartKind): Message {
  const thing = thingAt(trace);
  return thing.kind === LISTS[kind].kind
    ? labelThing(trace.facts.project, LISTS[kind], thing)
    : texts.say(`loss.${kind}`);
}

function readShares(trace: Trace, read: Record<PartKind, (at: Trace) => number | undefined>) {
  const geometry = readGeometry(trace);
  const { panes, panels, frames } = partsAt(trace);
  const areas = geometry ? [...geometry.infills, ...geometry.frames] : [];
  const of = (kind: PartKind, rows: readonly Trace[]) => rows.map((at) => ({ kind, at }));
  const rows = [...of('glass', panes), ...of('panel', panels), ...of('frame', frames)];
  const parts = allOf(
    rows.map(({ kind, at }, index): Share | undefined => {
      const [value, areaM2] = [read[kind](at), areas[index]?.areaM2];
      return value === undefined || areaM2 === undefined ? undefined : { name: nameAt(at, kind), kind, areaM2, value };
    }),
  );
  return geometry && parts && { geometry, parts };
}

export const meanOf = (parts: readonly Share[]) =>
  sumOf(parts, ({ areaM2, value }) => areaM2 * value) / sumOf(parts, ({ areaM2 }) => areaM2);

export function readTransmittance(trace: Trace): Transmittance | undefined {
  const set = trace.need(windowUnit.uSet);
  if (buildOf(trace.facts) === 'double-rated') {
    const rated = readRatedU(trace);
    return set && rated && { set, ...rated, parts: [], edges: [] };
  }
  const { frames, glassFields, frameFields } = partsAt(trace);
  const shares = readShares(trace, {
    glass: (at) => set && readUg(at, glassFields, set),
    panel: (at) => at.need(windowPanels.fields.up),
    frame: (at) => readUf(at, frameFields),
  });
  const edges = allOf(
    frames.map((at, index) => {
      const [psi, lengthM] = [readPsi(at, frameFields), shares?.geometry.frames[index]?.edgeM];
      return psi === undefined || lengthM === undefined ? undefined : { name: nameAt(at, 'frame'), lengthM, psi };
    }),
  );
  if (!set || !shares || !edges) return undefined;
  const { geometry, parts } = shares;
  const input = { parts: parts.map(({ kind, areaM2, value }) => ({ kind, areaM2, u: value })), edges };
  const whole = attempt(trace, windowUnit.build, () => computeWhole(input));
  if (set === 'nfrc-100') noteOnce(trace, 'warning', texts.say('note.nfrc'));
  const { widthM, heightM } = geometry;
  return whole && { set, widthM, heightM, u: whole.u, areaM2: whole.areaM2, parts, edges };
}

export function readSolarGain(trace: Trace, sun: Sun, isShaded = false): { gain: number; parts: Share[] } | undefined {
  if (buildOf(trace.facts) === 'double-rated') {
    const gain = readRatedGain(trace, sun);
    return gain === undefined ? undefined : { gain, parts: [] };
  }
  const { glassFields, frameFields } = partsAt(trace);
  const shares = readShares(trace, {
    glass: (at) => readGlassGain(at, glassFields, sun, isShaded),
    panel: (at) => readPanelGain(at, sun),
    frame: (at) => readFrameGain(at, frameFields, sun),
  });
  return shares && { gain: meanOf(shares.parts), parts: shares.parts };
}

/** What the four edges and the fixings lose, in W/K, and the U-value with it. */
export function readInstallation(trace: Trace, whole: Transmittance | undefined) {
  const { headPsi, sillPsi, leftPsi, rightPsi } = windowUnit;
  const { count, chi } = windowFixings.fields;
  const [size, psi] = [readSize(trace), trace.needAll({ headPsi, sillPsi, leftPsi, rightPsi })];
  const fixings = allOf(rowsAt(trace, windowFixings).map((row) => row.needAll({ count, chi })));
  if (!whole || !size || !psi || !fixings) return undefined;
  const edgesWK = size.widthM * (psi.headPsi + psi.sillPsi) + size.heightM * (psi.leftPsi + psi.rightPsi);
  const conductance = edgesWK + sumOf(fixings, (one) => one.count * one.chi);
  const u = whole.u + conductance / whole.areaM2;
  return attempt(trace, headPsi, () => {
    if (u <= 0) throw new Refusal(windowPhysicsTexts.say('refusal.wholeU'));
    return { conductance, u };
  });
}

export function readAddedResistance(trace: Trace): number | undefined {
  const from = trace.need(windowUnit.shutter);
  if (from !== 'classes') return from && trace.need(windowUnit.addedResistance);
  const typed = trace.needAll({ resistance: windowUnit.shutterResistance, edgeGapMm: windowUnit.edgeGap });
  const tight = trace.optional(windowUnit.isTight);
  if (typed?.edgeGapMm === 8) noteOnce(trace, 'own-reading', texts.say('note.eightMm'));
  return typed && attempt(trace, windowUnit.isTight, () => shutterResistance({ ...typed, tight }));
}
