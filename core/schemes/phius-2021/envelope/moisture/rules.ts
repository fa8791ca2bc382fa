import type { Message } from '../../../../base/messages.ts';
import type { Facts } from '../../../../review/facts.ts';
import { readField, type ChoiceField } from '../../../../review/fields.ts';
import { labelThing, within } from '../../../../review/lists.ts';
import type { Verdict } from '../../../../review/result.ts';
import { judgeRows } from '../../../../review/rows.ts';
import { judgeQuietly, type Rule } from '../../../../review/rule.ts';
import type { Trace } from '../../../../review/trace.ts';
import { fail, incomplete, notApplicable, pass } from '../../../../review/verdicts.ts';
import { cite } from '../../rules/cite.ts';
import { judgeBesideTyped } from '../layer-resistance.ts';
import { floors, roofs, walls, type Assemblies } from './fields.ts';
import { checkFloor } from './floors.ts';
import { checkRoof } from './roofs.ts';
import { moistureTexts as texts } from './texts.ts';
import { checkWall } from './walls.ts';

function checkAppendix(list: Assemblies, row: Trace): Verdict {
  if (list === walls) return judgeBesideTyped(row, checkWall);
  return judgeBesideTyped(row, list === roofs ? checkRoof : checkFloor);
}

function judgeReport({ fields }: Assemblies, row: Trace, route: 'simulation' | 'engineer'): Verdict {
  row.need(fields.report);
  const passes = row.need(fields.reportPasses);
  if (passes === undefined) return incomplete();
  return passes ? pass(texts.say(`report.${route}`)) : fail(texts.say('report.fails'));
}

/** A miss of Appendix B fails nothing: it leaves the assembly open until another route proves it. */
export function judgeAssembly(list: Assemblies, row: Trace): Verdict {
  const { fields } = list;
  if (row.need<ChoiceField>(fields.kind) === 'none') return notApplicable(texts.say('noSuch'));
  const route = row.need(fields.route);
  if (route === 'simulation' || route === 'engineer') return judgeReport(list, row, route);
  const verdict = checkAppendix(list, row);
  const { project, thing } = row.facts;
  if (verdict.outcome !== 'fail' || !thing) return verdict;
  const label = within(labelThing(project, list, thing), texts.say('anotherRoute'));
  row.lack(label, { thingId: thing.id, key: fields.route.key });
  return { ...verdict, outcome: 'incomplete', summary: texts.say('miss', { why: verdict.summary ?? '' }) };
}

function missesAppendix(list: Assemblies, row: Facts): boolean {
  if (row.shows(list.fields.report)) return false;
  return judgeQuietly(row, (trace) => checkAppendix(list, trace)).outcome === 'fail';
}

interface Scope {
  id: string;
  code: string;
  title: Message;
  clause: string;
  list: Assemblies;
  covers: (kind: string) => boolean;
}

/** An empty list, and a row whose build-up is not known yet, fall to every rule that they might belong to. */
function assemblyRule({ list, covers, clause, ...names }: Scope): Rule {
  const rowsIn = (facts: Facts) =>
    facts.list(list).filter((thing) => {
      const kind = readField<ChoiceField>(thing, list.fields.kind);
      return kind === undefined || covers(kind);
    });
  return {
    ...names,
    section: texts.say('section'),
    citation: cite('3.3.1', 'B-1', clause),
    when: (facts) => facts.list(list).length === 0 || rowsIn(facts).length > 0,
    judge(trace) {
      const { facts } = trace;
      if (trace.needList(list).length === 0) return incomplete();
      const things = rowsIn(facts);
      const verdict = judgeRows(trace, list, (row) => judgeAssembly(list, row), { things });
      if (verdict.outcome !== 'incomplete') return verdict;
      const missing = things.filter((thing) => missesAppendix(list, facts.at(thing)));
      const labels = missing.map((thing) => labelThing(facts.project, list, thing));
      return labels.length > 0 ? { ...verdict, summary: texts.say('misses', { names: labels }) } : verdict;
    },
  };
}

const only =
  (...kinds: string[]) =>
  (kind: string) =>
    kinds.includes(kind);
const allBut =
  (...kinds: string[]) =>
  (kind: string) =>
    !kinds.includes(kind);

const SCOPES: readonly Scope[] = [
  {
    id: 'cavity-walls',
    code: 'B1',
    title: texts.say('cavityWalls'),
    clause: 'B-2.1 a',
    list: walls,
    covers: only('cavity'),
  },
  {
    id: 'hybrid-walls',
    code: 'B2',
    title: texts.say('hybridWalls'),
    clause: 'B-2.1 b',
    list: walls,
    covers: only('hybrid'),
  },
  {
    id: 'hybrid-roofs',
    code: 'B3',
    title: texts.say('hybridRoofs'),
    clause: 'B-3 c',
    list: roofs,
    covers: only('hybrid'),
  },
  {
    id: 'vented-roofs',
    code: 'B4',
    title: texts.say('ventedRoofs'),
    clause: 'B-3 b',
    list: roofs,
    covers: only('compact', 'attic'),
  },
  {
    id: 'other-walls',
    code: 'B5',
    title: texts.say('otherWalls'),
    clause: 'B-2',
    list: walls,
    covers: allBut('cavity', 'hybrid'),
  },
  {
    id: 'other-roofs',
    code: 'B5',
    title: texts.say('otherRoofs'),
    clause: 'B-3',
    list: roofs,
    covers: allBut('hybrid', 'compact', 'attic'),
  },
  { id: 'floors', code: 'B5', title: texts.say('floors'), clause: 'B-4', list: floors, covers: allBut() },
];

export const ASSEMBLY_RULES = SCOPES.map(assemblyRule);
