import type { Message } from '../../base/messages.ts';
import type { Translator } from '../../base/translator.ts';
import { nameBearing } from '../../review/energy-models/browser/orientation.ts';
import { dot } from '../../review/energy-models/take-off/vectors.ts';
import type { Drawing, Position, Shape } from '../drawing.ts';
import { axesOf, type Camera } from './camera.ts';
import { modelChartTexts as texts } from './texts.ts';
import { turned, type Vector } from './vector.ts';

export const COMPASS_SIZE = 76;
const RADIUS = 22;
const LETTER = 12;
/** Seen level, the ring would be a line. */
const LEAST_ELEVATION_DEG = 25;

export function describeView({ bearingDeg, elevationDeg }: Camera): Message {
  const height = elevationDeg > 0 ? 'above' : elevationDeg < 0 ? 'below' : 'level';
  return texts.say('view', { from: nameBearing(bearingDeg), height });
}

/** An arrow to true north, lying on the ground. */
export function drawCompass(camera: Camera, words: Translator): Drawing {
  const elevationDeg =
    (camera.elevationDeg < 0 ? -1 : 1) * Math.max(LEAST_ELEVATION_DEG, Math.abs(camera.elevationDeg));
  const { right, up } = axesOf({ ...camera, elevationDeg });
  const middle = COMPASS_SIZE / 2;
  const place = (point: Vector): Position => ({
    x: middle + RADIUS * dot(point, right),
    y: middle - RADIUS * dot(point, up),
  });
  const tip = place([0, 1, 0]);
  const beyond = 1 + (LETTER * 0.75) / Math.hypot(tip.x - middle, tip.y - middle);
  const letter = place([0, beyond, 0]);
  const shapes: Shape[] = [
    {
      kind: 'polyline',
      role: 'frame',
      points: Array.from({ length: 37 }, (_, at) => place(turned([0, 1, 0], at * 10))),
    },
    {
      kind: 'polygon',
      role: 'area',
      series: 0,
      points: [tip, place([0.42, -0.8, 0]), place([0, -0.4, 0]), place([-0.42, -0.8, 0])],
    },
    {
      kind: 'text',
      role: 'legend',
      text: words.text(texts.say('north')),
      x: letter.x,
      y: letter.y + LETTER * 0.36,
      size: LETTER,
      anchor: 'middle',
      rotation: 0,
      bold: true,
    },
  ];
  return { width: COMPASS_SIZE, height: COMPASS_SIZE, description: words.text(texts.say('compass')), shapes };
}
