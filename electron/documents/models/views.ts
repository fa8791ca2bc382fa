import { homeOf, opposite, type Camera } from '../../../core/charts/model/camera.ts';
import { colour, type ColourBy, type Colouring, type Swatch } from '../../../core/charts/model/colouring.ts';
import { describeView, drawCompass } from '../../../core/charts/model/compass.ts';
import { look, type Sight } from '../../../core/charts/model/depth-buffer.ts';
import { paint } from '../../../core/charts/model/paint.ts';
import type { Scene } from '../../../core/charts/model/scene.ts';
import { modelChartTexts as texts } from '../../../core/charts/model/texts.ts';
import { surroundBox, type Block } from '../kit/box.ts';
import { drawingBlock } from '../kit/chart.ts';
import { columns, spaced, stack, together } from '../kit/layout.ts';
import { paragraph } from '../kit/text.ts';
import { COLOUR, coloured, HAIRLINE, SPACE, strong, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';
import { pngOf } from './png.ts';

/** Some 300 dots an inch at half the page's width. */
const PIXELS = { width: 1000, height: 760 };
const DENSITY = 3;
const COMPASS_WIDTH = 46;
const SWATCH = 7;
const LEGEND_COLUMNS = 3;

function viewBlock(sight: Sight, camera: Camera, colouring: Colouring, words: Wording): Block {
  const png = pngOf(paint(sight, { colouring, density: DENSITY }), PIXELS);
  const compass = drawingBlock(drawCompass(camera, words))(COMPASS_WIDTH);
  const picture: Block = (width) => {
    const height = (width * PIXELS.height) / PIXELS.width;
    return {
      height,
      draw(pen, x, y) {
        pen.pdf.image(png, x, y, { width, height });
        compass.draw(pen, x + width - COMPASS_WIDTH, y + height - COMPASS_WIDTH);
        pen.within(x, y, 1, () => pen.pdf.lineWidth(HAIRLINE).rect(0, 0, width, height).stroke(COLOUR.hairline));
      },
    };
  };
  return spaced(SPACE.xs, [picture, paragraph(words.text(describeView(camera)), TYPE.small)]);
}

function legendEntry({ label, colour: fill, stripe, isLine }: Swatch, words: Wording): Block {
  const left = SWATCH + SPACE.s;
  return (width) =>
    surroundBox(paragraph(words.text(label), coloured(TYPE.small, COLOUR.ink))(width - left), {
      left,
      paint: (pen, x, y) =>
        pen.within(x, y + (TYPE.small.leading - SWATCH) / 2, SWATCH, () => {
          if (isLine) pen.fill(0, 0.4, 1, 0.2, fill);
          else pen.pdf.lineWidth(0.05).rect(0, 0, 1, 1).fillAndStroke(fill, COLOUR.muted);
          if (!stripe) return;
          pen.pdf.rect(0, 0, 1, 1).clip().lineWidth(0.12);
          for (const reach of [0.4, 1, 1.6]) pen.pdf.moveTo(reach, 0).lineTo(0, reach).stroke(stripe);
        }),
    });
}

function legendBlock(legend: readonly Swatch[], words: Wording): Block {
  const rows = Math.ceil(legend.length / LEGEND_COLUMNS);
  return columns(
    Array.from({ length: LEGEND_COLUMNS }, (_, at) =>
      stack(legend.slice(at * rows, (at + 1) * rows).map((swatch) => legendEntry(swatch, words))),
    ),
    [],
    SPACE.m,
  );
}

/** Two opposite views, as the screen draws them. */
export function viewsBlock(scene: Scene, by: ColourBy, withShades: boolean, words: Wording): Block {
  const colouring = colour(scene, by, withShades);
  const home = homeOf(scene);
  const views = [home, opposite(home)].map((camera) =>
    viewBlock(look(scene, camera, PIXELS, withShades), camera, colouring, words),
  );
  const title = paragraph(words.text(texts.say(`by.${by}`)), strong(TYPE.body));
  return together(
    spaced(SPACE.s, [title, columns(views, [], SPACE.m), legendBlock(colouring.legend, words)]),
    Infinity,
  );
}
