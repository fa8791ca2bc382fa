import type { SectionSpec } from '../../../../../review/checklist.ts';
import { defineFields, field } from '../../../../../review/fields.ts';
import { REVIEW } from '../../../../../review/project.ts';
import { incomplete } from '../../../../../review/verdicts.ts';
import { mayBeNonResidential, mayBeResidential } from '../../../fields.ts';
import { mayBeOnPath } from '../../programme.ts';
import { OR_PROFESSIONAL, RATER_ONLY } from '../columns.ts';
import { judgeBlank, limited, type Figures } from '../limits.ts';
import { allOf, box, boxOrNa, forTheRest, heading } from '../lines.ts';
import { mayHaveCommonSpaces } from '../scope.ts';
import { eachDwelling, FIELD_CHECKLIST_ID } from './dwellings.ts';
import { fieldChecklistTexts as texts } from './texts.ts';

const HOTTEST_DELIVERY_F = 125;
const ASHRAE_PATH_LIGHTING_FACTOR = 1.2;
const MOST_LIGHTING_W_FT2 = { garage: 0.24, dwelling: 0.75, seniors: 1.3 };

export const services = defineFields(texts, REVIEW, {
  deliveryTemperature: field.number('fahrenheit', { min: 32, max: 212 }),
  commonLighting: field.number('W-electric', { min: 0 }),
  lightingAllowance: field.number('W-electric', { above: 0 }),
  garageLighting: field.number('W/ft2', { min: 0 }),
  dwellingLighting: field.number('W/ft2', { min: 0 }),
  seniorHousing: field.yesNo(),
  energyData: field.choice(['utilities', 'leases', 'monitor']),
});

const lightingOnAshraePath: Figures = {
  fields: [services.commonLighting, services.lightingAllowance],
  judge(trace) {
    const allowance = trace.need(services.lightingAllowance);
    if (allowance === undefined) return incomplete();
    return judgeBlank(trace, services.commonLighting, '<=', ASHRAE_PATH_LIGHTING_FACTOR * allowance);
  },
};

const dwellingLighting: Figures = {
  fields: [services.dwellingLighting],
  optionalFields: [services.seniorHousing],
  judge(trace) {
    const most = MOST_LIGHTING_W_FT2[trace.optional(services.seniorHousing) ? 'seniors' : 'dwelling'];
    return judgeBlank(trace, services.dwellingLighting, '<=', most);
  },
};

const onPrescriptive = mayBeOnPath('prescriptive');
const commonOn = (...paths: Parameters<typeof mayBeOnPath>) => allOf(mayHaveCommonSpaces, mayBeOnPath(...paths));

/** Sections 11 to 14. */
export const SERVICE_SECTIONS: SectionSpec[] = [
  {
    id: 'water-heaters',
    items: [boxOrNa('11.1', { when: onPrescriptive }), boxOrNa('11.2', { when: commonOn('eri') })],
  },
  {
    id: 'dwelling-water',
    ...eachDwelling(),
    items: [
      boxOrNa('11.3'),
      box('11.4', OR_PROFESSIONAL),
      box('11.5', { ruleIds: ['energy-star-delivery-temperature'] }),
    ],
  },
  forTheRest(FIELD_CHECKLIST_ID, {
    id: 'delivery',
    when: mayBeNonResidential,
    items: [box('11.5', limited(services.deliveryTemperature, '<=', HOTTEST_DELIVERY_F))],
  }),
  {
    id: 'lighting',
    ...OR_PROFESSIONAL,
    items: [
      heading('12.1', mayHaveCommonSpaces),
      boxOrNa('12.1.1', { when: commonOn('eri', 'prescriptive') }),
      boxOrNa('12.1.2', { when: commonOn('ashrae') }),
      heading('12.2', mayHaveCommonSpaces),
      boxOrNa('12.2.1', {
        when: commonOn('eri', 'prescriptive'),
        ...limited(services.commonLighting, '<=', services.lightingAllowance),
      }),
      boxOrNa('12.2.2', { when: commonOn('ashrae'), ...lightingOnAshraePath }),
      boxOrNa('12.3', limited(services.garageLighting, '<=', MOST_LIGHTING_W_FT2.garage)),
      boxOrNa('12.4'),
      boxOrNa('12.5', { ...RATER_ONLY, when: mayBeOnPath('eri') }),
      boxOrNa('12.6', { ...RATER_ONLY, when: onPrescriptive }),
      boxOrNa('12.7', { ...RATER_ONLY, when: allOf(mayBeResidential, onPrescriptive), ...dwellingLighting }),
    ],
  },
  {
    id: 'appliances',
    items: [
      boxOrNa('13.1', { when: onPrescriptive }),
      boxOrNa('13.2', { when: commonOn('eri') }),
      boxOrNa('13.3', { when: onPrescriptive }),
    ],
  },
  { id: 'energy-data', items: [boxOrNa('14.1', { fields: [services.energyData] })] },
];
