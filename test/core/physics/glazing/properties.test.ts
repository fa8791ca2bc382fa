import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../../../core/physics/assembly/numbers.ts';
import { GLAZING_STANDARDS, SHADE_PRESETS } from '../../../../core/physics/glazing/input.ts';
import { compute, expectWithin, plain } from './support.ts';

const check = (property) => fc.assert(property, { seed: 161, numRuns: 150 });
const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);
const share = between(0, 1);

const pane = fc
  .tuple(between(2, 12), share, share, share, between(0.02, 0.9), between(0.02, 0.9))
  .map(([thicknessMm, transmittance, front, back, emissivityFront, emissivityBack]) => ({
    thicknessMm,
    transmittance,
    reflectanceFront: front * (1 - transmittance),
    reflectanceBack: back * (1 - transmittance),
    emissivityFront,
    emissivityBack,
  }));
const gap = fc.tuple(between(4, 120), share, share).map(([widthMm, argon, rest]) => ({
  widthMm,
  gas: { argon, krypton: rest * (1 - argon), air: (1 - rest) * (1 - argon) },
}));
const glazing = fc.integer({ min: 1, max: 4 }).chain((count) =>
  fc.record({
    panes: fc.array(pane, { minLength: count, maxLength: count }),
    gaps: fc.array(gap, { minLength: count - 1, maxLength: count - 1 }),
  }),
);
const shades = fc.array(fc.record({ preset: fc.constantFrom(...SHADE_PRESETS) }), { maxLength: 1 });

const turned = ({ panes, gaps }) => ({
  panes: panes.toReversed().map((one) => ({
    ...one,
    reflectanceFront: one.reflectanceBack,
    reflectanceBack: one.reflectanceFront,
    emissivityFront: one.emissivityBack,
    emissivityBack: one.emissivityFront,
  })),
  gaps: gaps.toReversed(),
});

test.each(GLAZING_STANDARDS)('%s: all of the sun is accounted for, and every node’s balance closes', (standard) => {
  check(
    fc.property(glazing, shades, (bare, hung) => {
      for (const found of compute(standard, bare, { shades: hung }).cases) {
        const { sun, layers } = found;
        if (sun) {
          expectWithin(sun.transmittance + sun.reflectance + sum(sun.absorptances), 1, 1e-9);
          expectWithin(found.value + sun.reflectance + sun.outward, 1, 1e-9);
        }
        const between = [found.outdoorResistance, ...found.gapResistances, found.indoorResistance];
        for (const [index, { frontC, backC, resistance }] of layers.entries()) {
          const absorbed = found.sunWM2 * (sun?.absorptances[index] ?? 0);
          const outwards = (frontC - (layers[index - 1]?.backC ?? found.outdoorC)) / between[index];
          const inwards = (backC - (layers[index + 1]?.frontC ?? found.indoorC)) / between[index + 1];
          expectWithin(outwards + inwards, absorbed, 1e-6);
          expectWithin(frontC - backC, resistance * (absorbed / 2 - outwards), 1e-8);
        }
      }
    }),
  );
});

test('turning a stack round keeps its transmittance and its gaps', () => {
  check(
    fc.property(glazing, (one) => {
      const [[there], [back]] = [compute('en-410', one).cases, compute('en-410', turned(one)).cases];
      expectWithin(back.sun?.transmittance, there.sun?.transmittance, 1e-9);
      expectWithin(back.gapResistances.toReversed(), there.gapResistances, 1e-6);
    }),
  );
});

test.each(['en-673', 'jis-r-3107'])('%s: with the same outer faces, a turned stack has the same Ug', (standard) => {
  check(
    fc.property(glazing, gap, gap, ({ panes, gaps }, first, last) => {
      const one = { panes: [plain(4), ...panes, plain(6)], gaps: [first, ...gaps, last] };
      expectWithin(compute(standard, turned(one)).ug, compute(standard, one).ug, 1e-6);
    }),
  );
});

// The new pane's outer face is the old one's: a coating lost from an exposed face can outweigh a pane.
test.each(['en-673', 'jis-r-3107', 'nfrc'])('%s: one more pane never raises Ug', (standard) => {
  check(
    fc.property(glazing, pane, gap, (one, added, space) => {
      const outer = { ...added, emissivityFront: one.panes[0].emissivityFront };
      const more = { panes: [outer, ...one.panes], gaps: [space, ...one.gaps] };
      expect(compute(standard, more).ug).toBeLessThan(compute(standard, one).ug ?? NaN);
    }),
  );
});
