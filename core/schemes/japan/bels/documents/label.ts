import type { Drawing, Shape } from '../../../../base/drawing.ts';
import type { Param } from '../../../../base/messages.ts';
import { quantity } from '../../../../base/quantity.ts';
import type { Translator } from '../../../../base/translator.ts';
import { building } from '../../../../review/building.ts';
import type { Facts } from '../../../../review/facts.ts';
import { describeCost, describeGrade, describeRating, describeUnit } from '../describe.ts';
import { evaluation, property } from '../fields.ts';
import { spell } from '../method/marks.ts';
import { levelOf, MOST_STARS, PERCENT_PER_STAR, totalOf } from '../method/stars.ts';
import type { Rating } from '../rating.ts';
import { block, house, INK, star, sunStar, tickBox, write } from './artwork.ts';
import { labelTexts as texts } from './texts.ts';

export const LABEL = { width: 720, height: 424 };

const EDGE = 30;
const HEAD_BOTTOM = 92;
const FOOT_TOP = 372;
const SIDE = { left: 484, text: 506, room: 190 };
const MAIN = { right: 456, room: 456 - EDGE };
const GRADES = [1, 2, 3, 4, 5, 6, 7];

type Say = (param: Param) => string;

function head(facts: Facts, rating: Rating | undefined, say: Say): Shape[] {
  const right = { colour: INK.mist, anchor: 'end', room: SIDE.room, size: 11.5 } as const;
  const left = { colour: INK.white, room: SIDE.left - EDGE };
  const id = facts.get(property.propertyId);
  return [
    block({ left: 0, top: 0, right: LABEL.width, bottom: HEAD_BOTTOM }, INK.deep),
    write(facts.get(building.name) ?? '', { x: EDGE, y: 45 }, { ...left, size: 24, bold: true }),
    write(rating ? say(describeUnit(rating)) : '', { x: EDGE, y: 71 }, { ...left, size: 14 }),
    write(
      say(texts.say('title')),
      { x: LABEL.width - EDGE, y: 37 },
      { ...right, size: 15, bold: true, colour: INK.white },
    ),
    write(say(texts.say('thirdParty')), { x: LABEL.width - EDGE, y: 55 }, right),
    write(id ? say(texts.say('propertyId', { id })) : '', { x: LABEL.width - EDGE, y: 71 }, { ...right, size: 10 }),
  ];
}

function caption(title: string, finding: string, y: number): Shape[] {
  return [
    write(title, { x: EDGE, y }, { size: 14, bold: true, room: 170 }),
    write(finding, { x: MAIN.right, y }, { size: 11.5, anchor: 'end', colour: INK.muted, room: MAIN.room - 176 }),
  ];
}

function starRow(rating: Rating | undefined, top: number, say: Say): Shape[] {
  const stars = rating?.stars ?? { plain: 0, highlighted: 0 };
  const pitch = MAIN.room / MOST_STARS;
  const small = { size: 10, anchor: 'middle', room: pitch, colour: INK.muted } as const;
  const row = Array.from({ length: MOST_STARS }, (_, at) => {
    const centre = { x: EDGE + (at + 0.5) * pitch, y: top + 46 };
    const isSolar = at >= stars.plain && at < totalOf(stars);
    const from = texts.say('from', { percent: at * PERCENT_PER_STAR });
    return [
      ...(isSolar
        ? sunStar(centre, 30)
        : [star({ ...centre, y: centre.y + 3 }, 32, at < stars.plain ? INK.deep : INK.empty)]),
      write(say(from), { x: centre.x, y: top + 92 }, small),
    ];
  });
  const [left, right] = [EDGE + stars.plain * pitch + 5, EDGE + totalOf(stars) * pitch - 5];
  const middle = Math.min(Math.max((left + right) / 2, EDGE + 75), MAIN.right - 65);
  const solar = [
    block({ left, right, top: top + 99, bottom: top + 100.5 }, INK.sun),
    write(
      say(texts.say('solar')),
      { x: middle, y: top + 114 },
      { ...small, size: 11, room: 150, colour: INK.sun, bold: true },
    ),
  ];
  const isCapped = rating && totalOf(stars) < levelOf(rating.rates.withOwnUse);
  const cap = write(
    say(texts.say('capped')),
    { x: MAIN.right, y: top + 112 },
    { ...small, anchor: 'end', room: MAIN.room },
  );
  const saved = rating && (stars.highlighted > 0 ? rating.rates.withOwnUse : rating.rates.withoutRenewables);
  const finding = saved === undefined ? texts.say('open') : texts.say('saved', { rate: quantity(saved, 'percent', 0) });
  return [
    ...caption(say(texts.say('energy')), say(finding), top),
    ...row.flat(),
    ...(stars.highlighted > 0 ? solar : isCapped ? [cap] : []),
  ];
}

function gradeRow(grade: number | null | undefined, say: Say): Shape[] {
  const pitch = MAIN.room / GRADES.length;
  const houses = GRADES.flatMap((one, at) => {
    const foot = { x: EDGE + (at + 0.5) * pitch, y: 352 };
    const isReached = one <= (grade ?? 0);
    const figure = { size: one === grade ? 24 : 15, bold: one === grade, anchor: 'middle', room: pitch } as const;
    return [
      house(foot, 50, one === grade ? 64 : 48, isReached ? INK.deep : INK.empty),
      write(
        String(one),
        { x: foot.x, y: foot.y - (one === grade ? 16 : 12) },
        { ...figure, colour: isReached ? INK.white : INK.muted },
      ),
    ];
  });
  return [
    ...caption(say(texts.say('insulation')), grade === undefined ? '' : say(describeGrade(grade)), 274),
    ...houses,
  ];
}

function side(rating: Rating, say: Say): Shape[] {
  const { mark, level, hasRenewables, cost } = rating;
  const { text: x, room } = SIDE;
  const small = { size: 10.5, room, colour: INK.muted };
  const ticks = [
    ...(level ? [{ text: texts.say(`level.${level.kind}`), isTicked: level.isMet }] : []),
    { text: texts.say('netZero'), isTicked: mark !== undefined },
  ];
  const top = mark ? 178 : 116;
  const entry = (title: Param, value: Param, y: number) => [
    write(say(title), { x, y }, small),
    write(say(value), { x, y: y + 21 }, { size: 17, bold: true, room }),
  ];
  const price = [
    ...entry(texts.say('cost'), cost ? describeCost(cost) : texts.say('cost.none'), top + 126),
    write(cost ? say(texts.say('cost.differs')) : '', { x, y: top + 163 }, { ...small, size: 8.5 }),
    write(
      cost?.isConfirmed === false ? say(texts.say('cost.unverified')) : '',
      { x, y: top + 176 },
      { ...small, size: 8.5, colour: INK.sun, bold: true },
    ),
  ];
  const badge = mark && [
    block({ left: x, right: x + room, top: 112, bottom: 162 }, INK.deep),
    write(
      spell(mark),
      { x: x + room / 2, y: 145 },
      { size: 23, bold: true, anchor: 'middle', room: room - 24, colour: INK.white },
    ),
  ];
  return [
    ...(badge ?? []),
    ...ticks.flatMap(({ text, isTicked }, at) => [
      ...tickBox({ x, y: top + 27 * at }, isTicked),
      write(
        say(text),
        { x: x + 27, y: top + 27 * at + 14 },
        { size: 13, room: room - 27, colour: isTicked ? INK.deep : INK.muted },
      ),
    ]),
    ...entry(texts.say('renewables'), texts.say(hasRenewables ? 'present' : 'absent'), top + 76),
    ...(rating.unit === 'house' || rating.unit === 'dwelling' ? price : []),
  ];
}

function foot(facts: Facts, office: string, say: Say): Shape[] {
  const day = facts.get(evaluation.evaluatedOn);
  const date = texts.say('evaluatedOn', { day: day === undefined ? '–' : { day } });
  return [
    block({ left: 0, right: LABEL.width, top: FOOT_TOP, bottom: FOOT_TOP + 0.6 }, INK.empty),
    write(say(date), { x: EDGE, y: FOOT_TOP + 22 }, { size: 12, bold: true, room: 240 }),
    write(office, { x: LABEL.width - EDGE, y: FOOT_TOP + 22 }, { size: 12, anchor: 'end', room: 400 }),
    write(
      say(texts.say('notOfficial')),
      { x: EDGE, y: FOOT_TOP + 39 },
      { size: 9.5, colour: INK.muted, room: LABEL.width - 2 * EDGE },
    ),
    block({ left: 0, right: LABEL.width, top: LABEL.height - 3, bottom: LABEL.height }, INK.deep),
  ];
}

/** Without a rating its scales are empty, and it says so. */
export function drawLabel(facts: Facts, rating: Rating | undefined, words: Translator, office = ''): Drawing {
  const say: Say = (param) => words.text(param);
  const hasGrade = !rating || rating.envelope !== undefined;
  const shapes = [
    block({ left: 0, top: 0, right: LABEL.width, bottom: LABEL.height }, INK.paper),
    block({ left: SIDE.left, top: HEAD_BOTTOM, right: LABEL.width, bottom: FOOT_TOP }, INK.panel),
    ...head(facts, rating, say),
    ...starRow(rating, hasGrade ? 126 : 180, say),
    ...(hasGrade ? gradeRow(rating?.envelope?.grade, say) : []),
    ...(rating ? side(rating, say) : []),
    ...foot(facts, office, say),
  ];
  const finding = rating ? describeRating(rating) : texts.say('open');
  return {
    ...LABEL,
    description: say(texts.say('description', { finding })),
    shapes: shapes.filter((shape) => shape.kind !== 'text' || shape.text !== ''),
  };
}
