import { expect, test } from 'vitest';
import { assessAssembly } from '../../../../core/review/assemblies/assess.ts';
import { bridge, insulation } from '../../../../core/review/assemblies/build.ts';
import { duplicateAssembly, reverseLayers } from '../../../../core/review/assemblies/editing.ts';
import { assembly, layersOf } from '../../../../core/review/assemblies/fields.ts';
import { water } from '../../../../core/review/assemblies/tables.ts';
import { enter, U1, words } from './support.ts';

test('a duplicate has the same U-value, and nothing of what was submitted', () => {
  const wall = enter(U1, { airVoids: 'gaps', submittedU: 0.2 });
  const { id } = duplicateAssembly(wall.draft, wall.thing(), 'W2');
  const copy = wall.draft.project.things.get(id);
  expect(assessAssembly(wall.draft.project, copy).transmittance.result).toEqual(wall.assess().transmittance.result);
  expect(copy.values[assembly.submittedU.key]).toBeUndefined();
});

test('reversed layers keep their U-value, since bridges in line stay in line', () => {
  const wall = enter([
    insulation('Battens', 40, 0.04, bridge('Wood', 8, 0.13)),
    insulation('Studs', 160, 0.04, bridge('Wood', 15, 0.13)),
    insulation('Firring', 60, 0.04, { ...bridge('Wood', 10, 0.13), bridgeAligned: true }),
  ]);
  const [before, first] = [wall.assess().transmittance.result.u, wall.layer(0).id];
  wall.draft.changes.push(...reverseLayers(layersOf(wall.draft.project, wall)));
  expect(wall.layer(2).id).toBe(first);
  expect(wall.assess().transmittance.result.u).toBeCloseTo(before, 12);
});

test('a trace of water never reads as none', () => {
  expect(words(water(0.004, 2000))).toBe('0.004 g/m²');
});
