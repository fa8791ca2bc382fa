import type { Message } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import { computeCurtainWall, type CurtainWall } from '../../physics/window/curtain-wall.ts';
import { computeSimplifiedWall, wallMembers, type WallRole } from '../../physics/window/simplified-wall.ts';
import { nameOfSet } from '../glazings/declared.ts';
import { within } from '../lists.ts';
import type { Target } from '../project.ts';
import type { Trace } from '../trace.ts';
import type { Steps } from '../working.ts';
import { check, infill, infills, insets, members } from './fields.ts';
import { attempt, here, showGain, showU, type CheckOutcome } from './outcome.ts';
import { readDetailedWall, readSimplifiedWall } from './read-walls.ts';
import { checkWorkingTexts as texts, windowCheckTexts } from './texts.ts';

const GLASS = windowCheckTexts.say('window-check-infill.kind.glass');
const PANEL = windowCheckTexts.say('window-check-infill.kind.panel');
const PLACES: Record<string, Omit<Target, 'thingId'>> = {
  visionHeightM: { key: check.visionHeight.key },
  mullions: { key: check.mullions.key },
  visionTransoms: { key: check.visionTransoms.key },
  spandrelTransoms: { key: check.spandrelTransoms.key },
  spandrel: { key: check.spandrelU.key },
  windows: { list: insets.kind },
  infills: { list: infills.kind },
  edges: { list: members.kind },
};

const area = (areaM2: number) => quantity(areaM2, 'm2', 3);
const conductance = (value: number) => quantity(value, 'W/K', 2);
const needSets = (trace: Trace) => trace.needAll({ u: check.uSet, gain: check.gainSet, isShaded: check.shaded });

function nameOfRole(role: WallRole): Message {
  if (role === 'glass') return GLASS;
  return texts.say(role === 'spandrel' ? role : `role.${role}`);
}

function conclude(
  wall: CurtainWall,
  { widthM, heightM }: { widthM: number; heightM: number },
  sets: NonNullable<ReturnType<typeof needSets>>,
  steps: Steps,
): CheckOutcome {
  steps.add(texts.say('conductance'), conductance(wall.conductanceWK));
  steps.add(texts.say('aperture'), area(wall.apertureM2));
  const whole = { scope: 'window', size: { widthM, heightM } } as const;
  const unlike = sets.isShaded ? texts.say('unlike.blind') : undefined;
  return {
    headline: [
      { label: within(check.u.label, nameOfSet('iso-10077')), value: showU(wall.u) },
      { label: within(check.gain.label, nameOfSet(sets.gain)), value: showGain(wall.solarGain) },
    ],
    ours: [
      { ...whole, figure: 'u', set: 'iso-10077', value: wall.u, unlike },
      { ...whole, figure: sets.isShaded ? 'shadedGain' : 'solarGain', set: sets.gain, value: wall.solarGain },
    ],
  };
}

export function workDetailedWall(trace: Trace, steps: Steps): CheckOutcome | undefined {
  const sets = needSets(trace);
  const input = readDetailedWall(trace);
  const wall =
    input &&
    attempt(
      trace,
      () => computeCurtainWall(input),
      ([name = '']) => here(trace, PLACES[name]),
    );
  if (!sets || !input || !wall) return undefined;
  const kinds = [
    ['glass', GLASS],
    ['panel', PANEL],
    ['frame', members.title],
  ] as const;
  for (const [kind, name] of kinds) {
    steps.add(within(name, infill.area.label), area(wall.areasM2[kind]));
    steps.add(within(name, texts.say('conductance')), conductance(wall.conductances[kind]));
  }
  steps.add(texts.say('edges'), conductance(wall.conductances.edges));
  steps.add(check.pointLoss.label, conductance(wall.conductances.points));
  steps.note('second-hand', texts.say('note.quoted', { standard: 'ISO 12631' }));
  return conclude(wall, input, sets, steps);
}

export function workSimplifiedWall(trace: Trace, steps: Steps): CheckOutcome | undefined {
  const sets = needSets(trace);
  const input = readSimplifiedWall(trace);
  const wall =
    input &&
    attempt(
      trace,
      () => computeSimplifiedWall(input),
      ([name = '']) => here(trace, PLACES[name]),
    );
  if (!sets || !input || !wall) return undefined;
  const hasDefaults = typeof input.members === 'string';
  const hasInsets = trace.facts.list(insets).length > 0;
  if (hasDefaults) steps.add(check.memberWidth.label, quantity(wallMembers(input).widthMm, 'mm', 0), 'table');
  for (const { role, kind, areaM2, u, solarGain } of wall.parts) {
    const isDefault = kind === 'frame' && (hasDefaults || role === 'windowFrame' || role === 'coupling');
    const figures = { area: area(areaM2), u: quantity(u, 'W/m2K', 2), gain: showGain(solarGain) };
    steps.add(nameOfRole(role), texts.say('part', figures), isDefault ? 'table' : 'computed');
  }
  if (hasDefaults || hasInsets) steps.note('information', texts.say('note.defaults'));
  if (hasInsets) steps.note('own-reading', texts.say('note.insets'));
  if (!input.spandrel) steps.note('own-reading', texts.say('note.noSpandrel'));
  return conclude(wall, input, sets, steps);
}
