import { exact, product, type Exact } from '../../../../base/exact.ts';
import { labelThing, within } from '../../../../review/lists.ts';
import type { Thing } from '../../../../review/project.ts';
import type { Trace } from '../../../../review/trace.ts';
import {
  BATTENED_SHARE,
  CONDUCTIVITY_W_MK,
  JOISTS_AND_SLEEPERS,
  ONE_PATH,
  resistanceOf,
  SEALED_AIR_M2K_W,
  steelAddition,
  TIMBER_FRAMES,
  twoPaths,
  type BuildUp,
  type Layer,
  type Path,
} from '../method/layers.ts';
import { buildUp, buildUps, layer, layers } from './fields.ts';
import { buildUpTexts as texts } from './texts.ts';

function needResistance(trace: Trace): Exact | undefined {
  const material = trace.optional(layer.material);
  if (material === 'air-sealed') return exact(SEALED_AIR_M2K_W);
  if (material === 'air-unsealed' || material === 'air-connected') return exact(0);
  const thicknessMm = trace.need(layer.thickness);
  const conductivity = material
    ? (trace.optional(layer.conductivity) ?? CONDUCTIVITY_W_MK[material])
    : trace.need(layer.conductivity);
  return thicknessMm === undefined || conductivity === undefined ? undefined : resistanceOf(thicknessMm, conductivity);
}

export function needLayer(trace: Trace): Layer | undefined {
  const resistance = needResistance(trace);
  const laid = trace.optional(layer.laid) ?? 'continuous';
  if (!resistance) return undefined;
  if (laid === 'continuous') return { resistance };
  if (laid === 'battened') return { resistance: product(BATTENED_SHARE, resistance) };
  const thicknessMm = trace.need(layer.thickness);
  if (thicknessMm === undefined) return undefined;
  const timber = resistanceOf(thicknessMm, trace.optional(layer.frameConductivity) ?? CONDUCTIVITY_W_MK.timber);
  return { resistance, crossedBy: { course: laid, resistance: timber } };
}

/** Nothing counts on the room's side of an air layer that is open to other spaces. */
export function countedLayers({ facts }: Trace): readonly Thing[] {
  const all = facts.list(layers);
  const open = all.findIndex((one) => facts.at(one).get(layer.material) === 'air-connected');
  return open < 0 ? all : all.slice(0, open + 1);
}

type Lack = (what: 'framing' | 'frame' | 'sleepers' | 'course') => void;

function needPaths(trace: Trace, lack: Lack): readonly Path[] | undefined {
  const framing = trace.need(buildUp.framing);
  if (!framing) return undefined;
  if (framing === 'none' || framing === 'steel') return ONE_PATH;
  if (framing === 'measured') {
    const fraction = trace.need(buildUp.fraction);
    return fraction === undefined ? undefined : twoPaths(fraction);
  }
  const timber = framing === 'joists-and-sleepers' ? undefined : TIMBER_FRAMES[framing];
  const position = trace.facts.get(buildUp.position);
  if (position && position !== (timber?.position ?? 'floor')) {
    lack('framing');
    return undefined;
  }
  return timber ? twoPaths(timber.fraction) : JOISTS_AND_SLEEPERS;
}

/** `trace` is at the build-up. */
export function needBuildUp(trace: Trace): BuildUp | undefined {
  const { facts } = trace;
  const thing = facts.holder(buildUps.kind);
  if (!thing) return undefined;
  const lack: Lack = (what) => {
    const label = within(labelThing(facts.project, buildUps, thing), texts.say(`lack.${what}`));
    const isOfLayers = what === 'frame' || what === 'sleepers';
    trace.lack(label, { thingId: thing.id, ...(isOfLayers ? { list: layers.kind } : { key: buildUp.framing.key }) });
  };
  const position = trace.need(buildUp.position);
  const outside = position === 'ceiling' ? 'sheltered' : trace.need(buildUp.outside);
  const paths = needPaths(trace, lack);
  const isSteel = facts.get(buildUp.framing) === 'steel';
  const outerResistance = isSteel ? trace.need(buildUp.outerResistance) : Infinity;
  const hasLayers = trace.needList(layers).length > 0;
  const read = countedLayers(trace).map((one) => needLayer(trace.at(layers, one)));
  const known = read.filter((one) => one !== undefined);
  if (!position || !outside || !paths || outerResistance === undefined) return undefined;
  if (!hasLayers || known.length < read.length) return undefined;

  // Either mismatch would leave the timber out, and so flatter U.
  const courses = new Set(paths.flatMap(({ through }) => through));
  const crossed = new Set(known.flatMap(({ crossedBy }) => crossedBy?.course ?? []));
  const [uncrossed] = [...courses].filter((course) => !crossed.has(course));
  if (uncrossed) {
    lack(uncrossed);
    return undefined;
  }
  if (!isSteel && [...crossed].some((course) => !courses.has(course))) {
    lack('course');
    return undefined;
  }
  return { position, isExposed: outside === 'exposed', layers: known, paths, addition: steelAddition(outerResistance) };
}
