// Our figures beside a scheme's submitted one. No rule reads them, so no verdict waits for an hourly model.

import type { Param } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import type { ZoneResult } from '../../../physics/hourly/result.ts';
import type { Facts } from '../../facts.ts';
import type { Derived } from '../../scheme.ts';
import { outcomesOf } from './outcome.ts';
import { roomsOf, timeAbove, type NamedRun } from './run.ts';
import { hourlyResultTexts as texts } from './texts.ts';

/** Our share of the year above a scheme's threshold, for each hourly model. Nothing where there is none. */
export function ourOverheating(thresholdC: number, when: (facts: Facts) => boolean): Derived[] {
  const threshold = quantity(thresholdC, 'celsius', 0);
  const percentOf = ({ airC }: ZoneResult) => timeAbove(airC, thresholdC).percent;
  const share = (zone: ZoneResult) => quantity(percentOf(zone), 'percent');

  const row = (key: 'check.building' | 'check.room', read: (run: NamedRun) => Param): Derived => ({
    label: texts.say(key, { threshold }),
    value(facts) {
      const outcomes = when(facts) ? outcomesOf(facts.project) : [];
      const values = outcomes.map(({ name, run, remarks }) => {
        const isCooled = run !== undefined && run.result.building.summary.coolingKWh > 0;
        const found = run ? read(run) : texts.say('check.pending');
        const figure = isCooled ? texts.say('check.cooled', { value: found }) : found;
        const isWarned = run !== undefined && remarks.some(({ kind }) => kind === 'warning');
        const value = isWarned ? texts.say('check.warned', { value: figure }) : figure;
        return outcomes.length > 1 ? texts.say('check.ofModel', { name, value }) : value;
      });
      return values.length > 0 ? values : undefined;
    },
  });
  return [
    row('check.building', ({ result }) => share(result.building)),
    row('check.room', (run) => {
      const warmest = roomsOf(run).reduce((a, b) => (percentOf(b) > percentOf(a) ? b : a));
      return texts.say('check.named', { value: share(warmest), name: warmest.name });
    }),
  ];
}
