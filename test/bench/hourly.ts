import type { HourlyInput } from '../../core/physics/hourly/input.ts';
import { simulate } from '../../core/physics/hourly/simulate.ts';
import { bestest } from '../support/hourly/bestest.ts';
import { DenseStepper } from '../support/hourly/dense.ts';
import { terrace } from '../support/hourly/terrace.ts';
import { changingWeather } from '../support/hourly/weather.ts';
import { percentile, type Figure } from './measure.ts';

const DAYS_WITH_WARM_UP = 365 + 31;

/** Processor time of all threads, which other work on the machine disturbs less than it does the clock. */
function processorMs(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

function median(runs: number, input: HourlyInput): number {
  return percentile(
    Array.from({ length: runs }, () => processorMs(() => simulate(input))),
    0.5,
  );
}

export async function hourly(): Promise<Figure[]> {
  const weather = changingWeather();
  const [oneRoom, house, row] = [bestest('900', weather), terrace(1, weather), terrace(10, weather)];
  const first = processorMs(() => simulate(oneRoom));
  const [oneRoomMs, houseMs, rowMs] = [median(15, oneRoom), median(5, house), median(3, row)];
  const denseMs = processorMs(() => simulate({ ...house, days: 2, warmUpDays: 0 }, undefined, DenseStepper));
  const denseYearMs = (denseMs / 2) * DAYS_WITH_WARM_UP;
  const { nodes } = simulate({ ...house, days: 1 });
  return [
    { work: 'A year of case 900 at 900 s, with its warm-up (median)', value: oneRoomMs, unit: 'ms', target: 100 },
    { work: 'The same as a process’s first run', value: first, unit: 'ms' },
    { work: `A house of 13 rooms and ${nodes} nodes (median)`, value: houseMs, unit: 'ms', target: 1000 },
    { work: 'The same with waste heat: three runs', value: median(3, { ...house, wasteHeat: {} }), unit: 'ms' },
    { work: '130 joined rooms over 13', value: rowMs / houseMs, unit: '×', target: 15 },
    {
      work: 'The house with a dense matrix factored at each step, from 1 and 2 January',
      value: denseYearMs / 1000,
      unit: 's',
    },
    { work: 'Ours as a share of that', value: (houseMs / denseYearMs) * 1000, unit: '‰', target: 50 },
  ];
}
