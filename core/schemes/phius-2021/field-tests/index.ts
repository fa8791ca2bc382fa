import { joinTopics, type Topic } from '../../../review/topic.ts';
import { bedroomsTopic } from './bedrooms/index.ts';
import { ductsTopic } from './ducts/index.ts';
import { hotWaterTopic } from './hot-water/index.ts';
import { samplingTopic } from './sampling/index.ts';
import { fieldTestTexts } from './texts.ts';
import { ventilationTopic } from './ventilation/index.ts';

export const fieldTestsTopic: Topic = joinTopics([
  { texts: [fieldTestTexts] },
  ventilationTopic,
  bedroomsTopic,
  ductsTopic,
  hotWaterTopic,
  samplingTopic,
]);
