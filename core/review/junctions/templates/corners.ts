import type { Element } from '../elements.ts';
import { junction } from '../fields.ts';
import { junctionTexts as texts } from '../texts.ts';
import { AIR_MM, beyondOf, boxOf, cornerBoxes, flankOf, INDOOR, mirrored } from './parts.ts';
import type { Inputs, Sketch, Template } from './template.ts';

function outerCornerOf(inputs: Inputs, upright: Element, level: Element): Sketch {
  const leg = inputs.legMm([upright.thicknessMm, level.thicknessMm]);
  const [left, bottom] = [-upright.thicknessMm, -level.thicknessMm];
  return {
    boxes: [
      boxOf(beyondOf(level), [left - AIR_MM, leg], [bottom - AIR_MM, bottom]),
      boxOf(beyondOf(upright), [left - AIR_MM, left], [bottom, leg]),
      boxOf(INDOOR, [0, leg], [0, leg]),
      ...cornerBoxes(upright.slices, level.slices, [leg, leg]),
    ],
    flanks: [
      flankOf(upright, { lengthMm: leg - bottom, innerLengthMm: leg }),
      flankOf(level, { lengthMm: leg - left, innerLengthMm: leg }),
    ],
  };
}

function twoWalls(inputs: Inputs): [Element, Element] | undefined {
  const first = inputs.element(junction.wall);
  const second = inputs.has(junction.secondWall) ? inputs.element(junction.secondWall) : first;
  return first && second && [first, second];
}

const WALL_FIELDS = [junction.wall, junction.secondWall, junction.legMm];

export const outerCorner: Template = {
  view: 'plan',
  fields: WALL_FIELDS,
  draw(inputs) {
    const walls = twoWalls(inputs);
    return walls && outerCornerOf(inputs, ...walls);
  },
};

export const innerCorner: Template = {
  view: 'plan',
  fields: WALL_FIELDS,
  draw(inputs) {
    const walls = twoWalls(inputs);
    if (!walls) return undefined;
    const [upright, level] = walls;
    const leg = inputs.legMm([upright.thicknessMm, level.thicknessMm]);
    const [left, bottom] = [-upright.thicknessMm, -level.thicknessMm];
    // Walls that face different airs each get theirs. A millimetre at the corner has to go to one of them.
    const ownAir = level.beyond === upright.beyond ? [] : [boxOf(beyondOf(level), [1, leg], [0, AIR_MM])];
    const boxes = [
      boxOf(INDOOR, [left - AIR_MM, leg], [bottom - AIR_MM, leg]),
      boxOf(beyondOf(upright), [0, leg], [0, leg]),
      ...ownAir,
      ...cornerBoxes(upright.slices.toReversed(), level.slices.toReversed(), [leg, leg]),
    ];
    const flanks = [
      flankOf(upright, { lengthMm: leg, innerLengthMm: leg - bottom }),
      flankOf(level, { lengthMm: leg, innerLengthMm: leg - left }),
    ];
    return { boxes: mirrored(boxes, 0), flanks };
  },
};

export const eaves: Template = {
  view: 'section',
  fields: [junction.wall, junction.roof, junction.legMm],
  note: texts.say('template.eaves.note'),
  draw(inputs) {
    const [wall, roof] = [inputs.element(junction.wall), inputs.element(junction.roof)];
    const sketch = wall && roof && outerCornerOf(inputs, wall, roof);
    return sketch && { ...sketch, boxes: mirrored(sketch.boxes, 1) };
  },
};
