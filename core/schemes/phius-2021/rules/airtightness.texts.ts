import { defineTexts } from '../../../base/messages.ts';

export const airtightnessRuleTexts = defineTexts('phius-airtightness', {
  title: 'Airtightness',
  section: 'Airtightness',

  'limit.other': 'Limit at {pressure}: combustible, or under five storeys',
  'limit.tallNonCombustible': 'Limit at {pressure}: non-combustible, and five storeys or more',
  'limit.prescriptive': 'Limit at {pressure} on the prescriptive path',
  withPartitions: 'Gross envelope area with the partitions to uncertified space',
  'limit.model': 'Tighter value claimed in the model, at 50 Pa',

  noFinalTest: 'A final airtightness test',
  governing: 'Governing test',
  tied: 'Another final test of the same day: {test}',
  'tied.worst': 'Several final tests share the latest date, so the worst of them is judged.',
  'tied.disagree':
    '{worse} and {better} are final tests of the same day, and only {better} passes. Decide which one governs, or mark the other as interim.',
  setAside: 'Not judged: {test}, at {pressure}',
  'setAside.later':
    '{test} is marked as interim, but misses the limit and may be later than the final test. Decide whether the final test still holds.',
  bothDirections: '{test}: readings in both directions',

  reading:
    'The readings are recomputed as an ANSI/RESNET/ICC 380 multipoint test, with the unweighted fit. We take “accuracy within 10 %” to mean the 95 % interval of the flow at 50 Pa, and the correlation coefficient to mean r, not r².',
  standard: 'The corrections and validity checks of ANSI/RESNET/ICC 380 were not taken from the standard’s own text.',
  'series.coefficient': '{series}: flow at 1 Pa (C)',
  'series.exponent': '{series}: exponent (n)',
  'series.correlation': '{series}: correlation (r), at least 0.95',
  'series.interval': '{series}: 95 % interval at 50 Pa, at most 10 %',
  'series.flow': '{series}: flow at {pressure}',
  'series.excluded': '{series}: {count, plural, one {# point is} other {# points are}} left out of the fit.',
  meanFlow: 'Mean of the two directions at {pressure}',
  perArea: 'Mean flow at {pressure} ÷ gross envelope area',
  airChanges: 'ACH50 on the net volume, for information',
  ownMethod: 'By the test’s own method and fit, at {pressure}',

  invalid: 'The test does not count. {reason}',
  'invalid.correlation': 'The correlation is {value}, below {limit}.',
  'invalid.interval': 'The flow at 50 Pa is uncertain by {value}, more than {limit}.',
  meetsModel: 'The model’s tighter value of {limit} at 50 Pa is met too.',
  missesModel:
    'The building leaks {value} at 50 Pa. That is within the Phius limit, but the model claims {limit}: run the model again with the measured value.',
  allPoints: 'With the excluded points put back, at {pressure}',
  'calibration.lapsed': '{reason} On our reading, whether such a test counts is the reviewer’s to decide.',
  'allPoints.fails': 'The limit is met only without the excluded points. Decide whether their reasons hold.',
  extrapolated:
    'The limit at 75 Pa is met only by extrapolation: one direction’s readings stop at {highest}. Judge at 50 Pa, or decide whether to accept it.',
  'extrapolated.reading': 'We ask for a decision when the readings stop more than 10 % short of 75 Pa.',
  'ownMethod.passes':
    'Recomputed under ANSI/RESNET/ICC 380 the limit is missed, but by the test’s own method and fit it is met.',
  'ownMethod.fails':
    'Recomputed under ANSI/RESNET/ICC 380 the limit is met, but by the test’s own method and fit it is missed.',
  'ownMethod.invalid': 'The test is invalid under its own method. Phius’s conditions are the ones applied here.',

  model: 'Leakage in the model',
  'model.tooHigh':
    'The model has {value} at 50 Pa, above the limit of {limit}. It may only to allow for harmless leaks that Phius lets the tester tape.',
  'model.taped':
    'The model has {value} at 50 Pa, above the limit of {limit}, to allow for harmless leaks. Decide whether Phius will let them be taped.',

  mid: 'Mid-construction test',
  'mid.none': 'A valid interim airtightness test of the whole house',
  'mid.late': 'The interim test was not made before the day of the final one.',
  'mid.reading': 'The guidebook sets no limit for this test, so any valid result will do.',
});
