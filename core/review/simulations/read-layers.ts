import type { Stack } from '../../physics/assembly/build-up.ts';
import type { Remark } from '../../physics/assembly/remarks.ts';
import { isSolid, type Curve, type Layer } from '../../physics/hygrothermal/types.ts';
import type { CurveName } from '../../physics/hygrothermal/validate.ts';
import { assemblyLayers, layer } from '../assemblies/fields.ts';
import type { Reader } from '../assemblies/problems.ts';
import type { NumberField } from '../fields.ts';
import { labelThing } from '../lists.ts';
import type { Thing } from '../project.ts';
import { curveTablesOf, readCurve } from './curves.ts';
import { moistLayer, sorptionPoints } from './fields.ts';
import { simulationTexts as texts } from './texts.ts';

/** Of an air layer of any thickness, as in ISO 13788. */
const AIR_LAYER_SD_M = 0.01;

function needPositive(reader: Reader, thing: Thing, wanted: NumberField): number {
  const value = reader.need(thing, wanted);
  if (value === 0) reader.add(thing, wanted, 'refused', texts.say('problem.aboveZero'));
  return value ?? NaN;
}

/** What it lacks is named to the reader, and the layer is then of no use. */
export function readMoistLayer(reader: Reader, thing: Thing, built: Stack['layers'][number] | undefined): Layer {
  const curves: Partial<Record<CurveName, Curve>> = Object.fromEntries(
    curveTablesOf(thing).map((table) => [table.name, readCurve(reader, thing, table)]),
  );
  const kind = reader.get(thing, layer.kind) ?? 'solid';
  const [thicknessMm, mu, sdM] = [layer.thickness, layer.mu, layer.sd].map((one) => reader.get(thing, one));
  if (kind !== 'solid') {
    const byMu = mu === undefined || thicknessMm === undefined ? undefined : (mu * thicknessMm) / 1000;
    const own = kind === 'air' ? AIR_LAYER_SD_M : (curves.sdM ?? byMu ?? reader.need(thing, layer.sd));
    return { resistance: built?.resistance ?? NaN, thicknessMm, sdM: own ?? NaN };
  }
  if (!curves.sorption) reader.add(thing, sorptionPoints);
  if (curves.liquidDiffusivity) reader.need(thing, moistLayer.liquidKind);
  return {
    ...curves,
    thicknessMm: needPositive(reader, thing, layer.thickness),
    density: needPositive(reader, thing, layer.density),
    specificHeat: needPositive(reader, thing, layer.specificHeat),
    conductivity: curves.conductivity ?? built?.input.conductivity ?? NaN,
    sorption: curves.sorption ?? [],
    ...(curves.mu || sdM === undefined ? { mu: curves.mu ?? reader.need(thing, layer.mu) } : { sdM }),
    initialRh: reader.get(thing, moistLayer.layerHumidity),
  };
}

export function layerRemarks(reader: Reader, things: readonly Thing[], layers: readonly Layer[]): Remark[] {
  const nameOf = (thing: Thing) => labelThing(reader.project, assemblyLayers, thing);
  const about = (key: 'remark.noLiquid' | 'remark.sheets', holds: (one: Layer) => boolean): Remark[] => {
    const names = things.filter((_, at) => layers[at] && holds(layers[at])).map(nameOf);
    return names.length > 0 ? [{ kind: 'information', text: texts.say(key, { layers: names }) }] : [];
  };
  return [
    ...things
      .filter((thing) => reader.get(thing, layer.bridged))
      .map((thing): Remark => ({ kind: 'warning', text: texts.say('remark.bridged', { layer: nameOf(thing) }) })),
    ...about('remark.noLiquid', (one) => isSolid(one) && !one.liquidDiffusivity && !one.liquidConductivity),
    ...about('remark.sheets', (one) => !isSolid(one)),
  ];
}
