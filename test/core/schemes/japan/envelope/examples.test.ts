import { describe, expect, test } from 'vitest';
import { exact, round, toNumber } from '../../../../../core/base/exact.ts';
import { addEndFlatEnvelope, addTimberHouseEnvelope } from '../../../../../core/schemes/japan/envelope/build.ts';
import { envelopeCalculation } from '../../../../../core/schemes/japan/envelope/calculation.ts';
import { envelopeChart } from '../../../../../core/schemes/japan/envelope/chart.ts';
import { envelopeOptions } from '../../../../../core/schemes/japan/envelope/fields.ts';
import {
  attachedU,
  doubleWindowEta,
  doubleWindowU,
  framedEta,
} from '../../../../../core/schemes/japan/envelope/method/openings.ts';
import { si } from '../../support.ts';
import { caseIn, expectAbout, gapsOf } from './support.ts';

const calc = (input) => envelopeCalculation.run(envelopeCalculation.input.parse(input));

function expectTotals({ value }, [area, q, mC, mH]) {
  expectAbout(value.areaM2, area);
  expectAbout(value.loss, q);
  expectAbout(value.gain.cooling, mC);
  expectAbout(value.gain.heating, mH);
}

describe('E1, the institute’s uninsulated dwelling', () => {
  const walls = Object.entries({ SW: 30.47, NW: 22.37, NE: 47.92, SE: 22.28 });
  const doors = Object.entries({ NW: 1.89, NE: 1.62 });
  const windows = Object.entries({ SW: 22.69, NW: 2.38, NE: 3.63, SE: 4.37 });
  const expected = { ua: 6.14, etaAc: 14.2, etaAh: 13.8, grade: 1, areaM2: 266.1 };

  test('in a project', () => {
    const one = caseIn(1);
    const envelope = one.addRows({
      parts: [
        { kind: 'roof', area: 50.85, u: 7.7 },
        ...walls.map(([facing, area]) => ({ kind: 'wall', facing, area, u: 6.67 })),
        { kind: 'floor', area: 48.36, u: 5.27, adjacent: 'unheated' },
        { kind: 'slab', area: 7.27 },
      ],
      openings: [
        ...doors.map(([facing, area]) => ({ kind: 'door', facing, area, u: 4.65 })),
        ...windows.map(([facing, area]) => ({ facing, area, u: 6.51, eta: 0.7, shading: 'fixed' })),
      ],
      slabEdges: ['outdoors', 'unheated'].map((adjacent) => ({ length: 3.19, psi: 1.8, adjacent })),
    });
    expectTotals(one.takeOff(envelope), ['266.10', '1631.990', '37.7833', '36.7706']);
    const { found, notes } = one.read(one.addDwelling());
    expect(found).toMatchObject({ ...expected, meetsCompliance: false });
    expect(notes.map(({ kind }) => kind)).toContain('unconfirmed');
  });

  test('as a calculation', () => {
    const result = calc({
      region: 1,
      opaque: [
        { areaM2: 50.85, u: 7.7, facing: 'top' },
        ...walls.map(([facing, areaM2]) => ({ facing, areaM2, u: 6.67 })),
        ...doors.map(([facing, areaM2]) => ({ facing, areaM2, u: 4.65 })),
        { areaM2: 48.36, u: 5.27, facing: 'bottom', h: 0.7 },
      ],
      windows: windows.map(([facing, areaM2]) => ({ facing, areaM2, u: 6.51, eta: 0.7, shading: { method: 'fixed' } })),
      slabAreaM2: 7.27,
      slabEdges: [1, 0.7].map((h) => ({ lengthM: 3.19, psi: 1.8, h })),
    });
    expect(result).toMatchObject({ ...expected, gradeUnverified: true });
  });
});

describe('E2, a timber house', () => {
  const one = caseIn(6);
  const envelope = addTimberHouseEnvelope(one.draft);

  test('its totals, U-values and grade', () => {
    const takeOff = one.takeOff(envelope);
    expectTotals(takeOff, ['307.51', '177.482', '5.5901', '9.0472']);
    const rows = [...takeOff.rows.values()];
    const printed = {
      0: '0.4088',
      4: '0.1823',
      5: '0.3913',
      6: '0.4927',
      7: '0.4763',
      9: '2.1925',
      10: '2.43',
      14: '2.62',
    };
    for (const [at, u] of Object.entries(printed)) expectAbout(rows[at].transmittance, u);
    expectAbout(rows[9].f.cooling, '0.5300');
    expectAbout(rows[9].f.heating, '0.6944');
    expect(one.read(one.addDwelling()).found).toMatchObject({
      ua: 0.58,
      etaAc: 1.9,
      etaAh: 2.9,
      grade: 5,
      meetsInduction: true,
    });
  });

  test('the chart names the gap: 177.482 − 0.46 × 307.51 = 36.03 W/K', () => {
    const facts = one.facts().at(one.draft.project.things.get(envelope.id));
    const { description } = envelopeChart.draw({ facts, results: [] }, { width: 720, height: 200 }, si);
    expect(description).toMatch(/Grade 5\. For grade 6: 36\.1\sW\/K less heat loss \(20\.3\s?%\)/);
  });
});

describe('E3, a concrete end flat', () => {
  test('with H = 0.05 to its neighbours', () => {
    const one = caseIn(3);
    expectTotals(one.takeOff(addEndFlatEnvelope(one.draft)), ['241.00', '97.373', '2.9151', '3.0272']);
    expect(one.read(one.addDwelling()).found).toMatchObject({ ua: 0.41, etaAc: 1.3, etaAh: 1.2, grade: 5 });
  });

  test('H = 0 holds only once the reviewer attests it', () => {
    const one = caseIn(3);
    const envelope = addEndFlatEnvelope(one.draft, 'End', 'neighbour-zero');
    const flat = one.addDwelling();
    expect(gapsOf(one.read(flat))).toEqual(['The conditions for H = 0 between dwellings are met']);
    one.draft.set(one.draft.building, envelopeOptions, { zeroAttested: false });
    expect(one.read(flat).found.ua).toBe(0.41);
    one.draft.set(one.draft.building, envelopeOptions, { zeroAttested: true });
    expectAbout(one.takeOff(envelope).value.loss, '76.712');
    expect(one.read(flat).found).toMatchObject({ ua: 0.32, grade: 5 });
  });
});

test('E4, the legacy ψ with H1 capped', () => {
  const one = caseIn(5);
  const envelope = one.addRows({ slabEdges: [{ length: 5.46, method: 'legacy', r4: 1.68, h1: 450, h2: 50 }] });
  expectAbout([...one.takeOff(envelope).rows.values()].at(-1).transmittance, '0.544');
});

test('E5, published openings', () => {
  const up = (figure) => toNumber(round(figure, 'up', 2));
  expect(['shutter', 'shoji', 'wind-lobby'].map((one) => up(attachedU(exact(2.33), one)))).toEqual([2.11, 1.99, 1.89]);
  expect(up(doubleWindowU(exact(6.51), exact(2.91)))).toBe(2);
  const [outer, inner] = ['metal', 'wood-resin'].map((frame) => ({ frame, eta: framedEta(frame, 0.64) }));
  expectAbout(doubleWindowEta(outer, inner), '0.3126');
});

describe('the calculation', () => {
  const window = (facing, shading) => ({ region: 6, windows: [{ areaM2: 1, u: 2, eta: 0.5, facing, shading }] });

  test('rounds exactly, and has no ηAH or low grade in region 8', () => {
    const opaque = [0.1, 0.2].map((areaM2) => ({ areaM2, u: 0.87, facing: 'none' }));
    expect(calc({ region: 6, opaque })).toMatchObject({ ua: 0.87, grade: 4 });
    expect(calc({ ...window('S', { method: 'fixed' }), region: 8 })).toMatchObject({ etaAh: null, grade: null });
  });

  test.each([
    [{ region: 6 }, 'noArea'],
    [window('top', { method: 'overhang' }), 'skylight'],
    [window('S', { method: 'overhang', y1Mm: 300 }), 'refusal.overhang'],
    [window('S', { method: 'overhang', y1Mm: 300, y2Mm: 900, projectionMm: 0 }), 'projectionMm'],
    [{ opaque: [{ areaM2: 1, u: 1, facing: 'S' }] }, 'region'],
    [{ region: 6, opaque: [{ areaM2: -1, u: 1, facing: 'S' }] }, 'areaM2'],
  ])('refuses bad input %#', (input, why) => {
    expect(() => calc(input)).toThrow(why);
  });
});
