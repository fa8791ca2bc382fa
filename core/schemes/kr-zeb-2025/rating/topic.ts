import type { Topic } from '../../../review/topic.ts';
import { fieldTexts } from './fields.texts.ts';
import { ratingTexts } from './texts.ts';

export const ratingTopic: Topic = { texts: [ratingTexts, fieldTexts] };
