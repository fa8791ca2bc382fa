import type { Sample } from '../../../review/scheme.ts';
import { describeOffice } from './facts.ts';
import { fillTopics } from './fill.ts';
import { sampleTexts as texts } from './texts.ts';

/** Every name and figure is made up. */
export const officeSample: Sample = {
  id: 'phius-office',
  title: texts.say('office'),
  description: texts.say('office.description'),
  build(draft) {
    const review = describeOffice(draft);
    fillTopics('office', draft, review);
  },
};
