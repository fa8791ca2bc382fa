import { dwelling, dwellings } from '../../review/building.ts';
import type { Facts } from '../../review/facts.ts';
import { readField, type NumberField } from '../../review/fields.ts';
import { combustion, isCampus, isMixedUse, mayBeCore, mayBeResidential, mayBeZero, targets } from './fields.ts';
import { appliances, renewable, renewables } from './lists.ts';
import { part, parts } from './scopes/part-fields.ts';
import { housingOf } from './site-facts.ts';

// Each of these is false only when the facts rule the case out, never because one is missing.

export function mayBeMultifamily(facts: Facts): boolean {
  if (!mayBeResidential(facts)) return false;
  if (housingOf(facts) !== 'detached') return true;
  // A campus of detached houses has one dwelling in each.
  if (isCampus(facts)) return facts.list(parts).some((thing) => (readField(thing, part.units) ?? 1) > 1);
  return facts.list(dwellings).length > 1;
}

export function mayBurnFuel(facts: Facts): boolean {
  return facts.get(combustion.burnsFuel) !== false || facts.list(appliances).length > 0;
}

export function mayNeedElectrification(facts: Facts): boolean {
  return mayBeCore(facts) && mayBurnFuel(facts);
}

function mayHaveSource(facts: Facts, kind: 'on-site' | 'rec'): boolean {
  return facts.list(renewables).some((source) => (readField(source, renewable.kind) ?? kind) === kind);
}

export const mayGenerateOnSite = (facts: Facts) => mayHaveSource(facts, 'on-site');
export const mayBuyRecs = (facts: Facts) => mayBeZero(facts) && mayHaveSource(facts, 'rec');

export function claimsProcessAllowance(facts: Facts): boolean {
  const claims = (here: Facts, allowance: NumberField) => here.shows(allowance) && (here.get(allowance) ?? 0) > 0;
  if (isMixedUse(facts)) return facts.list(parts).some((thing) => claims(facts.at(thing), part.processAllowance));
  return claims(facts, targets.processAllowance);
}

/** Of one dwelling. */
export const mayHaveBedroom = (facts: Facts) => facts.get(dwelling.bedrooms) !== 0;

export function mayBuyOffSite(facts: Facts): boolean {
  return mayBeZero(facts) && facts.list(renewables).some((source) => readField(source, renewable.kind) !== 'on-site');
}

/** For an item that a rule has taken over. It stays declared, so that projects which answered it still open. */
export const retired = () => false;
