import { quantity } from '../../base/quantity.ts';
import { onePaneGeometry, sumOf } from '../../physics/window/whole.ts';
import type { List } from '../lists.ts';
import type { Trace } from '../trace.ts';
import { buildOf, windowFrames, windowPanels, windowPanes, windowUnit } from './fields.ts';
import { allOf, attempt, noteOnce, refuse } from './read.ts';
import { windowResultTexts as texts } from './texts.ts';

/** Typed lengths are rounded, so their sums may miss by this share. */
const SLACK = 0.01;

export interface WindowSize {
  widthM: number;
  heightM: number;
}

/** A pane or a panel. */
export interface Infill extends WindowSize {
  kind: 'glass' | 'panel';
  areaM2: number;
  leftM: number | undefined;
  bottomM: number | undefined;
}

/** In the order of `partsAt`: panes, then panels. */
export interface Geometry extends WindowSize {
  infills: Infill[];
  frames: { areaM2: number; edgeM: number }[];
}

export const rowsAt = (trace: Trace, list: List) => trace.facts.list(list).map((row) => trace.at(list, row));

/** A window of one pane is its own pane and its own frame. */
export function partsAt(trace: Trace) {
  if (buildOf(trace.facts) !== 'parts') {
    return { panes: [trace], panels: [], frames: [trace], glassFields: windowUnit, frameFields: windowUnit };
  }
  return {
    panes: rowsAt(trace, windowPanes),
    panels: rowsAt(trace, windowPanels),
    frames: rowsAt(trace, windowFrames),
    glassFields: windowPanes.fields,
    frameFields: windowFrames.fields,
  };
}

export const readSize = (trace: Trace): WindowSize | undefined =>
  trace.needAll({ widthM: windowUnit.width, heightM: windowUnit.height });

function readOnePane(trace: Trace, size: WindowSize | undefined): Geometry | undefined {
  const frameMm = trace.need(windowUnit.frameWidth);
  if (!size || frameMm === undefined) return undefined;
  const frameM = frameMm / 1000;
  const found = attempt(trace, windowUnit.frameWidth, () => onePaneGeometry(size.widthM, size.heightM, frameM));
  const pane = { widthM: size.widthM - 2 * frameM, heightM: size.heightM - 2 * frameM, leftM: frameM, bottomM: frameM };
  return (
    found && {
      ...size,
      infills: [{ kind: 'glass', areaM2: found.glassAreaM2, ...pane }],
      frames: [{ areaM2: found.frameAreaM2, edgeM: found.glassEdgeM }],
    }
  );
}

function readInfills(trace: Trace, list: typeof windowPanes | typeof windowPanels, kind: Infill['kind']) {
  const { width, height, left, bottom } = list.fields;
  return rowsAt(trace, list).map((row): Infill | undefined => {
    const size = row.needAll({ widthM: width, heightM: height });
    const place = { leftM: row.facts.get(left), bottomM: row.facts.get(bottom) };
    return size && { kind, ...size, ...place, areaM2: size.widthM * size.heightM };
  });
}

function readMembers(trace: Trace) {
  const { length, edgeLength, frameWidth } = windowFrames.fields;
  let isRestTaken = false;
  return rowsAt(trace, windowFrames).map((row) => {
    if (row.facts.get(length) !== undefined || row.facts.get(edgeLength) !== undefined) {
      const typed = row.needAll({ length, edgeLength, frameWidth });
      return typed && { areaM2: (typed.length * typed.frameWidth) / 1000, edgeM: typed.edgeLength };
    }
    if (isRestTaken) {
      refuse(row, length, texts.say('problem.oneRest'));
      return undefined;
    }
    isRestTaken = true;
    return 'rest' as const;
  });
}

function readParts(trace: Trace, size: WindowSize | undefined): Geometry | undefined {
  const infills = allOf([...readInfills(trace, windowPanes, 'glass'), ...readInfills(trace, windowPanels, 'panel')]);
  const members = allOf(readMembers(trace));
  if (infills?.length === 0) trace.needList(windowPanes);
  trace.needList(windowFrames);
  if (!size || !infills?.length || !members?.length) return undefined;

  const wholeM2 = size.widthM * size.heightM;
  const typed = members.filter((member) => member !== 'rest');
  const partsM2 = sumOf([...infills, ...typed], ({ areaM2 }) => areaM2);
  const edgesM = sumOf(infills, ({ widthM, heightM }) => 2 * (widthM + heightM));
  const borderedM = sumOf(typed, ({ edgeM }) => edgeM);
  const rest = { areaM2: wholeM2 - partsM2, edgeM: edgesM - borderedM };
  const hasRest = members.includes('rest');
  if (hasRest ? rest.areaM2 <= 0 : Math.abs(rest.areaM2) > SLACK * wholeM2) {
    const areas = { parts: quantity(partsM2, 'm2', 3), whole: quantity(wholeM2, 'm2', 3) };
    refuse(trace, windowFrames, texts.say('problem.area', areas));
    return undefined;
  }
  if ((hasRest ? -rest.edgeM : Math.abs(rest.edgeM)) > SLACK * edgesM) {
    const edges = { members: quantity(borderedM, 'm', 2), parts: quantity(edgesM, 'm', 2) };
    refuse(trace, windowFrames, texts.say('problem.edges', edges));
    return undefined;
  }
  if (!hasRest) noteOnce(trace, 'own-reading', texts.say('note.sums'));
  const left = { ...rest, edgeM: Math.max(0, rest.edgeM) };
  return { ...size, infills, frames: members.map((member) => (member === 'rest' ? left : member)) };
}

/** Not for two rated windows, whose parts are unknown. */
export function readGeometry(trace: Trace): Geometry | undefined {
  return (buildOf(trace.facts) === 'parts' ? readParts : readOnePane)(trace, readSize(trace));
}
