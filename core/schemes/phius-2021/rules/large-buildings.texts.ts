import { defineTexts } from '../../../base/messages.ts';

export const largeBuildingTexts = defineTexts('phius-large', {
  'taping.title': 'Untaped leakage in the model',
  'taping.none': 'No taped test decides the airtightness.',
  'taping.decides': 'The taped result decides. Rule A2 holds the model to the untaped one.',
  'taping.noUntaped': 'An untaped final test',
  'taping.noUntapedOf': '{zone}: an untaped final test',
  'taping.untapedLater':
    '{test} is untaped, misses the limit, and is later than the taped test. Decide whether the taped result still holds.',
  'taping.missesModel':
    'Untaped, the building leaks {value} at 50 Pa, but the model claims {limit}: run the model again with the untaped value.',

  'coverage.small':
    '{test} states less than half of the building’s envelope area or volume, so it may be the test of one dwelling or zone. Say in the test what it covers.',

  'zones.title': 'Testing zone by zone',
  'zones.none': 'The building is not tested zone by zone.',
  'zones.wholeGoverns': 'A final test of the whole building governs, so the zones are not used.',
  'zones.met': '{count, plural, one {The zone meets} other {All # zones meet}} the conditions. Rule A1 judges the sum.',
  'zones.notMet': 'The zones’ sum does not count while rule A4 fails.',
  'zones.notWhole': 'The zones do not make up the whole building.',
  'zones.attic': '{zone}: the attic reads {value} against the zone, and has to read at least {limit}.',
  'zones.linked': '{zone}: the linked spaces differ by {value}, more than {limit}.',
  'zones.mixed':
    'Some zones are guarded and others are not. The guidebook describes one method for all zones: decide whether to accept the mixture.',
  'zones.noTest': '{zone}: a final test',
  'zones.flow': '{zone}: mean flow at {pressure}',
  'zones.counted': '{zone}: × its coefficient',
  'zones.sum': 'Sum of the zones at {pressure}',
  'zones.perArea': 'Sum at {pressure} ÷ gross envelope area',
  'zones.reading':
    'The sum is divided by the whole building’s gross envelope area. Each zone needs a multipoint test in both directions, and of a zone’s tests on one day the last entered governs.',
  'zones.setAside': 'Not judged: sum of the zones, at {pressure}',
  'zones.interimLater':
    'The sum misses the limit with interim tests that may be later than their zones’ final tests. Decide whether the final tests still hold.',
  'zones.later':
    'The sum of the zones misses the limit, and some of them were tested after the whole building. Decide whether the whole building’s test still holds.',

  'compartments.title': 'Compartmentalisation',
  'compartments.none': 'Only the dwellings of a multifamily building are tested singly.',
  'compartments.limit': 'Limit at 50 Pa, per area of the dwelling’s shell',
  'compartments.total': 'Dwellings',
  'compartments.passed': 'Dwellings that pass',
  'compartments.retested': 'Dwellings tested more than once',
  'compartments.spared': 'Dwellings that the sampling plan leaves untested',
  'compartments.leakiest': 'Leakiest dwelling',
  'compartments.more': '{count, number} more',
  'compartments.failing': '{count, plural, one {{names} misses} other {{names} miss}} the limit of {limit}.',
  'compartments.doubtful':
    'Without excluded points the limit is met, but not with them, in {names}. Decide whether their reasons hold.',
  'compartments.unfinished': 'Unfinished tests of {names}',
  'compartments.untested': 'Tests of {names}',
  'compartments.proposed': 'Tests of {count, plural, one {# more dwelling} other {# more dwellings}}, such as {names}',
  'compartments.noneByGarage': 'Which dwellings are next to a garage',
  'compartments.strays': 'The dwelling of {names}',
  'compartments.reading':
    'Only depressurisation counts. A test by a method other than RESNET’s is recomputed as an ANSI/RESNET/ICC 380 multipoint test.',
  'dwelling.taped': 'The test does not count: taping is provided for in the whole building’s test alone.',
  'dwelling.depressurisation': 'Readings under depressurisation',
});
