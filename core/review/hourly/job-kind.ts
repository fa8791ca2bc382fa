import type { HourlyInput } from '../../physics/hourly/input.ts';
import type { HourlyResult } from '../../physics/hourly/result.ts';
import { simulate } from '../../physics/hourly/simulate.ts';
import type { JobKind } from '../solving/job.ts';

export const hourlyJob: JobKind<HourlyInput, HourlyResult> = {
  name: 'hourly',
  version: 1,
  run: (input, onProgress) => simulate(input, onProgress),
};
