import { createTranslator } from '../../../../../core/base/translator.ts';
import { CORE_TEXTS } from '../../../../../core/product.ts';
import { dwellings } from '../../../../../core/review/building.ts';
import { Facts } from '../../../../../core/review/facts.ts';
import { judgeRule } from '../../../../../core/review/rule.ts';
import { site } from '../../../../../core/schemes/japan/common/fields.ts';
import { dwellingEnergy } from '../../../../../core/schemes/japan/energy/fields.ts';
import { dwellingEnvelope } from '../../../../../core/schemes/japan/envelope/fields.ts';
import { feesTopic } from '../../../../../core/schemes/japan/fees/index.ts';
import { prescriptiveTopic } from '../../../../../core/schemes/japan/prescriptive/index.ts';
import { draftOf } from '../../support.ts';

export const REVIEW_ID = 'jp-compliance';
export const words = createTranslator([...CORE_TEXTS, ...prescriptiveTopic.texts, ...feesTopic.texts], { units: 'si' });

export function buildingOf(facts = {}) {
  const draft = draftOf();
  const review = draft.addReview(REVIEW_ID);
  draft.set(draft.building, site, { kind: 'house', region: '6', works: 'new', structure: 'post-and-beam', ...facts });
  return { draft, review };
}

export function addDwelling(draft, envelopeRoute, energyRoute = envelopeRoute) {
  const dwelling = draft.add(dwellings);
  draft.set(dwelling, dwellingEnvelope, { route: envelopeRoute });
  draft.set(dwelling, dwellingEnergy, { route: energyRoute });
  return dwelling;
}

export const factsOf = (draft) => new Facts(draft.project, REVIEW_ID);
export const resultsOf = (draft, topic) => topic.rules.flatMap((rule) => judgeRule(rule, factsOf(draft)));
export const gapsOf = ({ missing }) => [...missing.values()].map(({ label }) => words.text(label));
