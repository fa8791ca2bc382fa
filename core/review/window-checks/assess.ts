import { Facts } from '../facts.ts';
import { nameOfSet, standBeside } from '../glazings/declared.ts';
import { declaredTexts } from '../glazings/texts.ts';
import { labelThing, within } from '../lists.ts';
import type { Project, Thing } from '../project.ts';
import type { Trace } from '../trace.ts';
import { workOut, type Steps, type Working } from '../working.ts';
import { workCalorimeter } from './calorimeter.ts';
import { workEnergy } from './energy.ts';
import { check, checkDeclared, type CheckKind } from './fields.ts';
import { DECLARED_GRID } from './forms.ts';
import type { CheckOutcome } from './outcome.ts';
import { checkWorkingTexts as texts } from './texts.ts';
import { workDetailedWall, workSimplifiedWall } from './walls.ts';
import { workWind } from './wind.ts';

const METHODS: Record<CheckKind, { clause: string; work: (trace: Trace, steps: Steps) => CheckOutcome | undefined }> = {
  simplified: { clause: '5.3', work: workSimplifiedWall },
  detailed: { clause: '5.2', work: workDetailedWall },
  calorimeter: { clause: '2.2.5, 2.3.2', work: workCalorimeter },
  wind: { clause: '4.2.2, 6.2.3', work: workWind },
  energy: { clause: '6.3.3', work: workEnergy },
};

export interface CheckAssessment {
  /** Empty while anything is missing or refused. */
  headline: CheckOutcome['headline'];
  working: Working;
  /** Where there is a result and something is declared. */
  comparison: Working | undefined;
}

function compare(facts: Facts, { ours }: CheckOutcome): Working | undefined {
  const rows = facts.shows(DECLARED_GRID) ? facts.list(checkDeclared.list) : [];
  if (rows.length === 0) return undefined;
  return workOut(facts, { title: texts.say('compared') }, (_, steps) => {
    for (const row of rows) {
      const name = labelThing(facts.project, checkDeclared.list, row);
      const declared = checkDeclared.read(row);
      const beside = standBeside(declared, ours);
      if (declared.value) steps.add(declared.set ? within(name, nameOfSet(declared.set)) : name, declared.value);
      if (beside.isComparable) {
        steps.add(within(name, declaredTexts.say('ours')), beside.ours);
        steps.add(within(name, declaredTexts.say('difference')), beside.difference);
        if (beside.remark) steps.note('information', texts.say('about', { name, text: beside.remark }));
      } else {
        steps.add(within(name, declaredTexts.say('ours')), declaredTexts.say('notCompared'));
        steps.note('warning', texts.say('about', { name, text: beside.reason }));
      }
    }
  });
}

export function assessCheck(project: Project, thing: Thing): CheckAssessment {
  const facts = new Facts(project, undefined, thing);
  const kind = facts.get(check.kind);
  const citation = kind && texts.say('citation', { clause: METHODS[kind].clause });
  const found: { outcome?: CheckOutcome | undefined } = {};
  const working = workOut(facts, { title: texts.say('result'), citation }, (trace, steps) => {
    trace.need(check.kind);
    found.outcome = kind && METHODS[kind].work(trace, steps);
    for (const { label, value } of found.outcome?.headline ?? []) steps.add(label, value);
  });
  const { outcome } = found;
  return { headline: outcome?.headline ?? [], working, comparison: outcome && compare(facts, outcome) };
}
