import { describe, expect, test } from 'vitest';
import { dwellings } from '../../../../../core/review/building.ts';
import * as build from '../../../../../core/schemes/japan/energy/build.ts';
import { judgePrinted } from '../../../../../core/schemes/japan/energy/differences.ts';
import { dwellingEnergy, partModel } from '../../../../../core/schemes/japan/energy/fields.ts';
import { judgeHalf } from '../../../../../core/schemes/japan/energy/judge.ts';
import { addPrescriptiveEquipment } from '../../../../../core/schemes/japan/prescriptive/build.ts';
import { addFlats, block, energyOf, house, judged, start, totals } from './support.ts';

describe('a block', () => {
  test('adds rounded values, unless it is typed as one', () => {
    const draft = start('block');
    addFlats(draft, 3, totals(40000, 30001));
    expect(energyOf(draft, 'compliance').missing).toEqual(['Common parts']);
    build.fillCommonEnergy(draft, 'none');
    expect(energyOf(draft, 'compliance').brief).toEqual(['pass', 90.3, 120]);
    build.fillBlockEnergy(draft, totals(120000, 90003));
    expect(energyOf(draft, 'low-carbon').brief).toEqual(['pass', 90.1, 96]);
  });

  test('may leave its common parts out, but not for low-carbon', () => {
    const draft = block();
    build.fillCommonEnergy(draft, 'not-rated');
    expect(energyOf(draft, 'induction').brief).toEqual(['pass', 297, 297.6]);
    expect(energyOf(draft, 'low-carbon').outcome).toBe('fail');
  });

  test('names its first gaps, and counts the rest', () => {
    const draft = block();
    addFlats(draft, 294, { standard: 40000, design: 30000 });
    expect(energyOf(draft, 'compliance')).toMatchObject({
      outcome: 'incomplete',
      missing: [expect.stringMatching(/^Dwelling 7.*Other energy$/), 'Dwellings: inputs in 293 more rows'],
    });
  });

  test('with a prescriptive dwelling, needs its equipment, and its common parts to pass alone', () => {
    const draft = block();
    const flat = draft.add(dwellings);
    draft.set(flat, dwellingEnergy, { route: 'prescriptive' });
    expect(energyOf(draft, 'compliance').outcome).toBe('incomplete');
    addPrescriptiveEquipment(draft, 'induction');
    expect(['compliance', 'induction'].map((standard) => energyOf(draft, standard).outcome)).toEqual(['pass', 'fail']);
    draft.set(flat, dwellingEnergy, { route: 'induction-prescriptive' });
    expect(energyOf(draft, 'low-carbon').outcome).toBe('pass');
    build.fillCommonEnergy(draft, totals(30000, 24001));
    expect(energyOf(draft, 'low-carbon').brief).toEqual(['fail', 24.1, 24]);
  });
});

describe('a mixed building', () => {
  function mixed(design, works?) {
    const draft = block('mixed', works);
    build.addUse(draft, { category: 'office', floorArea: 250 }, totals(100000, design, 20000));
    return draft;
  }

  test.each([
    ['compliance', 'new', 159200, 'pass'],
    ['compliance', 'new', 159201, 'fail'],
    ['compliance', 'extension', 100000, 'pass'],
    ['compliance', 'extension', 100001, 'fail'],
    ['induction', 'new', 63600, 'pass'],
    ['induction', 'new', 63601, 'fail'],
  ])('%s, %s, with an office at %d MJ: %s', (standard, works, design, outcome) => {
    expect(energyOf(mixed(design, works), standard).outcome).toBe(outcome);
  });

  test('is summed for induction only if each part complies', () => {
    const outcome = (design) => {
      const draft = start('mixed');
      build.fillBlockEnergy(draft, totals(1000000, 500000));
      build.addUse(draft, { category: 'office', floorArea: 300 }, totals(100000, design));
      return energyOf(draft, 'induction').outcome;
    };
    expect([80000, 80001].map(outcome)).toEqual(['pass', 'fail']);
  });

  test('is never summed with the model-building method', () => {
    const draft = block('mixed');
    build.addUse(draft, { category: 'office', floorArea: 250 });
    draft.set(draft.building, partModel, { beim: 1, meetsBase: true });
    expect(energyOf(draft, 'compliance').outcome).toBe('pass');
    draft.set(draft.building, partModel, { beim: 1.01, meetsBase: false });
    expect(energyOf(draft, 'compliance').outcome).toBe('fail');
  });
});

describe('printed totals', () => {
  test.each([
    [{}, 'not-applicable', 'pass'],
    [{ printedDesignMj: 120000, printedDesignGj: 120 }, 'pass', 'pass'],
    [{ printedDesignMj: 120005 }, 'pass', 'fail'],
    [{ printedDesignMj: 120006 }, 'needs-decision', 'fail'],
    [{ printedDesignGj: 120.1 }, 'pass', 'fail'],
    [{ printedDesignGj: 119.9 }, 'needs-decision', 'pass'],
    [{ printedStandardMj: 119000 }, 'needs-decision', 'fail'],
    [{ printedLimitGj: 119.9 }, 'needs-decision', 'fail'],
  ])('%j is checked (%s) and governs (%s)', (printed, check, outcome) => {
    const draft = house(totals(100000, 100000, 20000, printed));
    expect([judged(draft, judgePrinted).outcome, energyOf(draft, 'compliance').outcome]).toEqual([check, outcome]);
  });

  test('a limit printed for B = 1.0 does not stand in for a lower factor', () => {
    const draft = start('non-residential');
    build.addUse(draft, { category: 'office', floorArea: 2000 }, totals(100000, 90000, 0, { printedLimitGj: 100 }));
    expect(energyOf(draft, 'compliance').brief).toEqual(['fail', 90, 80]);
  });
});

describe('bad input never passes', () => {
  test.each([
    [totals([0, 0, 0, 0, 0], [0, 0, 0, 0, 0]), /above zero/],
    [totals(100000, 1, 20000, { printedStandardMj: 20000 }), /above zero/],
    [totals(100000, 1, 0, { pvOwnUse: 2, pvGenerated: 1 }), /more than is generated/],
    [totals([1, 1, 1, 1, 1], [0, 0, 0, 0]), /Lighting, design/],
  ])('%j', (printout, message) => {
    const { outcome, missing } = energyOf(house(printout), 'compliance');
    expect([outcome, ...missing]).toEqual(['incomplete', expect.stringMatching(message)]);
  });

  test('a house with two dwellings, or a prescriptive one in the half test', () => {
    const two = house(totals(100000, 1));
    two.add(dwellings);
    expect(energyOf(two, 'compliance').missing).toEqual(['Exactly one dwelling, for a detached house']);
    const prescriptive = start('house');
    prescriptive.set(prescriptive.add(dwellings), dwellingEnergy, { route: 'induction-prescriptive' });
    expect(judged(prescriptive, judgeHalf).outcome).toBe('fail');
  });
});
