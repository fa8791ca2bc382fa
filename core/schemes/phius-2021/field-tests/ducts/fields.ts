import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field, readField } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { BUILDING, type Thing } from '../../../../review/project.ts';
import { mayBeResidential } from '../../fields.ts';
import { mayFollowMultifamily } from '../../programmes/programme.ts';
import { housingOf, mayBeHousing, systems } from '../../site-facts.ts';
import { dwellingColumn, homeOfRow } from '../by-dwelling.ts';
import { TEST_STAGES } from './method.ts';
import { ductTexts as texts } from './texts.ts';

type When = (facts: Facts) => boolean;

const EXEMPTIONS = ['short', 'shared', 'none'] as const;

export const mayBeDucted: When = (facts) => facts.get(systems.ductedConditioning) !== false;
export const mayHaveCentralExhaust: When = (facts) =>
  facts.shows(systems.centralExhaust) && mayFollowMultifamily(facts) && facts.get(systems.centralExhaust) !== false;
export const isEnergyStarTownhome: When = (facts) =>
  mayBeResidential(facts) && housingOf(facts) === 'townhome' && mayFollowMultifamily(facts);

export function isExempt(row: Thing | undefined): boolean {
  return EXEMPTIONS.some((exemption) => exemption === readField(row, duct.test));
}

const isTested: When = (facts) => !isExempt(facts.thing);
/** The grid's empty last row counts, so that a first paste finds a dwelling's columns. */
const mayBeInDwelling: When = (facts) =>
  facts.project.things.has(facts.thing?.id ?? '') ? homeOfRow(facts, ducts) !== undefined : mayBeResidential(facts);
/** The checklist's limits are for the dwellings of a multifamily building. Any other is typed. */
export const isUnderEnergyStar: When = (facts) =>
  isTested(facts) && mayFollowMultifamily(facts) && mayBeInDwelling(facts);
const hasNoReturn: When = (facts) => isUnderEnergyStar(facts) && facts.get(duct.returns) === 0;
const isShort: When = (facts) => facts.get(duct.test) === 'short';

export const duct = defineFields(texts, 'phius-duct', {
  dwelling: dwellingColumn,
  name: field.text(),
  test: field.choice([...TEST_STAGES, ...EXEMPTIONS]),
  floorArea: field.number('ft2', { above: 0, when: isUnderEnergyStar }),
  returns: field.number('count', { integer: true, min: 0, when: isUnderEnergyStar }),
  leakage: field.number('cfm', { min: 0, when: isTested }),
  limit: field.number('cfm', {
    above: 0,
    sourced: true,
    when: (facts) => isTested(facts) && !isUnderEnergyStar(facts),
  }),
  length: field.number('ft', { min: 0, when: isShort }),
  closetPressure: field.number('Pa', { min: -500, max: 500, when: hasNoReturn }),
  capacity: field.number('ton', { above: 0, when: hasNoReturn }),
  toOutside: field.number('cfm', { min: 0, when: (facts) => isUnderEnergyStar(facts) && isEnergyStarTownhome(facts) }),
});

export const ducts = defineList(texts, { kind: 'phius-duct', parent: BUILDING, fields: duct, name: duct.name });

const mayHaveCommonSpaces = mayBeHousing('apartments', 'dormitory');

export const ductwork = defineFields(texts, BUILDING, {
  insideEnvelope: field.yesNo({ when: mayBeDucted }),
  inCommonSpaces: field.yesNo({ when: (facts) => mayBeDucted(facts) && mayHaveCommonSpaces(facts) }),
  outsideWaiver: field.text({ when: (facts) => mayBeDucted(facts) && isEnergyStarTownhome(facts) }),
});

const isAt50: When = (facts) => facts.get(riser.pressure) === 'fifty';

export const riser = defineFields(texts, 'phius-central-exhaust', {
  name: field.text(),
  stage: field.choice(TEST_STAGES),
  fanFlow: field.number('cfm', { above: 0 }),
  designFlow: field.number('cfm', { above: 0 }),
  leakage: field.number('cfm', { min: 0 }),
  pressure: field.choice(['design', 'fifty']),
  designPressure: field.number('Pa', { above: 0, when: isAt50 }),
});

export const risers = defineList(texts, {
  kind: 'phius-central-exhaust',
  parent: BUILDING,
  fields: riser,
  name: riser.name,
});

export const exhaustExtent = defineFields(texts, BUILDING, {
  testedShare: field.number('percent', { min: 0, max: 100, when: mayHaveCentralExhaust }),
  exhaustFailures: field.number('count', { integer: true, min: 0, when: mayHaveCentralExhaust }),
});
