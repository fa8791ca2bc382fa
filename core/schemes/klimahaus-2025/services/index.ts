import type { Topic } from '../../../review/topic.ts';

export const servicesTopic: Topic = {};
