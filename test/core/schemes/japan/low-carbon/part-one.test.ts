import { describe, expect, test } from 'vitest';
import { readField } from '../../../../../core/review/fields.ts';
import { removeThing } from '../../../../../core/review/changes.ts';
import { site } from '../../../../../core/schemes/japan/common/fields.ts';
import { addUse, fillCommonEnergy, fillDwellingEnergy } from '../../../../../core/schemes/japan/energy/build.ts';
import {
  dwellingEnergy,
  editionChoice,
  energy,
  use,
  usePrintout,
  uses,
} from '../../../../../core/schemes/japan/energy/fields.ts';
import { dwellingEnvelope, envelopeOptions } from '../../../../../core/schemes/japan/envelope/fields.ts';
import { residential } from '../../../../../core/schemes/japan/low-carbon/measures/fields.ts';
import {
  addPrescriptiveEnvelope,
  addPrescriptiveEquipment,
} from '../../../../../core/schemes/japan/prescriptive/build.ts';
import { si } from '../../support.ts';
import {
  appliedOn,
  evaluated,
  figuresOf,
  house,
  listed,
  mixed,
  outcomeOf,
  resultOf,
  set,
  textOf,
  withEnergy,
} from './support.ts';

const earlier = (draft) => appliedOn(draft, '2022-09-30');
const existing = (draft) =>
  set(set(draft, site, { works: 'existing' }), energy, { existedIn: '2022', renovatedPartComplies: true });
const current = (draft) => draft;
const EDITIONS = { current, existing, earlier };

test.each([
  ['current', [65.1, 68.1, 'pass'], [22.5, 50.5, 'pass'], 'Low-carbon standard'],
  ['existing', [65.1, 74, 'pass'], [22.5, 50.5, 'pass'], 'Low-carbon standard for existing buildings'],
  ['earlier', [49.5, 74, 'pass'], undefined, 'Low-carbon standard, superseded edition'],
])('the published printout, %s', (edition, partOne, half, award) => {
  const draft = EDITIONS[edition](house());
  expect(figuresOf(draft, 'jp-energy')).toEqual(partOne);
  expect(resultOf(draft, 'half') && figuresOf(draft, 'half')).toEqual(half);
  expect(si.text(evaluated(draft).award)).toBe(award);
});

test('the edition follows the date, unless the reviewer chooses one', () => {
  expect(textOf(appliedOn(house(), '2022-09-30'), 'terms')).toContain('superseded');
  expect(textOf(appliedOn(house(), '2022-10-01'), 'terms')).toContain('From October 2022');
  expect(textOf(set(house(), editionChoice, { edition: '2016' }), 'terms')).toContain('superseded');
  expect(outcomeOf(appliedOn(house(), null), 'terms')).toBe('incomplete');
});

test('an existing building waits for proof of its age', () => {
  expect(evaluated(existing(house())).blockers).toHaveLength(1);
});

describe('a house', () => {
  test.each([
    ['current', 48000, 0.6],
    ['existing', 54000, 0.87],
    ['earlier', 64000, 0.87],
  ])('%s: at most %i MJ with 10 GJ of PV, and UA %f', (edition, design, ua) => {
    const pv = { pvOwnUse: 10000, pvGenerated: 40000 };
    const energyAt = (mj) => outcomeOf(withEnergy(EDITIONS[edition](house()), { design: mj, ...pv }), 'jp-energy');
    const envelopeAt = (value) =>
      outcomeOf(set(EDITIONS[edition](house()), dwellingEnvelope, { ua: value }), 'envelope');
    expect([energyAt(design), energyAt(design + 1)]).toEqual(['pass', 'fail']);
    expect([envelopeAt(ua), envelopeAt(ua + 0.01)]).toEqual(['pass', 'fail']);
  });

  test('ηAC binds too, and a climate-adapted house is not exempt', () => {
    expect(outcomeOf(set(house(), dwellingEnvelope, { etaAc: 2.8 }), 'envelope')).toBe('pass');
    expect(figuresOf(set(house(), dwellingEnvelope, { etaAc: 2.9 }), 'envelope')).toEqual([2.9, 2.8, 'fail']);
    const traditional = set(existing(house()), envelopeOptions, { climateAdapted: true });
    expect(outcomeOf(set(traditional, dwellingEnvelope, { ua: 1.2 }), 'envelope')).toBe('fail');
  });

  test('the half test credits all that is generated', () => {
    const at = (pvGenerated) => withEnergy(house(), { design: 48000, pvOwnUse: 9000, pvGenerated });
    expect(figuresOf(at(18000), 'half')).toEqual([50, 50, 'pass']);
    expect(figuresOf(at(17999), 'half')).toEqual([50.1, 50, 'fail']);
    expect(textOf(withEnergy(house(), { design: 48000 }), 'half')).toContain('no generation is typed');
  });

  test('on prescriptive energy it meets Part I, and Part II only by recognition', () => {
    const draft = set(house(), dwellingEnergy, { route: 'induction-prescriptive' });
    addPrescriptiveEquipment(draft, 'induction');
    expect(['routes', 'jp-energy', 'half'].map((id) => outcomeOf(draft, id))).toEqual(['pass', 'pass', 'fail']);
    expect(outcomeOf(set(draft, residential.route, { route: 'recognition' }), 'half')).toBeUndefined();
  });

  test.each([
    ['induction-prescriptive', '2022-11-07', current, 'pass'],
    ['induction-prescriptive', '2022-11-06', current, 'fail'],
    ['induction-prescriptive', '2022-09-30', current, 'fail'],
    ['prescriptive', '2026-05-11', current, 'fail'],
    ['prescriptive', '2026-05-11', existing, 'needs-decision'],
  ])('an envelope that is %s, applied for on %s', (route, day, edition, outcome) => {
    const draft = set(appliedOn(edition(house()), day), dwellingEnvelope, { route });
    addPrescriptiveEnvelope(draft, route === 'prescriptive' ? 'compliance' : 'induction');
    expect(outcomeOf(draft, 'routes')).toBe(outcome);
  });
});

describe('a block', () => {
  const block = () => set(mixed(), site, { kind: 'block' });

  test('has no half test, and every dwelling’s envelope has to pass', () => {
    const draft = block();
    expect([outcomeOf(draft, 'half'), outcomeOf(draft, 'envelope')]).toEqual([undefined, 'pass']);
    set(draft, dwellingEnvelope, { ua: 0.61 }, listed(draft)[3]);
    expect(textOf(draft, 'envelope')).toContain('Not met in 1 of 6: 302');
  });

  test('has to rate its common parts, but not under the superseded edition', () => {
    const draft = block();
    fillCommonEnergy(draft, 'not-rated');
    expect(outcomeOf(draft, 'jp-energy')).toBe('fail');
    expect(outcomeOf(earlier(draft), 'jp-energy')).toBe('pass');
  });

  test('the superseded edition rounds only the sum', () => {
    // Each flat's limit is 52.409 GJ: rounded flat by flat, 52.5 would pass.
    const at = (design) => {
      const draft = earlier(block());
      fillCommonEnergy(draft, 'none');
      for (const flat of listed(draft)) fillDwellingEnergy(draft, flat, { standard: 40010, design, other: 16400 });
      return figuresOf(draft, 'jp-energy');
    };
    expect(at(36016)).toEqual([314.5, 314.5, 'pass']);
    expect(at(36017)).toEqual([314.6, 314.5, 'fail']);
  });
});

describe('an office', () => {
  const office = (edition, design, entries = {}) => {
    const draft = EDITIONS[edition](set(mixed(), site, { kind: 'non-residential' }));
    const [thing] = listed(draft, uses);
    set(draft, site, { floorArea: readField(thing, use.floorArea) });
    set(draft, usePrintout.fields, { designSum: design, pvOwnUse: null, pvGenerated: null }, thing);
    return set(draft, use, { designPal: 470, ...entries }, thing);
  };

  test.each([
    ['current', 60000, 'fail'],
    ['existing', 99900, 'not-applicable'],
    ['earlier', 90000, 'fail'],
  ])('%s: at most %i MJ of 100,000', (edition, design, overPal) => {
    const outcomes = [design, design + 1].map((mj) => outcomeOf(office(edition, mj), 'jp-energy'));
    expect(outcomes).toEqual(['pass', 'fail']);
    expect(outcomeOf(office(edition, design, { designPal: 471 }), 'jp-pal')).toBe(overPal);
  });

  test('is asked nothing about dwellings', () => {
    const { results, certifiable } = evaluated(office('current', 60000));
    expect(certifiable).toBe(true);
    expect(results.map(({ id }) => id).filter((id) => /^(half|envelope|\w+-residential)$/.test(id))).toEqual([]);
  });
});

describe('a mixed building', () => {
  test('passes on its sum, in either edition', () => {
    expect(figuresOf(mixed(), 'jp-energy')).toEqual([388, 395, 'pass']);
    const draft = earlier(mixed());
    addUse(draft, { category: 'store' }, { standard: 10000, design: 11000, other: 0 });
    expect(figuresOf(draft, 'jp-energy')).toEqual([376, 461, 'pass']);
  });

  test('with one dwelling that misses the half test, it needs a decision', () => {
    const draft = mixed();
    draft.changes.push(...listed(draft).slice(1).map(removeThing));
    expect(outcomeOf(draft, 'half')).toBe('needs-decision');
  });
});
