import type { Feature } from '../feature.ts';
import { junctionJobs } from './assess.ts';
import { conditionsOf } from './conditions.ts';
import { junctionBoxes, junctionFlanks, junctionLines, junctions } from './fields.ts';
import { junctionTexts } from './texts.ts';

export const junctionsFeature: Feature = {
  lists: [junctions, junctionBoxes, junctionFlanks, junctionLines],
  texts: [junctionTexts],
  jobs: (facts, scheme) =>
    facts.list(junctions).flatMap((thing) => junctionJobs(facts.project, thing, conditionsOf(facts, scheme))),
};
