import type { Component } from '../../../review/energy-models/model/index.ts';
import { findAll } from '../../xml.ts';
import { refuse, type Reading } from './reading.ts';
import type { Surface } from './surfaces.ts';
import { hpxmlTexts as texts } from './texts.ts';

/** A foundation wall against the ground, as the two parts that lose heat differently. */
export interface SplitWall {
  wall: Surface;
  depthM?: number | undefined;
  below?: Surface['component'] | undefined;
  above?: Surface['component'] | undefined;
}

/** Distances are from the top of the wall. */
interface Band {
  topM: number;
  bottomM: number;
  resistance: number;
}

const INSIDE_FILM = 0.13;
const OUTSIDE_FILM = 0.04;
const NO_AREA_M2 = 1e-6;

function bandsOf(reading: Reading, { element }: Surface): Band[] {
  return findAll(element, 'Insulation/Layer').flatMap((layer) => {
    const resistance = reading.number(layer, 'NominalRValue', 'insulation');
    const topM = reading.number(layer, 'DistanceToTopOfInsulation', 'length') ?? 0;
    const bottomM = reading.number(layer, 'DistanceToBottomOfInsulation', 'length') ?? Infinity;
    return resistance === undefined ? [] : { topM, bottomM, resistance };
  });
}

/** The mean over a stretch of the wall, strip by strip, since insulation may stop part of the way down. */
function meanU(bands: readonly Band[], fromM: number, toM: number, films: number): number {
  const cuts = bands.flatMap(({ topM, bottomM }) => [topM, bottomM]).filter((at) => at > fromM && at < toM);
  const edges = [fromM, ...cuts, toM].sort((a, b) => a - b);
  const strips = edges.slice(1).map((end, index) => {
    const start = edges[index] ?? fromM;
    const covering = bands.filter(({ topM, bottomM }) => topM <= start && bottomM >= end);
    return (end - start) / covering.reduce((sum, { resistance }) => sum + resistance, films);
  });
  return strips.reduce((sum, strip) => sum + strip, 0) / (toM - fromM);
}

/** A foundation wall's assembly R-value holds the inside film only. */
function uOf(reading: Reading, wall: Surface, [fromM, toM]: [number, number], outerFilm: number): number | undefined {
  const { id, uValue } = wall.component;
  if (uValue !== undefined) return 1 / (1 / uValue + outerFilm);
  const bands = bandsOf(reading, wall);
  if (bands.length === 0) return undefined;
  reading.warnOf('insulationOnly', id);
  return meanU(bands, fromM, toM, INSIDE_FILM + outerFilm);
}

/** One that faces a room, not the ground. */
export function innerFoundationWall(reading: Reading, wall: Surface): Component {
  const heightM = reading.number(wall.element, 'Height', 'length') || 1;
  return { ...wall.component, uValue: uOf(reading, wall, [0, heightM], INSIDE_FILM) };
}

/** The part above grade keeps the wall's id, for its windows and doors. It is at least as large as they are. */
export function splitAtGrade(reading: Reading, wall: Surface, openingsM2: number): SplitWall {
  const { element, component } = wall;
  const { id, areaM2 } = component;
  const heightM = reading.number(element, 'Height', 'length');
  const depthM = reading.number(element, 'DepthBelowGrade', 'length');
  if (!heightM || depthM === undefined) {
    reading.warnOf('noDepth', id);
    return { wall, below: { ...component, uValue: uOf(reading, wall, [0, heightM || 1], 0) } };
  }
  if (depthM > heightM) throw refuse(element, texts.say('fault.tooDeep', { id }));
  const aboveM2 = Math.min(areaM2, Math.max(openingsM2, areaM2 * (1 - depthM / heightM)));
  const gradeM = (heightM * aboveM2) / areaM2;
  const belowId = `${id} (below grade)`;
  const split: SplitWall = { wall, depthM };
  if (aboveM2 > NO_AREA_M2) {
    const uValue = uOf(reading, wall, [0, gradeM], OUTSIDE_FILM);
    split.above = { ...component, outer: 'outside', areaM2: aboveM2, uValue };
  }
  if (areaM2 - aboveM2 > NO_AREA_M2) {
    const uValue = uOf(reading, wall, [gradeM, heightM], 0);
    split.below = { ...component, id: belowId, name: belowId, areaM2: areaM2 - aboveM2, uValue };
  }
  return split;
}
