import { quantity, type Measure, type Quantity } from '../../../base/quantity.ts';
import { building } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import type { NumberField } from '../../../review/fields.ts';
import { construction, hasParts, occupancy, scope, setup, siteEnergy, targets } from '../fields.ts';
import { isDormitory } from '../scopes/building-fields.ts';
import { systems } from '../site-facts.ts';

/** A target as it was copied from the criteria calculator, with its one or two decimals. */
function targetOf(facts: Facts, wanted: NumberField): Quantity | undefined {
  const typed = facts.shows(wanted) ? (facts.holder(wanted.on)?.values[wanted.key] as Measure | undefined) : undefined;
  if (!typed) return undefined;
  const decimals = typed.decimal.split('.')[1]?.length ?? 0;
  return quantity(Number(typed.decimal), typed.unit, decimals > 1 ? 2 : 1);
}

/** All that the audit reads from the project. Plain data, so that a change in it can be told cheaply. */
export function suppliedBy(facts: Facts) {
  const tier = facts.get(setup.tier);
  // On a campus or in a mixed-use building, a model is of one part, which the building's facts may not describe.
  const isWhole = !hasParts(facts);
  const ofWhole = <Value>(value: Value) => (isWhole ? value : undefined);
  return {
    hasReview: facts.reviewId !== undefined,
    isWhole,
    tier: tier === 'prescriptive' ? undefined : tier,
    country: facts.get(scope.country),
    otherGridFactor: facts.get(siteEnergy.gridFactor),
    storeys: ofWhole(facts.get(building.storeys)),
    isNonCombustible: ofWhole(facts.get(construction.nonCombustible)),
    isCooled: ofWhole(facts.get(systems.mechanicalCooling)),
    isDormitory: isWhole && isDormitory(facts),
    beds: ofWhole(facts.get(occupancy.dormitoryBeds)),
    staffHours: ofWhole(facts.get(occupancy.staffHours)),
    heatingDemandTarget: targetOf(facts, targets.heatingDemandTarget),
    coolingDemandTarget: targetOf(facts, targets.coolingDemandTarget),
    heatingLoadTarget: targetOf(facts, targets.heatingLoadTarget),
    coolingLoadTarget: targetOf(facts, targets.coolingLoadTarget),
  };
}

export type Supplied = ReturnType<typeof suppliedBy>;
