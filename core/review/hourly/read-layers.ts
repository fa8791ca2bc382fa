import type { Layer as BuiltLayer } from '../../physics/assembly/layers.ts';
import type { Layer } from '../../physics/hourly/input.ts';
import { assemblies, assembly, assemblyLayers, layer, layersOf } from '../assemblies/fields.ts';
import { Reader } from '../assemblies/problems.ts';
import { countedLayers } from '../assemblies/read-assembly.ts';
import { assessElement } from '../assemblies/thermal.ts';
import { labelThing, within } from '../lists.ts';
import type { Thing } from '../project.ts';
import type { ModelReader } from './reader.ts';
import { hourlyModelTexts as texts } from './texts.ts';

/** Below it a sheet, such as a membrane, is left out. */
const LEAST_RESISTANCE = 1e-6;

function askForMass(reader: Reader, thing: Thing): void {
  const isSolid = (reader.get(thing, layer.kind) ?? 'solid') === 'solid';
  const own = isSolid ? [layer.density, layer.specificHeat] : [];
  for (const wanted of [...own, layer.bridgeDensity, layer.bridgeSpecificHeat]) reader.need(thing, wanted);
}

/** A bridged layer becomes one material, mixed by area. Without a thickness or a mass it is a bare resistance. */
function mixLayer({ input, mixedResistance: resistance }: BuiltLayer): Layer {
  const { thicknessMm, density = 0, specificHeat = 0, bridge } = input;
  if (!bridge?.fraction && input.conductivity && thicknessMm) {
    return { thicknessMm, conductivity: input.conductivity, density, specificHeat };
  }
  const share = bridge?.fraction ?? 0;
  const [ownKg, bridgeKg] = [(1 - share) * density, share * (bridge?.density ?? 0)];
  const capacity = ownKg * specificHeat + bridgeKg * (bridge?.specificHeat ?? 0);
  if (!thicknessMm || capacity === 0) return { resistance };
  const mass = ownKg + bridgeKg;
  return { thicknessMm, conductivity: thicknessMm / 1000 / resistance, density: mass, specificHeat: capacity / mass };
}

/** An assembly's layers from the room outward. What it lacks is named to the reader. */
export function readLayers(model: ModelReader, owner: Thing): Layer[] {
  const { project } = model;
  const name = labelThing(project, assemblies, owner);
  const element = assessElement(project, owner);
  const reader = new Reader(project, element.problems);
  const built = element.result?.open.layers;
  const things = countedLayers(reader, owner).slice(0, built?.length);
  for (const thing of things) askForMass(reader, thing);
  model.adopt(name, reader.problems);
  if (!built) return [];

  const kept = built.filter(({ mixedResistance }) => mixedResistance >= LEAST_RESISTANCE);
  const remarkOn = (key: 'remark.bridged' | 'remark.massless', some: readonly BuiltLayer[]) => {
    const named = things.filter((_, at) => some.some(({ index }) => index === at));
    const layers = named.map((one) => within(name, labelThing(project, assemblyLayers, one)));
    if (layers.length > 0) model.remark('own-reading', texts.say(key, { layers }));
  };
  remarkOn(
    'remark.bridged',
    kept.filter(({ input }) => input.bridge?.fraction),
  );
  remarkOn(
    'remark.massless',
    kept.filter((one) => 'resistance' in mixLayer(one)),
  );
  if (things.length < layersOf(project, owner).length) {
    model.remark('own-reading', texts.say('remark.ventilated', { assembly: name }));
  }
  const extras = [assembly.airVoids, assembly.fasteners, assembly.groundModel].map((one) => reader.get(owner, one));
  if (reader.get(owner, assembly.inverted) || extras.some((one) => one && one !== 'none')) {
    model.remark('warning', texts.say('remark.corrections', { assembly: name }));
  }
  return kept.map(mixLayer);
}
