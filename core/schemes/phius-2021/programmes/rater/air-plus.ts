import { dwellings } from '../../../../review/building.ts';
import { defineChecklist, type Checklist, type ItemSpec, type SectionSpec } from '../../../../review/checklist.ts';
import { defineFields, field, type ChoiceField } from '../../../../review/fields.ts';
import { REVIEW } from '../../../../review/project.ts';
import type { Trace } from '../../../../review/trace.ts';
import { fail, incomplete, pass } from '../../../../review/verdicts.ts';
import { mayBeMultifamily } from '../../conditions.ts';
import { SCHEME_ID } from '../../edition.ts';
import { mayBeNonResidential, mayBeResidential } from '../../fields.ts';
import { climate } from '../../site-facts.ts';
import { programmeTexts } from '../programme.ts';
import { airPlusTexts as texts } from './air-plus.texts.ts';
import { OR_BUILDER, RATER_ONLY, verifiedBy } from './columns.ts';
import type { Figures } from './limits.ts';
import { allOf, blanks, box, boxOrNa, unnumbered, type Condition } from './lines.ts';
import { mayBeWarmHumid, mayHaveCommonSpaces } from './scope.ts';

const ID = 'air-plus';

export const airPlus = defineFields(texts, REVIEW, {
  coverage: field.choice(['building', 'dwellings']),
  drainException: field.choice(['slab-on-grade', 'free-draining']),
  slabException: field.choice(['slab-on-grade', 'free-draining', 'dry']),
  basementException: field.choice(['flood-zone', 'marine', 'dry', 'dehumidified', 'piers']),
  splashException: field.choice(['harvesting', 'dry']),
  pipeException: field.choice(['dry-and-warm', 'air-barrier']),
  radonException: field.choice(['dry', 'manufactured']),
  raterName: field.text(),
  raterCompany: field.text(),
  raterDate: field.date(),
  builderName: field.text(),
  builderCompany: field.text(),
  builderDate: field.date(),
});

/** The zones in which each exception can hold. Zones 7 and 8 carry no letter, and parts of them are dry. */
const EXCEPTION_ZONES: Readonly<Record<string, RegExp>> = {
  dry: /^(\dB|7|8)$/,
  marine: /C$/,
  'dry-and-warm': /^[0-3]B$/,
  'not-humid': /^(\dB|3A)$/,
};

function excepted(exception: ChoiceField): Figures {
  function judge(trace: Trace) {
    const zones = EXCEPTION_ZONES[trace.optional(exception) ?? ''];
    if (!zones) return pass();
    const zone = trace.need(climate.climateZone);
    if (!zone) return incomplete();
    return zones.test(zone)
      ? pass(texts.say('exception.open', { zone }))
      : fail(texts.say('exception.closed', { zone }));
  }
  return { optionalFields: [exception], judge };
}

/** What may differ from one dwelling to the next, with blanks on the dwelling or on the review. */
function linesIndoors(kind: string) {
  const here = defineFields(texts, kind, {
    humidityException: field.choice(['not-humid']),
    applianceType: field.choice(['masonry-heater', 'wood-fireplace', 'wood-stove', 'pellet-stove', 'gas-fireplace']),
    applianceModel: field.text(),
    garageMeasure: field.choice(['fan', 'pressure-test']),
  });
  return {
    floors: [box('1.14')],
    hvac: [
      boxOrNa('4.1', { ...RATER_ONLY, when: mayBeWarmHumid, ...excepted(here.humidityException) }),
      box('4.2'),
      box('4.3', RATER_ONLY),
      box('4.6', RATER_ONLY),
      boxOrNa('4.7'),
    ],
    combustion: [
      boxOrNa('5.1', { ...RATER_ONLY, fields: [here.applianceType, here.applianceModel] }),
      boxOrNa('5.2', RATER_ONLY),
      boxOrNa('5.3', { when: (facts) => mayBeMultifamily(facts) || mayBeNonResidential(facts) }),
      boxOrNa('5.4', RATER_ONLY),
      boxOrNa('5.4-exhaust', { ...RATER_ONLY, number: '5.4', fields: [here.garageMeasure] }),
    ],
    materials: [box('6.1'), box('6.2'), boxOrNa('6.3')],
    handover: [box('7.1'), box('7.2'), box('7.3')],
  } satisfies Record<string, ItemSpec[]>;
}

const IN_BUILDING = linesIndoors(REVIEW);
const IN_DWELLING = linesIndoors(dwellings.kind);

const hasSeveralDwellings = allOf(mayBeResidential, (facts) => facts.list(dwellings).length > 1);
const isByDwelling = allOf(hasSeveralDwellings, (facts) => facts.get(airPlus.coverage) === 'dwellings');
const hasRest: Condition = (facts) => !isByDwelling(facts) || mayHaveCommonSpaces(facts);

/** Once for the building; or once for each dwelling, and once more for the common spaces. */
function indoors(id: keyof typeof IN_BUILDING): SectionSpec[] {
  const items = IN_DWELLING[id].map((line) => ({ ...line, storedAs: `${ID}/${line.id}-dwelling` }));
  return [
    { id, when: hasRest, items: IN_BUILDING[id] },
    { id: `${id}-dwellings`, per: dwellings, when: isByDwelling, items },
  ];
}

const hasBuilderVerified: Condition = (facts) => verifiedBy('builder', airPlusChecklist, facts).length > 0;
const mayBeInRadonZone1: Condition = (facts) => (facts.get(climate.radonZone) ?? '1') === '1';

export const airPlusChecklist: Checklist = defineChecklist(texts, SCHEME_ID, {
  id: ID,
  stage: 'final',
  family: programmeTexts.say('airPlus'),
  ...OR_BUILDER,
  sections: [
    {
      id: 'basis',
      items: [
        blanks('coverage', [airPlus.coverage], { when: hasSeveralDwellings }),
        box('energy-star', RATER_ONLY),
      ].map(unnumbered),
    },
    {
      id: 'moisture',
      items: [
        boxOrNa('1.1', { optionalFields: [airPlus.drainException] }),
        boxOrNa('1.2', excepted(airPlus.slabException)),
        boxOrNa('1.4', excepted(airPlus.basementException)),
        boxOrNa('1.7', excepted(airPlus.splashException)),
        boxOrNa('1.11', excepted(airPlus.pipeException)),
      ],
    },
    ...indoors('floors'),
    { id: 'radon', items: [boxOrNa('2.1', { when: mayBeInRadonZone1, ...excepted(airPlus.radonException) })] },
    { id: 'pests', items: [box('3.2')] },
    ...(['hvac', 'combustion', 'materials', 'handover'] as const).flatMap(indoors),
    {
      id: 'sign-off',
      items: [
        blanks('rater-sign-off', [airPlus.raterName, airPlus.raterCompany, airPlus.raterDate]),
        blanks('builder-sign-off', [airPlus.builderName, airPlus.builderCompany, airPlus.builderDate], {
          when: hasBuilderVerified,
        }),
      ].map(unnumbered),
    },
  ],
});
