import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { measure } from '../../../../core/base/quantity.ts';
import { model as product } from '../../../../core/product.ts';
import { assemblies, assemblyLayers, layer } from '../../../../core/review/assemblies/fields.ts';
import { readBuildUp } from '../../../../core/review/assemblies/read-assembly.ts';
import { Reader } from '../../../../core/review/assemblies/problems.ts';
import { dwellings } from '../../../../core/review/building.ts';
import { removeThing, setCell } from '../../../../core/review/changes.ts';
import { checkChanges } from '../../../../core/review/check-changes.ts';
import { Draft } from '../../../../core/review/draft.ts';
import { submission } from '../../../../core/review/energy-models/fields.ts';
import { findSameFile } from '../../../../core/review/energy-models/import/apply.ts';
import { isTickedAtFirst } from '../../../../core/review/energy-models/import/rows.ts';
import { originOf } from '../../../../core/review/energy-models/import/written.ts';
import { emptyModel } from '../../../../core/review/energy-models/model/index.ts';
import { currentModel, submissionsOf } from '../../../../core/review/energy-models/read.ts';
import { wordWarning } from '../../../../core/review/energy-models/warnings.ts';
import { Facts } from '../../../../core/review/facts.ts';
import { readField, sourceKey } from '../../../../core/review/fields.ts';
import { buildingOf, emptyProject, listOf } from '../../../../core/review/project.ts';
import { phpp } from '../../../../core/schemes/phi-building/fields.ts';
import { windowTypes } from '../../../../core/schemes/phius-2021/envelope/windows/fields.ts';
import { asBuilt, ventilators } from '../../../../core/schemes/phius-2021/field-tests/ventilation/fields.ts';
import * as phius from '../../../../core/schemes/phius-2021/fields.ts';
import { renewables } from '../../../../core/schemes/phius-2021/lists.ts';
import { envelope } from '../../../../core/schemes/phius-2021/scopes/building-fields.ts';
import { blockModel, importModel, planFor, text } from '../../../fixtures/model-import.ts';
import { sampleContents, STAMP } from '../../../fixtures/store.ts';

const PHIUS = 'phius-2021';
const ICFA = 'Interior conditioned floor area (iCFA)';
const M2_PER_FT2 = 0.09290304;

function start(schemeId = PHIUS, setup = { tier: 'core', use: 'residential' }) {
  const draft = new Draft(emptyProject('project'), randomUUID, STAMP);
  const review = draft.addReview(schemeId);
  if (schemeId === PHIUS) draft.set(review, phius.setup, setup);
  const all = (list, parent?) =>
    listOf(draft.project, list.kind, parent ?? (list.parent === 'review' ? schemeId : undefined));
  return {
    draft,
    review,
    all,
    get: (field) => new Facts(draft.project, schemeId).get(field),
    names: (list, parent?) => all(list, parent).map((one) => readField(one, list.name)),
    /** Each row's state, with a tick where it is ticked to begin with. */
    rows: (model) =>
      Object.fromEntries(
        planFor(draft.project, model).rows.map((row) => [
          text(row.label),
          row.state + (isTickedAtFirst(row) ? ' ✓' : ''),
        ]),
      ),
    notes: (model) => planFor(draft.project, model).notes.map(text).join('\n'),
  };
}

const withIcfa = (ft2) => blockModel((model) => (model.zones[0].floorAreaM2 = ft2 * M2_PER_FT2));
const thickerWall = () => blockModel((model) => (model.assemblies[0].layers[0].thicknessM = 0.15));

describe('a first import under Phius', () => {
  test('fills the blanks with changes that the store takes', () => {
    const { draft, get, all } = start();
    importModel(draft, blockModel());
    checkChanges(product, emptyProject('project'), draft.changes);
    const { icfa, envelopeArea, netVolume } = phius.size;
    expect([icfa, envelopeArea, netVolume].map(get)).toEqual([11400, 16900, 96900]);
    const modelled = [
      phius.results.modelOccupants,
      phius.leakage.modelLeakage,
      asBuilt.modelAirflow,
      asBuilt.modelFanPower,
    ];
    expect(modelled.map(get)).toEqual([30, 0.042, 724, 0.65]);
    expect(buildingOf(draft.project).values[sourceKey(icfa)]).toBe('court.xml, As built');
    const [window] = all(windowTypes);
    expect([windowTypes.fields.height, windowTypes.fields.area].map((one) => readField(window, one))).toEqual([
      5.5, 1386,
    ]);
  });

  test('keeps an SI file’s figures as they are, even at the limit on leakage', () => {
    const { draft, get } = start();
    importModel(
      draft,
      blockModel((model) => {
        model.source.units = 'si';
        model.zones[0].netVolumeM3 = 360;
        model.building.q50M3hM2 = 1.09728;
      }),
    );
    expect(buildingOf(draft.project).values[phius.size.netVolume.key]).toEqual({ decimal: '360', unit: 'm3' });
    expect(get(phius.leakage.modelLeakage)).toBeCloseTo(0.06, 12);
  });

  test('never fills a limit, the calculator, a result or a measurement', () => {
    const { draft, get, all } = start();
    importModel(draft, blockModel());
    const { modelOccupants: _taken, ...results } = phius.results;
    for (const field of Object.values({ ...phius.targets, ...phius.calculator, ...results }))
      expect(get(field)).toBeUndefined();
    const { designSupply, supply, exhaust, power } = ventilators.fields;
    const [unit] = all(ventilators);
    expect([designSupply, supply, exhaust, power].map((one) => readField(unit, one))).toEqual([
      724,
      undefined,
      undefined,
      undefined,
    ]);
  });

  test('turns the layers round, and keeps the framing', () => {
    const { draft, all, names } = start();
    importModel(draft, blockModel());
    expect(names(assemblies)).toEqual(['Outside wall', 'Flat roof', 'Ground slab']);
    const [wall, , slab] = all(assemblies).map((one) => readBuildUp(new Reader(draft.project), one));
    expect(wall.layers.map((one) => one.thicknessMm)).toEqual([15.9, 139.7, 12.7, 114.3]);
    expect(wall.layers[1].bridge).toMatchObject({ fraction: 0.25, conductivity: 0.13 });
    expect(slab).toMatchObject({ heatFlow: 'down', rse: 0 });
  });

  test('counts adiabatic surfaces as partitions, and empties them when they go', () => {
    const { draft, get } = start();
    importModel(
      draft,
      blockModel((model) => (model.components[1].outer = 'adiabatic')),
      { also: ['Partitions to uncertified space'] },
    );
    expect([phius.size.envelopeArea, envelope.partitions].map(get)).toEqual([12700, 4200]);
    importModel(draft, blockModel());
    expect([phius.size.envelopeArea, envelope.partitions].map(get)).toEqual([16900, undefined]);
  });

  test.each([
    ['Net volume', (model) => (model.zones[0].netVolumeSource = 'estimated')],
    ['Gross envelope area', (model) => (model.building.dimensions = 'other')],
    ['ERV-1', (model) => (model.ventilationPatterns[0].maximum.fraction = 0.7)],
  ])('leaves %s unticked where it is in doubt', (label, change) => {
    const { rows } = start();
    expect(rows(blockModel())[label]).toContain('✓');
    expect(rows(blockModel(change))[label]).toMatch(/^(blank|new)$/);
  });

  test('does not tick a solar array that is all used on site, or that stands beside a typed one', () => {
    const { draft, review, rows } = start();
    const array = { id: 'pv', name: 'PV', kind: 'pv', location: 'on-site', renewableKwh: 5000, utilisation: 0.4 };
    const model = blockModel(({ devices }) => devices.push(array));
    expect(rows(model).PV).toBe('new ✓');
    expect(rows(blockModel(({ devices }) => devices.push({ ...array, utilisation: 1 }))).PV).toBe('new');
    draft.add(renewables, { name: 'Roof array', production: 5000 }, review);
    expect(rows(model).PV).toBe('new');
  });

  test('fills the bedrooms of a single dwelling, and otherwise gives the totals', () => {
    const { draft, all, notes } = start();
    expect(notes(blockModel())).toMatch(/12 dwellings with 18 bedrooms.*lists 0/);
    draft.add(dwellings, { name: 'House' });
    importModel(
      draft,
      blockModel((model) => (model.building.units = 1)),
    );
    expect(all(dwellings).map((one) => readField(one, dwellings.fields.bedrooms))).toEqual([18]);
  });

  test('names a value that its field cannot take, and takes the rest', () => {
    const { rows, notes } = start();
    expect(notes(withIcfa(0))).toContain(`Not taken: ${ICFA}`);
    expect(rows(withIcfa(0))).not.toHaveProperty([ICFA]);
    expect(rows(withIcfa(0))).toHaveProperty(['Net volume']);
  });

  test.each([
    ['HPXML', 'residential', (model) => (model.source.kind = 'hpxml')],
    ['PHPP', 'residential', (model) => (model.source.kind = 'phpp')],
    ['one part of a building', 'mixed-use', undefined],
  ])('takes no iCFA from %s', (_what, use, change) => {
    expect(start(PHIUS, { tier: 'core', use }).rows(blockModel(change))).not.toHaveProperty([ICFA]);
  });
});

describe('what could ease a rule, or may mean something else', () => {
  const STOREYS = 'Storeys above ground';
  const party = (model) => (model.components.find(({ kind }) => kind === 'opaque').outer = 'adiabatic');
  test.each([
    [STOREYS, 'blank ✓', (model) => (model.building.storeys = 4)],
    [STOREYS, 'blank', (model) => (model.building.storeys = 5)],
    [STOREYS, 'blank', (model) => Object.assign(model, { source: { kind: 'hpxml' }, building: { storeys: 1 } })],
    ['Net volume', 'blank ✓', (model) => (model.zones[0].netVolumeSource = 'user')],
    ['Net volume', 'blank', (model) => (model.zones[0].netVolumeSource = 'other')],
    ['Partitions to uncertified space', 'blank', party],
  ])('%s is %s', (label, state, change) => {
    expect(start().rows(blockModel(change))[label]).toBe(state);
  });
});

describe('what somebody typed', () => {
  test('stays unless it is ticked', () => {
    const { draft, get, rows } = start();
    draft.set(draft.building, phius.size, { icfa: 11000 }, 'Sheet A-2');
    expect(rows(blockModel())[ICFA]).toBe('typed');
    importModel(draft, blockModel());
    expect(get(phius.size.icfa)).toBe(11000);
    importModel(draft, blockModel(), { also: [ICFA] });
    expect(get(phius.size.icfa)).toBe(11400);
  });

  test.each([
    ['another value', (draft) => draft.set(draft.building, phius.size, { icfa: 11500 })],
    ['the value of the import before last', (draft) => draft.set(draft.building, phius.size, { icfa: 11400 })],
    ['a source note', (draft) => draft.changes.push(setCell(draft.building, sourceKey(phius.size.icfa), 'Checked'))],
  ])('is guarded after an import: %s', (_what, type) => {
    const { draft, rows } = start();
    importModel(draft, withIcfa(11400));
    importModel(draft, withIcfa(11450));
    expect(rows(withIcfa(12000))[ICFA]).toBe('imported ✓');
    type(draft);
    expect(rows(withIcfa(12000))[ICFA]).toBe('typed');
  });

  test('stays typed where an import happened to agree with it', () => {
    const { draft, rows } = start();
    draft.set(draft.building, phius.size, { icfa: measure(11400, 'ft2') });
    importModel(draft, blockModel());
    expect(originOf(draft.project, buildingOf(draft.project), phius.size.icfa.key)).toBeUndefined();
    expect(rows(withIcfa(12000))[ICFA]).toBe('typed');
  });

  test.each([
    ['a thickness', (draft, layers) => draft.set(layers[3], layer, { thickness: 120 })],
    ['a layer added', (draft, _layers, wall) => draft.add(assemblyLayers, { name: 'Membrane' }, wall)],
    ['a layer removed', (draft, layers) => draft.changes.push(removeThing(layers[2]))],
  ])('guards an assembly’s layers: %s', (_what, type) => {
    const { draft, all, rows } = start();
    importModel(draft, blockModel());
    const [wall] = all(assemblies);
    type(draft, all(assemblyLayers, wall.id), wall);
    expect(rows(thickerWall())).toEqual({ 'Outside wall, Layers': 'typed' });
  });

  test('in a layer survives an update, and guards it against being replaced', () => {
    const { draft, all, rows } = start();
    importModel(draft, blockModel());
    const outer = () => all(assemblyLayers, all(assemblies)[0].id)[3];
    draft.set(outer(), layer, { mu: 1.3 });
    const otherMaterial = blockModel((model) => (model.assemblies[0].layers[0].name = 'EPS'));
    expect(rows(otherMaterial)).toEqual({ 'Outside wall, Layers': 'typed' });
    importModel(draft, thickerWall());
    expect([layer.thickness, layer.mu].map((one) => readField(outer(), one))).toEqual([150, 1.3]);
  });
});

describe('a resubmission', () => {
  function imported() {
    const project = start();
    importModel(project.draft, blockModel(), { original: 'a'.repeat(64) });
    return project;
  }

  test('of the same model changes nothing, and its file is known', () => {
    const { draft, rows } = imported();
    expect(rows(blockModel())).toEqual({});
    expect(findSameFile(draft.project, 'a'.repeat(64), blockModel()).number).toBe(1);
    expect(findSameFile(draft.project, 'b'.repeat(64), blockModel())).toBeUndefined();
    const otherCase = blockModel((model) => (model.source.caseId = '2'));
    expect(findSameFile(draft.project, 'a'.repeat(64), otherCase)).toBeUndefined();
  });

  test.each([
    ['renamed', (model) => (model.assemblies[0].name = 'Wall W1'), 'Wall W1'],
    ['renumbered', (model) => (model.assemblies[0].id = model.components[0].assemblyId = '99'), 'Outside wall'],
  ])('finds an assembly that was %s', (_what, change, name) => {
    const { draft, all, names } = imported();
    const ids = all(assemblies).map(({ id }) => id);
    importModel(draft, blockModel(change));
    expect(all(assemblies).map(({ id }) => id)).toEqual(ids);
    expect(names(assemblies)[0]).toBe(name);
  });

  test('shows what changes in a layer, even outside its summary', () => {
    const denser = blockModel((model) => (model.assemblies[2].layers[1].densityKgM3 = 2400));
    const [{ now, next }] = planFor(imported().draft.project, denser).rows;
    expect([now[0].values.length, text(next[0].values[2])]).toEqual([2, expect.stringMatching(/149\.8/)]);
  });

  test('updates a window in place', () => {
    const { draft, all, rows } = imported();
    const worse = blockModel((model) => (model.windowTypes[0].uGlass = 1.1));
    expect(rows(worse)).toEqual({ 'Typical window, 66 in, U-value': 'imported ✓' });
    importModel(draft, worse);
    expect(all(windowTypes)).toHaveLength(1);
  });

  test('says what is gone, and removes it only when ticked', () => {
    const { draft, names, rows } = imported();
    const noRoof = blockModel((model) => (model.components[1].assemblyId = undefined));
    expect(rows(noRoof)).toEqual({ 'Flat roof': 'gone' });
    importModel(draft, noRoof);
    expect(names(assemblies)).toContain('Flat roof');
    importModel(draft, noRoof, { also: ['Flat roof'] });
    expect(names(assemblies)).not.toContain('Flat roof');
    expect(rows(blockModel())).toEqual({ 'Flat roof': 'new ✓' });
  });

  test('does not bring back what the reviewer removed', () => {
    const { draft, all, rows } = imported();
    draft.changes.push(removeThing(all(assemblies)[1]));
    expect(rows(blockModel())).toEqual({ 'Flat roof': 'removed' });
  });

  test('still knows its values once the first submission is removed', () => {
    const { draft, rows } = imported();
    draft.changes.push(removeThing(submissionsOf(draft.project)[0].thing));
    expect(rows(withIcfa(12000))).toEqual({ [ICFA]: 'imported ✓' });
  });
});

describe('under PHI', () => {
  const workbook = {
    ...emptyModel({ kind: 'phpp', programVersion: '10.6', caseId: '1' }),
    results: [
      { id: 'treated-floor-area', name: 'Treated floor area', cell: 'Cooling!O8', value: 156, unit: 'm2' },
      { id: 'heating-demand', name: 'Annual heating demand', cell: 'Heating!Q78', value: 13.42, unit: 'kWh/m2/yr' },
      { id: 'per', cell: 'PER!V90', unit: 'kWh/m2/yr' },
    ],
  };

  test('a result is taken only once it is confirmed, and notes its cell', () => {
    const { draft, get, rows } = start('phi-building');
    expect(rows(workbook)).toEqual({
      'PHPP version': 'blank ✓',
      'Treated floor area': 'blank',
      'Heating demand': 'blank',
    });
    importModel(draft, workbook, { fileName: 'house.xlsx', also: ['Heating demand'] });
    expect([phpp.floorArea, phpp.heatingDemand].map(get)).toEqual([undefined, 13.42]);
    expect(draft.project.things.get('phi-building').values[sourceKey(phpp.heatingDemand)]).toBe(
      'house.xlsx, Heating!Q78',
    );
  });

  test('another program’s floor area is not TFA', () => {
    expect(Object.keys(start('phi-building').rows(blockModel()))).toEqual(['Outside wall', 'Flat roof', 'Ground slab']);
  });
});

describe('a stored model', () => {
  test.each([
    ['{"format":1}', /cannot be read/],
    ['null', /cannot be read/],
    ['{"form', /cannot be read/],
    ['{"format":2}', /newer version/],
  ])('that is %s gives a message, and no older one stands in', (cell, message) => {
    const { draft } = start();
    importModel(draft, blockModel());
    const damaged = importModel(draft, blockModel());
    draft.set(damaged, submission, { model: cell, written: '[1]' });
    expect(currentModel(draft.project)).toBeUndefined();
    expect(text(submissionsOf(draft.project)[1].problem)).toMatch(message);
    expect(planFor(draft.project, blockModel()).rows).toEqual([]);
  });

  test('shows a warning that it has no words for as such', () => {
    expect(wordWarning(text, { id: 'later:warning' })).toMatch(/cannot show/);
  });

  test('is parsed once, whatever else is edited', () => {
    const { draft } = start();
    importModel(draft, blockModel());
    const first = currentModel(draft.project);
    draft.set(draft.building, phius.size, { icfa: 1 });
    expect(currentModel(draft.project)).toBe(first);
  });

  test('of the sample agrees with the sample’s facts', () => {
    const { rows, agreeing } = planFor(sampleContents('phius-block').project, blockModel());
    expect(rows.filter(({ group }) => group === product.scheme(PHIUS).name)).toEqual([]);
    expect(agreeing).toBe(9);
  });
});
