import type { Topic } from '../../../review/topic.ts';

export const envelopeTopic: Topic = {};
