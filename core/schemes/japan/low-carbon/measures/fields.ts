import type { Message } from '../../../../base/messages.ts';
import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field, type Fields } from '../../../../review/fields.ts';
import { BUILDING, REVIEW } from '../../../../review/project.ts';
import { mayHaveCommonParts, mayHaveDwellings, mayHaveNonResidential, site } from '../../common/fields.ts';
import { isEarlierEdition } from '../edition.ts';
import { measureTexts as texts } from './texts.ts';

export type PartId = 'residential' | 'non-residential';
type When = (facts: Facts) => boolean;

const count = (min: number, when: When) => field.number('count', { integer: true, min, max: 99_999, when });

/** The parts are asked the same questions, so they share the texts and differ in their cells. */
function keyedFor<Own extends Fields>(id: PartId, fields: Own): Own {
  const keyed = Object.entries(fields).map(([name, one]) => [name, { ...one, key: `${one.key}.${id}` }]);
  return Object.fromEntries(keyed) as Own;
}

function definePart(id: PartId, mayExist: When) {
  const isHomes = id === 'residential';
  const inBlock: When = (facts) => isHomes && mayHaveCommonParts(facts);
  const savesBy = (facts: Facts, means: string): boolean => facts.get(claims.water) === means;
  const recognised: When = (facts): boolean => facts.get(route.route) === 'recognition';

  const route = keyedFor(
    id,
    defineFields(texts, REVIEW, {
      route: field.choice(['measures', 'recognition']),
      authority: field.text({ when: recognised }),
      assessment: field.text({ when: recognised }),
      recognition: field.text({ when: recognised }),
    }),
  );
  const claims = keyedFor(
    id,
    defineFields(texts, BUILDING, {
      renewables: field.choice(['none', 'pv', 'other-power', 'solar-thermal', 'other-heat']),
      water: field.choice(['none', 'toilets', 'taps', 'dishwasher']),
      toilets: count(1, (facts) => savesBy(facts, 'toilets')),
      savingToilets: count(0, (facts) => savesBy(facts, 'toilets')),
      taps: count(1, (facts) => savesBy(facts, 'taps')),
      savingTaps: count(0, (facts) => savesBy(facts, 'taps')),
      dishwasherDwellings: count(0, (facts) => inBlock(facts) && savesBy(facts, 'dishwasher')),
      reuse: field.yesNo(),
      management: field.choice(isHomes ? ['none', 'hems', 'bems'] : ['none', 'bems']),
      hemsDwellings: count(0, (facts): boolean => inBlock(facts) && facts.get(claims.management) === 'hems'),
      battery: field.yesNo(),
      batteryDwellings: count(0, (facts): boolean => inBlock(facts) && facts.get(claims.battery) === true),
      heatIsland: field.yesNo(),
      durability: field.choice(['none', '1', '2', '3'], { when: () => isHomes }),
      timber: field.yesNo(),
      cement: field.yesNo(),
      v2h: field.yesNo({ when: (facts) => !isEarlierEdition(facts) }),
    }),
  );
  const name: Message = texts.say(`part.${id}`);
  const byMeasures: When = (facts) => mayExist(facts) && !recognised(facts);
  const byRecognition: When = (facts) => mayExist(facts) && recognised(facts);
  return { id, name, route, claims, mayExist, byMeasures, byRecognition };
}

export type Part = ReturnType<typeof definePart>;

export const residential = definePart('residential', mayHaveDwellings);
export const nonResidential = definePart('non-residential', mayHaveNonResidential);
export const PARTS = [residential, nonResidential];

export const isMixed: When = (facts) => facts.get(site.kind) === 'mixed';
export const claimsHeatIsland: When = (facts) =>
  PARTS.some(({ byMeasures, claims }) => byMeasures(facts) && facts.get(claims.heatIsland) === true);

const whole = field.number('m2', { above: 0 });
const treated = field.number('m2', { min: 0, sourced: true });

/** Of the whole site and building, whichever part claims them. */
export const heatIsland = defineFields(texts, BUILDING, {
  siteArea: whole,
  greenArea: treated,
  pavingArea: treated,
  roofArea: whole,
  treatedRoofArea: treated,
  wallArea: whole,
  greenWallArea: treated,
});
