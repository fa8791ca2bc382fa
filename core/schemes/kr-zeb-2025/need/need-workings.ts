// The workings of the balance and of C.1, one for heating and one for cooling.

import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Trace } from '../../../review/trace.ts';
import { workOut, type Steps, type Working } from '../../../review/working.ts';
import { refusing, workingOf } from '../common/chapter.ts';
import { needMonthly } from '../common/month-rows.ts';
import { at, DAYS, yearOf } from '../common/months.ts';
import { zone, zones } from '../common/zones.ts';
import { needClimate, needProfile } from '../data/read.ts';
import { envelopeOf } from '../envelope/envelope.ts';
import { shown } from '../envelope/reading.ts';
import { useOf } from '../use/method.ts';
import type { BalanceInput } from './balance-input.ts';
import { balanceOf } from './balance.ts';
import { balanceTexts as texts } from './balance.texts.ts';
import type { Mode } from './day.ts';
import {
  coolingPeak,
  heatingPeak,
  needMonths,
  services,
  solarMonths,
  typedBalance,
  typesBalance,
  typesNeed,
} from './fields.ts';
import { hoursOf, loadsChapter, peakOfCooling, peakOfHeating, typedHours, type Peak } from './loads.ts';
import { peakTexts } from './peak.texts.ts';
import { needControl, needCoolingPeak, needHeatingPeak, needRoomInputs } from './read.ts';
import { balanceInputOf, roomOf, type Room } from './room.ts';
import { roomCoolingPeak, roomHeatingPeak } from './room-peaks.ts';

const SERVICE = { heating: services.isHeated, cooling: services.isCooled };

/** A service that is not yet answered for is worked, so that it can be asked about. */
const modesOf = (facts: Facts) =>
  (['heating', 'cooling'] as const).filter((mode) => facts.get(SERVICE[mode]) !== false);

function roomFrom({ air, envelope, use, climate }: ReturnType<typeof needRoomInputs>): Room | undefined {
  return air && envelope && use && climate && roomOf(air, envelopeOf(envelope, climate), useOf(use), climate);
}

function needChaptersBalance(trace: Trace, mode: Mode): BalanceInput | undefined {
  const room = roomFrom(needRoomInputs(trace));
  const control = mode === 'heating' ? needControl(trace) : undefined;
  if (!room || (mode === 'heating' && !control)) return undefined;
  return balanceInputOf(room, { services: { heating: mode === 'heating', cooling: mode === 'cooling' }, control });
}

function needTypedBalance(trace: Trace, mode: Mode): BalanceInput | undefined {
  const [climate, profile] = [needClimate(trace), needProfile(trace)];
  const typed = trace.needAll({ ...typedBalance, area: zone.area });
  const solarKwh = needMonthly(trace, solarMonths, solarMonths.fields.solar, zones.one);
  const control = mode === 'heating' ? needControl(trace) : undefined;
  if (!climate || !profile || !typed || !solarKwh || (mode === 'heating' && !control)) return undefined;
  return {
    links: [{ to: 'outdoors', hWK: typed.transmission }],
    capacityWhK: typed.capacity * typed.area,
    air: {
      useDay: { infiltrationWK: typed.airUseDay, airingWK: 0 },
      nonUseDay: { infiltrationWK: typed.airNonUseDay, airingWK: 0 },
    },
    outdoorC: climate.outdoorC,
    useDays: profile.useDays,
    solarSourceW: solarKwh.map((kwh, month) => (1000 * kwh) / (24 * at(DAYS, month))),
    gainsWhPerDay: 1000 * typed.gains,
    heating: control && {
      setPointC: profile.heatingSetPointC,
      hoursPerDay: profile.heatingHoursPerDay ?? profile.operatingHoursPerDay,
      control,
    },
    cooling: { setPointC: profile.coolingSetPointC },
  };
}

function showBalance(trace: Trace, mode: Mode, steps: Steps): void {
  const isTyped = typesBalance(trace.facts);
  const isServed = trace.need(SERVICE[mode]);
  const input = isTyped ? needTypedBalance(trace, mode) : needChaptersBalance(trace, mode);
  const [balance, areaM2] = [isServed && input && balanceOf(input, mode, steps), trace.facts.get(zone.area)];
  if (!balance || !areaM2) return;
  steps.add(texts.say('perArea'), quantity(yearOf(balance.kwh) / areaM2, 'kWh/m2/yr', 1));
  steps.note('information', texts.say(isTyped ? 'note.typed' : 'note.noFeedback'));
}

const unserved = (heading: Pick<Working, 'title'>, facts: Facts) =>
  workOut(facts, heading, (_, steps) => steps.note('information', texts.say('note.noService')));

export function balanceWorkings(facts: Facts): Working[] {
  const workings = modesOf(facts).map((mode) =>
    workOut(
      facts,
      { title: texts.say(`title.${mode}`), citation: texts.say('citation') },
      refusing((trace, steps) => showBalance(trace, mode, steps)),
    ),
  );
  return workings.length > 0 ? workings : [unserved({ title: texts.say('balance') }, facts)];
}

/** A typed load asks nothing of the earlier chapters, unless cooled supply air is taken off it. */
function needPeak(trace: Trace, mode: Mode, steps: Steps): Peak | undefined {
  const peak = trace.optional(mode === 'heating' ? heatingPeak.heatingPeak : coolingPeak.coolingPeak);
  if (peak !== undefined && mode === 'heating') return peakOfHeating({ peak }, steps);
  if (peak !== undefined && shown(trace, coolingPeak.cooledSupply) === undefined) return peakOfCooling({ peak }, steps);
  const inputs = needRoomInputs(trace);
  const room = roomFrom(inputs);
  if (mode === 'heating') {
    const given = needHeatingPeak(trace, inputs.climate);
    return room && given && roomHeatingPeak(room, given, steps);
  }
  const given = needCoolingPeak(trace, inputs);
  return room && given && roomCoolingPeak(room, given, steps);
}

function showLoads(trace: Trace, mode: Mode, steps: Steps): void {
  if (!trace.need(SERVICE[mode])) return;
  const [peak, profile] = [needPeak(trace, mode, steps), needProfile(trace)];
  const hoursPerDay = mode === 'heating' ? 24 : profile?.operatingHoursPerDay;
  if (typesNeed(trace.facts)) {
    const useDaysKwh = needMonthly(trace, needMonths, needMonths.fields[`${mode}Use`], zones.one);
    const nonUseDaysKwh = needMonthly(trace, needMonths, needMonths.fields[`${mode}NonUse`], zones.one);
    if (!peak || !profile || !hoursPerDay || !useDaysKwh || !nonUseDaysKwh) return;
    typedHours(mode, { useDays: profile.useDays, useDaysKwh, nonUseDaysKwh }, peak, hoursPerDay, steps);
    steps.note('information', texts.say('note.typed'));
    return;
  }
  const input = needChaptersBalance(trace, mode);
  const balance = input && balanceOf(input, mode);
  if (!peak || !input || !balance || !hoursPerDay) return;
  hoursOf(mode, { ...balance, useDays: input.useDays, peakW: peak.residualW, hoursPerDay }, steps);
  steps.note('information', texts.say('note.noFeedback'));
}

export function loadWorkings(facts: Facts): Working[] {
  const workings = modesOf(facts).map((mode) =>
    workingOf({ code: loadsChapter.code, title: peakTexts.say(`title.${mode}`) }, facts, (trace, steps) =>
      showLoads(trace, mode, steps),
    ),
  );
  return workings.length > 0 ? workings : [unserved(loadsChapter, facts)];
}
