import type { SampleFillers } from '../samples/kinds.ts';
import { answerChecklists } from './house-answers.ts';

export const guidebookChecklistsSamples: SampleFillers = { house: answerChecklists };
