import type { ChecklistProgress } from '../../core/review/blockers.ts';
import { IDENTITY_FIELDS } from '../../core/review/building.ts';
import { answerOf, itemGroups } from '../../core/review/checklist.ts';
import type { Facts } from '../../core/review/facts.ts';
import { reviewTexts } from '../../core/review/texts.ts';
import type { CertificateSubject } from './certificate-face.ts';
import type { Blocks } from './kit/box.ts';
import { factGrid } from './kit/fact-grid.ts';
import { gap, keepWithNext } from './kit/layout.ts';
import { mark } from './kit/mark.ts';
import { table, type Row } from './kit/table.ts';
import { bookmarked, heading, paragraph } from './kit/text.ts';
import { muted, SPACE, TYPE } from './kit/theme.ts';
import { blockersSection } from './parts/blockers.ts';
import { stateMark } from './parts/checklists.ts';
import { waivedSection } from './parts/findings.ts';
import { factsOf } from './parts/letterhead.ts';
import { resultsTable } from './parts/results.ts';
import type { Wording } from './wording.ts';

const EM_SPACE = '\u2003';

const explained = (title: string, help: string): Blocks => [
  ...heading(title),
  keepWithNext(paragraph(help, muted(TYPE.body))),
  gap(SPACE.s),
];

/** Every name in full, since the face may have cut one short. */
function particulars({ evaluation, issuance, words, context }: CertificateSubject): Blocks {
  const { scheme, facts, stage } = evaluation;
  const { officeName, officeAddress, reviewerName, reviewerCredential } = context.signer;
  const title = words.say('annex.title');
  const all = [
    ...factsOf([...new Set([...IDENTITY_FIELDS, ...scheme.certificateFields])], facts, words),
    { label: words.say('scheme'), value: words.text(scheme.name) },
    { label: words.say('stage'), value: words.text(stage) },
    { label: words.say('annex.office'), value: `${officeName}\n${officeAddress}` },
    { label: words.say('annex.reviewer'), value: `${reviewerName}\n${reviewerCredential}` },
    ...(issuance?.signOff ? [{ label: words.say('seal.secondReviewer'), value: issuance.signOff.by }] : []),
  ];
  return [bookmarked(title, 1, paragraph(title, TYPE.title)), gap(SPACE.m), factGrid(all)];
}

function computed({ evaluation, words }: CertificateSubject): Blocks {
  const hasVerdict = evaluation.issues !== 'statement';
  const results = evaluation.results.filter(
    ({ outcome, bindsFrom }) => !bindsFrom && (hasVerdict || outcome !== 'not-applicable'),
  );
  if (results.length === 0) return [];
  const title = words.say(hasVerdict ? 'annex.computed' : 'annex.figures');
  return [
    ...explained(title, words.say('annex.computed.help')),
    resultsTable(results, words, { hasVerdict, isDetailed: true }),
  ];
}

function later({ evaluation, words }: CertificateSubject): Blocks {
  const rows = evaluation.results.flatMap(({ code, title, bindsFrom, outcome }) =>
    bindsFrom && outcome !== 'not-applicable' ? [[code, words.text(title), words.text(bindsFrom)]] : [],
  );
  if (rows.length === 0) return [];
  const columns = [
    { title: words.say('column.code') },
    { title: words.say('column.requirement'), share: 1 },
    { title: words.say('stage') },
  ];
  return [...explained(words.say('annex.later'), words.say('annex.later.help')), table(columns, rows)];
}

function checklistRow(progress: ChecklistProgress, facts: Facts, words: Wording): Row {
  const { checklist, total, settled, open, mustCorrect } = progress;
  const answers = itemGroups(checklist, facts).flatMap(({ holder, items }) =>
    items.flatMap((item) => answerOf(holder, item) ?? []),
  );
  const verified = answers.filter(({ state }) => state === 'verified').length;
  const names = [...new Set(answers.map(({ by }) => by))];
  const completion =
    settled === total
      ? mark('pass', words.say('checklist.complete'))
      : stateMark(mustCorrect > 0 ? 'must-correct' : 'open', words);
  const counts = [total, verified, settled - verified, open + mustCorrect].map((count) => words.cell(count));
  const attestedBy = names.length > 0 ? [words.say('annex.attestedBy', { names })] : [];
  const block = paragraph([words.text(checklist.citation), ...attestedBy].join(EM_SPACE), TYPE.small);
  return { cells: [words.text(checklist.title), ...counts, completion], detail: { from: 0, block } };
}

function attested({ evaluation: { checklists, facts }, words }: CertificateSubject): Blocks {
  if (checklists.length === 0) return [];
  const columns = [
    { title: words.say('column.checklist'), share: 1 },
    { title: words.say('column.items') },
    { title: words.text(reviewTexts.say('state.verified')) },
    { title: words.text(reviewTexts.say('state.not-applicable')) },
    { title: words.say('column.unsettled') },
    { title: words.say('column.state') },
  ];
  const rows = checklists.map((progress) => checklistRow(progress, facts, words));
  return [...explained(words.say('annex.attested'), words.say('annex.attested.help')), table(columns, rows)];
}

export function certificateAnnex(subject: CertificateSubject): Blocks {
  const { evaluation, issuance, words, context } = subject;
  const day = { day: issuance?.issuedAt ?? context.now };
  const colophon = [
    words.say('follows', { source: evaluation.scheme.source }),
    words.say('madeWith', { day, version: context.appVersion }),
  ];
  return [
    ...particulars(subject),
    gap(SPACE.m),
    // At the end these two lines could be left alone on a page.
    paragraph(colophon.join('\n'), TYPE.small),
    ...blockersSection(evaluation, words),
    ...waivedSection(evaluation.facts, words),
    ...computed(subject),
    ...attested(subject),
    ...later(subject),
  ];
}
