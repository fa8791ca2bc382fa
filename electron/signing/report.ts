// A verification in words, for the screen and the command line alike.
import type { Message, Param } from '../../core/base/messages.ts';
import type { Translator } from '../../core/base/translator.ts';
import type { Recomputation } from '../../core/formats/certificate-record.ts';
import { model } from '../../core/product.ts';
import { describeBlocker } from '../../core/review/blockers.ts';
import { building } from '../../core/review/building.ts';
import { describeAward } from '../../core/review/certificate.ts';
import type { Outcome } from '../../core/review/result.ts';
import { reviewTexts } from '../../core/review/texts.ts';
import { showFingerprint } from '../../core/formats/key-fingerprint.ts';
import { signingTexts as texts } from './texts.ts';
import type { MetKey } from './trust.ts';
import type { Verdict, Verification } from './verify.ts';

type Key = Parameters<typeof texts.say>[0];

interface Check<Text> {
  id: 'integrity' | 'key' | 'recomputed' | 'register';
  tone: Outcome;
  text: Text;
  details: Text[];
}

export interface Report {
  verdict: Verdict;
  tone: Outcome;
  headline: string;
  summary: string;
  /** Said whatever the verdict. */
  sampleNote?: string;
  checks: (Check<string> & { label: string })[];
  factsTitle: string;
  facts: { label: string; value: string }[];
  /** The signer's key, where it is unknown and the user may choose to trust it. */
  keyToTrust?: MetKey;
}

const MOST_DETAILS = 20;

/** Every other verdict is a failure. */
const TONES: Partial<Record<Verdict, Outcome>> = {
  genuine: 'pass',
  sample: 'not-applicable',
  'unknown-key': 'incomplete',
  unchecked: 'needs-decision',
};

function integrityCheck({ integrity }: Verification): Check<Message> {
  const tone = integrity === 'intact' ? 'pass' : 'fail';
  return { id: 'integrity', tone, text: texts.say(`integrity.${integrity}`), details: [] };
}

function keyCheck({ key, head, integrity, verdict }: Verification): Check<Message> {
  if (!key) return { id: 'key', tone: 'not-applicable', text: texts.say('key.none'), details: [] };
  const isWrongKey = verdict === 'wrong-key';
  const isKnown = key.trust !== 'unknown';
  const printed = showFingerprint(head?.keyFingerprint ?? '');
  return {
    id: 'key',
    tone: isWrongKey ? 'fail' : !isKnown ? 'incomplete' : integrity === 'intact' ? 'pass' : 'not-applicable',
    text: texts.say(`key.${key.trust}`, { name: key.name }),
    details: [
      texts.say('key.fingerprint', { fingerprint: showFingerprint(key.fingerprint) }),
      ...(key.isNamesake ? [texts.say('key.namesake')] : []),
      ...(isWrongKey ? [texts.say('key.printed', { printed })] : []),
      ...(integrity === 'appended' ? [texts.say('key.earlierPart')] : []),
    ],
  };
}

function differencesIn(recomputation: Extract<Recomputation, { state: 'different' }>): Message[] {
  const word = (outcome?: Outcome) =>
    outcome ? reviewTexts.say(`outcome.${outcome}`) : texts.say('recomputed.absent');
  const all = [
    ...(recomputation.isSameAward ? [] : [texts.say('recomputed.award')]),
    ...recomputation.differences.map(({ id, title, stated, recomputed }) =>
      texts.say('recomputed.outcome', { rule: title ?? id, stated: word(stated), recomputed: word(recomputed) }),
    ),
    ...recomputation.evaluation.blockers.map(describeBlocker),
  ];
  const count = all.length - MOST_DETAILS;
  return [...all.slice(0, MOST_DETAILS), ...(count > 0 ? [texts.say('recomputed.more', { count })] : [])];
}

function recomputedCheck({ recomputation, head }: Verification): Check<Message> {
  const id = 'recomputed';
  if (!recomputation || !head) return { id, tone: 'not-applicable', text: texts.say('recomputed.none'), details: [] };
  const { appVersion, schemeId, version } = head;
  const text = texts.say(`recomputed.${recomputation.state}`, { appVersion, schemeId, version });
  if (recomputation.state === 'same') {
    const details = recomputation.isEarlierCoverage ? [texts.say('recomputed.earlier', { appVersion })] : [];
    return { id, tone: 'pass', text, details };
  }
  if (recomputation.state === 'different') return { id, tone: 'fail', text, details: differencesIn(recomputation) };
  return { id, tone: 'needs-decision', text, details: 'reason' in recomputation ? [recomputation.reason] : [] };
}

function registerCheck({ register }: Verification): Check<Message> {
  const check = (tone: Outcome, text: Message): Check<Message> => ({ id: 'register', tone, text, details: [] });
  switch (register?.state) {
    case undefined:
      return check('not-applicable', texts.say('register.none'));
    case 'unknown':
      return check('not-applicable', texts.say('register.unknown'));
    case 'standing':
      return check('pass', texts.say('register.standing'));
    case 'differs':
      return check('fail', texts.say('register.differs'));
    case 'superseded':
      return check('fail', texts.say('register.superseded', { number: register.by }));
    case 'revoked': {
      const { at, by, reason } = register;
      return check('fail', texts.say('register.revoked', { day: { day: at }, by, reason }));
    }
  }
}

/** Where nobody whom we trust vouches for the file, every name in it is a claim. */
function factsIn({ head, recomputation }: Verification, isVouched: boolean): [Key, Param | undefined][] {
  if (!head) return [];
  const evaluation = recomputation && 'evaluation' in recomputation ? recomputation.evaluation : undefined;
  const named = (name?: string) => (isVouched || name === undefined ? name : texts.say('fact.claimed', { name }));
  return [
    ['fact.number', head.number],
    ['fact.issued', { day: head.issuedAt }],
    [`fact.${evaluation?.scheme.subject ?? 'building'}`, evaluation?.facts.get(building.name)],
    ['fact.address', evaluation?.facts.get(building.address)],
    ['fact.scheme', model.scheme(head.schemeId)?.name ?? head.schemeId],
    [
      'fact.award',
      recomputation?.state === 'same' && evaluation && evaluation.issues !== 'statement'
        ? describeAward(evaluation)
        : undefined,
    ],
    ['fact.office', named(head.signer.officeName)],
    ['fact.reviewer', named(head.signer.reviewerName)],
    ['fact.secondReviewer', named(head.signOff?.by)],
    ['fact.supersedes', [head.supersedes ?? [], head.alsoSupersedes ?? []].flat().join(', ') || undefined],
  ];
}

export function reportOn(verification: Verification, translator: Translator): Report {
  const { verdict, integrity, key, head } = verification;
  const say = (param: Param) => translator.text(param).replace(/\p{Bidi_Control}/gu, '');
  const isSound = integrity === 'intact' && verdict !== 'wrong-key';
  const isVouched = isSound && key !== undefined && key.trust !== 'unknown';
  const signer = { name: key?.name ?? '', trust: key?.trust ?? 'unknown' };
  const checks = [integrityCheck, keyCheck, recomputedCheck, registerCheck].map((check) => check(verification));
  return {
    verdict,
    tone: TONES[verdict] ?? 'fail',
    headline: say(texts.say(`verdict.${verdict}`, signer)),
    summary: say(texts.say(`verdict.${verdict}.help`)),
    sampleNote: head?.sample && verdict !== 'sample' ? say(texts.say('verdict.sample.help')) : undefined,
    checks: checks.map(({ id, tone, text, details }) => {
      return { id, tone, label: say(texts.say(`check.${id}`)), text: say(text), details: details.map(say) };
    }),
    factsTitle: say(texts.say(isVouched ? 'facts.stated' : 'facts.claimed')),
    facts: factsIn(verification, isVouched).flatMap(([label, value]) =>
      value === undefined ? [] : [{ label: say(texts.say(label)), value: say(value) }],
    ),
    keyToTrust: isSound && !isVouched ? key : undefined,
  };
}
