import type { Problem } from '../../../core/review/assemblies/problems.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { hourlyModels, INNER_LISTS } from '../../../core/review/hourly/fields.ts';
import { INPUT_PARTS, INPUTS, type InputPart } from '../../../core/review/hourly/forms.ts';
import { labelThing, within } from '../../../core/review/lists.ts';
import type { Target } from '../../../core/review/project.ts';
import type { Form, ListUse } from '../../../core/review/scheme.ts';
import { isListUse } from '../../../core/review/topic.ts';
import { partHolds } from '../../../core/review/worksheets.ts';

export const PARTS = [...INPUT_PARTS, 'results'] as const;
export type EditorPart = (typeof PARTS)[number];

/** Nothing for the weather, and for what is edited on another screen. */
export function partHolding(facts: Facts, target: Target): InputPart | undefined {
  return INPUT_PARTS.find((name) => INPUTS[name].some((part) => partHolds(part, facts, target)));
}

/** A part's cards. A schedule's periods and a glass type's optics have one for each, under its name. */
export function cardsOf(name: InputPart, facts: Facts): { key: string; part: Form | ListUse; facts: Facts }[] {
  const cards = INPUTS[name].flatMap((part, index) => {
    const owners = isListUse(part) && INNER_LISTS.find(({ kind }) => kind === part.list.parent);
    if (!owners || owners.parent !== hourlyModels.kind) return [{ key: String(index), part, facts }];
    return facts.list(owners).map((owner) => ({
      key: `${index} ${owner.id}`,
      part: { ...part, title: within(labelThing(facts.project, owners, owner), part.list.title) },
      facts: facts.at(owner),
    }));
  });
  return cards.filter((card) => card.facts.shows(card.part));
}

/** The setup lists all. Another part lists its own, and what it takes from the assemblies or the glazings. */
export function gapsIn(name: InputPart, facts: Facts, gaps: readonly Problem[]): Problem[] {
  return gaps.filter(({ target }) => {
    const kind = facts.project.things.get(target.thingId)?.kind ?? '';
    const borrower = kind.startsWith('assembly') ? 'surfaces' : kind.startsWith('glazing') ? 'windows' : undefined;
    return name === 'setup' || name === (partHolding(facts, target) ?? borrower);
  });
}
