import type { Message } from '../../../core/base/messages.ts';
import type { Drawing, Size } from '../../../core/charts/drawing.ts';
import { drawAxonometric } from '../../../core/charts/junction/axonometric.ts';
import { describePlane, figuresOf, redrawnWarning } from '../../../core/charts/junction/figures.ts';
import { drawJunction, heatOf } from '../../../core/charts/junction/picture.ts';
import { overviewOf, planeThrough, sectionOf } from '../../../core/charts/junction/section.ts';
import { junctionChartTexts as texts } from '../../../core/charts/junction/texts.ts';
import { sayPoint } from '../../../core/physics/conduction/faults.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import { readField } from '../../../core/review/fields.ts';
import { assessJunction, describeState, type JunctionAssessment } from '../../../core/review/junctions/assess.ts';
import { conditionsOf } from '../../../core/review/junctions/conditions.ts';
import { junction, junctions } from '../../../core/review/junctions/fields.ts';
import { readModel } from '../../../core/review/junctions/read-model.ts';
import { labelThing } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { chart } from '../kit/chart.ts';
import { columns, keepWithNext, panel, spaced, together } from '../kit/layout.ts';
import { heading, paragraph, subheading } from '../kit/text.ts';
import { COLOUR, SPACE, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';
import { continued } from './continued.ts';
import { figuresTable, flanksTables, materialsTable, runsTable } from './junctions-tables.ts';

const FIGURE_HEIGHT = 215;
const SMALL_FIGURE_HEIGHT = 130;
const TALLEST_FIGURE = 300;

function captioned(height: number, draw: (size: Size) => Drawing, ...captions: (string | undefined)[]): Block {
  const caption = paragraph(captions.filter(Boolean).join('\n'), TYPE.small, { align: 'centre' });
  return spaced(SPACE.xs, [chart(height, draw), caption]);
}

/** The pair of sections, and a smaller view of the whole where they do not show it. */
function drawings(assessment: JunctionAssessment, words: Wording): { pair?: Block; whole?: Block } {
  const { boxes, dimensions, surfaceRun, state } = assessment;
  const coldest = state === 'solved' ? assessment.coldest : undefined;
  const plane = dimensions === 3 ? planeThrough(boxes, coldest?.atMm) : undefined;
  const section = sectionOf(boxes, plane);
  if (!section.bounds) return {};
  const picture = { boxes, plane, section, coldest };
  const [where, unit] = [plane && words.text(describePlane(plane)), words.unit('mm')];
  const say = (...text: Parameters<typeof texts.say>) => words.text(texts.say(...text));
  const figures = [
    captioned(FIGURE_HEIGHT, (size) => drawJunction(picture, size, words), say('annex.materials', { unit }), where),
  ];
  if (coldest && surfaceRun?.result) {
    const heat = heatOf(surfaceRun.problem, surfaceRun.result.field, plane, words);
    const caption = say('annex.coldestAt', { point: sayPoint(coldest.atMm.map(Math.round)) });
    figures.push(
      captioned(
        FIGURE_HEIGHT,
        (size) => drawJunction({ ...picture, heat }, size, words),
        say('annex.temperatures'),
        caption,
      ),
    );
  }
  const pair = together(columns(figures), TALLEST_FIGURE);
  if (plane) {
    const draw = (size: Size) => drawAxonometric({ boxes, plane, coldestMm: coldest?.atMm }, size, words);
    return { pair, whole: captioned(SMALL_FIGURE_HEIGHT, draw, say('axonometric')) };
  }
  if (overviewOf(section) === section.bounds) return { pair };
  const draw = (size: Size) => drawJunction(picture, size, words, 'whole');
  return { pair, whole: captioned(SMALL_FIGURE_HEIGHT, draw, say('annex.whole', { unit })) };
}

function caveats(assessment: JunctionAssessment): Message[] {
  const { state, faults, flanking, warnings } = assessment;
  if (state === 'empty') return [];
  const lacking = state === 'solved' ? [] : [texts.say('annex.noFigures', { state: describeState(state) })];
  const named = [...faults, ...flanking.faults, ...warnings].map(({ text }) => text);
  return [...lacking, ...named, redrawnWarning(assessment) ?? []].flat();
}

function junctionPart({ facts, scheme }: Evaluation, thing: Thing, words: Wording): Blocks {
  const assessment = assessJunction(facts.project, thing, conditionsOf(facts, scheme));
  const { isStarted, view, template, state } = assessment;
  const [kind, remarks] = [readField(thing, junction.kind), readField(thing, junction.remarks)];
  const about = [kind && junction.kind.optionLabels[kind], isStarted ? junction.view.optionLabels[view] : undefined];
  const figures = figuresTable(figuresOf(thing, assessment), words);
  const { pair, whole } = drawings(assessment, words);
  const materials = materialsTable(assessment, words);
  const runs = state !== 'out-of-date' && runsTable(assessment, words);
  const warnings = caveats(assessment).map((text) => paragraph(words.text(text)));
  const notes = isStarted
    ? (template?.notes ?? [])
    : [figures ? texts.say('annex.submittedOnly') : describeState(state)];
  const body = spaced(SPACE.m, [
    pair,
    warnings.length > 0 && panel(COLOUR.incomplete, spaced(SPACE.xs, warnings)),
    figures && together(figures),
    whole ? together(columns([materials, whole])) : materials,
    ...flanksTables(assessment, words).map((one) => one && together(one)),
    runs && together(runs),
    ...notes.map((note) => paragraph(words.text(note), TYPE.small)),
    remarks !== undefined && paragraph(remarks),
  ]);
  const name = labelThing(facts.project, junctions, thing);
  return [
    ...subheading(words.text(name), about.flatMap((part) => (part ? words.text(part) : [])).join(' · ') || undefined),
    continued(name, body, words),
  ];
}

/** Nothing where the project has none. */
export function junctionsAnnex(evaluation: Evaluation, words: Wording): Blocks {
  const { facts } = evaluation;
  const things = facts.list(junctions);
  if (things.length === 0) return [];
  const hasModel = things.some((thing) => readModel(facts.project, thing).isStarted);
  return [
    ...heading(words.text(junctions.title)),
    hasModel && keepWithNext(paragraph(words.text(texts.say('annex.method')), TYPE.small)),
    ...things.flatMap((thing) => junctionPart(evaluation, thing, words)),
  ];
}
