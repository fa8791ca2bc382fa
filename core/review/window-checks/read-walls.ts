import type { CurtainWallInput } from '../../physics/window/curtain-wall.ts';
import type { SimplifiedWallInput } from '../../physics/window/simplified-wall.ts';
import { needGlazingFigure } from '../glazings/figures.ts';
import type { Trace } from '../trace.ts';
import { check, infill, infills, inset, insets, member, members } from './fields.ts';
import { needReferred } from './referred.ts';
import { isComplete } from './outcome.ts';
import { checkWorkingTexts as texts } from './texts.ts';

type GlassFields = Pick<typeof infill, 'glazing' | 'u' | 'gain'>;

const needTyped = (trace: Trace, { u, gain }: GlassFields) => trace.needAll({ u, solarGain: gain });

function needGlass(trace: Trace, fields: GlassFields) {
  if (trace.facts.get(fields.glazing) === undefined) return needTyped(trace, fields);
  const glazing = needReferred(trace, fields.glazing);
  const sets = trace.needAll({ u: check.uSet, gain: check.gainSet, isShaded: check.shaded });
  if (!glazing || !sets) return undefined;
  if (sets.isShaded) trace.note('information', texts.say('note.bareUg'));
  const u = needGlazingFigure(trace, glazing, 'ug', sets.u);
  const solarGain = needGlazingFigure(trace, glazing, sets.isShaded ? 'shadedGain' : 'solarGain', sets.gain);
  return u === undefined || solarGain === undefined ? undefined : { u, solarGain };
}

export function readDetailedWall(trace: Trace): CurtainWallInput | undefined {
  const size = trace.needAll({ widthM: check.width, heightM: check.height });
  const filled = trace.needList(infills).flatMap((thing) => {
    const row = trace.at(infills, thing);
    const shape = row.needAll({ kind: infill.kind, areaM2: infill.area });
    const figures = row.facts.shows(infill.glazing) ? needGlass(row, infill) : needTyped(row, infill);
    return shape && figures ? { ...shape, ...figures } : [];
  });
  const { width, length, u, psi, gain } = member;
  const framed = trace
    .needList(members)
    .flatMap(
      (thing) => trace.at(members, thing).needAll({ widthMm: width, lengthM: length, u, psi, solarGain: gain }) ?? [],
    );
  if (!size || !isComplete(trace)) return undefined;
  return { ...size, infills: filled, members: framed, pointLossWK: trace.optional(check.pointLoss) };
}

function readInsets(trace: Trace) {
  const windows: NonNullable<SimplifiedWallInput['windows']> = [];
  const couplings: NonNullable<SimplifiedWallInput['couplings']> = [];
  for (const thing of trace.facts.list(insets)) {
    const row = trace.at(insets, thing);
    const kind = row.need(inset.kind);
    if (kind === 'mullion' || kind === 'transom') {
      const one = row.needAll({ thermallyBroken: inset.isBroken, lengthM: inset.length });
      if (one) couplings.push({ kind, ...one });
    } else if (kind) {
      const one = row.needAll({
        thermallyBroken: inset.isBroken,
        widthM: inset.width,
        heightM: inset.height,
        count: inset.count,
      });
      const hasOwnGlass = [inset.glazing, inset.u, inset.gain].some((cell) => row.facts.get(cell) !== undefined);
      const glass = hasOwnGlass ? needGlass(row, inset) : undefined;
      if (one) windows.push({ kind, ...one, glass });
    }
  }
  return { windows, couplings };
}

function needSpandrel(trace: Trace): SimplifiedWallInput['spandrel'] {
  const panel = trace.needAll({ u: check.spandrelU, absorptance: check.absorptance });
  const glassU = trace.need(check.isSpandrelGlazed) ? trace.need(check.spandrelGlassU) : null;
  return panel && glassU !== undefined ? { ...panel, glassU } : undefined;
}

export function readSimplifiedWall(trace: Trace): SimplifiedWallInput | undefined {
  const { mullions, visionTransoms, spandrelTransoms } = check;
  const grid = trace.needAll({
    widthM: check.width,
    heightM: check.height,
    visionHeightM: check.visionHeight,
    mullions,
    visionTransoms,
    spandrelTransoms,
    blind: check.shaded,
  });
  const system = trace.need(check.system);
  const typed = {
    widthMm: check.memberWidth,
    u: check.memberU,
    solarGain: check.memberGain,
    spandrelU: check.spandrelMemberU,
  };
  const framing = system === 'typed' ? trace.needAll(typed) : system;
  const glass = needGlass(trace, check);
  const spandrel = !grid || grid.visionHeightM < grid.heightM ? needSpandrel(trace) : undefined;
  const added = readInsets(trace);
  return grid && framing && glass && isComplete(trace)
    ? { ...grid, members: framing, glass, spandrel, ...added }
    : undefined;
}
