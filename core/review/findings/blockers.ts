import type { Blocker } from '../blockers.ts';
import type { Facts } from '../facts.ts';
import type { Anchor } from '../anchor.ts';
import type { Project } from '../project.ts';

export function findingBlockers(_facts: Facts): Blocker[] {
  return [];
}

/** How many findings on an anchor are neither closed nor waived. */
export function countUnsettled(_project: Project, _anchor: Anchor): number {
  return 0;
}
