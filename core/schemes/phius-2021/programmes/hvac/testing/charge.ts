import { meets } from '../../../../../base/quantity.ts';
import { field } from '../../../../../review/fields.ts';
import { fail, incomplete, pass } from '../../../../../review/verdicts.ts';
import { all, mayBe, not, type Condition } from '../conditions.ts';
import { blanks } from '../declare.ts';
import { difference, read, shown, withinPlusMinus, type Judge } from '../judges.ts';
import { blank, box, derived, from, naWhen, under } from '../lines.ts';
import { hvacTexts as texts } from '../texts.ts';
import { temperature } from './readings.ts';
import { testedSystems } from './systems.ts';

const COLDEST_TEST_F = 55;
const SUBCOOLING_TOLERANCE_F = 3;
const SUPERHEAT_TOLERANCE_F = 5;

export const charge = blanks(testedSystems.kind, {
  chargeMethod: field.choice(['txv', 'orifice', 'oem']),
  condenserAir: temperature(),
  lowestCoolingAir: temperature(),
  returnWetBulb: temperature(),
  liquidPressure: field.number('psi', { min: 0 }),
  liquidTemperature: temperature(),
  suctionPressure: field.number('psi', { min: 0 }),
  suctionTemperature: temperature(),
  condenserSaturation: temperature(),
  subcoolingGoal: field.number('delta-F', { min: 0 }),
  evaporatorSaturation: temperature(),
  superheatGoal: field.number('delta-F', { min: 0 }),
});

const isTooCold: Condition = (facts) => {
  const [air, lowest] = [facts.get(charge.condenserAir), facts.get(charge.lowestCoolingAir)];
  if (air === undefined) return false;
  return meets(air, '<=', COLDEST_TEST_F) || (lowest !== undefined && meets(air, '<', lowest));
};

const mayUseGauges = mayBe(charge.chargeMethod, 'txv', 'orifice');
const mayMeasure = all(mayUseGauges, not(isTooCold));

const subcooling = difference(read(charge.condenserSaturation), read(charge.liquidTemperature));
const subcoolingDeviation = difference(subcooling, read(charge.subcoolingGoal));
const superheat = difference(read(charge.suctionTemperature), read(charge.evaporatorSaturation));
const superheatDeviation = difference(superheat, read(charge.superheatGoal));

const judgeWeather: Judge = (trace) => {
  if (!isTooCold(trace.facts)) return pass();
  return trace.need(charge.chargeMethod) === 'orifice'
    ? fail(texts.say('says.coldNeedsValve'))
    : pass(texts.say('says.tooCold'));
};

const judgeCharge: Judge = (trace) => {
  const method = trace.need(charge.chargeMethod);
  if (method === 'txv') return withinPlusMinus(subcoolingDeviation, SUBCOOLING_TOLERANCE_F, 'delta-F')(trace);
  return method ? withinPlusMinus(superheatDeviation, SUPERHEAT_TOLERANCE_F, 'delta-F')(trace) : incomplete();
};

export const CHARGE_LINES = [
  ...under('2', blank(charge.chargeMethod)),
  ...from(
    '2.1',
    blank(charge.condenserAir, { optionalFields: [charge.lowestCoolingAir], judge: judgeWeather, when: mayUseGauges }),
    ...naWhen(
      mayMeasure,
      blank(charge.returnWetBulb),
      blank(charge.liquidPressure),
      blank(charge.liquidTemperature),
      blank(charge.suctionPressure),
      blank(charge.suctionTemperature),
    ),
    ...naWhen(
      all(mayMeasure, mayBe(charge.chargeMethod, 'txv')),
      blank(charge.condenserSaturation),
      derived('subcooling', shown(subcooling, 'delta-F')),
      blank(charge.subcoolingGoal),
      derived('subcoolingDeviation', shown(subcoolingDeviation, 'delta-F')),
    ),
    ...naWhen(
      all(mayMeasure, mayBe(charge.chargeMethod, 'orifice')),
      blank(charge.evaporatorSaturation),
      derived('superheat', shown(superheat, 'delta-F')),
      blank(charge.superheatGoal),
      derived('superheatDeviation', shown(superheatDeviation, 'delta-F')),
    ),
    ...naWhen(mayMeasure, box('chargeDeviation', { judge: judgeCharge })),
    ...naWhen(mayBe(charge.chargeMethod, 'oem'), box('oemProcedure', { document: true })),
  ),
];
