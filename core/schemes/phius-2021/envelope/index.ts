import { joinTopics, type Topic } from '../../../review/topic.ts';
import { envelopeCalculatorsTopic } from './calculators/index.ts';
import { coolingTopic } from './cooling/index.ts';
import { moistureTopic } from './moisture/index.ts';
import { windowsTopic } from './windows/index.ts';

export const envelopeTopic: Topic = joinTopics([moistureTopic, windowsTopic, coolingTopic, envelopeCalculatorsTopic]);
