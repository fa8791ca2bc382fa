import { windowElevation } from '../../../core/charts/window/elevation.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { labelThing } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';
import { isListUse } from '../../../core/review/topic.ts';
import { assessWindow, headlines } from '../../../core/review/windows/assess.ts';
import { compareDeclared } from '../../../core/review/windows/compare.ts';
import { windows, windowUnit } from '../../../core/review/windows/fields.ts';
import { WINDOW_FORMS } from '../../../core/review/windows/forms.ts';
import { workingsOf } from '../../../core/review/windows/workings.ts';
import type { Blocks } from '../kit/box.ts';
import { chart } from '../kit/chart.ts';
import { gap, keepWithNext, rule, spaced, stack, together } from '../kit/layout.ts';
import { heading, subheading } from '../kit/text.ts';
import { COLOUR, SPACE } from '../kit/theme.ts';
import { partSection } from '../parts/forms.ts';
import { entriesTable } from '../parts/inputs.ts';
import { workingSection } from '../parts/working.ts';
import type { Wording } from '../wording.ts';
import { continued } from './continued.ts';
import { declaredBlock } from './glazings-declared.ts';

const DRAWING_HEIGHT = 150;

/** The name heads the section. */
const INPUTS = Object.values(WINDOW_FORMS)
  .flat()
  .map((part) => (isListUse(part) ? part : { ...part, fields: part.fields.filter((one) => one !== windowUnit.name) }));

function windowBlocks(facts: Facts, thing: Thing, words: Wording): Blocks {
  const assessment = assessWindow(facts.project, thing);
  const { geometry } = assessment;
  const figures = headlines(assessment);
  const body = stack([
    spaced(SPACE.l, [
      figures.length > 0 && together(entriesTable(figures, words)),
      geometry && chart(DRAWING_HEIGHT, (size) => windowElevation(assessment, geometry, words, size)),
      declaredBlock(compareDeclared(assessment), words),
    ]),
    ...INPUTS.flatMap((part) => partSection(part, facts, words)),
    ...workingsOf(assessment).flatMap((working) => workingSection(working, words)),
  ]);
  const name = labelThing(facts.project, windows, thing);
  return [
    ...subheading(words.text(name)),
    keepWithNext(rule(COLOUR.accent)),
    gap(SPACE.s),
    continued(name, body, words),
  ];
}

/** Nothing where the project has none. */
export function windowsAnnex({ facts }: Evaluation, words: Wording): Blocks {
  const things = facts.list(windows);
  if (things.length === 0) return [];
  return [
    ...heading(words.text(windows.title)),
    ...things.flatMap((thing) => windowBlocks(facts.at(thing), thing, words)),
  ];
}
