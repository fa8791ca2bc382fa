import { quantity } from '../../../../base/quantity.ts';
import type { Field, NumberField } from '../../../../review/fields.ts';
import { judgeLimit } from '../../../../review/limit.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { fail, incomplete, needsDecision, notApplicable, pass } from '../../../../review/verdicts.ts';
import { cite } from '../../cite.ts';
import {
  mayBeCertification,
  mayBeNew,
  mayBeNonResidential,
  mayBeRenovation,
  mayBeResidential,
  mayBeVentilated,
} from '../../conditions.ts';
import { setup, site, ventilation } from '../../fields.ts';
import { notedOnS } from '../../noted.ts';
import { allOf, check, checkYes } from '../checks.ts';
import { all, anyRow, declareIn, eachRow, ifYes, SERVICES, type Condition, type Judge } from '../declare.ts';
import { needState } from '../state.ts';
import { air, unit, units } from './fields.ts';
import { needDesignFlow } from './inputs.ts';
import { LIMITS } from './limits.ts';
import { airTexts as texts } from './texts.ts';

const { rule, form, grid, sheet } = declareIn(texts, SERVICES);
const notDue = notApplicable(texts.say('notDue'));
const ventilated = all(mayBeCertification, mayBeVentilated);
const asksFor = (wanted: Field) => anyRow(units, (row) => row.shows(wanted));

function judgeNew(row: Trace): Verdict {
  const state = needState(row, unit.state);
  if (state === 'kept') return notDue;
  const given = row.needAll({ type: unit.type, use: setup.use });
  if (!state || !given) return incomplete();
  return allOf(
    given.type === 'no-recovery' ? needsDecision(texts.say('undescribed')) : pass(),
    given.use === 'residential' && check(row, unit.speeds, '>=', LIMITS.speeds, 0),
    given.type === 'ducted' && row.need(site.zone) !== 'F' && checkYes(row, unit.bypass),
  );
}

function judgeKept(row: Trace): Verdict {
  if (needState(row, unit.state) !== 'kept' || row.need(setup.use) === 'residential') return notDue;
  const recovery = row.need(unit.recovery);
  if (!recovery) return incomplete();
  if (recovery === 'none' || row.optional(unit.type) === 'no-recovery') return fail(texts.say('noRecovery'));
  if (recovery === 'existing') return pass();
  return allOf(
    check(row, unit.retrofitEfficiency, '>=', LIMITS.retrofitPercent[recovery], 0),
    checkYes(row, unit.bypass),
  );
}

function judgeReserve(row: Trace): Verdict {
  const [flowM3h, maxM3h] = [needDesignFlow(row), row.need(unit.maxFlow)];
  if (flowM3h === undefined || maxM3h === undefined) return incomplete();
  return judgeLimit(row, quantity(flowM3h, 'm3/h'), '<=', quantity(LIMITS.designShareOfMaximum * maxM3h, 'm3/h', 1));
}

function judgeAirChange(row: Trace, flowM3h: number | undefined, least: number): Verdict {
  const volumeM3 = row.need(unit.volume);
  if (flowM3h === undefined || volumeM3 === undefined) return incomplete();
  return judgeLimit(row, quantity(flowM3h / volumeM3, '1/h', 2), '>=', quantity(least, '1/h', 1));
}

/** A recommendation for the new units that are asked for `wanted`. */
function advice(id: string, wanted: NumberField, judge: Judge, ...conditions: Condition[]) {
  return rule({
    id,
    code: 'K28',
    citation: cite('6.6.1', '6.6.2'),
    advice: true,
    when: all(ventilated, asksFor(wanted), ...conditions),
    judge: eachRow(ventilation.mechanical, units, (row) =>
      needState(row, unit.state) === 'new' && row.facts.shows(wanted) ? judge(row) : notDue,
    ),
  });
}

const { name } = unit;
const { design, setback } = LIMITS.airChangePerHour;

export const airSheet = sheet('air', {
  when: ventilated,
  parts: [
    { list: units, fields: [name, unit.state, unit.type, unit.speeds, unit.bypass], verdict: judgeNew },
    form('dwellings', [air.everyDwelling]),
    grid('kept', {
      list: units,
      when: asksFor(unit.recovery),
      fields: [name, unit.recovery, unit.retrofitEfficiency],
      verdict: judgeKept,
    }),
    grid('sizing', {
      list: units,
      when: (facts) => asksFor(unit.volume)(facts) || asksFor(unit.maxFlow)(facts),
      fields: [name, unit.maxFlow, unit.volume, unit.setbackFlow, unit.sound],
    }),
  ],
  rules: [
    ...notedOnS(
      rule({
        id: 'new-ventilation',
        code: 'K26',
        citation: cite('6.6', '7.7.2'),
        judge: eachRow(ventilation.mechanical, units, judgeNew),
      }),
    ),
    rule({
      id: 'unit-per-dwelling',
      code: 'K26',
      citation: cite('6.6.1', '6.6.2'),
      when: all(mayBeNew, mayBeResidential),
      judge: ifYes(ventilation.mechanical, (trace) => checkYes(trace, air.everyDwelling)),
    }),
    ...notedOnS(
      rule({
        id: 'kept-ventilation',
        code: 'K27',
        citation: cite('7.7.1'),
        when: all(mayBeRenovation, mayBeNonResidential),
        judge: eachRow(ventilation.mechanical, units, judgeKept),
      }),
    ),
    advice('flow-reserve', unit.maxFlow, judgeReserve, mayBeResidential),
    advice(
      'design-air-change',
      unit.volume,
      (row) => judgeAirChange(row, needDesignFlow(row), design),
      mayBeResidential,
    ),
    advice('setback-air-change', unit.setbackFlow, (row) => judgeAirChange(row, row.need(unit.setbackFlow), setback)),
    advice('room-unit-sound', unit.sound, (row) => check(row, unit.sound, '<=', LIMITS.soundDba, 0)),
  ],
});
