import { defineFields, field } from '../../../../review/fields.ts';
import { BUILDING } from '../../../../review/project.ts';
import { mayBeNonResidential } from '../../fields.ts';
import { zoneNumber } from '../../method/climate-zones.ts';
import { climate, mayBeHousing } from '../../site-facts.ts';
import type { Condition } from './lines.ts';
import { raterTexts as texts } from './texts.ts';

const mayBeAttached = mayBeHousing('townhome', 'apartments', 'dormitory');

export const raterScope = defineFields(texts, BUILDING, {
  commonSpaces: field.yesNo({ when: (facts) => mayBeAttached(facts) && !mayBeNonResidential(facts) }),
});

/** Non-residential spaces are checked as common spaces are. */
export const mayHaveCommonSpaces: Condition = (facts) =>
  mayBeNonResidential(facts) || (mayBeAttached(facts) && facts.get(raterScope.commonSpaces) !== false);

export const mayBeOutsideDryClimate: Condition = (facts) => !facts.get(climate.climateZone)?.endsWith('B');

/** The warm-humid line runs through zones 2B and 3A, so the zone alone cannot settle those. */
export const mayBeWarmHumid: Condition = (facts) => {
  const zone = facts.get(climate.climateZone);
  return zone === undefined || (zoneNumber(zone) <= 3 && zone !== '3B' && zone !== '3C');
};
