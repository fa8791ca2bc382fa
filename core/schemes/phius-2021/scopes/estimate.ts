import { meets, quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { BUILDING } from '../../../review/project.ts';
import type { Derived, Worksheet } from '../../../review/scheme.ts';
import { Trace } from '../../../review/trace.ts';
import { hasOneModel, hasParts, mayBeModelled, size } from '../fields.ts';
import { CRITERIA, type Criterion } from '../method/space-conditioning.ts';
import { ESTIMATE_ABOVE_FT2, estimateTargets } from '../method/target-estimate.ts';
import { needBasis, type Basis } from '../rules/target-basis.ts';
import { climate } from '../site-facts.ts';
import { schemeTexts } from '../texts.ts';
import { estimateTexts as texts } from './estimate.texts.ts';
import { inputsOf, sumAll } from './inputs.ts';
import { part, parts } from './part-fields.ts';

const zeroOrMore = { min: 0, sourced: true };
const outdoors = { min: -90, max: 130, sourced: true };

const estimateClimate = defineFields(texts, BUILDING, {
  coolingDegreeDays: field.number('°F·d', zeroOrMore),
  irradiation: field.number('kWh-solar/m2/yr', zeroOrMore),
  dehumidification: field.number('none', zeroOrMore),
  price: field.number('USD/kWh', zeroOrMore),
  heatingDesign: field.number('fahrenheit', outdoors),
  coolingDesign: field.number('fahrenheit', outdoors),
  heatingIrradiance: field.number('Btu/h/ft2', zeroOrMore),
  coolingIrradiance: field.number('Btu/h/ft2', zeroOrMore),
});

const CLIMATE = {
  heatingDegreeDays65: climate.heatingDegreeDays,
  coolingDegreeDays50: estimateClimate.coolingDegreeDays,
  irradiationKwhM2: estimateClimate.irradiation,
  dehumidificationDegreeDays: estimateClimate.dehumidification,
  priceUsdKwh: estimateClimate.price,
  heatingDesignF: estimateClimate.heatingDesign,
  coolingDesignF: estimateClimate.coolingDesign,
  heatingIrradianceBtuhFt2: estimateClimate.heatingIrradiance,
  coolingIrradianceBtuhFt2: estimateClimate.coolingIrradiance,
};

const isLargeEnough = (icfaFt2: number | undefined): icfaFt2 is number => meets(icfaFt2 ?? 0, '>', ESTIMATE_ABOVE_FT2);

function countPeople(people: Basis['people']) {
  if (people && 'occupancy' in people) return { units: 1, occupants: people.occupancy };
  return { units: people?.units, occupants: sumAll([people?.units, people?.bedrooms]) };
}

function estimate(facts: Facts) {
  const trace = Trace.quiet(facts);
  const weather = trace.needAll(CLIMATE);
  const { envelopeFt2, icfaFt2, people } = needBasis(trace);
  const { units, occupants } = countPeople(people);
  if (!weather || !isLargeEnough(icfaFt2) || !envelopeFt2 || !units || occupants === undefined) return undefined;
  return estimateTargets({ ...weather, envelopeFt2, icfaFt2, units, occupants });
}

function beside(criterion: Criterion): Derived {
  return {
    label: texts.say(criterion),
    value(facts) {
      const estimated = estimate(facts)?.[criterion];
      if (estimated === undefined) return undefined;
      const target = inputsOf(facts)[`${criterion}Target`];
      const typed = facts.get(target);
      const figure = quantity(estimated, target.unit);
      return typed === undefined
        ? figure
        : texts.say('beside', { estimate: figure, typed: quantity(typed, target.unit) });
    },
  };
}

const derived = CRITERIA.map(beside);

export const estimateWorksheet: Worksheet = {
  id: 'phius-target-estimate',
  screen: 'calculations',
  group: schemeTexts.say('group.calculators'),
  title: texts.say('title'),
  help: texts.say('help'),
  when: (facts) => mayBeModelled(facts) && isLargeEnough(facts.get(size.icfa)),
  parts: [
    {
      id: 'phius-estimate',
      title: texts.say('form.estimate'),
      help: texts.say('form.estimate.help'),
      when: hasOneModel,
      fields: [],
      derived,
    },
    { list: parts, when: hasParts, fields: [part.name], derived },
    { id: 'phius-estimate-climate', title: texts.say('form.climate'), fields: Object.values(CLIMATE) },
  ],
  ruleIds: [],
};
