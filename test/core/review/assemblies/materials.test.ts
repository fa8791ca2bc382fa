import { expect, test } from 'vitest';
import { measure } from '../../../../core/base/quantity.ts';
import { model } from '../../../../core/product.ts';
import { addClimate, membrane } from '../../../../core/review/assemblies/build.ts';
import { layer, material, materials } from '../../../../core/review/assemblies/fields.ts';
import { copyMaterial, keepMaterial } from '../../../../core/review/assemblies/materials.ts';
import { checkChanges } from '../../../../core/review/check-changes.ts';
import { readField } from '../../../../core/review/fields.ts';
import { emptyProject } from '../../../../core/review/project.ts';
import { NORMAL_CLIMATE } from '../../../fixtures/assemblies.ts';
import { draftOf } from '../../schemes/support.ts';
import { CONCRETE, enter, U1 } from './support.ts';

function listed(entries) {
  const library = draftOf();
  const { id } = library.add(materials, entries);
  return library.project.things.get(id);
}

const WOOL = listed({ name: 'Wool', conductivity: measure('0.040', 'W/mK'), thickness: 100, source: 'Data sheet' });

test('a copy keeps the typed digits and the layer’s thickness, and nothing of the earlier material', () => {
  const entered = enter([CONCRETE, {}]);
  for (const index of [0, 1]) copyMaterial(entered.draft, WOOL, entered.layer(index));
  expect(entered.layer(0).values[layer.conductivity.key]).toEqual(measure('0.040', 'W/mK'));
  expect([layer.source, layer.density, layer.thickness].map((one) => readField(entered.layer(0), one))).toEqual([
    'Data sheet',
    undefined,
    200,
  ]);
  expect(readField(entered.layer(1), layer.thickness)).toBe(100);
});

test('a material can become the bridge', () => {
  const entered = enter([CONCRETE]);
  copyMaterial(entered.draft, WOOL, entered.layer(0), 'bridge');
  expect([layer.name, layer.bridged, layer.bridgeConductivity].map((one) => readField(entered.layer(0), one))).toEqual([
    'Concrete',
    true,
    0.04,
  ]);
});

test('a membrane comes back from the library as it went in', () => {
  const entered = enter([membrane('Foil', 100), CONCRETE]);
  const library = draftOf();
  const { id } = keepMaterial(library, entered.layer(0));
  const kept = library.project.things.get(id);
  expect(readField(kept, material.sd)).toBe(100);
  copyMaterial(entered.draft, kept, entered.layer(1));
  expect({ ...entered.layer(1).values, '@place': 0 }).toEqual({ ...entered.layer(0).values, '@place': 0 });
});

test('the store takes what the builders make', () => {
  const { draft, layer: layerAt } = enter(U1);
  addClimate(draft, NORMAL_CLIMATE, { climateName: 'Annex C' });
  copyMaterial(draft, WOOL, layerAt(0));
  expect(() => checkChanges(model, emptyProject('project'), draft.changes)).not.toThrow();
});
