import type { Job } from '../../core/review/solving/job.ts';
import { answerJob } from '../../core/review/solving/run.ts';

self.onmessage = ({ data }: MessageEvent<Job>) => answerJob(data, (report) => self.postMessage(report));
