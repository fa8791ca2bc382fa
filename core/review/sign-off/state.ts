import type { Message } from '../../base/messages.ts';
import { fingerprintInputs } from '../certificate.ts';
import { readField } from '../fields.ts';
import { listOf, type Project, type Stamp } from '../project.ts';
import { signOff, signOffs } from './fields.ts';
import { signOffTexts as texts } from './texts.ts';

export interface SignOff extends Stamp {
  remark: string | undefined;
}

/** `own`: it holds for these inputs, but is in the issuer's own name. */
export type SignOffState = { state: 'none' } | { state: 'voided' | 'own' | 'valid'; signOff: SignOff };

const names = new Intl.Collator('en', { sensitivity: 'base', ignorePunctuation: true });

/** Case, accents, spaces and punctuation do not make another person. */
export function isSameName(a: string, b: string): boolean {
  return names.compare(a, b) === 0;
}

/** How a review's sign-offs stand for the reviewer who would issue its certificate. */
export function signOffState(project: Project, schemeId: string, issuerName: string): SignOffState {
  const given = listOf(project, signOffs.kind, schemeId)
    .flatMap((thing) => {
      const [by, at] = [readField(thing, signOff.by), readField(thing, signOff.at)];
      if (by === undefined || at === undefined) return [];
      return { by, at, remark: readField(thing, signOff.remark), inputs: readField(thing, signOff.inputs) };
    })
    .sort((a, b) => b.at.localeCompare(a.at));
  const [latest] = given;
  if (!latest) return { state: 'none' };
  const present = fingerprintInputs(project, schemeId);
  const holding = given.filter(({ inputs }) => inputs === present);
  const second = holding.find(({ by }) => !isSameName(by, issuerName));
  if (second) return { state: 'valid', signOff: second };
  return holding[0] ? { state: 'own', signOff: holding[0] } : { state: 'voided', signOff: latest };
}

export function describeSignOff(found: SignOffState): Message {
  if (found.state === 'none') return texts.say('state.none');
  return texts.say(`state.${found.state}`, { by: found.signOff.by, day: { day: found.signOff.at } });
}
