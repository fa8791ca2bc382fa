import type { Message } from '../../../core/base/messages.ts';
import { anglePlot } from '../../../core/charts/glazing/angles.ts';
import { glazingSection } from '../../../core/charts/glazing/section.ts';
import { sunFlow } from '../../../core/charts/glazing/sun-flow.ts';
import { drawPlot } from '../../../core/charts/simulation/plot.ts';
import { BOUNDARY_SETS } from '../../../core/physics/glazing/boundary-sets.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { assessAngles } from '../../../core/review/glazings/angles.ts';
import { assessGlazing, type SetOutcome } from '../../../core/review/glazings/assess.ts';
import { glazing, glazings, glazingShades } from '../../../core/review/glazings/fields.ts';
import { GLAZING_FORMS as FORMS } from '../../../core/review/glazings/forms.ts';
import * as tables from '../../../core/review/glazings/tables.ts';
import { glazingTexts as texts } from '../../../core/review/glazings/texts.ts';
import { labelThing } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import { workingTexts } from '../../../core/review/working.texts.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { chart } from '../kit/chart.ts';
import { columns, gap, keepWithNext, rule, spaced, stack, together } from '../kit/layout.ts';
import { table } from '../kit/table.ts';
import { heading, labelled, paragraph, subheading } from '../kit/text.ts';
import { COLOUR, SPACE, TYPE } from '../kit/theme.ts';
import { partSection } from '../parts/forms.ts';
import { workingSection } from '../parts/working.ts';
import type { Wording } from '../wording.ts';
import { tableBlock } from './assemblies-layers.ts';
import { title } from './assemblies-results.ts';
import { continued } from './continued.ts';
import { declaredBlock } from './glazings-declared.ts';

const DRAWING_HEIGHT = 115;
const PLOT_HEIGHT = 150;
const MOST_GAPS = 3;

const titled = (name: Message, block: Block, words: Wording) =>
  together(spaced(SPACE.s, [title(words.text(name)), block]));

function figuresBlock(outcomes: readonly SetOutcome[], words: Wording): Block {
  const rows = outcomes.map((one) => {
    const value = tables.showOutcome(one);
    const gaps = one.missing.slice(0, MOST_GAPS).map(({ label }) => words.text(label));
    const named = [...gaps, ...(one.missing.length > MOST_GAPS ? ['…'] : [])].join('; ');
    const remark = value
      ? paragraph(words.text(BOUNDARY_SETS[one.set].conditions), TYPE.small)
      : labelled(words.label(workingTexts.say('lacks')), named, TYPE.small);
    return [words.text(tables.titleOf(one)), remark, value ? words.cell(value) : { number: '–', unit: '' }];
  });
  const heads = [
    { title: words.text(texts.say('set')), share: 1 },
    { title: words.text(texts.say('conditions')), share: 1 },
    { width: 96 },
  ];
  const notes = new Map(
    outcomes.flatMap((one) => (one.result ? one.notes : [])).map((note) => [words.text(note.text), note.kind]),
  );
  const remarks = [...notes].map(([text, kind]) =>
    labelled(words.label(reviewTexts.say(`note.${kind}`)), text, TYPE.small),
  );
  return spaced(SPACE.s, [titled(texts.say('figures'), table(heads, rows), words), stack(remarks)]);
}

function drawingsBlock(facts: Facts, outcome: SetOutcome, words: Wording): Block | undefined {
  const [state, sun] = [outcome.result, outcome.result?.sun];
  if (!state) return undefined;
  const section = chart(DRAWING_HEIGHT, (size) => glazingSection(facts, state, words, size));
  const beside = sun
    ? chart(DRAWING_HEIGHT, (size) => sunFlow(state, sun, words, size))
    : tableBlock(tables.layersTable(state), words);
  return titled(tables.titleOf(outcome), columns([section, beside]), words);
}

function inputBlocks(facts: Facts, outcomes: readonly SetOutcome[], words: Wording): Blocks {
  const hasOptics = outcomes.some(({ result }) => result?.sun);
  const general = {
    ...FORMS.general,
    fields: [...FORMS.general.fields.slice(1), glazing.stackTransmittance, glazing.catalogueUg],
  };
  const gaps = facts.list(FORMS.gaps.list).length > 0 ? [FORMS.gaps] : [];
  return [
    ...[general, FORMS.panes, ...gaps, ...(hasOptics ? [FORMS.optics] : [])].flatMap((part) =>
      partSection(part, facts, words),
    ),
    ...facts.list(glazingShades).flatMap((one) => {
      const form = { ...FORMS.shade, title: labelThing(facts.project, glazingShades, one) };
      return partSection(form, facts.at(one), words);
    }),
  ];
}

function angleBlocks(facts: Facts, thing: Thing, words: Wording): Blocks {
  const { curves, atSun } = assessAngles(facts.project, thing);
  if (!curves.result) return [];
  const plot = anglePlot(curves.result, atSun?.result, words);
  return [
    ...workingSection(tables.workingOf(texts.say('angles'), curves), words),
    gap(SPACE.s),
    chart(PLOT_HEIGHT, (size) => drawPlot(plot, words, size)),
    ...partSection(FORMS.points, facts, words),
    ...partSection(FORMS.sun, facts, words),
    ...(atSun ? workingSection(tables.workingOf(texts.say('gainAtSun'), atSun), words) : []),
  ];
}

function glazingBlocks(facts: Facts, thing: Thing, words: Wording): Blocks {
  const { project } = facts;
  const { outcomes, gTot } = assessGlazing(project, thing);
  const pairs = tables.compareDeclared(project, thing);
  const isDeclared = ({ set, figure }: SetOutcome) =>
    pairs.some(
      ({ declared, beside }) =>
        beside.isComparable && declared.set === set && declared.figure === (figure === 'ug' ? 'u' : figure),
    );
  const firsts = [
    ...Map.groupBy(
      outcomes.filter(({ result }) => result),
      ({ figure }) => figure,
    ).values(),
  ].flatMap((group) => group.find(isDeclared) ?? group[0] ?? []);
  const body = stack([
    spaced(SPACE.l, [
      figuresBlock(outcomes, words),
      declaredBlock(pairs, words),
      ...firsts.map((one) => drawingsBlock(facts, one, words)),
    ]),
    ...inputBlocks(facts, outcomes, words),
    // The notes stand once, under the figures.
    ...outcomes
      .filter(isDeclared)
      .flatMap((one) => workingSection({ ...tables.workingOfOutcome(one), notes: [] }, words)),
    ...(facts.get(glazing.gTotFrom)
      ? [
          ...partSection(FORMS.gTot, facts, words),
          ...workingSection(tables.workingOf(texts.say('figure.gTot'), gTot), words),
        ]
      : []),
    ...angleBlocks(facts, thing, words),
  ]);
  const name = labelThing(project, glazings, thing);
  return [
    ...subheading(words.text(name)),
    keepWithNext(rule(COLOUR.accent)),
    gap(SPACE.s),
    continued(name, body, words),
  ];
}

/** Nothing where the project has none. */
export function glazingsAnnex({ facts }: Evaluation, words: Wording): Blocks {
  const things = facts.list(glazings);
  if (things.length === 0) return [];
  return [
    ...heading(words.text(glazings.title)),
    keepWithNext(paragraph(words.text(texts.say('report.scope')), TYPE.small)),
    ...things.flatMap((thing) => glazingBlocks(facts.at(thing), thing, words)),
  ];
}
