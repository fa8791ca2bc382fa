// What the Changes tab and the report both show.

import type { Message } from '../../../base/messages.ts';
import { apart, isSame, quantity, type Quantity } from '../../../base/quantity.ts';
import { baseTexts } from '../../../base/texts.ts';
import type { Project, Thing } from '../../project.ts';
import type { Hit } from '../hits/hit.ts';
import { groupLabel, type EnergyModel, type InputGroup } from '../model/index.ts';
import { submissionBefore, type Submission } from '../read.ts';
import { takeOff, type TakeOff } from '../take-off/index.ts';
import { askersOf } from './asked.ts';
import { compareModels, type Comparison, type InputChange, type ItemChanges } from './compare.ts';
import { modelChangeTexts as texts } from './texts.ts';

export interface ReviewedChange extends InputChange {
  askedBy: Thing[];
  /** Its finding is the reviewer's word, not a hit's. */
  isLinked: boolean;
  isUnasked: boolean;
}

export interface ReviewedItem extends ItemChanges {
  /** "Window types, Triple glazing". */
  title: Message;
  changes: ReviewedChange[];
}

export interface ChangeReview {
  between: Message;
  /** Why the two cannot be compared. There are then no items. */
  problem?: Message | undefined;
  remarks: Message[];
  items: ReviewedItem[];
  figures: { label: Message; from: Quantity; to: Quantity }[];
  /** The changes that no finding asked for, as one question to the applicant. */
  hit?: Hit | undefined;
}

/** These describe the file or follow from the inputs, so nobody has to ask for them. */
const NOT_INPUTS: readonly InputGroup[] = ['source', 'results'];

const FIGURES = [
  ['envelope', 'm2', ({ areas }: TakeOff) => areas.envelopeM2],
  ['windows', 'm2', ({ areas }: TakeOff) => areas.windowsM2],
  ['conductance', 'W/K', ({ airWK, groundWK }: TakeOff) => airWK + groundWK],
  ['n50', '1/h', ({ n50 }: TakeOff) => n50],
  ['flow', 'm3/h', ({ flows }: TakeOff) => flows.totalM3h],
] as const;

function movedFigures(before: EnergyModel, after: EnergyModel): ChangeReview['figures'] {
  return FIGURES.flatMap(([name, unit, read]) => {
    const [from, to] = [read(takeOff(before)), read(takeOff(after))];
    if (from === undefined || to === undefined || isSame(from, to)) return [];
    const digits = unit === 'W/K' ? 1 : undefined;
    const { value, limit } = apart(quantity(from, unit, digits), quantity(to, unit, digits));
    return { label: texts.say(name), from: value, to: limit };
  });
}

const compared = new WeakMap<EnergyModel, { before: EnergyModel; comparison: Comparison }>();

function comparisonOf(before: EnergyModel, after: EnergyModel): Comparison {
  const known = compared.get(after);
  if (known?.before === before) return known.comparison;
  const comparison = compareModels(before, after);
  compared.set(after, { before, comparison });
  return comparison;
}

function unaskedHit({ id }: Submission, between: Message, items: ReviewedItem[]): Hit | undefined {
  const blank = texts.say('blank');
  const lines = items.flatMap(({ title, fate, changes }) => {
    const unasked = changes.filter(({ isUnasked }) => isUnasked);
    if (fate && unasked.length > 0)
      return { name: title, value: texts.say(fate), inputs: unasked.map(({ key }) => key) };
    return unasked.map(({ key, label, from = blank, to = blank }) => ({
      name: baseTexts.say('within', { outer: title, inner: label }),
      value: texts.say('step', { from, to }),
      inputs: [key],
    }));
  });
  const [first] = lines;
  if (!first) return undefined;
  return {
    id: `changes/${id}`,
    grade: 'Q',
    title: texts.say('hit.title'),
    value: baseTexts.say('at', { place: first.name, problem: first.value }),
    expected: texts.say('hit.expected'),
    request: texts.say('hit.request'),
    clause: between,
    inputs: lines.flatMap(({ inputs }) => inputs),
    items: lines,
  };
}

/** Undefined for the first model of a project. */
export function reviewChanges(project: Project, resubmitted: Submission): ChangeReview | undefined {
  const earlier = submissionBefore(project, resubmitted);
  if (!earlier) return undefined;
  const between = texts.say('between', { before: earlier.label, after: resubmitted.label });
  const [before, after] = [earlier.model, resubmitted.model];
  if (!before || !after || before.source.kind !== after.source.kind) {
    const problem = earlier.problem ?? resubmitted.problem ?? texts.say('unlike');
    return { between, problem, remarks: [], items: [], figures: [] };
  }
  const { items: changed, roundedCount } = comparisonOf(before, after);
  const askers = askersOf(project, resubmitted.thing);
  const items = changed.map((item): ReviewedItem => {
    const outer = groupLabel(item.group);
    const changes = item.changes.map((change) => {
      const named = askers.named(change, item);
      const linked = named.length === 0 ? askers.linked(change) : undefined;
      const askedBy = linked ? [linked] : named;
      const isUnasked = askedBy.length === 0 && !NOT_INPUTS.includes(item.group);
      return { ...change, askedBy, isLinked: linked !== undefined, isUnasked };
    });
    return { ...item, title: item.name ? baseTexts.say('within', { outer, inner: item.name }) : outer, changes };
  });
  // An item that came or went is one change, however many inputs it has.
  const all = items.flatMap(({ fate, changes }) => (fate ? [changes] : changes.map((change) => [change])));
  const counts = { count: all.length, unasked: all.filter((one) => one.some(({ isUnasked }) => isUnasked)).length };
  const remarks = [
    all.length > 0 ? texts.say('summary', counts) : texts.say('same'),
    ...(roundedCount > 0 ? [texts.say('rounding', { count: roundedCount })] : []),
    ...(after.source.kind === 'phpp' ? [texts.say('resultsOnly')] : []),
  ];
  const figures = all.length > 0 && roundedCount === 0 ? movedFigures(before, after) : [];
  return { between, remarks, items, figures, hit: unaskedHit(resubmitted, between, items) };
}
