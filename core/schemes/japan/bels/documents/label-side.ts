import type { Shape } from '../../../../base/drawing.ts';
import type { Param } from '../../../../base/messages.ts';
import { describeCost } from '../describe.ts';
import { spell } from '../method/marks.ts';
import type { Rating } from '../rating.ts';
import { block, INK, tickBox, write, type Say } from './artwork.ts';
import { labelTexts as texts } from './texts.ts';

export const SIDE = { left: 484, text: 506, room: 190 };

/** The mark, the ticks, renewables and the utility cost. */
export function side(rating: Rating, say: Say): Shape[] {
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
