import { airtightnessTests } from '../../../review/airtightness/fields.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field, readField } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { BUILDING, REVIEW, type Thing } from '../../../review/project.ts';
import { isMixedUse, mayBeCore } from '../fields.ts';
import { TALL_STOREYS } from '../method/airtightness.ts';
import { cogenerates, isOffGrid } from './building-fields.ts';
import { partFieldTexts as texts } from './part-fields.texts.ts';

const PART = 'phius-part';
const PART_KINDS = ['residential', 'office-or-retail', 'non-residential', 'shell'] as const;
type PartKind = (typeof PART_KINDS)[number];
type When = (facts: Facts) => boolean;

// A column for each figure's source would double the grids, so a row's results and its targets have one each.
const positive = { above: 0 };
const zeroOrMore = { min: 0 };
const whole = { integer: true, min: 0 };

function mayBe(...kinds: PartKind[]): When {
  return (facts) => {
    const kind = facts.get(part.kind);
    return kind === undefined || kinds.includes(kind);
  };
}

const residential = { when: mayBe('residential') };
const nonResidential = { when: mayBe('office-or-retail', 'non-residential', 'shell') };
const finished = { ...zeroOrMore, when: mayBe('residential', 'office-or-retail', 'non-residential') };
/** A campus has one limit on source energy, which is not the sum of its enclosures' limits. */
const hasSourceLimit =
  (...kinds: PartKind[]): When =>
  (facts) =>
    isMixedUse(facts) && mayBeCore(facts) && mayBe(...kinds)(facts);
const isTall: When = (facts) => (facts.get(part.storeys) ?? TALL_STOREYS) >= TALL_STOREYS;
const sharesResidents: When = (facts) => hasSourceLimit('residential')(facts) && residentialParts(facts).length > 1;

/** A part of a mixed-use building, or an enclosure of a campus: whatever has a model of its own. */
export const part = defineFields(texts, PART, {
  name: field.text(),
  kind: field.choice(PART_KINDS),
  icfa: field.number('ft2', positive),
  envelopeArea: field.number('ft2', positive),
  partitions: field.number('ft2', zeroOrMore),
  units: field.number('count', { ...whole, min: 1, ...residential }),
  bedrooms: field.number('count', { ...whole, ...residential }),
  peakOccupancy: field.number('count', { ...whole, ...nonResidential }),

  heatingDemand: field.number('kBtu/yr', zeroOrMore),
  coolingDemand: field.number('kBtu/yr', zeroOrMore),
  heatingLoad: field.number('Btu/h', zeroOrMore),
  coolingLoad: field.number('Btu/h', zeroOrMore),
  resultsSource: field.text(),

  heatingDemandTarget: field.number('kBtu/ft2/yr', zeroOrMore),
  coolingDemandTarget: field.number('kBtu/ft2/yr', zeroOrMore),
  heatingLoadTarget: field.number('Btu/h/ft2', zeroOrMore),
  coolingLoadTarget: field.number('Btu/h/ft2', zeroOrMore),
  sourceEnergyTarget: field.number('kWh/person/yr', { ...positive, when: hasSourceLimit('residential') }),
  targetsSource: field.text(),

  calculatorStation: field.text(),
  calculatorEnvelopeArea: field.number('ft2', positive),
  calculatorIcfa: field.number('ft2', positive),
  calculatorUnits: field.number('count', { ...whole, min: 1, ...residential }),
  calculatorBedrooms: field.number('count', { ...whole, ...residential }),
  calculatorOccupancy: field.number('count', { ...whole, ...nonResidential }),

  electricity: field.number('kWh/yr', finished),
  gas: field.number('kBtu/yr', finished),
  otherFossil: field.number('kBtu/yr', finished),
  biomass: field.number('kBtu/yr', finished),
  heat: field.number('kWh-heat/yr', { ...finished, when: (facts) => cogenerates(facts) && finished.when(facts) }),
  occupants: field.number('count', { above: 0, when: sharesResidents }),
  processAllowance: field.number('kBtu/yr', { ...zeroOrMore, when: hasSourceLimit('non-residential') }),
  waterUse: field.number('kgal/yr', {
    ...zeroOrMore,
    when: (facts) => isOffGrid(facts) && hasSourceLimit('office-or-retail', 'non-residential')(facts),
  }),

  heatingDemandAllowance: field.number('kBtu/yr', zeroOrMore),
  coolingDemandAllowance: field.number('kBtu/yr', zeroOrMore),
  heatingLoadAllowance: field.number('Btu/h', zeroOrMore),
  coolingLoadAllowance: field.number('Btu/h', zeroOrMore),
  sourceAllowance: field.number('kWh/yr', {
    ...zeroOrMore,
    when: hasSourceLimit('residential', 'office-or-retail', 'non-residential'),
  }),

  storeys: field.number('count', { integer: true, min: 1, max: 200 }),
  nonCombustible: field.yesNo({ when: isTall }),
  modelLeakage: field.number('cfm/ft2', positive),
  test: field.reference(() => airtightnessTests),
  untapedTest: field.reference(() => airtightnessTests),
});

export const parts = defineList(texts, { kind: PART, parent: BUILDING, fields: part, name: part.name });

export const isShell = (thing: Thing) => readField(thing, part.kind) === 'shell';
export const isResidential = (thing: Thing) => readField(thing, part.kind) === 'residential';

export function residentialParts(facts: Facts): Thing[] {
  return facts.list(parts).filter(isResidential);
}

/** The part that the facts are seen from, if any. */
export const partAt = (facts: Facts) => facts.holder(PART);

export function isPartial(facts: Facts): boolean {
  return isMixedUse(facts) && facts.get(mixedUse.route)?.startsWith('partial') === true;
}

export const mixedUse = defineFields(texts, REVIEW, {
  route: field.choice(['whole-combined', 'whole-separate', 'partial-combined', 'partial-separate'], {
    when: isMixedUse,
  }),
  wholeFloorArea: field.number('ft2', { ...positive, sourced: true, when: isPartial }),
  certifiedPart: field.text({ when: isPartial }),
});

/** Whether each part has to meet its own targets. */
export const isSeparate = (facts: Facts) =>
  isMixedUse(facts) && facts.get(mixedUse.route)?.endsWith('separate') === true;
export const hasShell = (facts: Facts) => isMixedUse(facts) && facts.list(parts).some(isShell);

export const shellSpace = defineFields(texts, REVIEW, {
  shellGains: field.number('Btu/h/ft2', zeroOrMore),
  shellVentilation: field.number('1/h', zeroOrMore),
  shellRecovery: field.yesNo(),
  shellMetered: field.yesNo(),
  shellServed: field.yesNo(),
});
