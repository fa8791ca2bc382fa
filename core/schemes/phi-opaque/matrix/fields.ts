import { assemblies, assembly, findAssembly } from '../../../review/assemblies/fields.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field, readField } from '../../../review/fields.ts';
import { junctions } from '../../../review/junctions/fields.ts';
import { findJunction } from '../../../review/junctions/figures.ts';
import { defineList } from '../../../review/lists.ts';
import { REVIEW, type Thing } from '../../../review/project.ts';
import { fieldTexts as texts } from '../fields.texts.ts';
import { system } from '../fields.ts';
import { demandOf, ELEMENTS, findDetail, JUNCTIONS, ROLES, type Detail, type Role } from './table.ts';

// A row names a line of table 2, and refers to the project's junction or assembly that answers it.

const JUNCTION_ROW = 'phi-opaque-junction';
const ELEMENT_ROW = 'phi-opaque-element';

type When = (facts: Facts) => boolean;

export const junctionOf = (facts: Facts): Thing | undefined =>
  findJunction(facts.project, facts.get(junctionRow.junction));
export const assemblyOf = (facts: Facts): Thing | undefined =>
  findAssembly(facts.project, facts.get(elementRow.assembly));

const listedRole = (facts: Facts): Role | undefined => findDetail(JUNCTIONS, facts.get(junctionRow.code))?.role;
export const roleOf = (facts: Facts): Role | undefined => listedRole(facts) ?? facts.get(junctionRow.role);

function ofRow(table: readonly Detail[], codeOf: (facts: Facts) => string | undefined, isFilled: When) {
  const isConditional: When = (facts) =>
    demandOf(findDetail(table, codeOf(facts)), facts.get(system.category)) === 'conditional';
  return {
    code: field.text(),
    inSystem: field.yesNo({ when: (facts) => !isFilled(facts) && isConditional(facts) }),
    waiver: field.text({ when: (facts) => !isFilled(facts) }),
  };
}

const hasJunction: When = (facts) => junctionOf(facts) !== undefined;
export const hasAssembly: When = (facts) => assemblyOf(facts) !== undefined;

export const junctionRow = defineFields(texts, JUNCTION_ROW, {
  ...ofRow(JUNCTIONS, (facts): string | undefined => facts.get(junctionRow.code), hasJunction),
  junction: field.reference(() => junctions),
  role: field.choice(ROLES, { when: (facts): boolean => hasJunction(facts) && !listedRole(facts) }),
  geometric: field.yesNo({ when: (facts): boolean => hasJunction(facts) && roleOf(facts) === 'opaque' }),
  chi: field.number('W/K', { min: 0, max: 10, when: hasJunction }),
  spacing: field.number('m', { min: 0.01, max: 100, when: hasJunction }),
});

export const outsideOf = (facts: Facts) => readField(assemblyOf(facts), assembly.outside);
export const isInEnvelope: When = (facts) => hasAssembly(facts) && outsideOf(facts) !== 'room';

function provedBy(...proofs: string[]): When {
  return (facts) => isInEnvelope(facts) && proofs.includes(facts.get(elementRow.proof) ?? 'glaser');
}

export const isSimulated = provedBy('simulation');
export const isByGlaser = provedBy('glaser', 'own-limit');

export const elementRow = defineFields(texts, ELEMENT_ROW, {
  ...ofRow(ELEMENTS, (facts): string | undefined => facts.get(elementRow.code), hasAssembly),
  assembly: field.reference(() => assemblies),
  basement: field.yesNo({ when: (facts): boolean => outsideOf(facts) === 'unheated' }),
  proof: field.choice(['glaser', 'own-limit', 'simulation'], { when: isInEnvelope }),
  ownLimit: field.number('g/m2', { min: 0, max: 100_000, when: provedBy('own-limit') }),
  simulationSafe: field.yesNo({ when: isSimulated }),
  evidence: field.text({ when: provedBy('own-limit', 'simulation') }),
});

export const junctionRows = defineList(texts, {
  kind: JUNCTION_ROW,
  parent: REVIEW,
  fields: junctionRow,
  name: junctionRow.code,
});

export const elementRows = defineList(texts, {
  kind: ELEMENT_ROW,
  parent: REVIEW,
  fields: elementRow,
  name: elementRow.code,
});
