import type { Feature } from '../feature.ts';
import { assemblies, assemblyLayers, climate, climateMonths, materials } from './fields.ts';
import { assemblyReportTexts } from './report.texts.ts';
import { assemblyTexts } from './texts.ts';

export const assembliesFeature: Feature = {
  lists: [assemblies, assemblyLayers, materials, climateMonths],
  fields: Object.values(climate),
  texts: [assemblyTexts, assemblyReportTexts],
};
