import { meets, quantity } from '../../../../base/quantity.ts';
import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field } from '../../../../review/fields.ts';
import { REVIEW } from '../../../../review/project.ts';
import type { Rule } from '../../../../review/rule.ts';
import type { Form } from '../../../../review/scheme.ts';
import { fail, incomplete, pass } from '../../../../review/verdicts.ts';
import { cite } from '../../rules/cite.ts';
import { climate, systems } from '../../site-facts.ts';
import { AIR_SPEEDS, coolingSetPointF, upperOperativeF, WARMEST_MONTH_F } from './adaptive.ts';
import { coolingTexts as texts } from './texts.ts';

const mayLackCooling = (facts: Facts) => facts.get(systems.mechanicalCooling) !== true;
const fahrenheit = (value: number) => quantity(value, 'fahrenheit');

export const adaptive = defineFields(texts, REVIEW, {
  airSpeed: field.choice(AIR_SPEEDS),
  occupantsAdapt: field.yesNo({ when: mayLackCooling }),
  noCoolingLoad: field.yesNo({ when: mayLackCooling }),
});

const derive = (temperatureF: typeof upperOperativeF) => (facts: Facts) => {
  const meanF = facts.get(climate.warmestMonthMean);
  return meanF === undefined ? undefined : fahrenheit(temperatureF(meanF, facts.get(adaptive.airSpeed) ?? 'none'));
};

export const adaptiveForm: Form = {
  id: 'phius-adaptive-comfort',
  title: texts.say('form.adaptive'),
  fields: [climate.warmestMonthMean, ...Object.values(adaptive)],
  derived: [
    { label: texts.say('upperLimit'), value: derive(upperOperativeF) },
    { label: texts.say('setPoint'), value: derive(coolingSetPointF) },
  ],
};

export const coolingAdviceRule: Rule = {
  id: 'cooling-advice',
  code: 'W5',
  title: texts.say('advice'),
  section: texts.say('section'),
  citation: cite('Appendix C'),
  advice: true,
  when: mayLackCooling,
  judge(trace) {
    const meanF = trace.need(climate.warmestMonthMean);
    const canAdapt = trace.need(adaptive.occupantsAdapt);
    const hasNoLoad = trace.need(adaptive.noCoolingLoad);
    if (meanF === undefined) return incomplete();
    const { above, below } = WARMEST_MONTH_F;
    if (!meets(meanF, '>', above) || !meets(meanF, '<', below)) {
      return fail(texts.say('advice.climate', { low: fahrenheit(above), high: fahrenheit(below) }));
    }
    const airSpeed = trace.optional(adaptive.airSpeed) ?? 'none';
    const setPoint = fahrenheit(coolingSetPointF(meanF, airSpeed));
    trace.step(texts.say('upperLimit'), fahrenheit(upperOperativeF(meanF, airSpeed)));
    trace.step(texts.say('setPoint'), setPoint);
    if (canAdapt === false) return fail(texts.say('advice.occupants'));
    if (hasNoLoad === false) return fail(texts.say('advice.load', { setPoint }));
    return { ...pass(texts.say('advice.met')), figure: setPoint };
  },
};
