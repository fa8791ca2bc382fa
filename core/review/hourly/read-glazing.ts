import type { Message } from '../../base/messages.ts';
import { diffuseMean, paneAt, RADIANS } from '../../physics/glazing/angle-curves.ts';
import { BOUNDARY_SETS } from '../../physics/glazing/boundary-sets.ts';
import { paneOptics } from '../../physics/glazing/build-up.ts';
import { computeGlazing } from '../../physics/glazing/compute.ts';
import type { GlazingInput } from '../../physics/glazing/input.ts';
import { stackOptics } from '../../physics/glazing/optics.ts';
import type { Window } from '../../physics/hourly/input.ts';
import { assemblyTexts } from '../assemblies/texts.ts';
import { Facts } from '../facts.ts';
import { glazings, glazingShades, hasStack } from '../glazings/fields.ts';
import { workPart } from '../glazings/part.ts';
import { readGlazing } from '../glazings/read.ts';
import { labelThing } from '../lists.ts';
import type { Thing } from '../project.ts';
import { glass } from './fields.ts';
import type { ModelReader } from './reader.ts';
import { hourlyModelTexts as texts } from './texts.ts';

export interface Glass extends Pick<Window, 'gaps' | 'byAngle' | 'diffuse'> {
  emittance: number;
  outerEmittance: number;
}

/** It fixes the gaps' state at a mean of 10 °C, and needs no surface temperatures. */
const GAP_SET = 'en-673';
const ANGLES_DEG = [0, 10, 20, 30, 40, 50, 60, 70, 80];

function glassOf(input: GlazingInput): Glass | undefined {
  const panes = paneOptics(input);
  const at = (cosine: number) => stackOptics(panes.map((pane) => paneAt(pane, cosine)));
  const mean = (pick: (optics: ReturnType<typeof at>) => number) =>
    diffuseMean((cosine) => ({ solarGain: pick(at(cosine)) })).solarGain;
  const rated = computeGlazing({ ...input, standard: GAP_SET }).cases.find(({ set }) => set === GAP_SET);
  const [outer, inner] = [input.panes[0], input.panes.at(-1)];
  if (!rated || !outer || !inner) return undefined;
  return {
    gaps: rated.gapResistances.map((resistance) => 1 / resistance),
    emittance: inner.emissivityBack,
    outerEmittance: outer.emissivityFront,
    byAngle: ANGLES_DEG.map((angleDeg) => {
      const { transmittance, absorptances } = at(Math.cos(angleDeg * RADIANS));
      return { angleDeg, transmitted: transmittance, absorbed: absorptances };
    }),
    diffuse: {
      transmitted: mean(({ transmittance }) => transmittance),
      absorbed: panes.map((_, index) => mean(({ absorptances }) => absorptances[index] ?? 0)),
    },
  };
}

/** A glass type that names one of the project's glazings. It follows that glazing's edits. */
export function readGlazedGlass(reader: ModelReader, type: Thing): Glass | undefined {
  const { project } = reader;
  const glazing = reader.follow(type, glass.glazing);
  if (!glazing) return undefined;
  const facts = new Facts(project, undefined, glazing);
  if (hasStack(facts)) {
    reader.add(type, glass.glazing, texts.say('problem.glazing'), 'unsuited');
    return undefined;
  }
  const name: Message = labelThing(project, glazings, glazing);
  const { result, missing } = workPart(project, glazing, (trace) => {
    const input = readGlazing(trace, glazing, 'bri-161-summer', false);
    return input && glassOf(input);
  });
  const reason = assemblyTexts.say('problem.missing');
  reader.adopt(
    name,
    missing.map(({ label, target }) => ({ kind: 'missing', place: label, reason, target })),
  );
  if (!result && missing.length === 0) reader.add(type, glass.glazing, texts.say('problem.glazing'), 'unsuited');
  reader.remark('own-reading', texts.say('remark.glazing', { glass: name, set: BOUNDARY_SETS[GAP_SET].name }));
  if (facts.list(glazingShades).length > 0) reader.remark('warning', texts.say('remark.shades', { glass: name }));
  return result;
}
