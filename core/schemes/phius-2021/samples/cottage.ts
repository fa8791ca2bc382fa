import type { Sample } from '../../../review/scheme.ts';
import { describeCottage } from './facts.ts';
import { fillTopics } from './fill.ts';
import { sampleTexts as texts } from './texts.ts';

/** Every name and figure is made up. */
export const cottageSample: Sample = {
  id: 'phius-cottage',
  title: texts.say('cottage'),
  description: texts.say('cottage.description'),
  build(draft) {
    const review = describeCottage(draft);
    fillTopics('cottage', draft, review);
  },
};
