import { assemblies, assembly } from '../../../review/assemblies/fields.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { REVIEW } from '../../../review/project.ts';
import { element } from '../elements.ts';
import { moistureTexts as texts } from './texts.ts';

const MONITOR = 'klimahaus-monitor';
export const MATERIALS = ['solid-wood', 'plant-based', 'biodegradable', 'mineral'] as const;
export type Material = (typeof MATERIALS)[number];

type When = (facts: Facts) => boolean;

export const mayBeInEnvelope: When = (facts) => facts.get(assembly.outside) !== 'room';
const mayNeedProof: When = (facts) =>
  mayBeInEnvelope(facts) && !(facts.shows(element.renovated) && facts.get(element.renovated) === false);
const needsProof: When = (facts) => mayNeedProof(facts) && (facts.get(moisture.moistureCase) ?? 'none') !== 'none';
export const isByGlaser: When = (facts) => needsProof(facts) && facts.get(moisture.moistureMethod) === 'iso-13788';
export const isSimulated: When = (facts) => needsProof(facts) && facts.get(moisture.moistureMethod) === 'en-15026';

export const moisture = defineFields(texts, assemblies.kind, {
  moistureCase: field.choice(['none', 'inside', 'core', 'timber-roof', 'requested'], { when: mayNeedProof }),
  moistureMethod: field.choice(['iso-13788', 'en-15026'], { when: needsProof }),
  admissibleCondensate: field.number('g/m2', { above: 0, max: 100_000, when: isByGlaser }),
});

export const simulation = defineFields(texts, assemblies.kind, {
  startsInOctober: field.yesNo({ when: isSimulated }),
  simulatedYears: field.number('years', { min: 1, max: 200, when: isSimulated }),
  yearlyChange: field.number('percent', { min: -100, max: 1000, when: isSimulated }),
  keepsGaining: field.yesNo({ when: isSimulated }),
});

const content = { min: 0, max: 10 };
const humidity = { min: 0, max: 100 };

export const monitor = defineFields(texts, MONITOR, {
  name: field.text(),
  assembly: field.reference(() => assemblies),
  material: field.choice(MATERIALS),
  content: field.number('kg/kg', content),
  humidity: field.number('percent', humidity),
  makerContent: field.number('kg/kg', content),
  makerHumidity: field.number('percent', humidity),
});

export const monitors = defineList(texts, { kind: MONITOR, parent: REVIEW, fields: monitor, name: monitor.name });
