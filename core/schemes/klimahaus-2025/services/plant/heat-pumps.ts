import { meets } from '../../../../base/quantity.ts';
import { judgeReadings } from '../../../../review/readings.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { incomplete, notApplicable, pass } from '../../../../review/verdicts.ts';
import { cite, table } from '../../cite.ts';
import { isRouteS, mayBeSeal } from '../../conditions.ts';
import { site } from '../../fields.ts';
import { allOf, check, checkGiven, checkSame } from '../checks.ts';
import { all, declareIn, eachRow, mayHave, SERVICES } from '../declare.ts';
import { heatPump, heatPumps, plant } from './fields.ts';
import {
  ELECTRIC_MINIMA,
  GAS_MINIMA,
  LARGE_AIR_WATER_MINIMA,
  LARGE_FROM_KW,
  LIMITS,
  type HeatPumpMinima,
} from './limits.ts';
import { plantTexts as texts } from './texts.ts';

const { rule, form, grid, sheet } = declareIn(texts, SERVICES);
const AT_35_KW = { large: { ours: texts.say('reading.35kW'), other: texts.say('reading.35kW.other') } };

function judgeUntested(row: Trace): Verdict {
  const declared = row.need(heatPump.cop);
  if (declared === undefined) return checkGiven(row, heatPump.usedCop);
  return check(row, heatPump.usedCop, '<=', LIMITS.untestedShare * declared, 2);
}

function judgeData(row: Trace): Verdict {
  const { drive, media, evidence, hotWater } = heatPump;
  const given = row.needAll({ drive, media, evidence, hotWater });
  if (isRouteS(row.facts)) row.note('own-reading', texts.say('reading.heatPumpOnS'));
  if (!given) return incomplete();
  const runsHot =
    given.hotWater || (given.media.endsWith('water') && (row.need(heatPump.flow) ?? 0) >= LIMITS.highFlowCelsius);
  return allOf(
    pass(),
    given.evidence === 'maker' && judgeUntested(row),
    given.media === 'air-water' && row.need(site.zone) === 'F' && checkGiven(row, heatPump.coldCop),
    runsHot && checkGiven(row, heatPump.hotCop),
    given.drive === 'engine' && checkSame(row, heatPump.engineFactor, LIMITS.engineFactor, 2),
  );
}

function judgeMinima(row: Trace, { heating, cold, cooling }: HeatPumpMinima, digits: number): Verdict {
  return allOf(
    check(row, heatPump.cop, '>=', heating, digits),
    cold !== undefined && check(row, heatPump.coldCop, '>=', cold, digits),
    row.need(heatPump.cools) === true && check(row, heatPump.eer, '>=', cooling, digits),
  );
}

function judgeElectric(row: Trace): Verdict {
  const given = row.needAll({ drive: heatPump.drive, media: heatPump.media });
  if (!given) return incomplete();
  if (given.drive !== 'electric') return notApplicable(texts.say('otherDrive'));
  const minima = ELECTRIC_MINIMA[given.media];
  if (given.media !== 'air-water') return judgeMinima(row, minima, 1);
  const powerKw = row.need(heatPump.power);
  if (powerKw === undefined) return incomplete();
  const judge = (trace: Trace, isLarge: boolean) => judgeMinima(trace, isLarge ? LARGE_AIR_WATER_MINIMA : minima, 1);
  if (!meets(powerKw, '=', LARGE_FROM_KW)) return judge(row, powerKw > LARGE_FROM_KW);
  return judgeReadings(row, AT_35_KW, (trace, other) => judge(trace, other === 'large'));
}

function judgeGas(row: Trace): Verdict {
  const given = row.needAll({ drive: heatPump.drive, media: heatPump.media });
  if (!given) return incomplete();
  if (given.drive === 'electric') return notApplicable(texts.say('otherDrive'));
  if (row.facts.get(heatPump.cools)) row.note('own-reading', texts.say('reading.gasCooling'));
  return judgeMinima(row, GAS_MINIMA[given.media], 2);
}

const present = mayHave(plant.hasHeatPumps);
const { name, drive, media, flow, hotWater, evidence, cop, usedCop, coldCop, hotCop, engineFactor } = heatPump;

export const heatPumpSheet = sheet('heat-pumps', {
  parts: [
    form('heat-pumps', [plant.hasHeatPumps]),
    { list: heatPumps, when: present, fields: [name, drive, media, flow, hotWater] },
    grid('heat-pump-data', {
      list: heatPumps,
      when: present,
      fields: [name, evidence, cop, usedCop, coldCop, hotCop, engineFactor],
      verdict: judgeData,
    }),
    grid('heat-pump-seal', {
      list: heatPumps,
      when: all(present, mayBeSeal),
      fields: [name, heatPump.power, heatPump.cools, heatPump.eer],
      verdict: (row) => allOf(judgeElectric(row), judgeGas(row)),
    }),
  ],
  rules: [
    // Table 10 makes this the one requirement of chapter 7 that also blocks on route S.
    rule({
      id: 'heat-pump-data',
      code: 'K17',
      citation: cite('6.1', '7.1.2'),
      judge: eachRow(plant.hasHeatPumps, heatPumps, judgeData),
    }),
    rule({
      id: 'electric-heat-pump',
      code: 'K24',
      citation: cite('7.1.2', table('23')),
      when: mayBeSeal,
      judge: eachRow(plant.hasHeatPumps, heatPumps, judgeElectric),
    }),
    rule({
      id: 'gas-heat-pump',
      code: 'K25',
      citation: cite('7.1.2', table('24')),
      when: mayBeSeal,
      judge: eachRow(plant.hasHeatPumps, heatPumps, judgeGas),
    }),
  ],
});
