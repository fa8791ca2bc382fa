import type { TemplateId } from '../fields.ts';
import { eaves, innerCorner, outerCorner } from './corners.ts';
import { pointFixing, windowJamb } from './openings.ts';
import { balcony, floorSlab, intermediateFloor } from './slabs.ts';
import type { Template } from './template.ts';

/** Their titles are `junction.template.optionLabels`. */
export const TEMPLATES: Readonly<Record<TemplateId, Template>> = {
  'outer-corner': outerCorner,
  'inner-corner': innerCorner,
  eaves,
  'floor-slab': floorSlab,
  'intermediate-floor': intermediateFloor,
  window: windowJamb,
  balcony,
  'point-fixing': pointFixing,
};
