import type { Topic } from '../../../review/topic.ts';

export const calculatorsTopic: Topic = {};
