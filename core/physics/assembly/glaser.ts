import { meets } from '../../base/quantity.ts';
import { saturationPressurePa } from '../vapour.ts';
import type { BuildUp, Stack } from './build-up.ts';
import { pressureLine, waterAfter, type VapourPoint, type Water } from './glaser-month.ts';
import { glaserNodes } from './glaser-nodes.ts';
import { firstBy, interpolate, sum, type Point } from './numbers.ts';
import { resistanceAlong } from './sections.ts';
import type {
  Condensation,
  CondensationFigures,
  GlaserMonth,
  GlaserNode,
  MonthClimate,
  Section,
  SectionCondensation,
  WetPlane,
} from './types.ts';

const ROOF_COOLING_K = 2;
const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const DAY_S = 86_400;
const DRY: Water = new Map();

/** A month before any water is known. */
interface Profile {
  climate: MonthClimate & { effectiveOutdoorC: number };
  nodes: (GlaserNode & { temperatureC: number; saturationPa: number })[];
  points: VapourPoint[];
  seconds: number;
  surfaceCondensation: boolean;
}

function profileOf(nodes: GlaserNode[], rsi: number, total: number, month: MonthClimate, coolingK: number): Profile {
  const effectiveOutdoorC = month.outdoorC - coolingK;
  const warmed = nodes.map((node) => {
    const temperatureC = month.indoorC - ((month.indoorC - effectiveOutdoorC) * (rsi + node.resistance)) / total;
    return { ...node, temperatureC, saturationPa: saturationPressurePa(temperatureC) };
  });
  // Nodes with no sd between them are one point, at the lower saturation. Its water is booked to the outermost.
  const merged = [...Map.groupBy(warmed.entries(), ([, { sdM }]) => sdM)].map(([sdM, group]) => ({
    node: Math.max(...group.map(([index]) => index)),
    sdM,
    pa: Math.min(...group.map(([, { saturationPa }]) => saturationPa)),
  }));
  const points = merged.map((point, at) => {
    if (at === 0) return { ...point, pa: month.indoorPa };
    return at === merged.length - 1 ? { ...point, pa: month.outdoorPa } : point;
  });
  return {
    climate: { ...month, effectiveOutdoorC },
    nodes: warmed,
    points,
    seconds: (DAYS[month.month - 1] ?? 0) * DAY_S,
    surfaceCondensation: warmed.some(({ sdM, saturationPa }) => sdM === 0 && meets(month.indoorPa, '>', saturationPa)),
  };
}

function runMonths(profiles: readonly Profile[]): GlaserMonth[] {
  let water = DRY;
  return profiles.map(({ climate, nodes, points, seconds, surfaceCondensation }) => {
    const line = pressureLine(points, water).map(({ sdM, pa }): Point => [sdM, pa]);
    const beforeGm2 = sum([...water.values()]);
    water = waterAfter(points, water, seconds);
    const waterGm2 = sum([...water.values()]);
    return {
      ...climate,
      nodes: nodes.map((node, at) => ({
        ...node,
        pressurePa: interpolate(line, node.sdM),
        waterGm2: water.get(at) ?? 0,
      })),
      waterGm2,
      changeGm2: waterGm2 - beforeGm2,
      surfaceCondensation,
    };
  });
}

const byMonth = (a: { month: number }, b: { month: number }) => a.month - b.month;
const byWater = (a: { waterGm2: number }, b: { waterGm2: number }) => b.waterGm2 - a.waterGm2;
const byHarm = (a: CondensationFigures, b: CondensationFigures) =>
  b.remainderGm2 - a.remainderGm2 || b.peakGm2 - a.peakGm2;

function wetPlanes(nodes: readonly GlaserNode[], run: readonly GlaserMonth[]): WetPlane[] {
  return nodes.flatMap((place, node) => {
    const history = run.map((one) => ({ month: one.month, waterGm2: one.nodes[node]?.waterGm2 ?? 0 }));
    const peak = firstBy(history, byWater);
    if (peak.waterGm2 === 0) return [];
    return {
      ...place,
      node,
      waterGm2: history.toSorted(byMonth).map(({ waterGm2 }) => waterGm2),
      peakGm2: peak.waterGm2,
      peakMonth: peak.month,
      remainderGm2: history.at(-1)?.waterGm2 ?? 0,
      dryMonth: history[history.findLastIndex(({ waterGm2 }) => waterGm2 > 0) + 1]?.month,
    };
  });
}

function runYear(nodes: readonly GlaserNode[], profiles: readonly Profile[], start: number) {
  const run = runMonths([...profiles.slice(start), ...profiles.slice(0, start)]);
  const planes = wetPlanes(nodes, run);
  const peak = firstBy(run, byWater);
  return {
    peakGm2: peak.waterGm2,
    worstPlanePeakGm2: Math.max(0, ...planes.map(({ peakGm2 }) => peakGm2)),
    remainderGm2: run.at(-1)?.waterGm2 ?? 0,
    ...(planes.length > 0 && { startMonth: start + 1, peakMonth: peak.month }),
    planes,
    months: run.toSorted(byMonth),
  };
}

function condenseIn(
  stack: Stack,
  section: Section,
  climate: readonly MonthClimate[],
  coolingK: number,
): SectionCondensation {
  const { layers, rsi, rse } = stack;
  const nodes = glaserNodes(section, layers);
  const total = rsi + resistanceAlong(section, layers) + rse;
  const profiles = climate.map((month) => profileOf(nodes, rsi, total, month, coolingK));
  const condenses = profiles.map(({ points }) => pressureLine(points, DRY).length > 2);
  const starts = condenses.flatMap((does, at) => (does && !condenses.at(at - 1) ? at : []));
  const years = (starts.length > 0 ? starts : [0]).map((start) => runYear(nodes, profiles, start));
  return { ...section, ...firstBy(years, byHarm) };
}

/** Interstitial condensation by the monthly method of ISO 13788. */
export function condensationOf(element: BuildUp, climate: readonly MonthClimate[], roofCooling = false): Condensation {
  const { closed } = element;
  const sections = closed.sections.map((one) => condenseIn(closed, one, climate, roofCooling ? ROOF_COOLING_K : 0));
  const largest = (name: keyof CondensationFigures) => Math.max(...sections.map((section) => section[name]));
  return {
    peakGm2: largest('peakGm2'),
    worstPlanePeakGm2: largest('worstPlanePeakGm2'),
    remainderGm2: largest('remainderGm2'),
    worstSection: sections.indexOf(firstBy(sections, byHarm)),
    surfaceCondensationMonths: climate
      .filter((_, at) => sections.some(({ months }) => months[at]?.surfaceCondensation))
      .map(({ month }) => month),
    roofCooling,
    sections,
  };
}
