import type { Sample } from '../../../review/scheme.ts';
import { addBlockModels } from './block-model/index.ts';
import { describeBlock } from './facts.ts';
import { fillTopics } from './fill.ts';
import { sampleTexts as texts } from './texts.ts';

/** Every name and figure is made up. */
export const blockSample: Sample = {
  id: 'phius-block',
  title: texts.say('block'),
  description: texts.say('block.description'),
  build(draft) {
    const review = describeBlock(draft);
    fillTopics('block', draft, review);
    addBlockModels(draft, review);
  },
};
