import { quantity } from '../../../../base/quantity.ts';
import { convert } from '../../../../base/units.ts';
import { defineFields, field, type NumberField } from '../../../../review/fields.ts';
import { REVIEW } from '../../../../review/project.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Rule } from '../../../../review/rule.ts';
import type { Form } from '../../../../review/scheme.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, incomplete, needsDecision } from '../../../../review/verdicts.ts';
import { hasOneModel, results, size } from '../../fields.ts';
import { cite } from '../../rules/cite.ts';
import { allOf, explainMiss } from '../parts.ts';
import { printsAlike } from '../printed.ts';
import { coolingTexts as texts } from './texts.ts';

const MOST_AIR_CHANGES = 0.4;

export const supplyAir = defineFields(texts, REVIEW, {
  heatingCarried: field.number('W/ft2', { min: 0, sourced: true }),
  coolingCarried: field.number('W/ft2', { min: 0, sourced: true }),
  meanAirChange: field.number('1/h', { min: 0, sourced: true }),
});

export const badgeForm: Form = {
  id: 'phius-supply-air',
  title: texts.say('form.badge'),
  help: texts.say('form.badge.help'),
  when: hasOneModel,
  fields: Object.values(supplyAir),
};

function judgeLoad(trace: Trace, peak: 'heatingLoad' | 'coolingLoad', carried: NumberField): Verdict {
  const given = trace.needAll({ loadBtuh: results[peak], icfaFt2: size.icfa, carried });
  if (!given) return incomplete();
  const load = quantity(convert(given.loadBtuh / given.icfaFt2, 'Btu/h/ft2', 'W/ft2'), 'W/ft2');
  trace.step(texts.say(`badge.${peak}`), load);
  if (printsAlike(trace.facts, carried, load.value)) return needsDecision(texts.say(`badge.${peak}.level`));
  return explainMiss(compare(load, '<=', quantity(given.carried, 'W/ft2')), texts.say(`badge.${peak}.over`));
}

function judgeAirChange(trace: Trace): Verdict {
  const rate = trace.need(supplyAir.meanAirChange);
  if (rate === undefined) return incomplete();
  const verdict = compare(quantity(rate, '1/h', 2), '<=', quantity(MOST_AIR_CHANGES, '1/h'));
  return explainMiss(verdict, texts.say('badge.airChange'));
}

export const badgeRule: Rule = {
  id: 'supply-air-badge',
  code: 'W6',
  title: texts.say('badge'),
  section: texts.say('section'),
  citation: cite('8.1'),
  advice: true,
  when: (facts) => hasOneModel(facts) && Object.values(supplyAir).some((one) => facts.get(one) !== undefined),
  judge: (trace) =>
    allOf(
      judgeLoad(trace, 'heatingLoad', supplyAir.heatingCarried),
      judgeLoad(trace, 'coolingLoad', supplyAir.coolingCarried),
      judgeAirChange(trace),
    ),
};
