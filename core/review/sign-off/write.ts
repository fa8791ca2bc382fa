import type { Message } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { fingerprintInputs } from '../certificate.ts';
import { applyChanges, type Change } from '../changes.ts';
import type { Draft } from '../draft.ts';
import { evaluate } from '../evaluate.ts';
import { parentOf, PLACE, REVIEW, type Project } from '../project.ts';
import type { Scheme } from '../scheme.ts';
import { signOff, signOffs } from './fields.ts';
import type { SignOff } from './state.ts';
import { signOffTexts as texts } from './texts.ts';

const tidy = (text = '') => text.toWellFormed().trim() || undefined;

export function addSignOff(draft: Draft, scheme: Scheme, { by, at, remark }: SignOff): void {
  const { project } = draft;
  if (!evaluate(project, scheme).certifiable) throw new Refusal(texts.say('notCertifiable'));
  if (!/[\p{L}\p{N}]/u.test(by)) throw new Refusal(texts.say('needsName'));
  const entries = { by: tidy(by), at, remark: tidy(remark), inputs: fingerprintInputs(project, scheme.id) };
  draft.add(signOffs, entries, { id: scheme.id, kind: REVIEW });
}

/** A sign-off is made for the inputs as they are, and can then only be removed. */
export function forbidsAltering(project: Project, changes: readonly Change[]): Message | undefined {
  const own = changes.filter(({ kind, key, to }) => kind === signOffs.kind && !(key === PLACE && to === null));
  if (own.some(({ thingId }) => project.things.has(thingId))) return texts.say('frozen');
  const isStale = own.some(({ thingId, key, to }) => {
    if (key !== signOff.inputs.key) return false;
    const after = applyChanges(project, changes);
    const thing = after.things.get(thingId);
    return to !== fingerprintInputs(after, (thing && parentOf(after, thing))?.id ?? '');
  });
  return isStale ? texts.say('stale') : undefined;
}
