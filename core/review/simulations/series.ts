import { z } from 'zod';
import { Refusal } from '../../base/refusal.ts';
import { attempt } from '../../physics/airtightness/attempt.ts';
import type { Series } from '../../physics/hygrothermal/types.ts';
import { checkSeries } from '../../physics/hygrothermal/validate.ts';
import { assessClimate } from '../assemblies/climate.ts';
import { Reader, type Problem } from '../assemblies/problems.ts';
import type { Project, Thing } from '../project.ts';
import { sideFields, type Side } from './fields.ts';
import { simulationTexts as texts } from './texts.ts';

const stored = z.strictObject({ temperatureC: z.array(z.number()), rh: z.array(z.number()) });

export const packSeries = ({ temperatureC, rh }: Series): string => JSON.stringify({ temperatureC, rh });

/** The store has checked only that it is JSON, and a project file may come from anywhere. */
function unpackSeries(text: string): Series | undefined {
  const { data } = stored.safeParse(JSON.parse(text));
  return data && !(attempt(() => checkSeries(data)) instanceof Refusal) ? data : undefined;
}

/** The air on one side, from the building's monthly climate or the simulation's own series. */
export function readAir(project: Project, thing: Thing, side: Side): { series?: Series; problems: Problem[] } {
  const reader = new Reader(project);
  const fields = sideFields(side);
  if (reader.need(thing, fields.from) === 'climate') {
    const { result, problems } = assessClimate(project);
    const [temperature, humidity] =
      side === 'inside' ? (['indoorC', 'indoorRh'] as const) : (['outdoorC', 'outdoorRh'] as const);
    const series = result && {
      temperatureC: result.map((month) => month[temperature]),
      rh: result.map((month) => month[humidity]),
    };
    return { series, problems };
  }
  const text = reader.need(thing, fields.series);
  const series = text === undefined ? undefined : unpackSeries(text);
  if (text !== undefined && !series) reader.add(thing, fields.series, 'refused', texts.say('problem.damagedSeries'));
  return { series, problems: reader.problems };
}
