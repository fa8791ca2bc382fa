import { z } from 'zod';
import { WHOLE_PROJECT } from '../../anchor.ts';
import type { Draft } from '../../draft.ts';
import { readField } from '../../fields.ts';
import { findings } from '../../findings/fields.ts';
import { raiseFinding, type Moment } from '../../findings/write.ts';
import { listOf, type Project, type Thing, type ThingRef } from '../../project.ts';
import { hitFinding } from './fields.ts';
import type { Hit } from './hit.ts';
import { wordHit, type Say } from './wording.ts';

const originShape = z.object({ hitId: z.string(), inputs: z.array(z.string()) });

export interface HitFinding extends z.infer<typeof originShape> {
  finding: Thing;
}

const parsed = new WeakMap<Thing, HitFinding[]>();

function originOf(finding: Thing): HitFinding[] {
  let known = parsed.get(finding);
  if (!known) {
    const origin = originShape.safeParse(JSON.parse(readField(finding, hitFinding.origin) ?? 'null'));
    parsed.set(finding, (known = origin.success ? [{ finding, ...origin.data }] : []));
  }
  return known;
}

/** The findings that were raised from hits, in their order. */
export function hitFindings(project: Project): HitFinding[] {
  return listOf(project, findings.kind).flatMap(originOf);
}

/** The finding that a hit was raised as, in this or an earlier submission, whatever its state. */
export function findingOf(project: Project, { id }: Pick<Hit, 'id'>): Thing | undefined {
  return hitFindings(project).find(({ hitId }) => hitId === id)?.finding;
}

/** For each finding that came from a hit, the keys or key prefixes of the inputs that it asked about. */
export function askedInputs(project: Project): Map<Thing, readonly string[]> {
  return new Map(hitFindings(project).map(({ finding, inputs }) => [finding, inputs]));
}

/** Gives the hit's finding, which is raised if there is none. A finding holds finished text, hence `say`. */
export function raiseHit(draft: Draft, hit: Hit, moment: Moment, say: Say): ThingRef {
  const known = findingOf(draft.project, hit);
  if (known) return known;
  const wanted = { anchor: WHOLE_PROJECT, ...wordHit(hit, say), blocking: hit.grade === 'F' };
  const raised = raiseFinding(draft, wanted, moment);
  draft.set(raised, hitFinding, { origin: JSON.stringify({ hitId: hit.id, inputs: hit.inputs }) });
  return raised;
}
