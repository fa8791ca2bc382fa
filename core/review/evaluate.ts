import type { Message } from '../base/messages.ts';
import {
  BLOCKER_KINDS,
  BLOCKER_OUTCOMES,
  checklistBlockers,
  ruleBlockers,
  type Blocker,
  type ChecklistProgress,
} from './blockers.ts';
import { itemGroups, progressOf } from './checklist.ts';
import { conflictBlockers } from './conflicts/settle.ts';
import { Facts } from './facts.ts';
import { findingBlockers } from './findings/blockers.ts';
import type { Project } from './project.ts';
import type { Result } from './result.ts';
import { judgeRule } from './rule.ts';
import type { Issue, Scheme } from './scheme.ts';
import { reviewTexts as texts } from './texts.ts';

/** `failing`: something is known to be wrong. `open`: nothing is, but something is still to be settled. */
export type Standing = 'certifiable' | 'failing' | 'open';

/** All that follows from a project under one scheme. It is derived each time, and stored only in a certificate. */
export interface Evaluation {
  scheme: Scheme;
  facts: Facts;
  stage: Message;
  /** What the review is heading for. */
  issues: Issue;
  award: Message | undefined;
  results: Result[];
  /** The checklists that apply and bind. */
  checklists: ChecklistProgress[];
  blockers: Blocker[];
  certifiable: boolean;
  standing: Standing;
}

export function describeStanding({
  standing,
  issues = 'certificate',
}: {
  standing: Standing;
  issues?: Issue;
}): Message {
  return texts.say(`standing.${standing}`, { issues });
}

/** The review's stage, the first from there on that issues something, and all stages up to that one. */
function locateStage(scheme: Scheme, facts: Facts) {
  const { options, optionLabels } = scheme.stage;
  const currentIndex = Math.max(0, options.indexOf(facts.get(scheme.stage) ?? ''));
  const goalIndex = options.findIndex((stage, index) => index >= currentIndex && stage in scheme.issues);
  const current = optionLabels[options[currentIndex] ?? ''];
  const goal = optionLabels[options[goalIndex] ?? ''];
  const issues = scheme.issues[options[goalIndex] ?? ''];
  if (!current || !goal || !issues) throw new Error(`The last stage of ${scheme.id} issues nothing`);
  return { current, goal, issues, isReached: goalIndex === currentIndex, binding: options.slice(0, goalIndex + 1) };
}

export function evaluate(project: Project, scheme: Scheme): Evaluation {
  const facts = new Facts(project, scheme.id);
  const stage = locateStage(scheme, facts);
  const results = scheme.rules.flatMap((rule) => {
    const judged = judgeRule(rule, facts).map((result): Result =>
      stage.issues === 'statement' ? { ...result, isFigureOnly: true } : result,
    );
    if (rule.stage === undefined || rule.advice || stage.binding.includes(rule.stage)) return judged;
    const bindsFrom = scheme.stage.optionLabels[rule.stage];
    if (!bindsFrom) throw new Error(`${scheme.id} has no stage "${rule.stage}"`);
    return judged.map((result) => ({ ...result, binding: false, bindsFrom }));
  });
  const checklists = scheme.checklists
    .filter((checklist) => stage.binding.includes(checklist.stage))
    .map((checklist) => ({ checklist, ...progressOf(itemGroups(checklist, facts)) }))
    .filter(({ total }) => total > 0);

  const blockers = [
    ...ruleBlockers(results, facts),
    ...checklists.flatMap(checklistBlockers),
    ...findingBlockers(facts),
    ...conflictBlockers(project),
  ];
  if (!stage.isReached) {
    const text = texts.say('blocker.stage', { current: stage.current, goal: stage.goal, issues: stage.issues });
    blockers.push({ kind: 'stage', text, codes: [], target: { thingId: scheme.id, key: scheme.stage.key } });
  }
  blockers.sort((a, b) => BLOCKER_KINDS.indexOf(a.kind) - BLOCKER_KINDS.indexOf(b.kind));

  const certifiable = blockers.length === 0;
  const isFailing = blockers.some(({ kind }) => BLOCKER_OUTCOMES[kind] === 'fail');
  return {
    scheme,
    facts,
    stage: stage.current,
    issues: stage.issues,
    award: scheme.award(facts, results),
    results,
    checklists,
    blockers,
    certifiable,
    standing: certifiable ? 'certifiable' : isFailing ? 'failing' : 'open',
  };
}
