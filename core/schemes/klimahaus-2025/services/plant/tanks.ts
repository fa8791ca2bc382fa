import { quantity, type Quantity } from '../../../../base/quantity.ts';
import type { Facts } from '../../../../review/facts.ts';
import { judgeLimit } from '../../../../review/limit.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { fail, incomplete, notApplicable } from '../../../../review/verdicts.ts';
import { cite, table } from '../../cite.ts';
import { mayBeCertification } from '../../conditions.ts';
import { setup } from '../../fields.ts';
import { notedOnS } from '../../noted.ts';
import { check, unlessInfeasible } from '../checks.ts';
import { all, anyRow, declareIn, eachRow, mayHave, SERVICES } from '../declare.ts';
import { needState } from '../state.ts';
import { plant, tank, tanks } from './fields.ts';
import { LIMITS } from './limits.ts';
import { plantTexts as texts } from './texts.ts';

const { rule, form, grid, sheet } = declareIn(texts, SERVICES);
const { full, half } = LIMITS.tankResistance;

function resistanceOf(row: Facts): Quantity | undefined {
  const [thicknessMm, conductivity] = [row.get(tank.thickness), row.get(tank.conductivity)];
  if (thicknessMm === 0) return quantity(0, 'm2K/W');
  if (thicknessMm === undefined || conductivity === undefined) return undefined;
  return quantity(thicknessMm / 1000 / conductivity, 'm2K/W');
}

function judgeInsulation(row: Trace, least: number): Verdict {
  if (row.need(tank.thickness) !== 0) row.need(tank.conductivity);
  const resistance = resistanceOf(row.facts);
  return resistance ? judgeLimit(row, resistance, '>=', quantity(least, 'm2K/W', 1)) : incomplete();
}

function judgeTank(row: Trace): Verdict {
  const state = needState(row, tank.state);
  const given = row.needAll({ route: setup.route, kind: tank.kind, place: tank.place });
  if (!state || !given) return incomplete();
  const { route, kind, place } = given;
  const isHeater = kind === 'electric' || kind === 'heat-pump';
  if (route === 'S' && (state === 'kept' || isHeater)) return notApplicable(texts.say('sealOnly'));
  if (state === 'kept') {
    if (isHeater || place === 'heated') return notApplicable(texts.say('keptTankExempt'));
    return unlessInfeasible(row, tank.obstacle, judgeInsulation(row, half));
  }
  if (place === 'outdoors' && (route === 'N' || kind !== 'solar')) return fail(texts.say('outdoors'));
  return judgeInsulation(row, place === 'heated' ? half : full);
}

function judgeWaterHeater(row: Trace): Verdict {
  if (row.need(tank.kind) !== 'heat-pump') return notApplicable(texts.say('otherState'));
  return check(row, tank.cop, '>=', LIMITS.waterHeaterCop, 1);
}

const present = mayHave(plant.hasTanks);

export const tankSheet = sheet('tanks', {
  parts: [
    form('tanks', [plant.hasTanks]),
    { list: tanks, when: present, fields: [tank.name, tank.state, tank.kind, tank.place, tank.cop] },
    grid('tank-insulation', {
      list: tanks,
      when: present,
      fields: [tank.name, tank.thickness, tank.conductivity, tank.obstacle],
      derived: [{ label: texts.say('resistance'), unit: 'm2K/W', value: resistanceOf }],
      verdict: judgeTank,
    }),
  ],
  rules: [
    ...notedOnS(
      rule({
        id: 'tank-insulation',
        code: 'K20',
        citation: cite(...['14', '17', '26', '30'].map(table)),
        judge: eachRow(plant.hasTanks, tanks, judgeTank),
      }),
    ),
    rule({
      id: 'water-heater-cop',
      code: 'K28',
      citation: cite(table('14'), table('26')),
      advice: true,
      when: all(
        mayBeCertification,
        present,
        anyRow(tanks, (row) => row.shows(tank.cop)),
      ),
      judge: eachRow(plant.hasTanks, tanks, judgeWaterHeater),
    }),
  ],
});
