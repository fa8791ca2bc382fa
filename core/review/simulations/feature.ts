import type { Feature } from '../feature.ts';
import { listOf } from '../project.ts';
import { moistLayer, POINT_LISTS, simulations } from './fields.ts';
import { poseSimulation } from './pose.ts';
import { simulationTexts } from './texts.ts';

export const simulationsFeature: Feature = {
  lists: [simulations, ...POINT_LISTS],
  fields: Object.values(moistLayer),
  texts: [simulationTexts],
  crossChecks: (project) => listOf(project, simulations.kind).flatMap((one) => poseSimulation(project, one).job ?? []),
};
