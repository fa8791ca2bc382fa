// The monthly balance, which the course describes in words only.

import { quantity } from '../../../base/quantity.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Steps } from '../../../review/working.ts';
import type { Chapter } from '../common/chapter.ts';
import { at, byMonth, DAYS, yearOf, type Monthly } from '../common/months.ts';
import { balanceInput, type BalanceInput } from './balance-input.ts';
import { balanceTexts as texts } from './balance.texts.ts';
import { dayOf, type Day, type Mode } from './day.ts';
import { AUTOMATION } from './set-back.ts';

/** For heating, need = sinks − used sources. For cooling, need = sources − used sources. */
export interface Balance {
  kwh: Monthly;
  useDaysKwh: Monthly;
  /** On use days. */
  indoorC: Monthly;
  sinksKwh: Monthly;
  sourcesKwh: Monthly;
  usedSourcesKwh: Monthly;
  /** Of both day types together: used sources over sources. */
  utilisation: Monthly;
}

const PARTS = [
  'transmissionSinkKwh',
  'airSinkKwh',
  'skySinkKwh',
  'sinksKwh',
  'transmissionSourceKwh',
  'airSourceKwh',
  'solarSourceKwh',
  'internalSourceKwh',
  'sourcesKwh',
] as const;

function noteBasis({ heating, systemGainsKwh }: BalanceInput, mode: Mode, setPointC: number, steps: Steps): void {
  steps.add(texts.say(`setPoint.${mode}`), quantity(setPointC, 'celsius'));
  if (mode === 'heating' && heating && heating.control.nights !== 'continuous') {
    const { shiftK, adaptation } = AUTOMATION[heating.control.automation];
    steps.add(texts.say('nightHours'), quantity(24 - heating.hoursPerDay, 'hours', 1));
    steps.add(texts.say('shift'), quantity(shiftK, 'K'), 'table');
    steps.add(texts.say('adaptation'), quantity(adaptation, 'none', 2), 'table');
    steps.note('own-reading', texts.say('note.setBack'));
  }
  steps.note('second-hand', texts.say('note.formulas'));
  steps.note('own-reading', texts.say('note.gains'));
  steps.note('own-reading', texts.say('note.leftOut'));
  if (systemGainsKwh && yearOf(systemGainsKwh) > 0) steps.note('own-reading', texts.say('note.systemGains'));
}

/** Nothing for a zone without that service. */
export function balanceOf(input: BalanceInput, mode: Mode, steps?: Steps): Balance | undefined {
  const setPointC = input[mode]?.setPointC;
  if (setPointC === undefined) return undefined;
  const months = DAYS.map((days, month) => {
    const systemKwh = input.systemGainsKwh ? at(input.systemGainsKwh, month) / days : 0;
    const usedDays = at(input.useDays, month);
    const used = dayOf(input, { mode, setPointC, month, isUsed: true }, systemKwh);
    const idle = dayOf(input, { mode, setPointC, month, isUsed: false }, systemKwh);
    return { used, idle, usedDays, idleDays: days - usedDays };
  });
  const total = (pick: (day: Day) => number) =>
    months.map(({ used, idle, usedDays, idleDays }) => usedDays * pick(used) + idleDays * pick(idle));

  const sourcesKwh = total((day) => day.sourcesKwh);
  const usedSourcesKwh = total((day) => day.utilisation * day.sourcesKwh);
  const balance = {
    kwh: total((day) => day.needKwh),
    useDaysKwh: months.map(({ used, usedDays }) => usedDays * used.needKwh),
    indoorC: months.map(({ used }) => used.indoorC),
    sinksKwh: total((day) => day.sinksKwh),
    sourcesKwh,
    usedSourcesKwh,
    utilisation: byMonth((month) =>
      at(sourcesKwh, month) > 0 ? at(usedSourcesKwh, month) / at(sourcesKwh, month) : 0,
    ),
  };
  if (!steps) return balance;

  noteBasis(input, mode, setPointC, steps);
  steps.levels(texts.say('outdoorC'), 'celsius', input.outdoorC);
  steps.sums(texts.say('useDays'), 'days', input.useDays);
  for (const type of ['used', 'idle'] as const) {
    if (months.every((month) => month[`${type}Days`] === 0)) continue;
    const levels = (key: keyof Day) => months.map((month) => month[type][key]);
    steps.levels(texts.say(`timeConstant.${type}`), 'hours', levels('timeConstantH'));
    steps.levels(texts.say(`indoorC.${type}`), 'celsius', levels('indoorC'));
    steps.levels(texts.say(`utilisation.${type}`), 'none', levels('utilisation'), 2);
  }
  for (const part of PARTS) {
    const kwh = total((day) => day[part]);
    if (yearOf(kwh) > 0) steps.sums(texts.say(part), 'kWh-heat', kwh);
  }
  steps.sums(texts.say('usedSources'), 'kWh-heat', usedSourcesKwh);
  steps.sums(texts.say('need.useDays'), 'kWh-heat', balance.useDaysKwh);
  steps.sums(texts.say(`need.${mode}`), 'kWh-heat', balance.kwh);
  steps.add(texts.say(`need.${mode}`), quantity(yearOf(balance.kwh), 'kWh-heat/yr'));
  return balance;
}

export const balanceChapter = {
  code: 'A–B',
  name: 'kr-balance',
  title: texts.say('balance'),
  input: balanceInput,
  compute(input, steps?: Steps) {
    if (!input.heating && !input.cooling) throw new Refusal(texts.say('refuse.noService'), { path: ['heating'] });
    return { heating: balanceOf(input, 'heating', steps), cooling: balanceOf(input, 'cooling', steps) };
  },
} satisfies Chapter<BalanceInput>;
