import type { Message } from '../../../../base/messages.ts';
import type { ChoiceField, Field, NumberField } from '../../../../review/fields.ts';
import { labelThing, within, type List } from '../../../../review/lists.ts';
import { isPresent } from '../../../../review/project.ts';
import type { Trace } from '../../../../review/trace.ts';
import { site } from '../../common/fields.ts';
import { envelopeOptions } from '../fields.ts';
import { temperatureFactor, type Adjacent } from '../method/exposure.ts';
import type { Element, Surface } from '../method/indices.ts';
import { envelopeTexts as texts } from '../texts.ts';

export const GROUPS = ['roof', 'wall', 'floor', 'window', 'door', 'bridge', 'foundation', 'party'] as const;
export type Group = (typeof GROUPS)[number];

/** A row of a take-off, and its bar in the chart. */
export interface Row extends Element {
  group: Group;
}

/** For a cell that is filled in, but with something that will not do. */
export function lackBetter(trace: Trace, list: List, wanted: Field, what: Message): void {
  const thing = trace.facts.holder(list.kind);
  if (!thing) return;
  trace.lack(within(labelThing(trace.facts.project, list, thing), what), { thingId: thing.id, key: wanted.key });
}

/** The trace at the thing that a filled-in cell refers to. */
export function follow(trace: Trace, list: List, reference: Field & { type: 'reference' }): Trace | undefined {
  const { project } = trace.facts;
  const thing = project.things.get(trace.optional(reference) ?? '');
  if (isPresent(project, thing)) return trace.at(reference.list(), thing);
  lackBetter(trace, list, reference, texts.say('lack.listed', { field: reference.label }));
  return undefined;
}

export interface Exposure {
  h: number;
  isOutdoors: boolean;
  isToNeighbour: boolean;
}

export function needExposure(trace: Trace, wanted: ChoiceField<Adjacent>): Exposure | undefined {
  const region = trace.need(site.region);
  const adjacent = trace.optional(wanted) ?? 'outdoors';
  const stands = adjacent === 'neighbour-zero' ? trace.need(envelopeOptions.zeroAttested) : true;
  if (!region || stands === undefined) return undefined;
  return {
    h: temperatureFactor(region, stands ? adjacent : 'conditioned'),
    isOutdoors: adjacent === 'outdoors',
    isToNeighbour: adjacent === 'conditioned' || adjacent === 'neighbour-zero',
  };
}

export function readSurface(
  trace: Trace,
  fields: Record<'absorptance' | 'shadeCooling' | 'shadeHeating', NumberField>,
): Surface {
  return {
    absorptance: trace.optional(fields.absorptance),
    shade: { cooling: trace.optional(fields.shadeCooling), heating: trace.optional(fields.shadeHeating) },
  };
}
