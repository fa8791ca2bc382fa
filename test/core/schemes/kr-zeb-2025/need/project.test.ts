import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { airtightnessTests } from '../../../../../core/review/airtightness/fields.ts';
import { applyChanges } from '../../../../../core/review/changes.ts';
import { Facts } from '../../../../../core/review/facts.ts';
import { monthRow } from '../../../../../core/review/month-table.ts';
import { PLACE } from '../../../../../core/review/project.ts';
import { Trace } from '../../../../../core/review/trace.ts';
import { MONTHS } from '../../../../../core/schemes/kr-zeb-2025/common/month-rows.ts';
import { yearOf } from '../../../../../core/schemes/kr-zeb-2025/common/months.ts';
import { zones } from '../../../../../core/schemes/kr-zeb-2025/common/zones.ts';
import { chooseDemonstrationClimate } from '../../../../../core/schemes/kr-zeb-2025/data/build.ts';
import { SEOUL_DEMONSTRATION } from '../../../../../core/schemes/kr-zeb-2025/data/climate.ts';
import { shippedProfile } from '../../../../../core/schemes/kr-zeb-2025/data/shipped-profiles.ts';
import { SCHEME_ID } from '../../../../../core/schemes/kr-zeb-2025/edition.ts';
import { addEnvelopeKit, fillZoneEnvelope } from '../../../../../core/schemes/kr-zeb-2025/envelope/build.ts';
import { fillDesignSun, fillZoneNeed } from '../../../../../core/schemes/kr-zeb-2025/need/build.ts';
import * as fields from '../../../../../core/schemes/kr-zeb-2025/need/fields.ts';
import { needZone } from '../../../../../core/schemes/kr-zeb-2025/need/read.ts';
import { balanceTopic, zoneAirTopic } from '../../../../../core/schemes/kr-zeb-2025/need/topic.ts';
import { prepareZone, zoneInput, zoneNeedOf } from '../../../../../core/schemes/kr-zeb-2025/need/zone.ts';
import { fillUse } from '../../../../../core/schemes/kr-zeb-2025/use/build.ts';
import { draftOf, si } from '../../support.ts';
import { allYear, refusedAt } from './support.ts';

const SHEETS = [...zoneAirTopic.worksheets, ...balanceTopic.worksheets];

function bare(entries = {}) {
  const draft = draftOf();
  draft.addReview(SCHEME_ID);
  const zone = draft.add(zones, { name: 'Office', area: 200, height: 2.8 });
  fillZoneNeed(draft, zone, entries);
  return { draft, zone };
}

function office(entries = {}, { shape = { facades: { S: [40, 25], N: [50, 15] }, roofM2: 200 }, hasSun = true } = {}) {
  const { draft, zone } = bare(entries);
  chooseDemonstrationClimate(draft);
  fillUse(draft, zone, 'large-office', 8);
  fillZoneEnvelope(draft, zone, addEnvelopeKit(draft), shape);
  if (hasSun) fillDesignSun(draft);
  return { draft, zone };
}

const factsOf = ({ draft, zone }, project = draft.project) =>
  new Facts(project, SCHEME_ID, project.things.get(zone.id));
const workingsOf = (id, built) => SHEETS.find((sheet) => sheet.id === `kr-${id}`).workings(factsOf(built));
const inputOf = (built) => needZone(Trace.quiet(factsOf(built)));
const needOf = (built, gains?) => zoneNeedOf(prepareZone(zoneInput.parse(inputOf(built)), SEOUL_DEMONSTRATION), gains);
const figure = ({ figures }, label) => figures.find((step) => si.text(step.label) === label)?.value.value;
const row = ({ months }, label) => months.find((step) => si.text(step.label) === label)?.values;
const gaps = ({ missing }) => missing.map(({ label }) => si.text(label));

describe('a whole zone', () => {
  test('the worksheets show what the chain is given', () => {
    const built = office({ cooledSupply: 16 });
    const need = needOf(built);
    const [balances, loads] = [workingsOf('balance', built), workingsOf('peak-loads', built)];
    expect([row(balances[0], 'Heating need'), row(balances[1], 'Cooling need')]).toEqual([
      need.heating.kwh,
      need.cooling.kwh,
    ]);
    expect([row(loads[0], 'Heating hours'), row(loads[1], 'Cooling hours')]).toEqual([
      need.heating.hours,
      need.cooling.hours,
    ]);
    expect(figure(loads[0], 'Peak heating load')).toBe(need.heating.peakW);
    expect(figure(loads[1], 'Residual cooling load')).toBeCloseTo(need.cooling.peakW - 0.34 * 1200 * 9, 6);
    expect(figure(loads[0], 'Warming the supply air')).toBeCloseTo(0.34 * 1200 * 0.25 * 29.8, 6);
    expect(need.air).toEqual({
      supplyM3h: 1200,
      extractM3h: 1200,
      hoursPerDay: 11,
      recovery: { heating: 0.75, cooling: 0.55 },
    });
  });

  test('the plant’s gains lower its heating and raise its cooling', () => {
    const [before, after] = [needOf(office()), needOf(office(), allYear(100))];
    expect(yearOf(after.heating.kwh)).toBeLessThan(yearOf(before.heating.kwh));
    expect(yearOf(after.cooling.kwh)).toBeGreaterThan(yearOf(before.cooling.kwh));
  });

  test('it has only the services that it is given', () => {
    const need = needOf(office({ isCooled: false, hasHotWater: false, fans: 'none' }, { hasSun: false }));
    expect([need.cooling, need.hotWaterKwh, need.air]).toEqual([undefined, undefined, undefined]);
  });

  test('cooling needs the design irradiance or a typed load', () => {
    const unlit = office({}, { hasSun: false });
    expect(inputOf(unlit)).toBeUndefined();
    expect(gaps(workingsOf('peak-loads', unlit)[1])).toEqual([expect.stringContaining('Design irradiance')]);
    expect(needOf(office({ coolingPeak: 9000 }, { hasSun: false })).cooling.peakW).toBe(9000);
    const prepare = (more) => () => prepareZone({ ...inputOf(office()), ...more }, SEOUL_DEMONSTRATION);
    expect(refusedAt(prepare({ coolingPeak: undefined }))).toMatch(/^coolingPeak.designSunWm2/);
    expect(refusedAt(prepare({ control: undefined }))).toBe('control');
  });

  test('a measured n50 replaces the design value and says so, but not in an interior zone', () => {
    const [outer, inner] = [office(), office({}, { shape: {} })];
    const designKwh = yearOf(needOf(outer).heating.kwh);
    for (const { draft } of [outer, inner]) draft.add(airtightnessTests, { reportedN50: 3 });
    const [working] = workingsOf('ventilation', outer);
    expect(figure(working, 'n50, measured')).toBe(3);
    expect(figure(working, 'n50, design value that the test replaces')).toBe(1.5);
    expect(working.notes.map(({ text }) => si.text(text)).join()).toContain('replaces the design value');
    expect(yearOf(needOf(outer).heating.kwh)).toBeGreaterThan(designKwh);
    expect(figure(workingsOf('ventilation', inner)[0], 'Infiltration H_V,inf')).toBe(0);
  });
});

describe('each chapter on its own', () => {
  test('A.4 and A.5 need no envelope, profile or climate', () => {
    const built = bare({ supply: 1200, fanHours: 12, outdoorAir: 1200, useHours: 12, hasOpenings: true });
    expect(figure(workingsOf('ventilation', built)[0], 'Mechanical ventilation H_V,mech')).toBeCloseTo(204, 9);
    expect(figure(workingsOf('airing', built)[0], 'Airing H_V,win')).toBeCloseTo(19.04, 9);
  });

  test('a q50 asks for the envelope area', () => {
    const built = bare({ fans: 'none', leakageBasis: 'q50', q50: 2 });
    expect(gaps(workingsOf('ventilation', built)[0])).toEqual(['Envelope area A_E']);
  });

  test('the balance and the hours take typed figures', () => {
    const built = bare({ isCooled: false, nights: 'continuous', nonUseDays: 'continuous', heatingPeak: 3071.42 });
    const { draft, zone } = built;
    chooseDemonstrationClimate(draft);
    fillUse(draft, zone, 'large-office', 8);
    const figures = { transmission: 80, airUseDay: 20, airNonUseDay: 20, capacity: 90, gains: 0 };
    const { isBalanceTyped, isNeedTyped } = fields;
    draft.set(
      zone,
      { isBalanceTyped, isNeedTyped, ...fields.typedBalance },
      { isBalanceTyped: true, isNeedTyped: true, ...figures },
    );
    expect(workingsOf('balance', built)[0].months).toEqual([]);
    for (const month of MONTHS) {
      draft.add(fields.solarMonths, { month, solar: 0 }, zone);
      draft.add(fields.needMonths, { month, heatingUse: 765.76, heatingNonUse: 0 }, zone);
    }
    expect(row(workingsOf('balance', built)[0], 'Heating need')[0]).toBeCloseTo(0.1 * 22.1 * 744, 9);
    expect(row(workingsOf('peak-loads', built)[0], 'Heating hours')[0]).toBe(528);
  });
});

test('a half-filled zone gives its figures or names a gap, and never a false number', () => {
  const built = office({ casing: '20', transferIn: 50, neighbourHeating: 10, neighbourCooling: 30 });
  const cells = built.draft.changes.filter(({ key }) => key !== PLACE);
  const property = fc.property(fc.uniqueArray(fc.constantFrom(...cells), { maxLength: 6 }), (gone) => {
    const facts = factsOf(
      built,
      applyChanges(
        built.draft.project,
        gone.map((change) => ({ ...change, to: null })),
      ),
    );
    for (const { figures, months, missing, notes } of SHEETS.flatMap((sheet) => sheet.workings(facts))) {
      expect(figures.length + missing.length).toBeGreaterThan(0);
      const words = [
        ...[...figures.flatMap(({ label, value }) => [label, value]), ...notes.map(({ text }) => text)].map((part) =>
          si.text(part),
        ),
        ...months.flatMap((step) => monthRow(step, si).cells),
        ...gaps({ missing }),
      ];
      expect(words.join('\n')).not.toMatch(/NaN|Infinity|undefined|[{}]|^–/m);
    }
    const trace = Trace.quiet(facts);
    expect(needZone(trace) === undefined && trace.record.missing.size === 0).toBe(false);
  });
  fc.assert(property, { seed: 9, numRuns: 60 });
});

describe('from the zone’s input', () => {
  const input = needZone(Trace.quiet(factsOf(office())));

  test.each([
    ['course', 'ward', 17],
    ['course', 'large-office', 11],
    ['operating-rules', 'ward', 24],
  ])('in the set “%s”, a %s is heated for %d hours a day', (set, id, hours) => {
    const lit = { ...input.use, profile: shippedProfile(id, set), presenceSensors: false, dimming: false };
    const zone = prepareZone({ ...input, use: lit }, SEOUL_DEMONSTRATION);
    expect(zone.balance.heating.hoursPerDay).toBe(hours);
    expect(zone.usage.schedule.coolingHoursPerDay).toBe(id === 'ward' ? 24 : 11);
  });

  test('the peak cooling load takes a movable blind as fixed, and the months do not', () => {
    const [fixed, manual] = ['fixed', 'manual'].map((control) => {
      const blind = { control, device: 0.1 };
      const windows = input.envelope.windows.map((one) => ({ ...one, type: { ...one.type, blind } }));
      return prepareZone({ ...input, envelope: { ...input.envelope, windows } }, SEOUL_DEMONSTRATION);
    });
    expect(manual.peaks.cooling.peakW).toBe(fixed.peaks.cooling.peakW);
    expect(manual.envelope.solarSourceW[6]).toBeGreaterThan(fixed.envelope.solarSourceW[6]);
  });
});
