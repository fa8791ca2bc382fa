import type { Message } from '../../../base/messages.ts';
import { assembly } from '../../../review/assemblies/fields.ts';
import type { Facts } from '../../../review/facts.ts';
import { junction, type JunctionKind } from '../../../review/junctions/fields.ts';
import { labelThing, within } from '../../../review/lists.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, incomplete, needsDecision, notApplicable, pass } from '../../../review/verdicts.ts';
import { SCHEME_ID } from '../edition.ts';
import { system } from '../fields.ts';
import { junctionRow, outsideOf, roleOf } from '../matrix/fields.ts';
import {
  absentDetails,
  detailOf,
  elementMatrix,
  junctionMatrix,
  rowsIn,
  rowsOf,
  stateOf,
  type Matrix,
} from '../matrix/matrix.ts';
import { demandOf, isGermanOnly, isOpaque, type Detail, type Role } from '../matrix/table.ts';
import { cite, citeTable } from '../texts.ts';
import { into } from './common.ts';
import { ruleTexts as texts } from './texts.ts';

const codesOf = (details: readonly Detail[]) => details.map(({ code }) => code);

function nameOf(matrix: Matrix, row: Facts): Message {
  const thing = matrix.thingOf(row);
  return thing ? labelThing(row.project, matrix.things, thing) : matrix.things.one;
}

function noteGermanOnly(trace: Trace, details: readonly Detail[]): void {
  const category = trace.facts.get(system.category);
  const codes = codesOf(details.filter((one) => category && isGermanOnly(one, category)));
  if (codes.length > 0) trace.note('own-reading', texts.say('required.german', { codes }));
}

function needFilled(matrix: Matrix, row: Trace): void {
  const { project, thing } = row.facts;
  if (!thing) return;
  const { inSystem } = matrix.rows.fields;
  if (row.facts.shows(inSystem) && row.need(inSystem) === undefined) return;
  const label = texts.say('required.orWaiver', { field: matrix.reference.label });
  row.lack(within(labelThing(project, matrix.rows, thing), label), { thingId: thing.id, key: matrix.reference.key });
}

function judgeRequired(matrix: Matrix, trace: Trace): Verdict {
  const { facts } = trace;
  const category = trace.need(system.category);
  if (!category) return incomplete();
  const absent = absentDetails(matrix, facts, 'required');
  if (absent.length > 0) {
    const label = texts.say('required.absent', { count: absent.length, codes: codesOf(absent) });
    trace.lack(label, { thingId: SCHEME_ID, list: matrix.rows.kind });
  }
  const empty = rowsIn('empty', matrix, facts);
  for (const { thing } of empty) if (thing) needFilled(matrix, trace.at(matrix.rows, thing));
  const unanswered = empty.flatMap((row) => detailOf(matrix, row) ?? []);
  noteGermanOnly(trace, [...absent, ...unanswered.filter((one) => demandOf(one, category) !== 'none')]);
  const conditional = absentDetails(matrix, facts, 'conditional');
  if (conditional.length > 0) trace.step(texts.say('required.conditional'), codesOf(conditional), 'table');
  trace.note('own-reading', texts.say('required.reading'));
  if (matrix === junctionMatrix) trace.note('own-reading', texts.say('conditions.reading'));
  if (trace.record.missing.size > 0) return incomplete();
  const [filled, waived] = [rowsIn('filled', matrix, facts).length, rowsIn('waived', matrix, facts).length];
  return filled > 0 ? pass(texts.say('required.count', { filled, waived })) : fail(texts.say('required.nothing'));
}

/** A row's code decides its limits and exemptions, so a junction in the wrong row could pass wrongly. */
function fits(role: Role, kind: JunctionKind, kinds?: readonly JunctionKind[]): boolean {
  if (kind === 'other') return true;
  if (kinds) return kinds.includes(kind);
  if (kind === 'window' || kind === 'threshold')
    return !isOpaque(role) && (kind === 'threshold' || !role.endsWith('threshold'));
  return role === (kind === 'inner-corner' ? kind : 'opaque');
}

function misfitOfJunction(row: Trace): Message | undefined {
  const detail = detailOf(junctionMatrix, row.facts);
  const [role, kind] = [roleOf(row.facts), into(junctionMatrix, row).optional(junction.kind)];
  if (!detail) row.note('information', texts.say('row.unlisted'));
  if (!detail) row.need(junctionRow.role);
  if (!role || !kind || fits(role, kind, detail?.kinds)) return undefined;
  const wanted = detail?.title ?? junctionRow.role.optionLabels[role] ?? role;
  const name = nameOf(junctionMatrix, row.facts);
  return texts.say('row.otherKind', { wanted, name, kind: junction.kind.optionLabels[kind] ?? kind });
}

function misfitOfElement(row: Trace): Message | undefined {
  const [detail, name] = [detailOf(elementMatrix, row.facts), nameOf(elementMatrix, row.facts)];
  const kind = into(elementMatrix, row).needAll({ kind: assembly.kind, outside: assembly.outside })?.kind;
  if (!detail || !kind) return undefined;
  if (!detail.isInner && outsideOf(row.facts) === 'room') return texts.say('row.inner', { name });
  if (detail.kinds.includes(kind)) return undefined;
  return texts.say('row.otherKind', { wanted: detail.title, name, kind: assembly.kind.optionLabels[kind] ?? kind });
}

function judgeRow(matrix: Matrix, row: Trace): Verdict {
  const { facts } = row;
  const { code, inSystem, waiver } = matrix.rows.fields;
  row.need(code);
  const state = stateOf(matrix, facts);
  if (state === 'waived') return notApplicable(texts.say('row.waived', { reason: row.optional(waiver) ?? '' }));
  if (state === 'not-in-system') {
    row.optional(inSystem);
    return notApplicable(texts.say('row.notInSystem'));
  }
  if (state === 'empty') {
    needFilled(matrix, row);
    return incomplete();
  }
  const twins = rowsOf(matrix, facts).filter(
    (other) => other.thing !== facts.thing && matrix.thingOf(other) === matrix.thingOf(facts),
  );
  const codes = twins.flatMap((other) => other.get(code) ?? []);
  const shared = codes.length > 0 ? texts.say('row.shared', { name: nameOf(matrix, facts), codes }) : undefined;
  if (shared) row.note('warning', shared);
  // One build-up may well serve as two elements, but one detail is seldom two junctions.
  const misfit = matrix === junctionMatrix ? (misfitOfJunction(row) ?? shared) : misfitOfElement(row);
  return misfit ? needsDecision(misfit) : pass(nameOf(matrix, facts));
}

function unreferred(matrix: Matrix, facts: Facts): Message[] {
  const referred = new Set(rowsOf(matrix, facts).map((row) => matrix.thingOf(row)));
  const things = facts.list(matrix.things).filter((thing) => !referred.has(thing));
  return things.map((thing) => labelThing(facts.project, matrix.things, thing));
}

/** P11: the matrix is whole, each row is in order, and nothing in the project escapes it. */
function matrixRules(matrix: Matrix): Record<'required' | 'outside' | 'row', Rule> {
  const { id } = matrix;
  const common = { code: 'P11', section: texts.say(`section.${id}`), citation: cite('4.5', citeTable('2')) };
  return {
    required: {
      ...common,
      id: `${id}-required`,
      title: texts.say(`required.${id}`),
      judge: (trace) => judgeRequired(matrix, trace),
    },
    outside: {
      ...common,
      id: `${id}-outside`,
      title: texts.say(`outside.${id}`),
      when: (facts) => unreferred(matrix, facts).length > 0,
      judge({ facts }) {
        const names = unreferred(matrix, facts);
        return needsDecision(texts.say('required.outside', { names, count: names.length }));
      },
    },
    row: {
      ...common,
      id: `${id}-row`,
      title: texts.say('row'),
      per: matrix.rows,
      judge: (row) => judgeRow(matrix, row),
    },
  };
}

export const ofJunctions = matrixRules(junctionMatrix);
export const ofElements = matrixRules(elementMatrix);
