import type { SampleFillers } from '../samples/kinds.ts';

export const processSamples: SampleFillers = {};
