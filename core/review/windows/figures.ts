import type { Message } from '../../base/messages.ts';
import { quantity, type Quantity } from '../../base/quantity.ts';
import type { Season } from '../../physics/window/seasons.ts';
import { closedU } from '../../physics/window/shutter.ts';
import { sumOf } from '../../physics/window/whole.ts';
import { nameOfSet, type DeclaredSet } from '../glazings/declared.ts';
import type { needGlazingGTot } from '../glazings/figures.ts';
import { labelThing, within } from '../lists.ts';
import type { Thing } from '../project.ts';
import type { Trace } from '../trace.ts';
import { buildOf, windows, windowUnit, type USet } from './fields.ts';
import { partsAt, readGeometry, readSize, type WindowSize } from './geometry.ts';
import { readGlassGain, readGTot, readUg } from './glass.ts';
import { allOf, noteOnce, refuse, sunOf, thingAt } from './read.ts';
import { windowResultTexts as texts, windowTexts } from './texts.ts';
import { readAddedResistance, readInstallation, readSolarGain, readTransmittance } from './whole.ts';

/** A computed window's figure. It holds only at this size and under this boundary set. */
export interface WindowFigure extends WindowSize {
  value: number;
  /** A whole window's U-value is under `iso-10077` (JIS A 2102) or `nfrc-100`. */
  set: DeclaredSet;
  /** For a U-value: the set of the Ug within it. */
  glassSet?: USet;
  /** For g_tot: the device's position and the method. */
  device?: NonNullable<ReturnType<typeof needGlazingGTot>>;
  /** The window's name, its size and the set. */
  origin: Message;
}

type Found = Pick<WindowFigure, 'value' | 'set' | 'glassSet' | 'device'> | undefined;

export const wholeSetOf = (set: USet): DeclaredSet => (set === 'nfrc-100' ? set : 'iso-10077');
const ofWhole = (value: number | undefined, glassSet: USet | undefined): Found =>
  value === undefined || !glassSet ? undefined : { value, set: wholeSetOf(glassSet), glassSet };

function readUw(trace: Trace): Found {
  const whole = readTransmittance(trace);
  return ofWhole(whole?.u, whole?.set);
}

function readInstalledU(trace: Trace): Found {
  const whole = readTransmittance(trace);
  return ofWhole(readInstallation(trace, whole)?.u, whole?.set);
}

function readClosedU(trace: Trace): Found {
  const [whole, added] = [readTransmittance(trace), readAddedResistance(trace)];
  return whole && added !== undefined ? ofWhole(closedU(whole.u, added), whole.set) : undefined;
}

/** One figure of each pane. */
function readPanes<Value>(trace: Trace, read: (at: Trace) => Value | undefined): Value[] | undefined {
  const { panes } = partsAt(trace);
  if (buildOf(trace.facts) === 'double-rated' || panes.length === 0) {
    refuse(trace, windowUnit.build, texts.say('problem.noGlass'));
    return undefined;
  }
  if (panes.length > 1) noteOnce(trace, 'own-reading', texts.say('note.meanGlass'));
  return allOf(panes.map(read));
}

function readGlassMean(trace: Trace, read: (at: Trace) => number | undefined): number | undefined {
  const values = readPanes(trace, read);
  if (!values || values.length === 1) return values?.[0];
  const areas = readGeometry(trace)?.infills.flatMap(({ kind, areaM2 }) => (kind === 'glass' ? areaM2 : []));
  return areas && sumOf([...areas.entries()], ([at, area]) => area * (values[at] ?? NaN)) / sumOf(areas, Number);
}

function readMeanUg(trace: Trace): Found {
  const set = trace.need(windowUnit.uSet);
  const value = set && readGlassMean(trace, (at) => readUg(at, partsAt(trace).glassFields, set));
  return set && value !== undefined ? { value, set, glassSet: set } : undefined;
}

const readGain =
  (scope: 'window' | 'glass', season: Season) =>
  (trace: Trace): Found => {
    const standard = trace.need(windowUnit.gainStandard);
    if (!standard) return undefined;
    const sun = sunOf(standard, season);
    const value =
      scope === 'window'
        ? readSolarGain(trace, sun)?.gain
        : readGlassMean(trace, (at) => readGlassGain(at, partsAt(trace).glassFields, sun));
    return value === undefined ? undefined : { value, set: sun.set };
  };

const readHighestGTot = (trace: Trace): Found =>
  readPanes(trace, (at) => readGTot(at, partsAt(trace).glassFields))?.reduce((a, b) => (b.value > a.value ? b : a));

const ofU = (label: Message, read: (trace: Trace) => Found) => ({ label, unit: 'W/m2K' as const, read });
const ofGain = (label: Message, read: (trace: Trace) => Found) => ({ label, unit: 'none' as const, read });

/** Under EN 410 and NFRC 200, summer and winter are the same figure. */
export const WINDOW_FIGURES = {
  uw: ofU(texts.say('figure.uw'), readUw),
  installedU: ofU(texts.say('figure.installedU'), readInstalledU),
  closedU: ofU(texts.say('figure.closedU'), readClosedU),
  ug: ofU(texts.say('figure.ug'), readMeanUg),
  gainSummer: ofGain(texts.say('figure.gain'), readGain('window', 'summer')),
  gainWinter: ofGain(texts.say('figure.gain'), readGain('window', 'winter')),
  glassGainSummer: ofGain(windowTexts.say('window-unit.glassGain'), readGain('glass', 'summer')),
  glassGainWinter: ofGain(windowTexts.say('window-unit.glassGain'), readGain('glass', 'winter')),
  gTot: ofGain(texts.say('figure.gTot'), readHighestGTot),
};
export type WindowFigureId = keyof typeof WINDOW_FIGURES;

export const sizeParams = ({ widthM, heightM }: WindowSize) => ({
  width: quantity(widthM, 'm', 3),
  height: quantity(heightM, 'm', 3),
});

export const atSize = (value: Quantity, size: WindowSize) => texts.say('atSize', { value, ...sizeParams(size) });

/** Without a step of its own. The trace stands at the window. */
export function readWindowFigure(trace: Trace, id: WindowFigureId): WindowFigure | undefined {
  const [size, found] = [readSize(trace), WINDOW_FIGURES[id].read(trace)];
  if (!size || !found) return undefined;
  const name = labelThing(trace.facts.project, windows, thingAt(trace));
  return { ...found, ...size, origin: texts.say('origin', { name, ...sizeParams(size), set: nameOfSet(found.set) }) };
}

/** For a rule, from wherever its trace stands. It records the inputs, and a step with the figure's origin. */
export function needWindowFigure(trace: Trace, thing: Thing, id: WindowFigureId): WindowFigure | undefined {
  const figure = readWindowFigure(trace.at(windows, thing), id);
  const { label, unit } = WINDOW_FIGURES[id];
  if (figure) trace.step(within(figure.origin, label), quantity(figure.value, unit, 3));
  return figure;
}

export const needWindowSize = (trace: Trace, thing: Thing) => readSize(trace.at(windows, thing));
