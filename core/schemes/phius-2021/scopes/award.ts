import type { Message } from '../../../base/messages.ts';
import type { Facts } from '../../../review/facts.ts';
import { isCampus, setup } from '../fields.ts';
import { kindOfBuilding } from '../site-facts.ts';
import { schemeTexts as texts } from '../texts.ts';
import { isPartial } from './part-fields.ts';

export function awardOf(facts: Facts): Message | undefined {
  const tier = facts.get(setup.tier);
  if (!tier) return undefined;
  const award = texts.say(facts.get(kindOfBuilding.retrofit) ? `award.${tier}.revive` : `award.${tier}`);
  if (isCampus(facts)) return texts.say('award.campus', { award });
  return isPartial(facts) ? texts.say('award.partial', { award }) : award;
}
