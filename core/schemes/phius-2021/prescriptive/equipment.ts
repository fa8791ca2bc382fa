import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Verdict } from '../../../review/result.ts';
import { judgeRows } from '../../../review/rows.ts';
import type { Derived, Worksheet } from '../../../review/scheme.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, notApplicable, pass } from '../../../review/verdicts.ts';
import { gridOf } from '../envelope/parts.ts';
import { REFERENCES } from './equipment-energy.ts';
import { choices, equipment, fixtures, heaterException, tradesOff } from './fields.ts';
import { LEAST_LUMENS_PER_WATT } from './limits.ts';
import { judgeTyped, needRows, pathRule } from './rule.ts';
import { prescriptiveTexts as texts } from './texts.ts';
import { needWaterHeater, tradeOffRule } from './trade-off.ts';

const item = equipment.fields;
const { count, watts, lumens } = fixtures.fields;
const goesByItem = (facts: Facts) => !tradesOff(facts);
const efficacy = (value: number) => quantity(value, 'lm/W');
const digitsOf = (rating: number) => String(rating).split('.')[1]?.length ?? 0;

// Where every fixture meets the limit so does their mean, so the mean alone decides.
const lightingRule = pathRule({ name: 'lighting', code: 'Q8', clause: 'N-7.6.1', when: goesByItem }, (trace) => {
  const rows = needRows(trace, fixtures, (row) => row.needAll({ count, watts, lumens }));
  if (!rows) return incomplete();
  const installed = (what: 'watts' | 'lumens') => rows.reduce((sum, row) => sum + row.count * row[what], 0);
  trace.step(texts.say('lighting.lumens'), quantity(installed('lumens'), 'lm'));
  trace.step(texts.say('lighting.watts'), quantity(installed('watts'), 'W-electric'));
  return compare(efficacy(installed('lumens') / installed('watts')), '>=', efficacy(LEAST_LUMENS_PER_WATT));
});

function judgeItem(row: Trace): Verdict {
  if (tradesOff(row.facts)) return notApplicable(texts.say('inTotal'));
  const kind = row.need(item.kind);
  if (kind === undefined) return incomplete();
  if (kind === 'water-heater') row.note('own-reading', texts.say('equipment.heaterReading'));
  const { relation, rating } = REFERENCES[kind];
  return judgeTyped(row, item.rating, relation, rating, digitsOf(rating));
}

const itemsRule = pathRule({ name: 'equipment', code: 'Q9', clause: 'N-7.6', when: goesByItem }, (trace) => {
  const verdict = judgeRows(trace, equipment, judgeItem);
  needWaterHeater(trace);
  return verdict;
});

const heaterPlaceRule = pathRule({ name: 'heater-place', code: 'Q', clause: 'N-7.6.3' }, (trace) => {
  const place = trace.need(choices.heaterPlace);
  if (place === undefined) return incomplete();
  if (place === 'conditioned') return pass(texts.say('heater.inside'));
  if (place === 'outside') return fail(texts.say('heater.outside'));
  trace.note('own-reading', texts.say('heater.reading'));
  return judgeTyped(trace, heaterException.annualMean, '>=', heaterException.leastAnnualMean);
});

export const EQUIPMENT_RULES = [lightingRule, itemsRule, tradeOffRule, heaterPlaceRule];

const efficacyColumn: Derived = {
  label: texts.say('efficacy'),
  unit: 'lm/W',
  value(row) {
    const [light, power] = [row.get(lumens), row.get(watts)];
    return light === undefined || power === undefined ? undefined : efficacy(light / power);
  },
};

const referenceColumn: Derived = {
  label: texts.say('reference'),
  value(row) {
    const kind = row.get(item.kind);
    if (kind === undefined) return undefined;
    const { relation, rating } = REFERENCES[kind];
    return texts.say(relation === '<=' ? 'atMost' : 'atLeast', { rating: quantity(rating, 'none', digitsOf(rating)) });
  },
};

export const EQUIPMENT_PARTS: Worksheet['parts'] = [
  { id: 'phius-path-equipment', title: texts.say('form.route'), fields: [choices.equipmentRoute] },
  gridOf(fixtures, { derived: [efficacyColumn] }),
  gridOf(equipment, { derived: [referenceColumn], verdict: judgeItem }),
  {
    id: 'phius-path-water-heater',
    title: texts.say('form.heater'),
    fields: [choices.heaterPlace, ...Object.values(heaterException)],
  },
];
