import type { Message } from '../../base/messages.ts';
import { quantity, type Measure, type Quantity } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import { attempt } from '../../physics/airtightness/attempt.ts';
import { resolveLayer } from '../../physics/assembly/layers.ts';
import type { Field } from '../fields.ts';
import type { Project, Thing } from '../project.ts';
import { heatFlowOf, layer } from './fields.ts';
import { Reader } from './problems.ts';
import { countedLayers, readLayer } from './read-assembly.ts';
import { assemblyReportTexts as texts } from './report.texts.ts';

/** The short heads of the columns in a table of layers. */
export const LAYER_SYMBOLS = new Map<Field, Message>([
  [layer.thickness, texts.say('head.thickness')],
  [layer.conductivity, texts.say('head.conductivity')],
  [layer.density, texts.say('head.density')],
  [layer.specificHeat, texts.say('head.specificHeat')],
  [layer.mu, texts.say('head.mu')],
  [layer.sd, texts.say('head.sd')],
  [layer.resistance, texts.say('head.resistance')],
]);

/** One layer's own resistance and its bridge's, known even while other layers are half typed. */
export function layerResistances(project: Project, assembly: Thing, thing: Thing) {
  const reader = new Reader(project);
  const counts = countedLayers(reader, assembly).some(({ id }) => id === thing.id);
  const input = readLayer(reader, thing);
  const resolved = counts ? attempt(() => resolveLayer(input, 0, heatFlowOf(assembly))) : undefined;
  const known = resolved instanceof Refusal ? undefined : resolved;
  const show = (value: number | undefined): Quantity | undefined =>
    value === undefined ? undefined : quantity(value, 'm2K/W', 3);
  return { counts, own: show(known?.resistance), bridge: show(input.bridge && known?.bridgeResistance) };
}

/** "10 % Studs", for a layer that is bridged. */
export function labelBridge(project: Project, thing: Thing): Message | undefined {
  const reader = new Reader(project);
  if (!reader.get(thing, layer.bridged)) return undefined;
  const share = thing.values[layer.bridgeShare.key] as Measure | undefined;
  const name = reader.get(thing, layer.bridgeName) ?? layer.bridgeName.label;
  return share ? texts.say('bridge', { share, name }) : layer.bridged.label;
}
