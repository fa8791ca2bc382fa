import { model as product } from '../../../core/product.ts';
import { auditModel } from '../../../core/review/energy-models/hits/audit.ts';
import { findingOf } from '../../../core/review/energy-models/hits/findings.ts';
import {
  GRADE_OUTCOMES,
  GRADES,
  hitsOf,
  labelAuditState,
  labelGrade,
  outcomeOf,
  type AuditCheck,
  type AuditState,
  type Hit,
} from '../../../core/review/energy-models/hits/hit.ts';
import { hitTexts as texts } from '../../../core/review/energy-models/hits/texts.ts';
import { foundLines } from '../../../core/review/energy-models/hits/wording.ts';
import { currentModel } from '../../../core/review/energy-models/read.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import { labelState, numberOf, stateOf } from '../../../core/review/findings/thread.ts';
import type { Project } from '../../../core/review/project.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { gap, stack } from '../kit/layout.ts';
import { mark } from '../kit/mark.ts';
import { table, type Row } from '../kit/table.ts';
import { heading, labelled, paragraph, subheading } from '../kit/text.ts';
import { muted, SPACE, strong, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';

function findingCell(project: Project, hit: Hit, words: Wording): Block {
  const finding = findingOf(project, hit);
  if (!finding) return paragraph(words.text(texts.say('noFinding')), muted(TYPE.body));
  return stack([
    paragraph(words.text(texts.say('finding', { number: numberOf(finding) }))),
    paragraph(words.text(labelState(stateOf(project, finding))), muted(TYPE.body)),
  ]);
}

function hitRow(project: Project, { number, clauseNumbers }: AuditCheck, hit: Hit, words: Wording): Row {
  const what = stack([
    paragraph(words.text(hit.title), strong(TYPE.body)),
    ...foundLines(hit, (param) => words.text(param)).map((line) => paragraph(line)),
    paragraph(words.text(texts.say('expected', { expected: hit.expected }))),
  ]);
  const grade = mark(GRADE_OUTCOMES[hit.grade], words.text(labelGrade(hit.grade)));
  return { cells: [String(number), what, clauseNumbers.join(', '), grade, findingCell(project, hit, words)] };
}

function checkRow(check: AuditCheck, words: Wording): Row {
  const { number, title, clauseNumbers, state, gaps, remarks, notes } = check;
  const said = [...gaps.map(({ label }) => label), ...remarks].map((one) => words.text(one)).join(' ');
  const what = stack([
    paragraph(words.text(title)),
    said !== '' && paragraph(said, TYPE.small),
    ...notes.map(({ kind, text }) =>
      labelled(words.label(reviewTexts.say(`note.${kind}`)), words.text(text), TYPE.small),
    ),
  ]);
  const result = mark(outcomeOf(check), words.text(labelAuditState(state)));
  return { cells: [String(number), what, clauseNumbers.join(', '), result] };
}

function summaryOf(checks: readonly AuditCheck[], words: Wording): Blocks {
  const count = (wanted: AuditState) => checks.filter(({ state }) => state === wanted).length;
  const hits = hitsOf(checks);
  const grades = GRADES.map((grade) =>
    words.text(texts.say(`count.${grade}`, { count: hits.filter((hit) => hit.grade === grade).length })),
  );
  const rules = texts.say('report.rules', {
    total: checks.length,
    raised: count('raised'),
    met: count('met'),
    unchecked: count('not-checkable'),
    other: count('not-applicable'),
  });
  return [paragraph(grades.join(' · '), strong(TYPE.lead)), paragraph(words.text(rules))];
}

export function auditPart({ facts: { project } }: Evaluation, words: Wording): Blocks {
  const model = currentModel(project);
  const audit = model && auditModel(product.schemes, project, model);
  if (!audit?.isWanted) return [];
  const { checks, basis } = audit;
  const say = (key: Parameters<typeof texts.say>[0]) => words.text(texts.say(key));
  const columns = [{ title: say('label.rule') }, { share: 1 }, { title: say('label.clause') }];
  const hitRows = GRADES.flatMap((grade) =>
    checks.flatMap((check) =>
      check.hits.filter((hit) => hit.grade === grade).map((hit) => hitRow(project, check, hit, words)),
    ),
  );
  const checkRows = [...Map.groupBy(checks, ({ section }) => words.text(section))].flatMap(([section, own]) => [
    { cells: [section], isHeading: true },
    ...own.map((check) => checkRow(check, words)),
  ]);
  const result = { title: say('label.state') };
  return [
    ...heading(say('audit')),
    ...summaryOf(checks, words),
    gap(SPACE.s),
    paragraph(`${words.text(basis)} ${say('grading')}`, TYPE.small),
    ...(hitRows.length > 0 ? [...subheading(say('report.hits')), table([...columns, result, {}], hitRows)] : []),
    ...subheading(say('report.all')),
    table([...columns, result], checkRows),
  ];
}
