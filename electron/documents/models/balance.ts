import type { Message, Param } from '../../../core/base/messages.ts';
import { quantity } from '../../../core/base/quantity.ts';
import { drawBars, type BarChart } from '../../../core/base/plotting/bars.ts';
import { monthlyChart, seasonChart } from '../../../core/charts/balance/charts.ts';
import { compareBalance, type Compared, type TermRow } from '../../../core/review/balances/compare.ts';
import * as figures from '../../../core/review/balances/figures.ts';
import * as forms from '../../../core/review/balances/forms.ts';
import { isBegunByHand } from '../../../core/review/balances/sheet.ts';
import { GROUPS } from '../../../core/review/balances/terms.ts';
import { balanceTexts as texts } from '../../../core/review/balances/texts.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { isListUse } from '../../../core/review/topic.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { chart } from '../kit/chart.ts';
import { columns, gap, keepWithNext, spaced, together } from '../kit/layout.ts';
import { table, type Row } from '../kit/table.ts';
import { heading, paragraph, subheading } from '../kit/text.ts';
import { COLOUR, coloured, muted, SPACE, strong, TYPE } from '../kit/theme.ts';
import { partSection } from '../parts/forms.ts';
import type { Wording } from '../wording.ts';

const SEASON_HEIGHT = 190;
const MONTHLY_HEIGHT = 130;
const TALLEST_WHOLE = 360;
const MOST_MISSING = 30;
const FIGURE = { width: 92, unitWidth: 38 };

const small = (text: Param, words: Wording) => paragraph(words.text(text), TYPE.small);

function summaryBlocks({ balance }: Compared, words: Wording): Blocks {
  const specific = figures.specificFigures(balance);
  if (!balance.input || specific.length === 0) return [];
  const hasBound = specific.some(({ bound }) => bound);
  const head = (name: 'ours' | 'unshaded') => words.text(texts.say(`head.${name}`));
  const rows = specific.map(({ label, ours, bound }) => ({
    cells: [words.text(label), ours ? words.cell(ours) : { number: '–', unit: '' }, bound && words.text(bound)],
  }));
  return [
    ...subheading(words.text(texts.say('perArea', { area: quantity(balance.input.floorAreaM2, 'm2') }))),
    table([{ share: 1 }, { title: head('ours') }, { title: hasBound ? head('unshaded') : '', align: 'right' }], rows),
    hasBound && gap(SPACE.xs),
    hasBound && small(texts.say('bound'), words),
  ];
}

function chartBlocks({ balance, rows }: Compared, words: Wording): Blocks {
  if (!balance.result) return [];
  const titled = (bars: BarChart, height: number) =>
    spaced(SPACE.xs, [paragraph(bars.title, strong(TYPE.body)), chart(height, (size) => drawBars(bars, words, size))]);
  const seasons = (['heating', 'cooling'] as const).map((one) => titled(seasonChart(rows, one, words), SEASON_HEIGHT));
  return [
    gap(SPACE.l),
    together(columns(seasons), TALLEST_WHOLE),
    gap(SPACE.l),
    together(titled(monthlyChart(balance.result, words), MONTHLY_HEIGHT), TALLEST_WHOLE),
  ];
}

function termRow(row: TermRow, { tolerancePercent }: Compared, words: Wording): Row {
  const { term, ours, isLowerBound, isBeyond } = row;
  const style = term.headline ? strong(TYPE.body) : term.isPart ? muted(TYPE.body) : TYPE.body;
  const figure = (value: number | undefined, sign = '') => {
    const { number, unit } = value === undefined ? { number: '–', unit: '' } : words.show(quantity(value, term.unit));
    return { number: sign + number, unit };
  };
  const difference = figures.gapOf(row, tolerancePercent);
  return {
    cells: [
      paragraph(words.text(term.label), style),
      figure(ours, isLowerBound ? '≥ ' : ''),
      row.origin === 'none' ? undefined : figure(row.theirs),
      difference === undefined ? undefined : words.text(difference),
      isBeyond ? paragraph(words.text(texts.say('beyond')), coloured(TYPE.small, COLOUR.incomplete)) : undefined,
    ],
  };
}

function termBlocks(compared: Compared, words: Wording): Blocks {
  const head = (name: 'term' | 'ours' | 'theirs' | 'gap') => words.text(texts.say(`head.${name}`));
  return GROUPS.flatMap((group): Blocks => {
    const rows = compared.rows.filter(
      ({ term, ours, theirs }) => term.group === group && (ours ?? theirs) !== undefined,
    );
    if (rows.length === 0) return [];
    const help = figures.groupHelp(group);
    const terms = table(
      [
        { title: head('term'), share: 1 },
        { title: head('ours'), ...FIGURE },
        { title: head('theirs'), ...FIGURE },
        { title: head('gap'), width: 56, align: 'right' },
        { width: 76 },
      ],
      rows.map((row) => termRow(row, compared, words)),
    );
    const body = spaced(SPACE.xs, [terms, help && small(help, words)]);
    return [...subheading(words.text(figures.groupTitle(group))), together(body, TALLEST_WHOLE)];
  });
}

function listed(title: Message, lines: readonly string[], words: Wording): Blocks {
  if (lines.length === 0) return [];
  const paragraphs = lines.map((line) => paragraph(line));
  return [...subheading(words.text(title)), spaced(SPACE.xs, paragraphs)];
}

function missingBlocks({ balance: { missing } }: Compared, words: Wording): Blocks {
  const lines = missing
    .slice(0, MOST_MISSING)
    .map(({ label, why }) => (why ? `${words.label(label)} ${words.text(why)}` : words.text(label)));
  const count = missing.length - lines.length;
  if (count > 0) lines.push(words.text(texts.say('rule.more', { count })));
  return listed(texts.say('missing'), lines, words);
}

function assumedBlocks({ balance }: Compared, words: Wording): Blocks {
  const rows = figures.assumptionsOf(balance).map(({ name, value, why, basis }): Row => {
    const said: Block = name ? spaced(0, [paragraph(words.text(name)), small(why, words)]) : paragraph(words.text(why));
    return { cells: [said, value && words.cell(value), small(basis, words)] };
  });
  if (rows.length === 0) return [];
  return [...subheading(words.text(texts.say('assumed'))), table([{ share: 1 }, {}, { width: 84 }], rows)];
}

/** All that was typed, so that the balance can be repeated from the page. */
function inputBlocks({ balance, sheet }: Compared, facts: Facts, words: Wording): Blocks {
  const isByHand = balance.from === 'hand';
  const parts = [
    forms.OVERRIDES,
    ...(isByHand ? [...forms.BUILDING_PARTS, ...forms.ENVELOPE_PARTS, ...forms.SYSTEM_PARTS] : forms.SUPPLEMENTS),
    ...(balance.usesTypedClimate ? forms.CLIMATE_PARTS : []),
  ];
  return parts
    .filter((part) => !isListUse(part) || facts.list(part.list).length > 0)
    .flatMap((part) => partSection(part, facts.at(sheet), words));
}

export function balancePart({ facts, scheme }: Evaluation, words: Wording): Blocks {
  const compared = compareBalance(facts, scheme.submitted?.(facts));
  const { balance, remarks, tolerancePercent } = compared;
  if (balance.from === 'hand' && !isBegunByHand(facts.project)) return [];
  const opening = [figures.describeOrigin(compared), figures.describeTolerance(tolerancePercent), ...remarks];
  const leftOut = (balance.result?.missing ?? []).map(({ message }) => words.text(message));
  return [
    ...heading(words.text(texts.say('title'))),
    keepWithNext(paragraph(opening.map((text) => words.text(text)).join(' '))),
    ...missingBlocks(compared, words),
    ...summaryBlocks(compared, words),
    ...chartBlocks(compared, words),
    ...(balance.result ? termBlocks(compared, words) : []),
    ...listed(texts.say('leftOut'), leftOut, words),
    ...assumedBlocks(compared, words),
    ...inputBlocks(compared, facts, words),
  ];
}
