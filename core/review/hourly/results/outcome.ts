import type { Message } from '../../../base/messages.ts';
import type { Remark } from '../../../physics/assembly/remarks.ts';
import type { HourlyInput } from '../../../physics/hourly/input.ts';
import { labelThing } from '../../lists.ts';
import { listOf, type Project, type Thing } from '../../project.ts';
import { assessHourly } from '../assess.ts';
import { hourlyModels, rooms } from '../fields.ts';
import type { NamedRun } from './run.ts';
import { hourlyResultTexts as texts } from './texts.ts';

/** What has become of a model, for whoever shows it. */
export interface Outcome {
  name: Message;
  weatherName: string | undefined;
  input: HourlyInput | undefined;
  run: NamedRun | undefined;
  /** Why there is no run. */
  reasons: Message[];
  remarks: readonly Remark[];
}

/** Never waits: it only looks the solution up. */
export function outcomeOf(project: Project, thing: Thing): Outcome {
  const { input, result, gaps, failure, remarks, weather, weatherFile, ...posed } = assessHourly(project, thing);
  const roomNames = posed.rooms.map((room) => labelThing(project, rooms, room));
  const reasons = gaps.length > 0 ? gaps.map(({ text }) => text) : [failure ?? texts.say('unsolved')];
  return {
    name: labelThing(project, hourlyModels, thing),
    weatherName: [weather?.place, weatherFile].filter(Boolean).join(' · ') || undefined,
    input,
    run: result && { result, roomNames, thresholdC: input?.thresholdC },
    reasons: result ? [] : reasons,
    remarks,
  };
}

export const outcomesOf = (project: Project): Outcome[] =>
  listOf(project, hourlyModels.kind).map((thing) => outcomeOf(project, thing));
