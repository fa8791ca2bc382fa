import { canonicalJson } from '../../base/fingerprint.ts';
import type { Message } from '../../base/messages.ts';
import { baseTexts } from '../../base/texts.ts';
import type { Tilt } from '../../physics/glazing/input.ts';
import { judgeBeside, type Beside } from '../beside.ts';
import type { Facts } from '../facts.ts';
import { nameOfSet, type DeclaredSet } from '../glazings/declared.ts';
import { glazing, GLAZING_PARTS, glazings } from '../glazings/fields.ts';
import { labelThing, within, type List } from '../lists.ts';
import { isPresent, type Thing } from '../project.ts';
import type { Verdict } from '../result.ts';
import { Trace } from '../trace.ts';
import { incomplete } from '../verdicts.ts';
import { buildOf, PART_LISTS, windows, windowUnit } from '../windows/fields.ts';
import { needWindowFigure, sizeParams, type WindowFigure, type WindowFigureId } from '../windows/figures.ts';
import { partsAt, type WindowSize } from '../windows/geometry.ts';
import { noteOnce } from '../windows/read.ts';
import type { FeedField } from './fields.ts';
import { feedTexts as texts } from './texts.ts';

/** Sizes this close are one size, typed in other units. */
const SAME_SIZE_M = 0.005;

/** What a scheme asks of a computed figure. Each `…Problem` says why a window will not do. */
export interface Demand {
  figure: WindowFigureId;
  /** For a U-value, the sets of the Ug within it, which fix that of the whole. */
  sets: readonly DeclaredSet[];
  sizes?: readonly WindowSize[];
  tilt?: Tilt;
  sizeProblem?(size: WindowSize, name: Message): Message | undefined;
  glazingProblem?(glass: Facts, name: Message): Message | undefined;
}

const anyOf = (options: readonly Message[]) =>
  options.reduce((first, second) => texts.say('either', { first, second }));

/** Nothing stands for a pane whose figures are typed. */
function glazingsOf(window: Facts): (Thing | undefined)[] {
  const { panes, glassFields } = partsAt(Trace.quiet(window));
  const build = buildOf(window);
  if (build === 'double-rated') return [undefined];
  const ids =
    build === 'double-stack'
      ? [window.get(windowUnit.outerGlazing), window.get(windowUnit.innerGlazing)]
      : panes.map(({ facts }) => facts.get(glassFields.glazing));
  return ids.map((id) => window.project.things.get(id ?? ''));
}

function setProblem({ set, glassSet }: WindowFigure, { sets }: Demand, name: Message) {
  const found = glassSet ?? set;
  if (sets.includes(found)) return undefined;
  return texts.say('otherSet', { name, found: nameOfSet(found), wanted: anyOf(sets.map(nameOfSet)) });
}

function testSizeProblem(size: WindowSize, { sizes }: Demand, name: Message) {
  const fits = (one: WindowSize) =>
    Math.max(Math.abs(one.widthM - size.widthM), Math.abs(one.heightM - size.heightM)) <= SAME_SIZE_M;
  if (!sizes || sizes.some(fits)) return undefined;
  const wanted = anyOf(sizes.map((one) => texts.say('size', sizeParams(one))));
  return texts.say('otherSize', { name, ...sizeParams(size), wanted });
}

function tiltProblem(glass: Facts, { tilt }: Demand, name: Message) {
  const found = glass.get(glazing.tilt) ?? 'vertical';
  if (!tilt || found === tilt) return undefined;
  const labels = glazing.tilt.optionLabels;
  return texts.say('otherTilt', { name, found: labels[found] ?? found, wanted: labels[tilt] ?? tilt });
}

function problemOf(trace: Trace, window: Thing, figure: WindowFigure, demand: Demand): Message | undefined {
  const { facts } = trace;
  const name = labelThing(facts.project, windows, window);
  const glasses = glazingsOf(facts.at(window));
  if (glasses.includes(undefined) && (demand.tilt ?? 'vertical') !== 'vertical') {
    noteOnce(trace, 'warning', texts.say('typedGlass'));
  }
  return [
    setProblem(figure, demand, name),
    testSizeProblem(figure, demand, name),
    demand.sizeProblem?.(figure, name),
    ...glasses
      .flatMap((glass) => (glass ? facts.at(glass) : []))
      .flatMap((glass) => [tiltProblem(glass, demand, name), demand.glazingProblem?.(glass, name)]),
  ].find((problem) => problem !== undefined);
}

/** Many rows may name one window, whose working is shown once. */
function dropRepeatedSteps({ record: { steps } }: Trace, from: number): void {
  const added = steps.splice(from);
  const known = new Set(steps.map((step) => canonicalJson(step)));
  steps.push(...added.filter((step) => !known.has(canonicalJson(step))));
}

/**
 * The figure of the window that a filled-in reference names, with its origin as a step; or else a gap that says why not.
 * `list` is that of the row which holds the reference.
 */
export function needFed(trace: Trace, feed: FeedField, demand: Demand, list?: List): WindowFigure | undefined {
  const { project } = trace.facts;
  const holder = trace.facts.holder(feed.on);
  const window = project.things.get(trace.need(feed) ?? '');
  const refuse = (problem: Message) => {
    if (!holder) return;
    const place = within(list && labelThing(project, list, holder), feed.label);
    trace.lack(baseTexts.say('at', { place, problem }), { thingId: holder.id, key: feed.key });
  };
  if (!isPresent(project, window)) {
    refuse(texts.say('removed'));
    return undefined;
  }
  const from = trace.record.steps.length;
  const figure = needWindowFigure(trace, window, demand.figure);
  dropRepeatedSteps(trace, from);
  const problem = figure && problemOf(trace, window, figure, demand);
  if (!problem) return figure;
  refuse(problem);
  return undefined;
}

/** As `judgeBeside`, but a typed figure that stands alone is judged without a word. */
export function judgeFed(trace: Trace, pair: Beside | undefined, judge: (value: number) => Verdict): Verdict {
  if (pair?.ours !== undefined) return judgeBeside(trace, pair, judge);
  return pair?.submitted === undefined ? incomplete() : judge(pair.submitted);
}

/** All that a window's figures rest on, for a reading that is kept between edits. */
export function windowThings(facts: Facts): Thing[] {
  const withParts = (list: List, parts: readonly List[]) =>
    facts.list(list).flatMap((one) => [one, ...parts.flatMap((part) => facts.at(one).list(part))]);
  return [...withParts(windows, PART_LISTS), ...withParts(glazings, GLAZING_PARTS)];
}
