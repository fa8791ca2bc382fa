import { building } from '../../core/review/building.ts';
import { supersededNumbers, type Issuance } from '../../core/review/certificate.ts';
import type { Evaluation } from '../../core/review/evaluate.ts';
import { certificateSeal } from './certificate-seal.ts';
import type { DocumentContext } from './context.ts';
import type { Block } from './kit/box.ts';
import { factGrid } from './kit/fact-grid.ts';
import { columns, gap, rule, spaced, stack } from './kit/layout.ts';
import { ROOM_TO_SIGN, signatureBlock } from './kit/signature.ts';
import { bookmarked, paragraph } from './kit/text.ts';
import { COLOUR, coloured, muted, SPACE, strong, TYPE, type TextStyle } from './kit/theme.ts';
import { illustrationBlock } from './parts/illustration.ts';
import { factsOf, officeLogo, projectName } from './parts/letterhead.ts';
import { headlinesOf, resultsTable } from './parts/results.ts';
import type { Wording } from './wording.ts';

export interface CertificateSubject {
  evaluation: Evaluation;
  /** Without it the document is a draft. */
  issuance: Issuance | undefined;
  words: Wording;
  context: DocumentContext;
}

const MOST_HEADLINES = 10;
const MOST_FACTS_PER_ROW = 4;
/** Names are cut short after this many lines. The annex has them in full. */
const MOST_LINES = 3;
const LONGEST_NAME_AT_TITLE_SIZE = 80;

const centred = (text: string, style: TextStyle, mostLines?: number) =>
  paragraph(text, style, { align: 'centre', mostLines });
const onOneLine = (address: string) => address.trim().replace(/,?\s*[\r\n]\s*/g, ', ');

export function certificateTitle({ evaluation, issuance, words }: CertificateSubject): string {
  return words.say(`${evaluation.issues}.${issuance ? 'title' : 'draftTitle'}`);
}

function office({ context }: CertificateSubject): Block {
  const { officeName, officeAddress } = context.signer;
  const names = stack([
    centred(officeName, strong(TYPE.lead), MOST_LINES),
    centred(onOneLine(officeAddress), TYPE.small, 2),
  ]);
  return spaced(SPACE.m, [officeLogo(context, 'centre'), names]);
}

function title(subject: CertificateSubject): Block {
  const text = certificateTitle(subject);
  return stack([
    gap(SPACE.l),
    bookmarked(text, 1, centred(text, TYPE.display)),
    gap(SPACE.m),
    columns([undefined, rule(COLOUR.accent), undefined], [3, 1, 3]),
    gap(SPACE.l),
  ]);
}

function caveat({ evaluation, issuance, words }: CertificateSubject): string | undefined {
  if (!evaluation.certifiable) return words.say('face.blocked', { count: evaluation.blockers.length });
  return issuance ? undefined : words.say('face.draft');
}

/** The building, and what is said of it. */
function finding(subject: CertificateSubject): Block {
  const { evaluation, issuance, words } = subject;
  const { facts, scheme, award, issues, certifiable } = evaluation;
  const name = projectName(facts.project, words);
  const nameStyle = name.length > LONGEST_NAME_AT_TITLE_SIZE ? coloured(TYPE.heading, COLOUR.ink) : TYPE.title;
  const awardName = words.text(award && issues !== 'statement' ? award : scheme.name);
  const warning = caveat(subject);
  // Swedish writes a day as ISO does. It is the local day, as in the date of issue.
  const validity = scheme.validity?.(facts, issuance && new Date(issuance.issuedAt).toLocaleDateString('sv'));
  const address = onOneLine(facts.get(building.address) ?? '');
  return stack([
    centred(name, nameStyle, MOST_LINES + 1),
    gap(SPACE.xs),
    centred(
      scheme.subject === 'product' && address ? words.say('face.makerSite', { address }) : address,
      TYPE.lead,
      MOST_LINES,
    ),
    gap(SPACE.l),
    centred(words.say(`${issues}.${certifiable ? 'finding' : 'draftFinding'}`), muted(TYPE.lead)),
    gap(SPACE.m),
    centred(awardName, coloured(TYPE.title, certifiable ? COLOUR.accent : COLOUR.muted)),
    centred(words.text(scheme.source), muted(TYPE.body)),
    validity && stack([gap(SPACE.s), centred(words.text(validity), TYPE.body)]),
    issues !== 'certificate' && stack([gap(SPACE.s), centred(words.say(`${issues}.scope`), TYPE.body)]),
    warning !== undefined && stack([gap(SPACE.m), centred(warning, coloured(strong(TYPE.body), COLOUR.incomplete))]),
    gap(SPACE.l),
  ]);
}

function figures({ evaluation, words }: CertificateSubject): Block {
  const facts = factsOf(evaluation.scheme.certificateFields, evaluation.facts, words);
  const perRow = Math.ceil(facts.length / Math.ceil(facts.length / MOST_FACTS_PER_ROW)) || 1;
  const { emblem } = evaluation.scheme;
  // The emblem shows the headline figures in its own way, and takes their room.
  const headlines = emblem ? [] : headlinesOf(evaluation).filter(({ binding, bindsFrom }) => binding || bindsFrom);
  const count = headlines.length - MOST_HEADLINES;
  const hasVerdict = evaluation.issues !== 'statement';
  return spaced(SPACE.xl, [
    facts.length > 0 && factGrid(facts, { perRow, align: 'centre', style: TYPE.lead, mostLines: MOST_LINES }),
    emblem && illustrationBlock(emblem, evaluation, words),
    headlines.length > 0 && resultsTable(headlines.slice(0, MOST_HEADLINES), words, { hasVerdict }),
    count > 0 && centred(words.say('face.moreResults', { count }), TYPE.small),
  ]);
}

function signing({ evaluation, issuance, words, context }: CertificateSubject): Block {
  const { reviewerName, reviewerCredential } = context.signer;
  const superseded = issuance ? supersededNumbers(issuance) : [];
  const facts = issuance
    ? [
        { label: words.say('face.number'), value: issuance.number },
        { label: words.say('face.issued'), value: words.formalDate(issuance.issuedAt) },
      ]
    : [{ label: words.say('face.drafted'), value: words.formalDate(context.now) }];
  const style = strong(TYPE.body);
  const blocks = facts.map((fact) => factGrid([fact], { perRow: 1, style }));
  // A number is read aloud and typed, so it gets the room to stay on one line.
  const numbers = spaced(SPACE.s, [
    // A date with its era is too long to stand beside it.
    words.language === 'ja' ? spaced(SPACE.xs, blocks) : columns(blocks, [7, 3], SPACE.s),
    superseded.length > 0 &&
      factGrid([{ label: words.say('face.supersedes'), value: superseded.join('\n') }], { perRow: 1, style }),
  ]);
  return stack([
    gap(SPACE.l),
    columns(
      [
        stack([gap(ROOM_TO_SIGN), rule(), gap(SPACE.s), numbers]),
        signatureBlock(reviewerName || words.say('signatureOf'), [reviewerCredential], MOST_LINES),
      ],
      [4, 3],
    ),
    issuance && stack([gap(SPACE.l), certificateSeal(evaluation, issuance, context.signer.officeName, words)]),
    gap(issuance ? SPACE.l : SPACE.xl),
    centred(`${words.text(evaluation.scheme.disclaimer)} ${words.say('face.annex')}`, TYPE.small),
  ]);
}

export function certificateFace(subject: CertificateSubject): Block[] {
  return [office, title, finding, figures, signing].map((part) => part(subject));
}
