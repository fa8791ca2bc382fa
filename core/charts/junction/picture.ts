import { quantity } from '../../base/quantity.ts';
import type { Translator } from '../../base/translator.ts';
import { sliceField, type Plane } from '../../physics/conduction/field.ts';
import type { ConductionProblem, PointResult, TemperatureField } from '../../physics/conduction/types.ts';
import type { BoxShape } from '../../review/junctions/boxes.ts';
import type { Drawing, Shape, Size } from '../drawing.ts';
import { contoursOf, type Contours } from './contours.ts';
import { DIMENSIONS_PX, paintDimensions } from './dimensions.ts';
import { airName, materialsOf, paintColdest, paintField, paintNames, paintOutlines, paintPatches } from './paint.ts';
import { drawScale, SCALE_HEIGHT, scaleOf, type Scale } from './scale.ts';
import { coreOf, fillingOf, flatten, isSolid, overviewOf, type Section } from './section.ts';
import { junctionChartTexts as texts } from './texts.ts';
import { fitViewport, screenBox, type Viewport } from './viewport.ts';

/** The temperatures of one section, ready for any viewport. */
export interface Heat {
  slice: TemperatureField;
  scale: Scale;
  contours: Contours;
}

export interface Picture {
  boxes: readonly BoxShape[];
  plane?: Plane;
  section: Section;
  /** Without it, the materials are shown. */
  heat?: Heat;
  coldest?: PointResult;
  /** Materials go by their names, where no table explains their numbers. */
  isNamed?: boolean;
}

/** How much of the air around the solid is shown. */
export const AIR_PX = 16;
const HEAT_REACH_MM = 600;
const WIDEST_SCALE_PX = 420;

export function heatOf(
  problem: ConductionProblem,
  field: TemperatureField,
  plane: Plane | undefined,
  translator: Translator,
): Heat {
  const [slice, scale] = [sliceField(field, plane), scaleOf(problem, translator)];
  return { slice, scale, contours: contoursOf(slice, scale.levelsC) };
}

/** `solidName` labels the materials. Dimensions may lie outside the viewport's frame, and are not included. */
export function paintPicture(
  { plane, section, heat, coldest }: Picture,
  viewport: Viewport,
  translator: Translator,
  solidName: (box: BoxShape) => string | undefined,
): Shape[] {
  const nameOf = (box: BoxShape) => (isSolid(box) && !heat ? solidName(box) : airName(translator)(box));
  const isCut = coldest && (!plane || coldest.atMm[plane.axis] === plane.atMm);
  const label = isCut && translator.text(texts.say('coldest', { value: quantity(coldest.temperatureC, 'celsius') }));
  const names = paintNames(section, viewport, nameOf);
  return [
    ...(heat
      ? paintField(heat.contours, heat.scale.levelsC.length - 1, viewport)
      : paintPatches(section, 'solids', viewport)),
    ...paintPatches(section, 'airs', viewport),
    ...paintOutlines(section, viewport),
    ...names,
    ...(label ? paintColdest(section, viewport, flatten(coldest.atMm, plane), label, names) : []),
  ];
}

/** A whole figure: temperatures with their scale, or numbered materials with dimensions. */
export function drawJunction(
  picture: Picture,
  size: Size,
  translator: Translator,
  part: 'whole' | 'detail' = 'detail',
): Drawing {
  const { boxes, plane, section, heat, coldest } = picture;
  const description = translator.text(texts.say(heat ? 'temperatures' : 'materials'));
  if (!section.bounds) return { ...size, description, shapes: [] };
  const { bounds } = section;
  const detail = heat
    ? coreOf(section, bounds, HEAT_REACH_MM, coldest && flatten(coldest.atMm, plane))
    : overviewOf(section);
  const shown = (part === 'detail' && detail) || bounds;
  const room = { left: heat ? 0 : DIMENSIONS_PX, top: 0, right: size.width, bottom: size.height - DIMENSIONS_PX };
  const fitted = fitViewport(shown, room, AIR_PX);
  const { top, bottom } = screenBox(fitted, shown);
  const frame = { ...room, top: top - AIR_PX, bottom: bottom + AIR_PX };
  const viewport = { ...fitted, frame };
  const numbers = materialsOf(boxes).map(fillingOf);
  const nameOf = (box: BoxShape) => (picture.isNamed ? box.name : String(numbers.indexOf(fillingOf(box)) + 1));
  const inset = Math.max(size.width - WIDEST_SCALE_PX, 0) / 2;
  const key = heat
    ? drawScale(heat.scale, { left: inset, right: size.width - inset, top: size.height - SCALE_HEIGHT - 4 })
    : paintDimensions(section, viewport, translator, AIR_PX);
  const marked = heat ? picture : { ...picture, coldest: undefined };
  return { ...size, description, shapes: [...paintPicture(marked, viewport, translator, nameOf), ...key] };
}
