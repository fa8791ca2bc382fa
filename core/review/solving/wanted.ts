import { Facts } from '../facts.ts';
import type { Model } from '../model.ts';
import type { Project } from '../project.ts';
import type { Job } from './job.ts';

/** Every job that a project's reviews, screens and documents may look up. */
export function jobsOf(model: Model, project: Project): Job[] {
  const schemes = model.schemesOf(project);
  const jobs = (schemes.length > 0 ? schemes : [undefined]).flatMap((scheme) =>
    model.features.flatMap((feature) => feature.jobs?.(new Facts(project, scheme?.id), scheme) ?? []),
  );
  return [...new Map(jobs.map((job) => [job.key, job])).values()];
}

export function crossChecksOf(model: Model, project: Project): Job[] {
  return model.features.flatMap((feature) => feature.crossChecks?.(project) ?? []);
}
