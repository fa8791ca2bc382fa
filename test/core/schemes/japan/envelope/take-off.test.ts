import { describe, expect, test } from 'vitest';
import { toNumber } from '../../../../../core/base/exact.ts';
import { removeThing } from '../../../../../core/review/changes.ts';
import { copyThing } from '../../../../../core/review/copy-thing.ts';
import { layer, layers } from '../../../../../core/schemes/japan/envelope/build-ups/fields.ts';
import { addBuildUp, addTimberHouseEnvelope } from '../../../../../core/schemes/japan/envelope/build.ts';
import { envelopes } from '../../../../../core/schemes/japan/envelope/fields.ts';
import { steelAddition } from '../../../../../core/schemes/japan/envelope/method/layers.ts';
import { shadingFactors } from '../../../../../core/schemes/japan/envelope/method/shading.ts';
import { sunkenPsi } from '../../../../../core/schemes/japan/envelope/method/slab-edge.ts';
import { windowTypes } from '../../../../../core/schemes/japan/envelope/products/fields.ts';
import { parts, slabEdges } from '../../../../../core/schemes/japan/envelope/take-off/fields.ts';
import { openings } from '../../../../../core/schemes/japan/envelope/take-off/opening.fields.ts';
import { listOf } from '../../../../../core/review/project.ts';
import { caseIn, gapsOf, WALL } from './support.ts';

const expectNear = (figure, expected) => expect(toNumber(figure)).toBeCloseTo(expected, 9);

function workedOut(rowsOf) {
  const one = caseIn(6);
  const takeOff = one.takeOff(one.addRows(rowsOf(one.draft)));
  return { rows: [...takeOff.rows.values()], gaps: gapsOf(takeOff.record), value: takeOff.value };
}

const builtUp = (entries, rows, kind = entries.position ?? 'wall') =>
  workedOut((draft) => {
    const whole = { name: 'B', position: 'wall', outside: 'exposed', framing: 'none', ...entries };
    return { parts: [{ kind, facing: 'S', area: 10, buildUp: addBuildUp(draft, whole, rows) }] };
  });

describe('build-ups', () => {
  const wool = { thickness: 100, conductivity: 0.05 };
  const both = { position: 'floor', outside: 'sheltered', framing: 'joists-and-sleepers' };

  test.each([
    ['a roof', { position: 'roof' }, [wool], 1 / 2.13],
    ['a typed λ over a listed one', {}, [{ ...wool, material: 'xps' }], 1 / 2.15],
    ['battens', {}, [{ ...wool, laid: 'battened' }], 1 / 1.95],
    ['air layers', {}, [{ material: 'air-sealed' }, { material: 'air-unsealed' }, wool], 1 / 2.24],
    ['an open air layer', {}, [wool, { material: 'air-connected' }, wool], 1 / 2.15],
    ['steel', { framing: 'steel', outerResistance: 0.9 }, [wool], 1 / 2.15 + 0.18],
    [
      'a measured fraction',
      { framing: 'measured', fraction: 0.1 },
      [{ ...wool, laid: 'frame', frameConductivity: 0.1 }],
      0.9 / 2.15 + 0.1 / 1.15,
    ],
    [
      'four paths',
      both,
      [
        { thickness: 120, conductivity: 0.04, laid: 'sleepers' },
        { thickness: 60, conductivity: 0.03, laid: 'frame' },
      ],
      0.72 / 5.3 + 0.12 / 3.3 + 0.13 / 3.8 + 0.03 / 1.8,
    ],
  ])('%s', (_, entries, rows, u) => expectNear(builtUp(entries, rows).rows[0].transmittance, u));

  test.each([
    [{ framing: 'post-and-beam' }, [wool], 'wall', 'B, A layer that is laid between the framing'],
    [{}, [{ ...wool, laid: 'frame' }], 'wall', 'B, A framing for each layer that is laid between one'],
    [{ framing: 'rafters' }, [{ ...wool, laid: 'frame' }], 'wall', 'B, A framing that suits this part'],
    [{}, [wool], 'roof', 'A, Part 1, A build-up for this kind of part'],
    [{}, [], 'wall', 'Layers'],
  ])('one that would flatter U gives none %#', (entries, rows, kind, gap) => {
    expect(builtUp(entries, rows, kind)).toMatchObject({ value: undefined, gaps: [gap] });
  });

  test('steel’s additions change at each bound', () => {
    const bounds = [1.7, 1.5, 1.3, 1.1, 0.9, 0.7, 0.5, 0.3, 0.1];
    const additions = [0, 0.1, 0.13, 0.14, 0.18, 0.22, 0.4, 0.45, 0.6, 0.7];
    expect(bounds.map(steelAddition)).toEqual(additions.slice(0, -1));
    expect(bounds.map((bound) => steelAddition(bound - 0.01))).toEqual(additions.slice(1));
  });
});

describe('openings', () => {
  const opening = (entries) => workedOut(() => ({ openings: [{ facing: 'S', area: 4, u: 2, ...entries }] }));
  const sidelit = { kind: 'door-sidelights', glazedU: 3, eta: 0.5, shading: 'fixed' };

  test('a door with sidelights is a window from half on', () => {
    expectNear(opening({ ...sidelit, glazedArea: 1.99 }).rows[1].eta.cooling, 0.034 * 2.4975);
    expectNear(opening({ ...sidelit, glazedArea: 2 }).rows[1].eta.cooling, 0.93 * (0.25 + 0.034));
  });

  test('a door’s η follows its attachment and absorptance', () => {
    expectNear(opening({ kind: 'door', attachment: 'wind-lobby', absorptance: 0.4 }).rows[1].eta.heating, 0.017 / 0.6);
  });

  test.each([
    ['blind', 0.72 * 0.17 * 0.72 * 0.88],
    ['shoji', 0.72 * 0.79 * 0.72 * 0.38],
  ])('a double window’s %s goes to its own side', (attachment, etas) => {
    const { rows } = workedOut((draft) => {
      const [type, inner] = ['double', 'single'].map(
        (glass) => draft.add(windowTypes, { frame: 'wood-resin', glass, u: 2 }).id,
      );
      return { openings: [{ facing: 'S', area: 4, innerArea: 2, type, inner, attachment, shading: 'detailed' }] };
    });
    expectNear(rows[1].etaD, (etas * 1.06) / 0.72);
    expectNear(rows[1].f.cooling, 0.767);
    if (attachment === 'blind') expectNear(rows[1].transmittance, 1 / 1.503);
  });

  test.each([
    [{ eta: 0.5 }, 'Method'],
    [{ shading: 'fixed' }, 'Typed ηd'],
    [{ eta: 0.5, shading: 'overhang', y1: 0, y2: 900 }, 'Z'],
    [{ eta: 0.5, shading: 'overhang', facing: 'top' }, 'skylight'],
    [{ eta: 0.5, shading: 'detailed' }, 'Panes'],
    [{ ...sidelit, glazedArea: 4 }, 'less than the whole'],
    [{ type: 'gone', shading: 'fixed' }, 'has been removed'],
  ])('an unfinished one gives no figures %#', (entries, gap) => {
    expect(opening(entries)).toMatchObject({ value: undefined, gaps: [expect.stringContaining(gap)] });
  });

  test.each([
    ['6', 'S', 0.42, 0.45],
    ['6', 'SE', 0.52, 0.45],
    ['6', 'E', 0.52, 0.325],
    ['8', 'S', 0.445, 0.45],
    ['8', 'W', 0.52, 0.325],
  ])('the overhang formula in region %s, facing %s', (region, facing, cooling, heating) => {
    const of = (projectionMm) =>
      shadingFactors(region, facing, { method: 'overhang', overhang: { y1Mm: 500, y2Mm: 500, projectionMm } });
    expect(Object.values(of(1000)).map(toNumber)).toEqual([cooling, heating]);
    expect(Object.values(of(100)).map(toNumber)).toEqual([0.93, 0.72]);
  });
});

describe('slab edges', () => {
  const edge = (entries) => workedOut(() => ({ slabEdges: [{ length: 1, ...entries }] }));
  const legacy = { method: 'legacy', h1: 400, h2: 0 };

  test('the default changes after each depth', () => {
    const depths = [0.05, 0.5, 1, 2, 5];
    expect(depths.map(sunkenPsi)).toEqual([0.98, 1.47, 1.7, 1.95, 2.43]);
    expect(depths.map((depth) => sunkenPsi(depth + 0.001))).toEqual([1.47, 1.7, 1.95, 2.43, 3.24]);
  });

  test.each([
    [{ method: 'cliff' }, 1.58],
    [{ method: 'tabulated', psi: 0.7 }, 0.7],
    [legacy, 1.8],
    [{ ...legacy, r2: 1, w2: 2000 }, 1.8 - 0.0614 * 0.9 ** 0.5],
    [{ ...legacy, r4: 2, h2: -1000 }, 1.8 - 1.36 * 2.8 ** 0.15],
    [{ ...legacy, r4: 2.99, h2: -1001 }, 1.8 - 1.36 * 2.99 ** 0.15],
    [{ ...legacy, r4: 3, h2: -1001 }, 1.8 - 1.47 * 3 ** 0.08],
    [{ ...legacy, r4: 50 }, 0.05],
  ])('ψ of %j', (entries, psi) => expectNear(edge(entries).rows.at(-1).transmittance, psi));

  test('a slab needs its edge, and a tabulated edge its ψ', () => {
    expect(workedOut(() => ({ parts: [WALL, { kind: 'slab', area: 5 }] })).gaps).toEqual(['A, Slab edges']);
    expect(edge({ method: 'tabulated' }).value).toBeUndefined();
  });
});

test('a take-off follows a layer’s edit, outlasts another’s, and is copied whole', () => {
  const one = caseIn(6, 'block');
  const envelope = addTimberHouseEnvelope(one.draft);
  const first = one.takeOff(envelope);
  one.addDwelling();
  expect(one.takeOff(envelope)).toBe(first);
  const copy = copyThing(one.draft, envelopes, one.draft.project.things.get(envelope.id), [parts, openings, slabEdges]);
  expect(one.takeOff(copy).value).toEqual(first.value);

  const [wall] = listOf(one.draft.project, layers.parent);
  one.draft.set(listOf(one.draft.project, layers.kind, wall.id)[1], layer, { thickness: 50 });
  expect(one.takeOff(envelope).value.loss.gt(first.value.loss)).toBe(true);
  one.draft.changes.push(removeThing(wall));
  expect(one.takeOff(envelope).value).toBeUndefined();
});
