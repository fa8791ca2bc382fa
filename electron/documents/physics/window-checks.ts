import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { labelThing } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';
import { assessCheck } from '../../../core/review/window-checks/assess.ts';
import { windowChecks } from '../../../core/review/window-checks/fields.ts';
import { DECLARED_GRID, partsOfCheck } from '../../../core/review/window-checks/forms.ts';
import { checkWorkingTexts as texts } from '../../../core/review/window-checks/texts.ts';
import type { Blocks } from '../kit/box.ts';
import { keepWithNext, rule, stack } from '../kit/layout.ts';
import { heading, paragraph, subheading } from '../kit/text.ts';
import { COLOUR, TYPE } from '../kit/theme.ts';
import { partSection } from '../parts/forms.ts';
import { workingSection } from '../parts/working.ts';
import type { Wording } from '../wording.ts';
import { continued } from './continued.ts';

function checkBlocks(facts: Facts, thing: Thing, words: Wording): Blocks {
  const { working, comparison } = assessCheck(facts.project, thing);
  const name = labelThing(facts.project, windowChecks, thing);
  const body = stack([
    ...partsOfCheck(facts).flatMap((part) => partSection(part, facts, words)),
    ...workingSection(working, words),
    ...partSection(DECLARED_GRID, facts, words),
    ...(comparison ? workingSection(comparison, words) : []),
  ]);
  return [...subheading(words.text(name)), keepWithNext(rule(COLOUR.accent)), continued(name, body, words)];
}

/** Nothing where the project has none. */
export function windowChecksAnnex({ facts }: Evaluation, words: Wording): Blocks {
  const things = facts.list(windowChecks);
  if (things.length === 0) return [];
  return [
    ...heading(words.text(windowChecks.title)),
    keepWithNext(paragraph(words.text(texts.say('scope')), TYPE.small)),
    ...things.flatMap((thing) => checkBlocks(facts.at(thing), thing, words)),
  ];
}
