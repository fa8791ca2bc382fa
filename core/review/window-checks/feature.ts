import type { Feature } from '../feature.ts';
import { checkDeclared, infills, insets, members, months, runs, windowChecks } from './fields.ts';
import { checkWorkingTexts, windowCheckTexts } from './texts.ts';

export const windowChecksFeature: Feature = {
  lists: [windowChecks, infills, members, insets, runs, months, checkDeclared.list],
  texts: [windowCheckTexts, checkWorkingTexts],
};
