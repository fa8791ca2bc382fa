import { field } from '../../../../../review/fields.ts';
import type { List } from '../../../../../review/lists.ts';
import { is, type Condition } from '../conditions.ts';
import { blanks } from '../declare.ts';
import { difference, ifEntered, read, withinPlusMinus } from '../judges.ts';

export const temperature = (when?: Condition) => field.number('fahrenheit', { min: -90, max: 400, when });

/** A sensor's reading beside a thermometer's. */
export function sensorCheck({ kind }: List, toleranceF: number) {
  const fields = blanks(kind, { sensorReading: temperature(), measuredReading: temperature() });
  const deviation = difference(read(fields.sensorReading), read(fields.measuredReading));
  return { fields, line: ifEntered(Object.values(fields), withinPlusMinus(deviation, toleranceF, 'delta-F')) };
}

/** For equipment that heats and cools, either of which the weather may rule out on the day. */
export function modeLockOuts({ kind }: List) {
  const locked = blanks(kind, { heatingLockedOut: field.yesNo(), coolingLockedOut: field.yesNo() });
  const { heatingLockOutAir, coolingLockOutAir } = blanks(kind, {
    heatingLockOutAir: temperature(is(locked.heatingLockedOut, true)),
    coolingLockOutAir: temperature(is(locked.coolingLockedOut, true)),
  });
  return {
    fields: locked,
    heating: [locked.heatingLockedOut, heatingLockOutAir],
    cooling: [locked.coolingLockedOut, coolingLockOutAir],
  };
}
