import type { Feature } from '../feature.ts';
import { listOf } from '../project.ts';
import { hourlyModels, INNER_LISTS } from './fields.ts';
import { poseHourly } from './pose.ts';
import { hourlyModelTexts } from './texts.ts';

export const hourlyFeature: Feature = {
  lists: [hourlyModels, ...INNER_LISTS],
  texts: [hourlyModelTexts],
  crossChecks: (project) => listOf(project, hourlyModels.kind).flatMap((one) => poseHourly(project, one).job ?? []),
};
