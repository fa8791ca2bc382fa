import { judgeReadings, type Reading } from '../../../../review/readings.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { fail, incomplete, notApplicable } from '../../../../review/verdicts.ts';
import { cite, table } from '../../cite.ts';
import { mayBeSeal } from '../../conditions.ts';
import { allOf, check } from '../checks.ts';
import { all, anyRow, declareIn, eachRow, mayHave, SERVICES } from '../declare.ts';
import { boiler, boilers, plant } from './fields.ts';
import { FIRST_STEP_DAY, isInMiddlePeriod, keptGeneratorLimit, LIMITS, newBoilerLimits } from './limits.ts';
import { plantTexts as texts } from './texts.ts';

const { rule, form, grid, sheet } = declareIn(texts, SERVICES);
const DAY_BEFORE_FIRST_STEP = '1993-10-28';

const reading = (name: 'above' | 'day' | 'oil'): Record<string, Reading> => ({
  [name]: { ours: texts.say(`reading.${name}`), other: texts.say(`reading.${name}.other`) },
});

function judgeKept(row: Trace): Verdict {
  const state = row.need(boiler.state);
  if (state !== 'kept') return state ? notApplicable(texts.say('otherState')) : incomplete();
  if (row.facts.shows(plant.singleFlat) && row.optional(plant.singleFlat) && row.need(plant.central)) {
    return notApplicable(texts.say('singleFlat'));
  }
  const { kind, installed, power, measured } = boiler;
  const given = row.needAll({ kind, installed, power, measured });
  if (!given) return incomplete();
  const readings = {
    ...reading('above'),
    ...(given.kind === 'air-heater' && given.installed === FIRST_STEP_DAY ? reading('day') : {}),
    ...(given.kind === 'condensing-oil' && isInMiddlePeriod(given.installed) ? reading('oil') : {}),
  };
  return judgeReadings(row, readings, (trace, other) => {
    const day = other === 'day' ? DAY_BEFORE_FIRST_STEP : given.installed;
    const limit = keptGeneratorLimit(other === 'oil' ? 'standard' : given.kind, day, given.power);
    return check(trace, measured, other === 'above' ? '>=' : '>', limit, 1);
  });
}

/** Table 21 is about boilers, and so says nothing of a new air heater. */
function ifNewBoiler(row: Trace, judge: (isCondensing: boolean) => Verdict): Verdict {
  const given = row.needAll({ state: boiler.state, kind: boiler.kind });
  if (!given) return incomplete();
  if (given.state === 'kept' || given.kind === 'air-heater') return notApplicable(texts.say('otherState'));
  return judge(given.kind.startsWith('condensing'));
}

const judgeNew = (row: Trace) =>
  ifNewBoiler(row, (isCondensing) => {
    if (!isCondensing) return fail(texts.say('notCondensing'));
    const powerKw = row.need(boiler.power);
    if (powerKw === undefined) return incomplete();
    const { fullLoad, partLoad } = newBoilerLimits(powerKw);
    return allOf(check(row, boiler.fullLoad, '>', fullLoad, 1), check(row, boiler.partLoad, '>', partLoad, 1));
  });

const judgeReturn = (row: Trace) =>
  ifNewBoiler(row, () => {
    const flow = row.need(boiler.flow);
    if (flow === undefined) return incomplete();
    return check(row, boiler.return, '<=', LIMITS.returnCelsius[flow >= LIMITS.highFlowCelsius ? 'high' : 'low'], 0);
  });

const present = mayHave(plant.hasBoilers);
const hasNewBoiler = all(
  present,
  anyRow(boilers, (row) => row.shows(boiler.fullLoad)),
);
const { name } = boiler;

export const boilerSheet = sheet('boilers', {
  when: mayBeSeal,
  parts: [
    form('boilers', [plant.hasBoilers]),
    { list: boilers, when: present, fields: [name, boiler.state, boiler.kind, boiler.power] },
    grid('kept-boilers', {
      list: boilers,
      when: all(
        present,
        anyRow(boilers, (row) => row.shows(boiler.measured)),
      ),
      fields: [name, boiler.installed, boiler.measured],
      verdict: judgeKept,
    }),
    grid('new-boilers', {
      list: boilers,
      when: hasNewBoiler,
      fields: [name, boiler.fullLoad, boiler.partLoad, boiler.flow, boiler.return],
      verdict: judgeNew,
    }),
  ],
  rules: [
    rule({
      id: 'kept-generator',
      code: 'K22',
      citation: cite('7.1.1', table('19')),
      when: mayBeSeal,
      judge: eachRow(plant.hasBoilers, boilers, judgeKept),
    }),
    rule({
      id: 'new-boiler',
      code: 'K23',
      citation: cite('7.1.2', table('21')),
      when: mayBeSeal,
      judge: eachRow(plant.hasBoilers, boilers, judgeNew),
    }),
    rule({
      id: 'boiler-return',
      code: 'K23',
      citation: cite('7.1.2', table('21')),
      advice: true,
      when: all(mayBeSeal, hasNewBoiler),
      judge: eachRow(plant.hasBoilers, boilers, judgeReturn),
    }),
  ],
});
