import type { Translator } from '../../../core/base/translator.ts';
import type { Drawing, Shape, Size } from '../../../core/charts/drawing.ts';
import { paintDimensions } from '../../../core/charts/junction/dimensions.ts';
import { paintPicture, type Picture } from '../../../core/charts/junction/picture.ts';
import { junctionChartTexts } from '../../../core/charts/junction/texts.ts';
import { SIDES, toModel, toScreen, type Viewport } from '../../../core/charts/junction/viewport.ts';

const CLOSEST_LINES_PX = 12;

/** The snapping grid, or every tenth or hundredth line of it. */
function paintGrid(viewport: Viewport, gridMm: number): Shape[] {
  const { left, top, right, bottom } = viewport.frame;
  const stepMm = gridMm * 10 ** Math.max(Math.ceil(Math.log10(CLOSEST_LINES_PX / (gridMm * viewport.pxPerMm))), 0);
  const [low, high] = [toModel(viewport, { x: left, y: bottom }), toModel(viewport, { x: right, y: top })];
  return SIDES.flatMap((side) => {
    const first = Math.ceil(low[side] / stepMm);
    return Array.from({ length: Math.floor(high[side] / stepMm) - first + 1 }, (_, index): Shape => {
      const { x, y } = toScreen(viewport, [(first + index) * stepMm, (first + index) * stepMm]);
      const ends =
        side === 0 ? { from: { x, y: top }, to: { x, y: bottom } } : { from: { x: left, y }, to: { x: right, y } };
      return { kind: 'line', role: 'grid', ...ends };
    });
  });
}

export function drawCanvas(
  picture: Picture,
  viewport: Viewport,
  size: Size,
  gridMm: number,
  translator: Translator,
): Drawing {
  return {
    ...size,
    description: translator.text(junctionChartTexts.say(picture.heat ? 'temperatures' : 'materials')),
    shapes: [
      ...paintGrid(viewport, gridMm),
      ...paintPicture(picture, viewport, translator, ({ name }) => name),
      ...paintDimensions(picture.section, viewport, translator, Infinity),
    ],
  };
}
