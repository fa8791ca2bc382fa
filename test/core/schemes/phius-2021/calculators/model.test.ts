import { expect, test } from 'vitest';
import { measure } from '../../../../../core/base/quantity.ts';
import { asked, entered } from '../../../../../core/schemes/phius-2021/calculators/model/fields.ts';
import { MODEL_RULES } from '../../../../../core/schemes/phius-2021/calculators/model/rules.ts';
import { modelWorksheet } from '../../../../../core/schemes/phius-2021/calculators/model/worksheet.ts';
import { factsOf, judged, noteKinds, plain, reviewsWith } from '../readiness/support.ts';

const review = reviewsWith(entered, asked);
const resultOf = (id, entries) => judged(review(entries), `protocol-${id}`);

test('the checks never block, and are silent until something is entered', () => {
  const facts = factsOf(review({ negativeBridge: false }));
  expect(MODEL_RULES.filter((rule) => !rule.advice || facts.shows(rule))).toEqual([]);
  expect(resultOf('defrost', { defrost: 20, tier: 'prescriptive' })).toBeUndefined();
});

test('every input is on the worksheet', () => {
  const shown = modelWorksheet.parts.flatMap(({ fields }) => fields);
  expect(new Set(shown)).toEqual(new Set(Object.values({ ...entered, ...asked })));
});

test.each([
  ['software', 'software', '3.2.0.1', '3.2.0', {}],
  ['software', 'software', 'V.3.10', '2.9.9.9', {}],
  ['heating-set-point', 'heatingSetPoint', measure(20, 'celsius'), 67.9, {}],
  ['cooling-set-point', 'coolingSetPoint', 77, 77.1, {}],
  ['humidity', 'humidityRatio', 0.012, 0.013, {}],
  ['station', 'stationDistance', 50, 50.1, { stationElevation: 0, siteElevation: 0 }, 'customClimate'],
  ['station', 'siteElevation', 100, 99, { stationElevation: 500, stationDistance: 1 }, 'customClimate'],
  ['ground', 'groundConductivity', 0.833, 0.832, { heatingDominated: false }, 'groundEvidence'],
  ['ground', 'groundConductivity', 0.833, 0.832, { heatingDominated: true, groundEvidence: true }],
  ['install-psi', 'installPsi', 0.03, 0.029, { mounting: 'other' }, 'installEvidence'],
  ['install-psi', 'installPsi', 0.02, 0.019, { mounting: 'mid-wall' }, 'installEvidence'],
  ['install-psi', 'installPsi', 0.015, 0.014, { mounting: 'over-insulated' }, 'installEvidence'],
  ['spacer-psi', 'spacerPsi', 0.023, 0.022, {}, 'spacerEvidence'],
  ['framing', 'framing', 25, 24.9, { studs: '16' }],
  ['framing', 'framing', 15, 14.9, { studs: '24' }],
  ['bridges', 'allBridges', true, false, { negativeBridge: true }],
  ['attached-zone', 'attachedFactor', 0.95, 0.94, {}],
  ['hot-water', 'hotWater', 6.6, 6.5, { use: 'residential', hotWaterEvidence: true }],
  ['hot-water', 'hotWater', 3.2, 3.1, { use: 'non-residential' }, 'hotWaterEvidence'],
  ['flow-temperature', 'flowTemperature', 120, 119.9, {}],
  ['flow-temperature', 'flowTemperature', 140, 140.1, {}],
  ['pipe-method', 'pipeMethod', 'unit', 'other', {}],
  ['solar-share', 'solarShare', 65, 65.1, {}, 'solarEvidence'],
  ['day-airing', 'dayAiring', 0, 0.01, { mechanicalCooling: true }],
  ['day-airing', 'dayAiring', 0.3, 0.31, { mechanicalCooling: false }],
  ['night-airing', 'nightAiring', 0, 0.01, { mechanicalCooling: true, nightEvidence: true }],
  ['night-airing', 'nightAiring', 0.3, 0.31, { mechanicalCooling: false }, 'nightEvidence'],
  ['subsoil', 'subsoil', 60, 60.1, {}, 'subsoilEvidence'],
  ['defrost', 'defrost', 23, 22, {}],
  ['latent-recovery', 'latentRecovery', 40, 41, { ventilator: 'erv' }, 'latentEvidence'],
  ['latent-recovery', 'latentRecovery', 0, 1, { ventilator: 'hrv' }],
  ['rooftop', 'roomAdjusted', true, false, { ventilatorOutside: true }],
  ['bath-fan-time', 'bathFanTime', 21900, 21899, {}],
  ['bath-fan-power', 'bathFanPower', 0.3, 0.29, {}, 'bathFanEvidence'],
  ['dishwasher', 'dishwasher', 269, 268, {}, 'applianceEvidence'],
  ['washer', 'washer', 120, 119, {}, 'applianceEvidence'],
  ['freezer', 'freezer', 391, 390, {}, 'applianceEvidence'],
  ['fridge', 'fridge', 240, 239, { fridgeSize: 'small' }, 'applianceEvidence'],
  ['fridge', 'fridge', 445, 444, { fridgeSize: 'medium' }],
  ['fridge', 'fridge', 700, 699, { fridgeSize: 'large' }],
  ['dryer', 'dryerFactor', 5.79, 5.8, { dryer: 'condensing' }, 'applianceEvidence'],
  ['dryer', 'dryerFactor', 3.93, 3.94, { dryer: 'electric' }],
  ['dryer', 'dryerFactor', 3.49, 3.5, { dryer: 'gas' }],
  ['cooking', 'cookingUse', 0.22, 0.21, { cooker: 'coil' }, 'applianceEvidence'],
  ['cooking', 'cookingUse', 0.2, 0.19, { cooker: 'induction' }],
  ['cooking', 'cookingUse', 0.25, 0.24, { cooker: 'gas' }],
  ['stove-efficiency', 'stoveEfficiency', 60, 61, {}, 'stoveEvidence'],
  ['stove-coverage', 'stoveCoverage', 25, 26, {}, 'stoveEvidence'],
])('%s: %s of %j is accepted and %j is not', (id, name, good, bad, others, evidence?) => {
  expect(resultOf(id, { ...others, [name]: good }).outcome).toBe('pass');
  expect(resultOf(id, { ...others, [name]: bad }).outcome).toBe('fail');
  if (evidence) expect(resultOf(id, { ...others, [name]: bad, [evidence]: true }).outcome).toBe('pass');
});

test.each([
  ['software', { software: 'the latest' }],
  ['station', { stationDistance: 10 }],
  ['install-psi', { installPsi: 0.03 }],
  ['bridges', { negativeBridge: true }],
  ['hot-water', { hotWater: 6.6 }],
  ['day-airing', { dayAiring: 0 }],
  ['ground', { groundConductivity: 0.5, groundEvidence: true }],
])('%s with only %j is incomplete', (id, entries) => expect(resultOf(id, entries).outcome).toBe('incomplete'));

test('a warning says what the protocol asks for, and what is our reading', () => {
  expect(plain(resultOf('defrost', { defrost: 14 }).summary)).toBe(
    'The model has 14.0 °F, and the protocol asks for 23.0 °F.',
  );
  expect(noteKinds(resultOf('station', { stationDistance: 60 }))).toEqual(['own-reading']);
});
