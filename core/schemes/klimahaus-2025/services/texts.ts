import { defineTexts } from '../../../base/messages.ts';

export const sharedTexts = defineTexts('klimahaus-services', {
  'group.services': 'Services',
  'group.inputs': 'Inputs of the energy calculation',
  report: 'Services and calculation inputs',
  answeredNo: '{question}: no.',
  rowsIgnored: '{list}: rows that were entered earlier are kept, and not judged.',
  limitOf: '{field}, to be {sign}',
  misses: '{field}: {value}, where it has to be {sign}\u00a0{limit}.',
  differs: '{field}: {value}, where the directive gives {limit}.',
  safeSide: 'A value that departs from the prescribed one is accepted where it cannot improve the result.',
  rounded: 'A difference of up to half a unit is taken as rounding.',
  infeasible:
    'The limit is missed, but kept plant has to meet it only where that is technically possible. Reason given: {reason}',
});
