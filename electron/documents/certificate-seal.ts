// What lets a reader check a certificate: its QR code and the signing key's fingerprint.
import { building } from '../../core/review/building.ts';
import type { Issuance } from '../../core/review/certificate.ts';
import type { Evaluation } from '../../core/review/evaluate.ts';
import { showFingerprint } from '../../core/formats/key-fingerprint.ts';
import type { Block } from './kit/box.ts';
import { factGrid } from './kit/fact-grid.ts';
import { columns, spaced } from './kit/layout.ts';
import { qrCode } from './kit/qr-code.ts';
import { cleanLine } from './kit/runs.ts';
import { paragraph } from './kit/text.ts';
import { SPACE, TYPE } from './kit/theme.ts';
import type { Wording } from './wording.ts';

const QR_SIDE = 80;
/** Longer names would make the code too fine to scan from paper. */
const LONGEST_NAME_BYTES = 60;

function shortened(name: string): string {
  const whole = cleanLine(name);
  const { read } = new TextEncoder().encodeInto(whole, new Uint8Array(LONGEST_NAME_BYTES));
  return read < whole.length ? `${whole.slice(0, read)}…` : whole;
}

/** Plain lines, which any phone shows without a network. */
function keyFacts({ facts, scheme, award, issues }: Evaluation, issuance: Issuance, office: string, words: Wording) {
  return [
    facts.project.sample && words.say('watermark.sample'),
    words.say('face.numbered', { title: words.say(`${issues}.title`), number: issuance.number }),
    shortened(facts.get(building.name) ?? ''),
    shortened(words.text(award && issues !== 'statement' ? award : scheme.name)),
    words.date(issuance.issuedAt),
    shortened(office),
    issuance.keyFingerprint && words.say('seal.key', { fingerprint: issuance.keyFingerprint.toUpperCase() }),
  ]
    .filter(Boolean)
    .join('\n');
}

export function certificateSeal(evaluation: Evaluation, issuance: Issuance, office: string, words: Wording): Block {
  const { keyFingerprint, signOff } = issuance;
  const facts = [
    signOff && {
      label: words.say('seal.secondReviewer'),
      value: words.say('seal.signedOff', { by: signOff.by, day: { day: signOff.at } }),
    },
    keyFingerprint === undefined
      ? undefined
      : { label: words.say('seal.fingerprint'), value: showFingerprint(keyFingerprint) },
  ].filter((fact) => fact !== undefined);
  const text = spaced(SPACE.s, [
    ...facts.map((fact) => factGrid([fact], { perRow: 1, mostLines: 2 })),
    keyFingerprint !== undefined && paragraph(words.say('seal.help'), TYPE.small),
  ]);
  const code = qrCode(keyFacts(evaluation, issuance, office, words), QR_SIDE);
  return (width) => columns([text, code], [width - QR_SIDE - SPACE.l, QR_SIDE], SPACE.l)(width);
}
