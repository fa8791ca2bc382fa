import type { Param } from '../../../core/base/messages.ts';
import { quantity, type Quantity } from '../../../core/base/quantity.ts';
import type { Unit } from '../../../core/base/units.ts';
import { airtightnessTests, test } from '../../../core/review/airtightness/fields.ts';
import { dwelling as dwellingFields, dwellings } from '../../../core/review/building.ts';
import { describeValue } from '../../../core/review/describe-value.ts';
import { SAMPLING_FORM, shell, zone, zones } from '../../../core/review/dwelling-tests/fields.ts';
import { groupByPart, testsOfParts } from '../../../core/review/dwelling-tests/parts.ts';
import {
  describeProgress,
  labelAttempt,
  STATUS_OUTCOMES,
  surveyDwellings,
  type DwellingRow,
} from '../../../core/review/dwelling-tests/survey.ts';
import type { ZoneShare } from '../../../core/review/dwelling-tests/testing.ts';
import { dwellingTestTexts as texts } from '../../../core/review/dwelling-tests/texts.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { readField, type Field } from '../../../core/review/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import type { Project, Thing } from '../../../core/review/project.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { gap, stack } from '../kit/layout.ts';
import { mark } from '../kit/mark.ts';
import { table, type Cell, type Column, type Row } from '../kit/table.ts';
import { heading, paragraph, subheading } from '../kit/text.ts';
import { SPACE, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';
import { fieldsTable } from './inputs.ts';
import { outcomeMark } from './results.ts';

const ZONE_CONDITIONS = [zone.sharedAttic, zone.atticPa, zone.linkedPa, zone.approval];

function valueOf(project: Project, thing: Thing | undefined, field: Field): Param | undefined {
  const stored = thing?.values[field.key];
  return stored === undefined ? undefined : describeValue(project, field, stored);
}

const cellOf = (value: Param | undefined, words: Wording): Cell => (value === undefined ? '' : words.cell(value));

/** The first column takes the room that the others leave. */
function tableOf(titles: readonly Param[], rows: readonly Row[], words: Wording): Block {
  const columns = titles.map((title, index) => ({ title: words.text(title), share: index === 0 ? 1 : undefined }));
  return table(columns, rows);
}

/** A row of seven cells has no room for units, so they stand in the heads. */
function bare(value: Param | undefined, words: Wording): Cell {
  const cell = cellOf(value, words);
  return typeof cell === 'object' ? cell.number : cell;
}

function dwellingColumns(limit: Quantity, hasShell: boolean, words: Wording): Column[] {
  const plain = (title: Param, share: number) => ({ title: words.text(title), share });
  const figures = (label: Param, unit: Unit, share: number): Column => ({
    ...plain(texts.say('column.inUnit', { label, unit: words.unit(unit) }), share),
    align: 'right',
  });
  return [
    plain(dwellings.one, 60),
    hasShell ? figures(shell.shellArea.label, shell.shellArea.unit, 44) : plain(dwellingFields.storey.label, 44),
    plain(texts.say('column.test'), 62),
    plain(texts.say('column.date'), 62),
    figures(texts.say('column.flow'), 'm3/h', 50),
    figures(texts.say('column.result'), limit.unit, 44),
    plain(texts.say('column.status'), 80),
  ];
}

function rowsOf(project: Project, row: DwellingRow, hasShell: boolean, words: Wording): Row[] {
  const { dwelling, tests, governing, status, role } = row;
  const area = readField(dwelling, shell.shellArea);
  const shellArea = area === undefined ? undefined : quantity(area, shell.shellArea.unit);
  const head = [
    labelThing(project, dwellings, dwelling),
    hasShell ? shellArea : readField(dwelling, dwellingFields.storey),
  ];
  if (tests.length === 0) {
    const standing = mark(STATUS_OUTCOMES[status], words.text(texts.say(`status.${status}`)));
    return [{ cells: [...head.map((value) => bare(value, words)), '', '', '', '', standing] }];
  }
  return tests.map((one, index) => {
    const { outcome, flow, comparison, summary } = one.test === governing?.test ? governing.verdict : one.verdict;
    const values = [
      ...(index === 0 ? head : [undefined, undefined]),
      index === 0 && role ? texts.say(`role.${role}`) : labelAttempt(row, one.test),
      valueOf(project, one.test, test.date),
      flow,
      comparison?.value,
    ];
    return {
      cells: [...values.map((value) => bare(value, words)), outcomeMark(outcome, words)],
      detail: summary && { from: 1, block: paragraph(words.text(summary), TYPE.small) },
    };
  });
}

function dwellingsPart({ scheme: { dwellingTesting }, facts }: Evaluation, words: Wording): Blocks {
  if (!dwellingTesting) return [];
  const survey = surveyDwellings(facts, dwellingTesting);
  if (!survey.rows.some(({ tests }) => tests.length > 0)) return [];
  const hasShell = !dwellingTesting.ownSample;
  const rows = survey.rows.flatMap((row) => rowsOf(facts.project, row, hasShell, words));
  const progress = describeProgress(facts, survey).map((line) => words.text(line));
  const limit = dwellingTesting.limit(facts);
  return [
    ...subheading(words.text(dwellings.title), words.text(texts.say('limit', { limit }))),
    paragraph(progress.join(' ')),
    gap(SPACE.s),
    table(dwellingColumns(limit, hasShell, words), rows),
    ...(survey.plan ? subheading(words.text(SAMPLING_FORM.title)) : []),
    survey.plan && fieldsTable(SAMPLING_FORM.fields, facts, words),
  ];
}

function zoneRow(facts: Facts, share: ZoneShare, tests: readonly Thing[], words: Wording): Row {
  const { project } = facts;
  const shown = (field: Field) => (facts.at(share.zone).shows(field) ? valueOf(project, share.zone, field) : undefined);
  const line = (label: Param, value: Param | undefined) =>
    value !== undefined && paragraph(`${words.label(label)} ${words.text(value)}`, TYPE.small);
  const details = [
    ...ZONE_CONDITIONS.map((field) => line(field.label, shown(field))),
    ...tests.map((thing) =>
      line(
        texts.say(thing === share.test ? 'test.governing' : 'test.setAside'),
        labelThing(project, airtightnessTests, thing),
      ),
    ),
  ];
  const values = [
    labelThing(project, zones, share.zone),
    shown(zone.method),
    valueOf(project, share.test, test.date),
    share.flow,
    shown(zone.coefficient),
    share.counted,
  ];
  return { cells: values.map((value) => cellOf(value, words)), detail: { from: 0, block: stack(details) } };
}

function sumRow(total: Quantity | undefined, words: Wording): Row {
  const sum = total ? words.show(total) : outcomeMark('incomplete', words);
  return { cells: [words.text(texts.say('sum')), '', '', '', '', sum] };
}

function zonesPart({ scheme, facts }: Evaluation, words: Wording): Blocks {
  const byZone = groupByPart(testsOfParts(facts.project, 'zone').inOrder);
  if (!scheme.zoneTesting || byZone.size === 0) return [];
  const { shares, total, pressure } = scheme.zoneTesting.sum(facts);
  const testsOf = ({ id }: Thing) => (byZone.get(id) ?? []).map((one) => one.test);
  const rows = shares.map((share) => zoneRow(facts, share, testsOf(share.zone), words));
  const titles = [
    zones.one,
    zone.method.label,
    texts.say('column.date'),
    texts.say('column.flowAt', { pressure }),
    zone.coefficient.label,
    texts.say('column.counted'),
  ];
  return [...subheading(words.text(zones.title)), tableOf(titles, [...rows, sumRow(total, words)], words)];
}

/** Nothing if no dwelling or zone is tested. */
export function dwellingTestsSection(evaluation: Evaluation, words: Wording): Blocks {
  const parts = [...dwellingsPart(evaluation, words), ...zonesPart(evaluation, words)];
  return parts.length > 0 ? [...heading(words.text(texts.say('title'))), ...parts] : [];
}
