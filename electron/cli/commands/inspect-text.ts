import type { Message, Param } from '../../../core/base/messages.ts';
import type { Translator } from '../../../core/base/translator.ts';
import type { Lacking } from '../../../core/review/balances/balance.ts';
import type { Compared } from '../../../core/review/balances/compare.ts';
import { assumptionsOf, groupTitle, oursOf, specificFigures } from '../../../core/review/balances/figures.ts';
import { GROUPS } from '../../../core/review/balances/terms.ts';
import { balanceTexts } from '../../../core/review/balances/texts.ts';
import { keyFiguresTable, resultsTable } from '../../../core/review/energy-models/browser/key-figures.ts';
import { orientationTable } from '../../../core/review/energy-models/browser/orientation.ts';
import { nameProgram } from '../../../core/review/energy-models/browser/report.ts';
import { columnsOf, type ModelTable } from '../../../core/review/energy-models/browser/table.ts';
import type { ModelAuditResult } from '../../../core/review/energy-models/hits/audit.ts';
import { labelGrade, type AuditCheck, type AuditState, type Hit } from '../../../core/review/energy-models/hits/hit.ts';
import { hitTexts } from '../../../core/review/energy-models/hits/texts.ts';
import { takeOff } from '../../../core/review/energy-models/take-off/index.ts';
import { FIGURE_FLAGS, FIGURE_NAMES } from './inspect-options.ts';
import { FIGURE_FIELDS, type Inspection } from './inspect-project.ts';
import { inspectTexts as texts } from './inspect.texts.ts';
import { bullets, tableLines } from './output.ts';

const MOST_ITEMS = 10;

const labelled = (label: Param, value: Param) => texts.say('line', { label, value });
const indented = (lines: readonly string[]) => lines.map((line) => `    ${line}`);

function section(title: Message, lines: readonly string[], words: Translator): string[] {
  return lines.length > 0 ? ['', words.text(title).toUpperCase(), ...lines] : [];
}

function listSection(title: Message, items: readonly Param[], words: Translator): string[] {
  return section(title, bullets(items.map((item) => words.text(item))), words);
}

function tableSection(table: ModelTable, words: Translator): string[] {
  const columns = columnsOf(table, words);
  const heads = columns.map(({ head, unit }) => (unit ? `${head} (${unit})` : head));
  const rows = table.rows.map((row) => columns.map((column) => column.text(row)));
  return rows.length > 0 ? section(table.title, tableLines(heads, rows), words) : [];
}

function hitLines(number: number, { title, grade, value, expected, clause, items = [] }: Hit, words: Translator) {
  const count = items.length - MOST_ITEMS;
  const named = [
    ...items.slice(0, MOST_ITEMS).map((item) => labelled(item.name, item.value)),
    ...(count > 0 ? [hitTexts.say('moreItems', { count })] : []),
  ];
  const found =
    items.length < 2
      ? [words.text(hitTexts.say('found', { value }))]
      : [words.text(hitTexts.say('foundItems')), ...bullets(named.map((one) => words.text(one)))];
  const closing = [hitTexts.say('expected', { expected }), hitTexts.say('reference', { clause })];
  return [
    '',
    words.text(texts.say('hit', { number, title, grade: labelGrade(grade) })),
    ...indented([...found, ...closing.map((line) => words.text(line))]),
  ];
}

/** Rules that lack the same thing share a line. */
function uncheckedLines(checks: readonly AuditCheck[], words: Translator): Message[] {
  const byGaps = Map.groupBy(checks, ({ gaps }) => gaps.map(({ label }) => words.text(label)).join(' '));
  return [...byGaps].map(([gaps, [first, ...more]]) =>
    first && more.length === 0
      ? texts.say('unchecked', { number: first.number, title: first.title, gaps })
      : labelled([first, ...more].map((check) => check?.number).join(', '), gaps),
  );
}

function auditLines({ basis, checks }: ModelAuditResult, words: Translator): string[] {
  const inState = (wanted: AuditState) => checks.filter(({ state }) => state === wanted);
  const count = (state: AuditState) => inState(state).length;
  const counts = { raised: count('raised'), met: count('met'), unchecked: count('not-checkable') };
  const summary = hitTexts.say('report.rules', { total: checks.length, ...counts, other: count('not-applicable') });
  const hits = checks.flatMap(({ number, hits: own }) => own.flatMap((hit) => hitLines(number, hit, words)));
  return [
    ...section(hitTexts.say('audit'), [words.text(basis), words.text(summary), ...hits], words),
    ...listSection(hitTexts.say('state.not-checkable'), uncheckedLines(inState('not-checkable'), words), words),
  ];
}

function withOption({ label, why, target }: Lacking): Message {
  const name = FIGURE_NAMES.find((one) => FIGURE_FIELDS[one].key === target?.key);
  const option = name ? FIGURE_FLAGS[name] : target && '--climate';
  const what = why ? labelled(label, why) : label;
  return option ? texts.say(why ? 'give' : 'giveFor', { what, option }) : what;
}

function balanceLines({ balance, rows }: Compared, words: Translator): string[] {
  const say = (cells: readonly (Param | undefined)[]) => cells.map((cell) => words.text(cell ?? '–'));
  const heads = say([balanceTexts.say('head.term'), balanceTexts.say('head.ours')]);
  const specific = specificFigures(balance).map(({ label, ours, bound }) => say([label, ours, bound ?? '']));
  const terms = GROUPS.flatMap((group) => [
    say([groupTitle(group), '']),
    ...rows
      .filter(({ term }) => term.group === group)
      .map((row) => say([`${row.term.isPart ? '    ' : '  '}${words.text(row.term.label)}`, oursOf(row)])),
  ]);
  const tables = [
    words.text(balanceTexts.say('scope')),
    '',
    ...tableLines([...heads, words.text(balanceTexts.say('head.unshaded'))], specific),
    '',
    ...tableLines(heads, terms),
  ];
  const assumed = assumptionsOf(balance).map(({ name, value, why, basis }) => {
    const named = name && value ? texts.say('valued', { name, value }) : name;
    return texts.say('basis', { what: named ? labelled(named, why) : why, basis });
  });
  const leftOut = balance.result?.missing.map(({ message }) => message) ?? [];
  return [
    ...section(balanceTexts.say('title'), balance.result ? tables : [], words),
    ...listSection(balanceTexts.say('missing'), balance.missing.map(withOption), words),
    ...listSection(balanceTexts.say('leftOut'), leftOut, words),
    ...listSection(balanceTexts.say('assumed'), balance.result ? assumed : [], words),
  ];
}

export function inspectionLines({ model, audit, compared }: Inspection, file: string, words: Translator): string[] {
  const { source } = model;
  const about = { file, program: nameProgram(source), name: source.caseName ?? '' };
  const heading = words.text(texts.say(source.caseName ? 'headingWithCase' : 'heading', about));
  if (!audit) return [heading, ...tableSection(resultsTable(model), words), '', words.text(texts.say('noAudit'))];
  const faults = takeOff(model).faults.map(({ message }) => message);
  return [
    heading,
    ...[keyFiguresTable, orientationTable].flatMap((tableOf) => tableSection(tableOf(model), words)),
    ...listSection(texts.say('geometry'), faults, words),
    ...auditLines(audit, words),
    ...(compared ? balanceLines(compared, words) : []),
  ];
}
