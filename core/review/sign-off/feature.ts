import type { Feature } from '../feature.ts';
import { registerTexts } from '../register/texts.ts';
import { signOffs } from './fields.ts';
import { signOffTexts } from './texts.ts';
import { forbidsAltering } from './write.ts';

export const signOffFeature: Feature = {
  lists: [signOffs],
  texts: [signOffTexts, registerTexts],
  forbids: forbidsAltering,
};
