import { describe, expect, test } from 'vitest';
import { createTranslator } from '../../../../core/base/translator.ts';
import { drawTornado } from '../../../../core/charts/what-if/tornado.ts';
import { figuresOf } from '../../../../core/physics/balance/compute.ts';
import { CORE_TEXTS, model } from '../../../../core/product.ts';
import { airtightnessTests, test as testFields } from '../../../../core/review/airtightness/fields.ts';
import { addSubmission } from '../../../../core/review/energy-models/build.ts';
import { ofReview } from '../../../../core/review/balances/fields.ts';
import { currentSubmission } from '../../../../core/review/energy-models/read.ts';
import { enter } from '../balances/support.ts';
import { breakEven } from '../../../../core/review/energy-models/what-if/break-even.ts';
import { origins, tried } from '../../../../core/review/energy-models/what-if/fields.ts';
import { offersOf, withAir } from '../../../../core/review/energy-models/what-if/scenario.ts';
import { projectWhatIf } from '../../../../core/review/energy-models/what-if/what-if.ts';
import { criterionLines, summaryOf, tightestSentences } from '../../../../core/review/energy-models/what-if/wording.ts';
import { Facts } from '../../../../core/review/facts.ts';
import { listOf } from '../../../../core/review/project.ts';
import { phpp } from '../../../../core/schemes/phi-building/fields.ts';
import { ventilator, ventilators } from '../../../../core/schemes/phius-2021/field-tests/ventilation/fields.ts';
import { results, targets } from '../../../../core/schemes/phius-2021/fields.ts';
import { emptyDraft, modelledHouse } from '../../../fixtures/what-if.ts';
import { wufiModel } from '../../../support/wufi-file.ts';

const words = createTranslator(CORE_TEXTS);
const say = (messages) =>
  [messages]
    .flat()
    .map((one) => words.text(one).replace(/\s/g, ' '))
    .join(' ');

function open(draft = modelledHouse()) {
  const [scheme] = model.schemesOf(draft.project);
  const facts = () => new Facts(draft.project, scheme?.id);
  const whatIf = () => projectWhatIf(facts(), scheme)!;
  return {
    draft,
    whatIf,
    row: (id: string) => whatIf().rows.find(({ criterion }) => criterion.id === id)!,
    reasons: (id: string) => say(criterionLines(whatIf()).find((line) => line.id === id)!.reasons),
    offers: () => offersOf(facts(), whatIf().input, scheme?.airFigures?.(facts())),
    put: (entries) => draft.set(draft.building, { ...origins, ...tried }, entries),
    review: (entries) =>
      draft.set(
        { id: scheme!.id, kind: 'review' },
        { ...results, ...targets, ...(scheme!.id === 'phi-building' && phpp) },
        entries,
      ),
  };
}

describe('under Phius', () => {
  test('with nothing put in, nothing moves', () => {
    const { whatIf } = open();
    expect(whatIf().rows.map(({ change }) => change)).toEqual([0, 0, 0, 0, 0]);
    expect(whatIf().rows.map(({ shifted }) => shifted)).toEqual(
      whatIf().rows.map(({ criterion }) => criterion.submitted),
    );
    expect(say(summaryOf(whatIf()).text)).toContain('Nothing measured');
    expect(whatIf()).toBe(whatIf());
  });

  test('the submitted total moves by our change, counted from the leakage that the review says it rests on', () => {
    const { put, row, whatIf } = open();
    put({ leakageFrom: 'n50', n50: 0.9 });
    const { input, scenario } = whatIf();
    // The file has 0.94, so against the file this would be an improvement.
    expect(scenario.modelled.n50).toBeCloseTo((0.042 * 18.288 * 376) / 360, 9);
    expect(scenario.modelled.fanWhM3).toBeCloseTo(0.52 / 1.699, 4);
    expect(say(scenario.notes)).toContain('counted from the review’s figure');
    const kwh = (air) => 140 * figuresOf(withAir(input, air)).heatingDemandKwhM2;
    const changeKwh = kwh(scenario.built) - kwh(scenario.modelled);
    expect(changeKwh).toBeGreaterThan(0);
    expect(row('heatingDemand').shifted).toBeCloseTo(12_650 / 3.412 + changeKwh, 6);
    expect(row('heatingDemand').own).toBeCloseTo(kwh(scenario.built), 6);
  });

  test.each(['heatingDemand', 'heatingLoad', 'sourceEnergy'])(
    '%s holds just below its break-even and is lost just above',
    (id) => {
      const { put, row } = open();
      const n50 = Number(row(id).breakEven);
      put({ leakageFrom: 'n50', n50: n50 - 0.002 });
      expect(row(id).state).not.toBe('lost');
      put({ n50: n50 + 0.002 });
      expect(row(id).state).toBe('lost');
      expect(row(id).breakEven).toBeCloseTo(n50, 3);
    },
  );

  test('a leakage per area goes over the model’s leakage area', () => {
    const { put, whatIf } = open();
    put({ leakageFrom: 'q50', q50: 1.8, n50: 9 });
    expect(whatIf().scenario.built.n50).toBeCloseTo((1.8 * 376) / 360, 9);
  });

  test('it says when the two figures disagree, either way', () => {
    const { review, row, reasons, whatIf } = open();
    review({ heatingDemand: 2000, heatingDemandTarget: 2 });
    expect(row('heatingDemand').state).toBe('disputed');
    expect(reasons('heatingDemand')).toContain('our own is over the limit');
    expect(summaryOf(whatIf()).outcome).toBe('needs-decision');
    review({ heatingDemand: 16_000, heatingDemandTarget: 7.4 });
    expect(reasons('heatingDemand')).toContain('our own is within it');
    expect(say(summaryOf(whatIf()).text)).toBe('Would be lost: Heating demand');
  });

  test('the test and the readings are offered, and stay linked', () => {
    const { draft, offers, whatIf } = open();
    expect(say(offers().map(({ label }) => label))).toMatch(/^Use Final test: 1\.0\d h⁻¹ Use the ventilation readings/);
    for (const offer of offers()) offer.take(draft);
    expect(offers()).toEqual([]);
    const [unit] = listOf(draft.project, ventilators.kind);
    draft.set(unit!, ventilator, { supply: 100, exhaust: 130, power: 65 });
    const { flowM3h, unrecoveredM3h, fanWhM3 } = whatIf().scenario.built;
    expect([flowM3h, unrecoveredM3h, fanWhM3]).toEqual(
      [130 * 1.699, 30 * 1.699, 0.5 / 1.699].map((one) => expect.closeTo(one, 2)),
    );
  });

  test.each<[string, (project: ReturnType<typeof open>) => void]>([
    ['a blank air change', ({ put }) => put({ leakageFrom: 'n50' })],
    ['a blank airflow', ({ put }) => put({ flowFrom: 'typed' })],
    ['no test chosen', ({ put }) => put({ leakageFrom: 'test' })],
    [
      'a test that can no longer be calculated',
      ({ draft, offers }) => {
        offers()[0]!.take(draft);
        draft.set(listOf(draft.project, airtightnessTests.kind)[0]!, testFields, { method: null });
      },
    ],
    [
      'a reading that has gone',
      ({ draft, put }) => {
        put({ flowFrom: 'readings' });
        draft.set(listOf(draft.project, ventilators.kind)[0]!, ventilator, { supply: null });
      },
    ],
    [
      'results that may be an earlier model’s',
      ({ draft }) => addSubmission(draft, wufiModel(), { fileName: 'again.xml' }),
    ],
  ])('nothing holds with %s', (_name, spoil) => {
    const project = open();
    spoil(project);
    expect(new Set(project.whatIf().rows.map(({ state }) => state))).toEqual(new Set(['unknown']));
    expect(summaryOf(project.whatIf()).outcome).toBe('incomplete');
  });

  test('a limit that the review lacks is the model’s, and says so', () => {
    const { review, row, reasons } = open();
    review({ heatingLoadTarget: null, coolingLoad: null });
    expect(row('heatingLoad').criterion.limit).toBe(17 * 140);
    expect(reasons('heatingLoad')).toContain('the model’s own target');
    expect(row('coolingLoad').state).toBe('unknown');
  });

  test('inputs are ranked by their effect on the tightest criterion', () => {
    const { review, whatIf } = open();
    review({ heatingLoad: 10_700 });
    const { row, effects } = whatIf().tightest!;
    expect(row.criterion.id).toBe('heatingLoad');
    const swings = effects.map(({ lower, higher }) => Math.abs(higher - lower));
    expect(swings).toEqual(swings.toSorted((a, b) => b - a));
    const effect = (id: string) => effects.find((one) => one.id === id);
    expect(effect('heatRecovery')!.higher).toBeLessThan(0);
    expect(effect('opaque')!.higher).toBeGreaterThan(0);
    // The heating load takes fixed gains, and no account of mass.
    expect([effect('gains'), effect('mass')]).toEqual([undefined, undefined]);
    expect(say(tightestSentences(whatIf()))).toMatch(
      /^Heating load has the least room\. It would be lost above n50 = 0\.\d\d h⁻¹/,
    );

    const { shapes, width } = drawTornado(whatIf().tightest!, 600, words);
    const xs = shapes.flatMap((shape) => (shape.kind === 'polygon' ? shape.points.map(({ x }) => x) : []));
    expect(xs).toHaveLength(4 * (2 * effects.length + 2));
    expect(xs.every((x) => x >= 0 && x <= width)).toBe(true);
  });
});

test('under PHI the change is stated per TFA, and either heating criterion is enough', () => {
  const { review, put, row, whatIf } = open(modelledHouse(model.scheme('phi-building')!.samples[0]));
  review({ floorArea: 280, heatingDemand: 14.9, heatingLoad: 5, modelN50: 0.5 });
  put({ leakageFrom: 'n50', n50: 1 });
  const [line] = criterionLines(whatIf());
  expect(line!.figures[3]!.value).toBeCloseTo(14.9 + row('heatingDemand').change! / 280, 9);
  expect([row('heatingDemand').state, row('heatingLoad').state]).toEqual(['spared', 'holds']);
  expect(whatIf().tightest!.row.criterion.id).not.toBe('heatingDemand');
  put({ n50: 15 });
  expect(say(summaryOf(whatIf()).text)).toContain('Would be lost: Heating demand');
});

test('without a review the model’s targets serve, and nothing holds on our figure alone', () => {
  const draft = emptyDraft();
  expect(projectWhatIf(new Facts(draft.project), undefined)).toBeUndefined();
  addSubmission(draft, wufiModel(), { fileName: 'house.xml' });
  const { whatIf } = open(draft);
  expect(whatIf().rows.map(({ state, criterion }) => [state, criterion.limit! / 140])).toEqual(
    [22, 18, 17, 10].map((limit) => ['unknown', limit]),
  );
  expect(say(tightestSentences(whatIf()))).toContain('rests on our own figure');
});

test.each([
  ['rising', (n50) => n50 ** 2 - 9, 0.5, expect.closeTo(3, 3)],
  ['already over', (n50) => n50 - 0.45, 2, expect.closeTo(0.45, 3)],
  ['falling first', (n50) => (n50 - 2) ** 2 - 9, 0.5, expect.closeTo(5, 3)],
  ['flat and within', () => -1, 0.5, 'never'],
  ['flat and over', () => 1, 0.5, 'always'],
])('break-even of a figure that is %s', (_name, excess, from, expected) =>
  expect(breakEven(excess, from)).toEqual(expected),
);

test('a figure of ours that is held at zero cannot say that the submitted one holds', () => {
  const { draft, put, row, reasons } = open();
  put({ leakageFrom: 'n50', n50: 0.9 });
  expect(row('heatingDemand').state).not.toBe('unknown');
  const idle = wufiModel();
  addSubmission(draft, { ...idle, building: { ...idle.building, heatingSetPointC: 0 } }, { fileName: 'cold.xml' });
  enter(draft, { internalGainsWM2: 200 });
  draft.set({ id: 'phius-2021', kind: 'review' }, ofReview, { resultsFor: currentSubmission(draft.project)!.id });
  expect(row('heatingDemand').state).toBe('unknown');
  expect(reasons('heatingDemand')).toContain('Our balance gives zero');
});
