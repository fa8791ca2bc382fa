import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field, readField } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { tableIn } from '../../../review/office-tables/state.ts';
import type { Entry } from '../../../review/office-tables/table.ts';
import { BUILDING } from '../../../review/project.ts';
import { mayHaveCommonParts, site } from '../common/fields.ts';
import { fieldTexts as texts } from './fields.texts.ts';
import { leastComplianceR, PART_KINDS, type Level, type TimberBuild } from './method.ts';
import { inductionEntry, prescriptiveTable } from './table.ts';

export const OPENING_KINDS = ['window', 'door'] as const;
export const EQUIPMENT_KINDS = ['heating', 'cooling', 'ventilation', 'hot-water', 'lighting'] as const;

const ofDwelling = field.reference(() => dwellings, { when: mayHaveCommonParts });
const isByU = (facts: Facts): boolean => facts.get(part.method) === 'u-value';
const isByR = (facts: Facts): boolean => !isByU(facts) && facts.get(part.method) !== 'absent';
const lacksListedR =
  (level: Level) =>
  (facts: Facts): boolean =>
    isByR(facts) && listedLimit(facts, level) === undefined;
const isThere = (facts: Facts): boolean => facts.get(opening.isAbsent) !== true;

export const part = defineFields(texts, 'jp-rx-part', {
  name: field.text(),
  dwelling: ofDwelling,
  kind: field.choice(PART_KINDS),
  method: field.choice(['cavity', 'exterior', 'other', 'u-value', 'absent']),
  r: field.number('m2K/W', { min: 0, when: isByR }),
  u: field.number('W/m2K', { above: 0, when: isByU }),
  minR: field.number('m2K/W', { min: 0, when: lacksListedR('compliance') }),
  minRInduction: field.number('m2K/W', { min: 0, when: lacksListedR('induction') }),
  maxU: field.number('W/m2K', { above: 0, when: isByU }),
  maxUInduction: field.number('W/m2K', { above: 0, when: isByU }),
});

export const opening = defineFields(texts, 'jp-rx-opening', {
  name: field.text(),
  dwelling: ofDwelling,
  kind: field.choice(OPENING_KINDS),
  isAbsent: field.yesNo(),
  u: field.number('W/m2K', { above: 0, when: isThere }),
  eta: field.number('none', { min: 0, max: 1, when: isThere }),
  glassEta: field.number('none', { min: 0, max: 1, when: isThere }),
  shade: field.choice(['attachment', 'eaves', 'none'], { when: isThere }),
  facesNorth: field.yesNo({ when: (facts) => isThere(facts) && mayHaveCommonParts(facts) }),
});

export const appliance = defineFields(texts, 'jp-rx-equipment', {
  name: field.text(),
  dwelling: ofDwelling,
  kind: field.choice(EQUIPMENT_KINDS),
  finding: field.choice(['compliance', 'induction', 'misses', 'unlisted', 'undecided', 'exempt']),
  criterion: field.text(),
  value: field.number('none', { min: 0 }),
  relation: field.choice(['at-least', 'at-most']),
  limit: field.number('none', { min: 0 }),
});

export const parts = defineList(texts, { kind: 'jp-rx-part', parent: BUILDING, fields: part, name: part.name });
export const openings = defineList(texts, {
  kind: 'jp-rx-opening',
  parent: BUILDING,
  fields: opening,
  name: opening.name,
});
export const equipment = defineList(texts, {
  kind: 'jp-rx-equipment',
  parent: BUILDING,
  fields: appliance,
  name: appliance.name,
});

function timberBuild(facts: Facts): TimberBuild | undefined {
  const structure = facts.get(site.structure);
  const method = facts.get(part.method);
  if (facts.get(site.kind) !== 'house' || (structure !== 'post-and-beam' && structure !== 'two-by-four'))
    return undefined;
  if (method === 'exterior') return method;
  return method === 'cavity' ? structure : undefined;
}

/** Null is no requirement. Undefined leaves the limit to be typed. */
export function listedLimit(facts: Facts, level: Level): number | Entry | null | undefined {
  const [build, kind, region] = [timberBuild(facts), facts.get(part.kind), facts.get(site.region)];
  if (!build || !kind || !region) return undefined;
  if (level === 'compliance') return leastComplianceR(build, kind, region);
  const entry = inductionEntry(build, kind, region);
  const copy = tableIn(facts.project, prescriptiveTable);
  const value = entry && (copy ? readField(copy, entry.field) : entry.shipped);
  return value === undefined ? undefined : entry;
}
