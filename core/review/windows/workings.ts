import type { Message, Param } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import { sumOf } from '../../physics/window/whole.ts';
import type { Part } from '../glazings/part.ts';
import { within } from '../lists.ts';
import type { Step } from '../result.ts';
import type { Working } from '../working.ts';
import { headlines, type WindowAssessment } from './assess.ts';
import { windowUnit } from './fields.ts';
import { windowResultTexts as texts } from './texts.ts';

export const LOSS_KINDS = ['glass', 'panel', 'frame', 'edges', 'installation'] as const;
export type LossKind = (typeof LOSS_KINDS)[number];

/** In W/K, for the kinds that the window has. */
export function lossesOf({ whole, installed }: WindowAssessment): { kind: LossKind; conductance: number }[] {
  const { parts = [], edges = [] } = whole.result ?? {};
  if (parts.length === 0) return [];
  const byKind = [...Map.groupBy(parts, ({ kind }) => kind)].map(([kind, own]) => ({
    kind,
    conductance: sumOf(own, ({ areaM2, value }) => areaM2 * value),
  }));
  return [
    ...byKind,
    { kind: 'edges', conductance: sumOf(edges, ({ lengthM, psi }) => lengthM * psi) },
    ...(installed?.result ? [{ kind: 'installation' as const, conductance: installed.result.conductance }] : []),
  ];
}

const step = (label: Message, value: Param): Step => ({ label, value, origin: 'computed' });
const area = (value: number) => quantity(value, 'm2', 3);
const product = (a: Param, b: Param, result: Param) => texts.say('product', { a, b, result });
const once = <Item>(items: readonly Item[]) => [...new Map(items.map((one) => [JSON.stringify(one), one])).values()];

function working(
  title: Message,
  citation: Message,
  parts: readonly (Part<unknown> | undefined)[],
  own: Step[],
): Working {
  const present = parts.filter((part) => part !== undefined);
  return {
    title,
    citation,
    figures: [...once(present.flatMap(({ steps }) => steps)), ...own],
    months: [],
    missing: once(present.flatMap(({ missing }) => missing)),
    notes: once(present.flatMap(({ notes }) => notes)),
  };
}

function uSteps(assessment: WindowAssessment): Step[] {
  const { whole, installed, shutter } = assessment;
  if (!whole.result) return [];
  const { parts, edges, areaM2, u, roundedUpU } = whole.result;
  const loss = (value: number) => quantity(value, 'W/K');
  const optional = (label: Message, value: number | undefined, show: (value: number) => Param) =>
    value === undefined ? [] : [step(label, show(value))];
  return [
    ...parts.map((one) =>
      step(one.name, product(area(one.areaM2), quantity(one.value, 'W/m2K'), loss(one.areaM2 * one.value))),
    ),
    ...edges.map(({ name, lengthM, psi }) =>
      step(
        within(name, texts.say('loss.edges')),
        product(quantity(lengthM, 'm', 3), quantity(psi, 'W/mK'), loss(lengthM * psi)),
      ),
    ),
    step(texts.say('step.loss'), loss(u * areaM2)),
    step(texts.say('step.area'), area(areaM2)),
    ...optional(texts.say('loss.installation'), installed?.result?.conductance, loss),
    ...optional(windowUnit.addedResistance.label, shutter?.result, (value) => quantity(value, 'm2K/W', 3)),
    ...headlines({ ...assessment, gains: [] }).map(({ label, value }) => step(label, value)),
    ...optional(texts.say('step.roundedUp'), roundedUpU, (value) => quantity(value, 'W/m2K', 2)),
  ];
}

export function workingsOf(assessment: WindowAssessment): Working[] {
  const { whole, installed, shutter, gains } = assessment;
  const share = (value: number) => quantity(value, 'none', 3);
  return [
    working(texts.say('working.u'), texts.say('citation.u'), [whole, installed, shutter], uSteps(assessment)),
    ...gains.map((gain, at) => {
      const steps = (gain.result?.parts ?? []).map(({ name, areaM2, value }) =>
        step(name, product(area(areaM2), share(value), area(areaM2 * value))),
      );
      if (gain.result) steps.push(step(gain.label, share(gain.result.gain)));
      // The seasons mostly share their notes.
      const said = JSON.stringify(gains.slice(0, at).map(({ notes }) => notes));
      const notes = gain.notes.filter((note) => !said.includes(JSON.stringify(note)));
      return working(gain.label, texts.say('citation.gain'), [{ ...gain, notes }], steps);
    }),
  ];
}
