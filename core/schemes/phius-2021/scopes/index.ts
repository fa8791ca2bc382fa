import type { Topic } from '../../../review/topic.ts';

export const scopesTopic: Topic = {};
