import type { Facts } from '../../../review/facts.ts';
import type { Verdict } from '../../../review/result.ts';
import { judgeRows } from '../../../review/rows.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { incomplete, notApplicable } from '../../../review/verdicts.ts';
import { site } from '../common/fields.ts';
import { isUnder, sunCheck, type Check } from './checks.ts';
import { levelOfRow, needCoverage } from './coverage.ts';
import { housingOf } from './judge-opening.ts';
import { sunControlFor } from './method.ts';
import { isTaken, takers } from './routes.ts';
import { texts } from './texts.ts';

export function mayNeedSunControl(facts: Facts): boolean {
  const [kind, region] = [facts.get(site.kind), facts.get(site.region)];
  return !kind || !region || sunControlFor(housingOf(kind), region) !== null;
}

/** A row's verdict, at the level of the dwellings that it holds for. */
export function judgeAtLevel({ grid, judge }: Pick<Check, 'grid' | 'judge'>, row: Trace): Verdict {
  const level = levelOfRow(row.facts, grid);
  if (!level) return notApplicable(texts.say('offRoute'));
  row.step(texts.say('level'), texts.say('level.name', { level }));
  return judge(row, level);
}

function judgeCheck(trace: Trace, check: Check): Verdict {
  const { facts } = trace;
  const { grid, kind } = check;
  const isCovered = takers(facts, grid.subject).all.every((dwelling) => needCoverage(trace, grid, dwelling, kind));
  const things = facts.list(grid.list).filter((row) => isUnder(check, row) && levelOfRow(facts.at(row), grid));
  const verdict = judgeRows(trace, grid.list, (row) => judgeAtLevel(check, row), { things });
  if (verdict.outcome !== 'not-applicable') return verdict;
  return isCovered ? notApplicable(texts.say('absent')) : incomplete();
}

export function ruleOf(check: Check): Rule {
  const { id, code, title, grid } = check;
  return {
    id,
    code,
    title,
    section: texts.say('section'),
    citation: texts.say('citation'),
    when: (facts) => isTaken(facts, grid.subject) && (check !== sunCheck || mayNeedSunControl(facts)),
    judge: (trace) => judgeCheck(trace, check),
  };
}
