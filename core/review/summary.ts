import type { Message } from '../base/messages.ts';
import { building } from './building.ts';
import { evaluate, type Standing } from './evaluate.ts';
import { Facts } from './facts.ts';
import type { Model } from './model.ts';
import type { Project } from './project.ts';
import type { Issue } from './scheme.ts';

export interface ReviewSummary {
  schemeId: string;
  /** The award, or else the scheme's name. */
  title: Message;
  stage: Message;
  standing: Standing;
  issues?: Issue;
  blockerCount: number;
}

/** What the list of projects shows and searches. */
export interface ProjectSummary {
  name: string;
  reference: string;
  address: string;
  client: string;
  reviews: ReviewSummary[];
}

export function summarise(model: Model, project: Project): ProjectSummary {
  const facts = new Facts(project);
  return {
    name: facts.get(building.name) ?? '',
    reference: facts.get(building.reference) ?? '',
    address: facts.get(building.address) ?? '',
    client: facts.get(building.client) ?? '',
    reviews: model.schemesOf(project).map((scheme) => {
      const { award, stage, standing, issues, blockers } = evaluate(project, scheme);
      return {
        schemeId: scheme.id,
        title: award ?? scheme.name,
        stage,
        standing,
        issues,
        blockerCount: blockers.length,
      };
    }),
  };
}
