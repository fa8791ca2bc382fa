import type { Feature } from '../feature.ts';
import { balanceMonths, designDays, site } from './climate-fields.ts';
import { balanceClimateTexts } from './climate.texts.ts';
import { office, ofReview, sheets } from './fields.ts';
import * as hand from './hand-fields.ts';
import { handTexts } from './hand.texts.ts';
import { balanceTexts } from './texts.ts';

const { surfaces, panes, bridges, foundations, generators, handBuilding, handAir, handEnergy } = hand;

export const balancesFeature: Feature = {
  lists: [sheets, surfaces, panes, bridges, foundations, generators, balanceMonths, designDays],
  fields: Object.values({ ...office, ...ofReview, ...site, ...handBuilding, ...handAir, ...handEnergy }),
  texts: [balanceTexts, handTexts, balanceClimateTexts],
};
