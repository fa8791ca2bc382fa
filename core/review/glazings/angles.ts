import { quantity } from '../../base/quantity.ts';
import type { AngleInput } from '../../physics/glazing/angle-input.ts';
import { computeAngle, type AngleResult } from '../../physics/glazing/angle.ts';
import type { Project, Thing } from '../project.ts';
import type { Trace } from '../trace.ts';
import { assessGlazing } from './assess.ts';
import { nameOfSet } from './declared.ts';
import { anglePoint, glazing, glazingAngles, hasStack } from './fields.ts';
import { restOn, workPart, type Part } from './part.ts';
import { readGlazing } from './read.ts';
import { glazingTexts as texts } from './texts.ts';

type Source = Pick<AngleInput, 'glazing' | 'season' | 'normalGain' | 'curve'>;

function readCurve(trace: Trace, thing: Thing): Source | undefined {
  const points = trace.facts.list(glazingAngles);
  if (points.length < 2) trace.lack(glazingAngles.title, { thingId: thing.id, list: glazingAngles.kind });
  const curve = points.flatMap((one) => trace.at(glazingAngles, one).needAll(anglePoint) ?? []);
  return trace.record.missing.size === 0 ? { curve } : undefined;
}

function readSource(trace: Trace, thing: Thing): Source | undefined {
  const from = trace.optional(glazing.curveFrom) ?? 'panes';
  trace.step(glazing.curveFrom.label, texts.say(`glazing-unit.curveFrom.${from}`));
  if (from === 'typed') return readCurve(trace, thing);
  const season = trace.optional(glazing.season) ?? 'summer';
  const set = `bri-161-${season}` as const;
  trace.step(texts.say('set'), nameOfSet(set));
  if (from === 'reference') {
    const { outcomes } = assessGlazing(trace.facts.project, thing);
    const bare = outcomes.find((one) => one.set === set && one.figure === 'solarGain');
    const normalGain = bare && restOn(trace, bare)?.value;
    return normalGain === undefined ? undefined : { normalGain };
  }
  if (hasStack(trace.facts)) {
    trace.lack(texts.say('needsPanes'), { thingId: thing.id, key: glazing.curveFrom.key });
    return undefined;
  }
  const input = readGlazing(trace, thing, set, false);
  return input && { glazing: input, season };
}

function readFrame(trace: Trace): AngleInput['frame'] {
  if (trace.facts.get(glazing.frameShare) === undefined) return undefined;
  const typed = trace.needAll({ percent: glazing.frameShare, solarGain: glazing.frameGain });
  return (
    typed && {
      fraction: typed.percent / 100,
      solarGain: typed.solarGain,
      solarGainDiffuse: trace.optional(glazing.frameGainDiffuse),
      shadow: trace.optional(glazing.shadow),
      shadowDiffuse: trace.optional(glazing.shadowDiffuse),
    }
  );
}

/** The curves, and the gain at a position of the sun once any of it is typed. */
export function assessAngles(project: Project, thing: Thing) {
  let source: Source | undefined;
  const curves = workPart(project, thing, (trace) => {
    source = readSource(trace, thing);
    if (!source) return undefined;
    const result = computeAngle({ ...source, altitudeDeg: 0, azimuthDeg: 0 });
    trace.step(texts.say('diffuseGain'), quantity(result.diffuse.solarGain, 'none'));
    trace.record.notes.push(...result.notes);
    return result;
  });
  const { altitude, azimuth, direct, diffuse, frameShare } = glazing;
  const isBegun = [altitude, azimuth, direct, diffuse, frameShare].some(({ key }) => thing.values[key] !== undefined);
  function workSun(trace: Trace): AngleResult | undefined {
    const position = trace.needAll({ altitudeDeg: altitude, azimuthDeg: azimuth });
    const wantsHeat = [direct, diffuse, frameShare].some((one) => trace.facts.get(one) !== undefined);
    const irradiance = wantsHeat ? trace.needAll({ directWM2: direct, diffuseWM2: diffuse }) : undefined;
    const frame = readFrame(trace);
    if (!restOn(trace, { ...curves, notes: [] }) || !position) return undefined;
    const result = computeAngle({ ...source, ...position, irradiance, frame });
    trace.record.steps.push(...result.steps);
    trace.record.notes.push(...result.notes.filter(({ text }) => !curves.notes.some((one) => one.text.id === text.id)));
    return result;
  }
  const atSun: Part<AngleResult> | undefined = isBegun ? workPart(project, thing, workSun) : undefined;
  return { curves, atSun };
}
