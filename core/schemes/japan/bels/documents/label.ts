import type { Drawing, Shape } from '../../../../base/drawing.ts';
import type { Translator } from '../../../../base/translator.ts';
import { building } from '../../../../review/building.ts';
import type { Facts } from '../../../../review/facts.ts';
import { describeGrade, describeRating, describeUnit, percent } from '../describe.ts';
import { evaluation, property } from '../fields.ts';
import { levelOf, MOST_STARS, PERCENT_PER_STAR, totalOf } from '../method/stars.ts';
import type { EnvelopeRating, Rating } from '../rating.ts';
import { block, house, INK, star, sunStar, write, type Say } from './artwork.ts';
import { side, SIDE } from './label-side.ts';
import { labelTexts as texts } from './texts.ts';

export const LABEL = { width: 720, height: 424, headHeight: 92 };

const EDGE = 30;
const FOOT_TOP = 372;
const MAIN = { right: 456, room: 456 - EDGE };
const GRADES = [1, 2, 3, 4, 5, 6, 7];

function head(facts: Facts, rating: Rating | undefined, say: Say): Shape[] {
  const right = { colour: INK.mist, anchor: 'end', room: SIDE.room, size: 11.5 } as const;
  const left = { colour: INK.white, room: SIDE.left - EDGE };
  const id = facts.get(property.propertyId);
  return [
    block({ left: 0, top: 0, right: LABEL.width, bottom: LABEL.headHeight }, INK.deep),
    write(facts.get(building.name) ?? '', { x: EDGE, y: 45 }, { ...left, size: 24, bold: true }),
    write(say(rating ? describeUnit(rating) : texts.say('open')), { x: EDGE, y: 71 }, { ...left, size: 14 }),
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

function starRow({ stars, rates }: Rating, top: number, say: Say): Shape[] {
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
  const isCapped = totalOf(stars) < levelOf(rates.withOwnUse);
  const cap = write(
    say(texts.say('capped')),
    { x: MAIN.right, y: top + 112 },
    { ...small, anchor: 'end', room: MAIN.room },
  );
  const rate = percent(stars.highlighted > 0 ? rates.withOwnUse : rates.withoutRenewables);
  const finding = texts.say('saved', { rate });
  return [
    ...caption(say(texts.say('energy')), say(finding), top),
    ...row.flat(),
    ...(stars.highlighted > 0 ? solar : isCapped ? [cap] : []),
  ];
}

function gradeRow(envelope: EnvelopeRating, say: Say): Shape[] {
  const { grade } = envelope;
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
  return [...caption(say(texts.say('insulation')), say(describeGrade(envelope)), 274), ...houses];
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

function body(facts: Facts, rating: Rating, office: string, say: Say): Shape[] {
  const { envelope } = rating;
  return [
    block({ left: 0, top: LABEL.headHeight, right: LABEL.width, bottom: LABEL.height }, INK.paper),
    block({ left: SIDE.left, top: LABEL.headHeight, right: LABEL.width, bottom: FOOT_TOP }, INK.panel),
    ...starRow(rating, envelope ? 126 : 180, say),
    ...(envelope ? gradeRow(envelope, say) : []),
    ...side(rating, say),
    ...foot(facts, office, say),
  ];
}

/** Without a rating there is only its head, which says so. */
export function drawLabel(facts: Facts, rating: Rating | undefined, words: Translator, office = ''): Drawing {
  const say: Say = (param) => words.text(param);
  const shapes = [...head(facts, rating, say), ...(rating ? body(facts, rating, office, say) : [])];
  return {
    width: LABEL.width,
    height: rating ? LABEL.height : LABEL.headHeight,
    description: say(texts.say('description', { finding: rating ? describeRating(rating) : texts.say('open') })),
    shapes: shapes.filter((shape) => shape.kind !== 'text' || shape.text !== ''),
  };
}
