import { assemblies, assembly } from '../../../review/assemblies/fields.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { REVIEW } from '../../../review/project.ts';
import { feedOn } from '../../../review/window-feeds/fields.ts';
import { mayBeRenovation } from '../conditions.ts';
import { setup, site } from '../fields.ts';
import { summerTexts as texts } from './texts.ts';

const GLAZING = 'klimahaus-glazing';
const FACINGS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW', 'up'] as const;
export const SHADINGS = ['none', 'movable', 'built-in', 'sealed-in', 'fixed', 'overhang'] as const;
export type Shading = (typeof SHADINGS)[number];

type When = (facts: Facts) => boolean;

export const mayBeWarmZone: When = (facts) => !['E', 'F'].includes(facts.get(site.zone) ?? '');
/** A ceiling under the open air is a roof by another name. */
export const mayBeOuterWallOrRoof: When = (facts) =>
  (facts.get(assembly.outside) ?? 'air') === 'air' && facts.get(assembly.kind) !== 'floor';

export const cooling = defineFields(texts, REVIEW, {
  coolingNeed: field.number('kWh/m2/yr', { min: 0, max: 10000, sourced: true }),
  isSchool: field.yesNo({ when: (facts) => (facts.get(setup.use) ?? 'non-residential') === 'non-residential' }),
  fullCooling: field.yesNo({ when: mayBeWarmZone }),
});

export const exposure = defineFields(texts, assemblies.kind, { sunlit: field.yesNo({ when: mayBeOuterWallOrRoof }) });

const mayGetSun: When = (facts) => facts.get(glazing.facing) !== 'N';
export const isSealedIn: When = (facts) => mayGetSun(facts) && facts.get(glazing.shading) === 'sealed-in';
const share = { min: 0, max: 1 };

export const glazing = defineFields(texts, GLAZING, {
  name: field.text(),
  facing: field.choice(FACINGS),
  replaced: field.yesNo({ when: (facts) => mayBeRenovation(facts) && mayGetSun(facts) }),
  shading: field.choice(SHADINGS, { when: mayGetSun }),
  gTotal: field.number('none', {
    ...share,
    when: (facts): boolean => mayGetSun(facts) && facts.get(glazing.shading) !== 'none',
  }),
  constraint: field.text({ when: (facts) => mayBeRenovation(facts) && mayGetSun(facts) }),
  slatReflectance: field.number('percent', { min: 0, max: 100, when: isSealedIn }),
  tripleWarmEdge: field.yesNo({ when: isSealedIn }),
  coatings: field.choice(['3-5', '2-5', 'other'], { when: isSealedIn }),
  outerG: field.number('none', {
    ...share,
    when: (facts): boolean => isSealedIn(facts) && facts.get(glazing.coatings) === '2-5',
  }),
});

export const computedWindow = feedOn(GLAZING, (facts) => facts.shows(glazing.gTotal));

export const glazings = defineList(texts, { kind: GLAZING, parent: REVIEW, fields: glazing, name: glazing.name });
