import type { Message } from '../../../base/messages.ts';
import type { Draft } from '../../draft.ts';
import { Facts } from '../../facts.ts';
import { isSettled, stateOf } from '../../findings/thread.ts';
import { addRemark, type Moment } from '../../findings/write.ts';
import { listOf, REVIEW, type Project, type Thing, type ThingRef } from '../../project.ts';
import type { Scheme } from '../../scheme.ts';
import type { EnergyModel } from '../model/index.ts';
import { findingOf, hitFindings } from './findings.ts';
import { hitsOf, type AuditCheck, type Hit } from './hit.ts';
import { hitTexts as texts } from './texts.ts';
import { wordHit, type Say } from './wording.ts';

export interface ModelAuditResult {
  scheme: Scheme;
  basis: Message;
  checks: readonly AuditCheck[];
  /** False where the project is reviewed under other schemes only, and no finding has come from these rules. */
  isWanted: boolean;
}

const isOf = ({ id }: AuditCheck, hitId: string) => hitId.startsWith(`${id}/`);

/** By the rules of the project's own review if it has any, or else by those of the first scheme that has. */
export function auditModel(
  schemes: readonly Scheme[],
  project: Project,
  model: EnergyModel,
): ModelAuditResult | undefined {
  const reviewIds = listOf(project, REVIEW).map(({ id }) => id);
  const able = schemes.filter(({ modelAudit }) => modelAudit);
  const own = able.find(({ id }) => reviewIds.includes(id));
  const scheme = own ?? able[0];
  if (!scheme?.modelAudit) return undefined;
  const checks = scheme.modelAudit.check(model, new Facts(project, own?.id));
  const hasFindings = () => hitFindings(project).some(({ hitId }) => checks.some((check) => isOf(check, hitId)));
  const isWanted = own !== undefined || reviewIds.length === 0 || hasFindings();
  return { scheme, basis: scheme.modelAudit.basis, checks, isWanted };
}

export const unraisedFaults = (project: Project, checks: readonly AuditCheck[]): Hit[] =>
  hitsOf(checks).filter((hit) => hit.grade === 'F' && !findingOf(project, hit));

/**
 * What became of a finding's hit. `unconfirmed`: it is not raised now, but its rule lacks an input, and an emptied field
 * is no correction. `closed-early`: the finding is closed, and its fault is in the model.
 */
export type Progress = 'gone' | 'unconfirmed' | 'remains' | 'closed-early';

export interface FollowUp {
  finding: Thing;
  progress: Progress;
  hit: Hit | undefined;
}

/** The audit's findings that still need the reviewer. */
export function followUps(project: Project, checks: readonly AuditCheck[]): FollowUp[] {
  return hitFindings(project).flatMap(({ finding, hitId }): FollowUp | [] => {
    const check = checks.find((one) => isOf(one, hitId));
    if (!check) return [];
    const hit = check.hits.find(({ id }) => id === hitId);
    const state = stateOf(project, finding);
    // A query is rightly closed by documents, with the model as it was.
    if (isSettled(state))
      return state === 'closed' && hit?.grade === 'F' ? { finding, hit, progress: 'closed-early' } : [];
    if (hit) return { finding, hit, progress: 'remains' };
    return { finding, hit, progress: check.gaps.length > 0 ? 'unconfirmed' : 'gone' };
  });
}

/** `model` names the submission in which the hit is gone. */
export function closeMended(draft: Draft, finding: ThingRef, model: Message, moment: Moment, say: Say): void {
  addRemark(draft, finding, { text: say(texts.say('mended', { model })), sets: 'closed' }, moment);
}

export function reopenHit(draft: Draft, finding: ThingRef, hit: Hit, moment: Moment, say: Say): void {
  addRemark(draft, finding, { text: wordHit(hit, say).text, sets: 'open' }, moment);
}
