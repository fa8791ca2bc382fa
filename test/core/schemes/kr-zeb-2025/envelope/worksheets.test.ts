import fc from 'fast-check';
import { expect, test } from 'vitest';
import { model } from '../../../../../core/product.ts';
import { assemblies, assemblyLayers } from '../../../../../core/review/assemblies/fields.ts';
import { applyChanges, setCell } from '../../../../../core/review/changes.ts';
import { checkChanges } from '../../../../../core/review/check-changes.ts';
import { Facts } from '../../../../../core/review/facts.ts';
import { emptyProject, PLACE } from '../../../../../core/review/project.ts';
import { Trace } from '../../../../../core/review/trace.ts';
import { zones } from '../../../../../core/schemes/kr-zeb-2025/common/zones.ts';
import { chooseDemonstrationClimate } from '../../../../../core/schemes/kr-zeb-2025/data/build.ts';
import { SCHEME_ID } from '../../../../../core/schemes/kr-zeb-2025/edition.ts';
import {
  addEnvelopeKit,
  fillLegalSun,
  fillZoneEnvelope,
} from '../../../../../core/schemes/kr-zeb-2025/envelope/build.ts';
import {
  construction,
  constructions,
  panes,
  spaces,
} from '../../../../../core/schemes/kr-zeb-2025/envelope/construction-fields.ts';
import { bridges, masses, openings, surfaces } from '../../../../../core/schemes/kr-zeb-2025/envelope/fields.ts';
import { zoneEnvelope } from '../../../../../core/schemes/kr-zeb-2025/envelope/input.ts';
import { needZoneEnvelope } from '../../../../../core/schemes/kr-zeb-2025/envelope/read.ts';
import { envelopeTopic } from '../../../../../core/schemes/kr-zeb-2025/envelope/topic.ts';
import { draftOf, si } from '../../support.ts';

const sheets = envelopeTopic.worksheets ?? [];

function office() {
  const draft = draftOf();
  draft.addReview(SCHEME_ID);
  chooseDemonstrationClimate(draft);
  const kit = addEnvelopeKit(draft);
  const [room, store] = [
    { name: 'Office', area: 96 },
    { name: 'Store', area: 4 },
  ].map((one) => draft.add(zones, { ...one, height: 3 }));
  fillZoneEnvelope(draft, room, kit, { facades: { S: [30, 10], N: [30, 4] }, roofM2: 96, floorM2: 96 });
  fillZoneEnvelope(draft, store, kit, {});
  fillLegalSun(draft, 170, 10, 4);
  return { draft, kit, room, store };
}

function workingsOf(project, sheet) {
  const facts = new Facts(project, SCHEME_ID);
  return (sheet.per ? facts.list(sheet.per).map((thing) => facts.at(thing)) : [facts]).flatMap(
    (here) => sheet.workings?.(here) ?? [],
  );
}

const wordsOf = ({ figures, months, missing, notes }) =>
  [
    ...figures.map(({ label, value }) => `${si.text(label)}: ${si.text(value)}`),
    ...months.map(({ label, values }) => `${si.text(label)}: ${values.join(' ')}`),
    ...missing.map(({ label }) => `Lacks ${si.text(label)}`),
    ...notes.map(({ text }) => si.text(text)),
  ]
    .join('\n')
    .replaceAll('\u00a0', ' ');

const page = ({ project }, id, index = 0) =>
  wordsOf(
    workingsOf(
      project,
      sheets.find((sheet) => sheet.id === id),
    )[index],
  );

test('a filled project is stored, and every page works it out', () => {
  const { draft } = office();
  expect(checkChanges(model, emptyProject('project'), draft.changes)).toEqual(draft.project);
  expect(sheets.flatMap((sheet) => workingsOf(draft.project, sheet)).flatMap(({ missing }) => missing)).toEqual([]);
  expect(page(draft, 'kr-zoning', 1)).toContain('(5 % rule)');
  expect(page(draft, 'kr-constructions')).toContain('0.216 W/(m²·K) is within 0.240 W/(m²·K)');
  expect(page(draft, 'kr-window-types')).toContain('Window U_w: 0.994');
  expect(page(draft, 'kr-opaque')).toContain('Junctions, H_T,WB: 26.6 W/K');
  expect(page(draft, 'kr-windows')).toContain('남측 창, shading F_S, summer: 0.810');
  expect(page(draft, 'kr-solar-limit')).toContain('is below 39');
});

test('a zone without surfaces is not computable, unless it is said to be interior', () => {
  const { draft } = office();
  draft.add(zones, { area: 10, height: 3 });
  expect(page(draft, 'kr-opaque', 1)).toContain('ΣH_T without conditioned neighbours: 0.0');
  expect(page(draft, 'kr-opaque', 2)).toContain('Lacks Surfaces');
});

test('a removed space is a gap, and not outdoor air', () => {
  const { draft, kit } = office();
  draft.changes.push(setCell({ id: kit.ground, kind: spaces.kind }, PLACE, null));
  expect(page(draft, 'kr-opaque')).toContain('Lacks 바닥, Space beyond');
  expect(page(draft, 'kr-opaque')).not.toContain('H_T');
});

test('an indirect construction that is left facing outdoor air is pointed out', () => {
  const { draft, kit, room } = office();
  expect(page(draft, 'kr-opaque')).not.toContain('has no space beyond it');
  draft.add(surfaces, { name: 'Porch', construction: kit.floor, area: 5 }, room);
  expect(page(draft, 'kr-opaque')).toContain('Porch has no space beyond it');
});

test('the grid of constructions gives each U-value', () => {
  const facts = new Facts(office().draft.project, SCHEME_ID);
  const { derived } = sheets[0].parts[0];
  expect(facts.list(constructions).map((one) => derived?.[0].value(facts.at(one)))).toMatchObject(
    [0.216, 0.13, 0.22].map((u) => ({ value: expect.closeTo(u, 3) })),
  );
});

test('an assembly of the project takes the Korean surface resistances', () => {
  const { draft, kit } = office();
  const assembly = draft.add(assemblies, { kind: 'roof', outside: 'air' });
  draft.add(assemblyLayers, { thickness: 200, conductivity: 0.04 }, assembly);
  draft.set({ id: kit.roof, kind: constructions.kind }, construction, { by: 'assembly', assembly: assembly.id });
  expect(page(draft, 'kr-constructions', 1)).toContain(`U-value: ${(1 / 5.129).toFixed(3)}`);
});

test('a balanced space counts the other zones beside it', () => {
  const { draft, kit, room, store } = office();
  const stairs = draft.add(spaces, { name: 'Stairs', kind: 'balance', outerH: 10, volume: 50 });
  for (const one of [room, store]) draft.add(surfaces, { construction: kit.floor, area: 50, space: stairs.id }, one);
  expect(page(draft, 'kr-opaque')).toContain('Stairs, H from all conditioned zones: 22.0');
});

test('whatever is emptied or chosen, a zone is read whole or its gaps are named', () => {
  const { draft, kit, room } = office();
  const porch = draft.add(spaces, { kind: 'balance', outerH: 10, volume: 50, sunspace: true, glazing: 'single' });
  draft.add(panes, { area: 9, orientation: 'S', tilt: 60 }, porch);
  draft.add(openings, { type: kit.window, area: 2, space: porch.id, orientation: 'S' }, room);
  draft.add(bridges, { length: 900, psi: -1 }, room);
  draft.add(masses, { of: 'layers', area: 60, construction: kit.wall }, room);
  const things = [...draft.project.things.values()];
  const edits = sheets
    .flatMap(({ parts }) => parts.flatMap(({ fields }) => fields))
    .flatMap((field) => {
      const answers = field.type === 'yes-no' ? [true, false] : field.type === 'choice' ? field.options : [];
      return things
        .filter(({ kind }) => kind === field.on)
        .flatMap((thing) => [null, ...answers].map((to) => setCell(thing, field.key, to)));
    });
  const property = fc.property(fc.array(fc.constantFrom(...edits), { maxLength: 12 }), (chosen) => {
    const project = applyChanges(draft.project, chosen);
    const trace = Trace.quiet(new Facts(project, SCHEME_ID, project.things.get(room.id)));
    const read = needZoneEnvelope(trace);
    expect(zoneEnvelope.safeParse(read).success).toBe(trace.record.missing.size === 0);
    const words = sheets.flatMap((sheet) => workingsOf(project, sheet)).map(wordsOf);
    expect(words).not.toContain('');
    expect(words.join('\n')).not.toMatch(/NaN|Infinity|undefined|[{}]/);
  });
  fc.assert(property, { seed: 9, numRuns: 80 });
});
