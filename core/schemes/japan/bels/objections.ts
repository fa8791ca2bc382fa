// What rules a rating out before any figure is read.
import { sum } from '../../../base/exact.ts';
import type { Message } from '../../../base/messages.ts';
import { building, dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import { site } from '../common/fields.ts';
import { use, uses } from '../energy/fields.ts';
import { declared, evaluation, property } from './fields.ts';
import { belsTexts as texts } from './texts.ts';
import { isCutOut, UNITS_OF } from './units.ts';

const LARGE_FROM_M2 = 10_000;

function toUnit(facts: Facts): Message | undefined {
  const [kind, unit] = [facts.get(site.kind), facts.get(evaluation.unit)];
  if (!kind || !unit) return undefined;
  if (!UNITS_OF[kind].includes(unit)) {
    return texts.say('refused.unit', {
      units: UNITS_OF[kind].flatMap((one) => evaluation.unit.optionLabels[one] ?? []),
    });
  }
  const homes = facts.list(dwellings).length;
  if (unit === 'residential-part' && homes === 1) return texts.say('refused.oneHome');
  if (facts.shows(property.isShopHouse) && facts.get(property.isShopHouse) && homes > 1)
    return texts.say('refused.shopHouse');
  const rated = unit === 'use' ? facts.list(uses).find(({ id }) => id === facts.get(evaluation.ratedUse)) : undefined;
  const category = readField(rated, use.category);
  const isSplit =
    category && facts.list(uses).some((one) => one !== rated && readField(one, use.category) === category);
  return isSplit ? texts.say('refused.splitUse') : undefined;
}

function toCutOut(facts: Facts): Message | undefined {
  if (!isCutOut(facts.get(evaluation.unit))) return undefined;
  if (facts.get(evaluation.isPartAlone) === false) return texts.say('refused.notAlone');
  const totalM2 = facts.get(site.floorArea);
  const partM2 = sum(...facts.list(uses).flatMap((one) => readField(one, use.floorArea) ?? []));
  return totalM2 !== undefined && partM2.gte(sum(totalM2)) ? texts.say('refused.wholeArea') : undefined;
}

/** A declaration is not checked, but the report must not contradict itself. */
function toDeclarations(facts: Facts): Message | undefined {
  const isNarrow = facts.shows(declared.eligibleSite) && facts.get(declared.eligibleSite) === 'narrow';
  if (isNarrow && facts.get(building.storeys) === 1) return texts.say('refused.oneStorey');
  const saysLarge = [declared.isLarge, declared.isWholePartLarge].some((one) => facts.shows(one) && facts.get(one));
  return saysLarge && (facts.get(site.floorArea) ?? Infinity) < LARGE_FROM_M2
    ? texts.say('refused.notLarge')
    : undefined;
}

export const objectionTo = (facts: Facts): Message | undefined =>
  toUnit(facts) ?? toCutOut(facts) ?? toDeclarations(facts);
