import { Facts } from '../../../review/facts.ts';
import { isPresent } from '../../../review/project.ts';

/** The project as another of its reviews sees it, if it has that review. */
export const seenFrom = ({ project }: Facts, schemeId: string): Facts | undefined =>
  isPresent(project, project.things.get(schemeId)) ? new Facts(project, schemeId) : undefined;
