import { canonicalJson } from '../../base/fingerprint.ts';
import { setCell, type Change } from '../changes.ts';
import type { Draft } from '../draft.ts';
import { readField, type Field } from '../fields.ts';
import { listOf, PLACE, type Project, type Thing, type ThingRef } from '../project.ts';
import { layer, material, materials } from './fields.ts';

/** A layer's own material, or the second one that bridges it. */
export type LayerPart = 'own' | 'bridge';

const PAIRS: Record<LayerPart, readonly (readonly [ofMaterial: Field, ofLayer: Field])[]> = {
  own: [
    [material.name, layer.name],
    [material.category, layer.category],
    [material.conductivity, layer.conductivity],
    [material.basis, layer.basis],
    [material.factor, layer.factor],
    [material.density, layer.density],
    [material.specificHeat, layer.specificHeat],
    [material.mu, layer.mu],
    [material.sd, layer.sd],
    [material.insulation, layer.insulation],
    [material.source, layer.source],
  ],
  bridge: [
    [material.name, layer.bridgeName],
    [material.category, layer.bridgeCategory],
    [material.conductivity, layer.bridgeConductivity],
    [material.basis, layer.bridgeBasis],
    [material.factor, layer.bridgeFactor],
    [material.density, layer.bridgeDensity],
    [material.specificHeat, layer.bridgeSpecificHeat],
    [material.mu, layer.bridgeMu],
    [material.source, layer.bridgeSource],
  ],
};

/** Keeps the digits and the unit that were typed. What the original lacks is emptied. */
const copyCell = (from: Thing, source: Field, to: ThingRef, target: Field): Change =>
  setCell(to, target.key, from.values[source.key] ?? null);

/**
 * Gives a layer its own copy of a material's values, so that a later change in the library never alters a project.
 * Nothing of the earlier material stays. The usual thickness fills an empty one, and always comes with an sd.
 */
export function copyMaterial(draft: Draft, original: Thing, to: ThingRef, part: LayerPart = 'own'): void {
  const typedThickness = readField(draft.project.things.get(to.id), layer.thickness);
  draft.changes.push(...PAIRS[part].map(([source, target]) => copyCell(original, source, to, target)));
  if (part === 'bridge') {
    draft.set(to, layer, { bridged: true });
    return;
  }
  const hasSd = readField(original, material.sd) !== undefined;
  // A sheet with an sd and no λ. Its resistance is left to be typed, so that a forgotten λ does not count as none.
  const isSheet = hasSd && readField(original, material.conductivity) === undefined;
  const isMembrane = isSheet && readField(original, material.category) === 'membrane';
  draft.set(to, layer, {
    kind: isSheet ? 'resistance' : 'solid',
    resistance: isMembrane ? 0 : null,
    airImpermeable: null,
  });
  if (typedThickness === undefined || hasSd)
    draft.changes.push(copyCell(original, material.thickness, to, layer.thickness));
}

/** Adds a layer's material to a draft of the office library. */
export function keepMaterial(library: Draft, from: Thing, part: LayerPart = 'own'): ThingRef {
  const made = library.add(materials);
  const hasSd = part === 'own' && readField(from, layer.sd) !== undefined;
  const pairs = hasSd ? [...PAIRS.own, [material.thickness, layer.thickness] as const] : PAIRS[part];
  const filled = pairs.filter(([, source]) => from.values[source.key] !== undefined);
  library.changes.push(...filled.map(([target, source]) => copyCell(from, source, made, target)));
  return made;
}

/** Whether another of the library's materials says just the same. */
export function hasTwin(library: Project, { id }: ThingRef): boolean {
  const contentOf = (thing: Thing | undefined) => canonicalJson({ ...thing?.values, [PLACE]: null });
  const content = contentOf(library.things.get(id));
  return listOf(library, materials.kind).some((one) => one.id !== id && contentOf(one) === content);
}

/** Those that hold every word, in their name or their source. */
export function searchMaterials(library: Project, words: string): Thing[] {
  const fold = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const wanted = fold(words).split(/\s+/);
  return listOf(library, materials.kind).filter((one) => {
    const text = fold([readField(one, material.name), readField(one, material.source)].join(' '));
    return wanted.every((word) => text.includes(word));
  });
}
