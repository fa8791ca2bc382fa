import type { Catalogue, Message } from '../base/messages.ts';
import type { Change } from './changes.ts';
import type { Facts } from './facts.ts';
import type { Field } from './fields.ts';
import type { List } from './lists.ts';
import type { Project } from './project.ts';
import type { Scheme } from './scheme.ts';
import type { Job } from './solving/job.ts';

/** A part of a project that every scheme shares, such as its tests or its findings. */
export interface Feature {
  lists: readonly List[];
  /** Fields that it adds to things that are not its own. */
  fields?: readonly Field[];
  texts: readonly Catalogue[];
  /** Why a new edit may not be made, such as one to a round that is closed. Undo is not asked. */
  forbids?(project: Project, changes: readonly Change[]): Message | undefined;
  /** Mends what two laptops' work, each sound alone, makes together. It may depend on nothing but the project. */
  afterMerge?(project: Project): Change[];
  /** The slow calculations that it will look up under one review, or under none. */
  jobs?(facts: Facts, scheme: Scheme | undefined): Job[];
  /** Slow calculations that no rule reads, so that neither issuing nor the list of projects waits for them. */
  crossChecks?(project: Project): Job[];
}
