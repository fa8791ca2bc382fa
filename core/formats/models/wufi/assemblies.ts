import { inputKey } from '../../../review/energy-models/model/keys.ts';
import type { Assembly, Framing, Layer } from '../../../review/energy-models/model/types.ts';
import type { Fields } from './fields.ts';
import { byIdentNr, follow, numbered, uniqueNames, type Targets } from './ids.ts';

const FROM_INSIDE = 1;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

function positive(from: Fields, path: string, unit: string): number | undefined {
  const value = from.number(path, unit);
  if (value !== undefined && value <= 0) throw from.at(path).refusal('notPositive');
  return value;
}

const conductivityOf = (material: Fields) => positive(material, 'ThermalConductivity', 'W/mK');

/** A layer that is divided one way only is one band of any size the other way. */
function divisions(layer: Fields, path: string): number[] {
  const sizesM = layer.items(path).map((one) => one.required('Distance', positive(one, 'Distance', 'm')));
  return sizesM.length > 0 ? sizesM : [1];
}

function readFraming(layer: Fields, materials: Targets<Fields>, assemblyName: string): Framing | undefined {
  const cells = layer
    .items('ExchangeMaterialIdentNrs')
    .map((cell) => follow(cell.take().at('IdentNr_Object'), materials));
  if (cells.every((cell) => cell === undefined)) return undefined;

  const widthsM = divisions(layer, 'ExchangeDivisionHorizontal');
  const heightsM = divisions(layer, 'ExchangeDivisionVertical');
  const expected = widthsM.length * heightsM.length;
  if (cells.length !== expected) throw layer.refusal('grid', { cells: cells.length, expected });

  const own = layer.at('Material');
  const byRows = heightsM.flatMap((heightM) => widthsM.map((widthM) => widthM * heightM));
  const byColumns = widthsM.flatMap((widthM) => heightsM.map((heightM) => widthM * heightM));
  const areaOf = (material: Fields | undefined, areas: number[]) =>
    sum(areas.filter((_, at) => cells[at] === material));
  const used = [...new Set(cells)].filter((material) => material !== undefined);
  if (used.some((material) => Math.abs(areaOf(material, byRows) / areaOf(material, byColumns) - 1) > 1e-6)) {
    layer.warn('warn.cellOrder', { layer: own.text('Name') ?? '', assembly: assemblyName });
  }
  return {
    widthsM,
    heightsM,
    cellConductivities: cells.map((material = own) =>
      material.required('ThermalConductivity', conductivityOf(material)),
    ),
    share: 1 - areaOf(undefined, byRows) / sum(byRows),
    materials: used.flatMap((material) => material.text('Name') ?? []).join(', ') || undefined,
  };
}

function readLayers(assembly: Fields, assemblyId: string): Layer[] {
  const materials = { element: 'ExchangeMaterial', byId: byIdentNr(assembly.items('ExchangeMaterials')) };
  const layers = assembly.items('Layers');
  if (assembly.at('Order_Layers').take().code === FROM_INSIDE) layers.reverse();
  const unique = uniqueNames();
  return layers.map((layer) => {
    const material = layer.at('Material');
    const name = material.text('Name');
    const id = unique(name ?? 'Layer');
    layer.keyed(inputKey('assemblies', assemblyId, 'layers', id));
    return {
      id,
      name,
      thicknessM: layer.size('Thickness', 'm'),
      conductivity: conductivityOf(material),
      densityKgM3: material.size('BulkDensity', 'kg/m³'),
      specificHeatJKgK: material.size('HeatCapacity', 'J/kgK'),
      framing: readFraming(layer, materials, assembly.text('Name') ?? assemblyId),
    };
  });
}

export function readAssemblies(root: Fields): Assembly[] {
  return numbered('assemblies', root.items('Assemblies'), (assembly, id) => ({ layers: readLayers(assembly, id) }));
}
