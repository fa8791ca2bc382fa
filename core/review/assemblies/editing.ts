import { setCell, type Change } from '../changes.ts';
import type { Draft } from '../draft.ts';
import type { Field } from '../fields.ts';
import { PLACE, placeOf, type Thing, type ThingRef } from '../project.ts';
import { assemblies, assembly, assemblyLayers, layersOf } from './fields.ts';
import { ASSEMBLY_FORMS } from './forms.ts';

function copyCells(from: Thing, to: ThingRef, fields: readonly Field[]): Change[] {
  return fields.flatMap(({ key }) => (key in from.values ? setCell(to, key, from.values[key] ?? null) : []));
}

/** Copies the build-up alone. What was submitted for the original, or told to a scheme, says nothing of a variant. */
export function duplicateAssembly(draft: Draft, original: Thing, name: string): ThingRef {
  const { element, corrections, ground } = ASSEMBLY_FORMS;
  const made = draft.add(assemblies);
  draft.changes.push(...copyCells(original, made, [...element.fields, ...corrections.fields, ...ground.fields]));
  draft.set(made, assembly, { name });
  for (const one of layersOf(draft.project, original)) {
    const copy = draft.add(assemblyLayers, {}, made);
    draft.changes.push(...copyCells(one, copy, Object.values(assemblyLayers.fields)));
  }
  return made;
}

/** Numbers them afresh, since layers from two laptops can share a position. */
export function putInOrder(layers: readonly Thing[]): Change[] {
  return layers.flatMap((one, index) => {
    const place = placeOf(one);
    return place ? setCell(one, PLACE, { parentId: place.parentId, position: index + 1 }) : [];
  });
}

/** "In line with the bridge further in" ties a pair, so it passes to the partner that is now the outer one. */
export function reverseLayers(layers: readonly Thing[]): Change[] {
  const { bridged, bridgeAligned } = assemblyLayers.fields;
  const bridges = layers.filter((one) => one.values[bridged.key] === true);
  const ties = bridges.map((one, at) =>
    setCell(one, bridgeAligned.key, bridges[at + 1]?.values[bridgeAligned.key] ?? null),
  );
  return [...putInOrder(layers.toReversed()), ...ties];
}
