import { field } from '../../../../../review/fields.ts';
import { REVIEW } from '../../../../../review/project.ts';
import { either, is, mayBe, not } from '../conditions.ts';
import { blanks } from '../declare.ts';
import { against, type Judge } from '../judges.ts';
import { blank, box, data, naWhen } from '../lines.ts';
import { has, mayHaveCommonSpaces } from './scope.ts';

const RUN_TIMES = ['continuous', 'intermittent', 'both'] as const;
const FANS = ['in-unit', 'shared', 'both'] as const;

export const localExhaust = blanks(REVIEW, {
  kitchenRunTime: field.choice(RUN_TIMES),
  kitchenFan: field.choice(FANS),
  bathroomRunTime: field.choice(RUN_TIMES),
  bathroomFan: field.choice(FANS),
});

export const LOCAL_EXHAUST_LINES = [
  data('kitchenExhaust', [localExhaust.kitchenRunTime, localExhaust.kitchenFan]),
  data('bathroomExhaust', [localExhaust.bathroomRunTime, localExhaust.bathroomFan]),
];

const kinds = blanks(REVIEW, {
  commonKitchenKind: field.choice(['continuous', 'intermittent', 'commercial']),
  commonToiletKind: field.choice(['shared', 'single-continuous']),
});
const isCommercial = is(kinds.commonKitchenKind, 'commercial');

export const commonExhaust = {
  ...kinds,
  ...blanks(REVIEW, {
    janitorRate: field.number('cfm/ft2', { min: 0 }),
    refuseRate: field.number('cfm/ft2', { min: 0 }),
    garageStandbyRate: field.number('cfm/ft2', { min: 0 }),
    garageFullRate: field.number('cfm/ft2', { min: 0 }),
    commonKitchenFlow: field.number('cfm', { min: 0, when: not(isCommercial) }),
    commercialKitchenRate: field.number('cfm/ft2', { min: 0, when: isCommercial }),
    commonToiletFlow: field.number('cfm', { min: 0 }),
  }),
};

const LEAST_CFM_PER_FT2 = { janitor: 1, refuse: 1, garageStandby: 0.05, garageFull: 0.75, commercialKitchen: 0.7 };
const LEAST_KITCHEN_CFM = { continuous: 50, intermittent: 100 };
const LEAST_TOILET_CFM = { shared: 50, 'single-continuous': 25 };

const { janitorRate, refuseRate, garageStandbyRate, garageFullRate } = commonExhaust;
const { commonKitchenKind, commonKitchenFlow, commercialKitchenRate, commonToiletKind, commonToiletFlow } =
  commonExhaust;

const judgeKitchen: Judge = (trace) => {
  const kind = trace.need(commonKitchenKind);
  if (kind === 'commercial') return against(commercialKitchenRate, '>=', LEAST_CFM_PER_FT2.commercialKitchen)(trace);
  return against(commonKitchenFlow, '>=', () => kind && LEAST_KITCHEN_CFM[kind])(trace);
};

const judgeToilet = against(commonToiletFlow, '>=', (trace) => {
  const kind = trace.need(commonToiletKind);
  return kind && LEAST_TOILET_CFM[kind];
});

const mayHaveGarage = mayBe(has.hasGarage, true);

export const COMMON_EXHAUST_LINES = [
  box('commonExhaust', { when: either(mayHaveCommonSpaces, mayHaveGarage) }),
  ...naWhen(
    mayHaveCommonSpaces,
    blank(janitorRate, { judge: against(janitorRate, '>=', LEAST_CFM_PER_FT2.janitor) }),
    blank(refuseRate, { judge: against(refuseRate, '>=', LEAST_CFM_PER_FT2.refuse) }),
    data('commonKitchen', [commonKitchenKind, commonKitchenFlow, commercialKitchenRate], { judge: judgeKitchen }),
    data('commonToilet', [commonToiletKind, commonToiletFlow], { judge: judgeToilet }),
  ),
  ...naWhen(
    mayHaveGarage,
    blank(garageStandbyRate, { judge: against(garageStandbyRate, '>=', LEAST_CFM_PER_FT2.garageStandby) }),
    blank(garageFullRate, { judge: against(garageFullRate, '>=', LEAST_CFM_PER_FT2.garageFull) }),
    box('garageSensors'),
  ),
];
