import { cornersOf, type Shape, type Text } from '../../../base/drawing.ts';
import { isSame, quantity } from '../../../base/quantity.ts';
import type { Translator } from '../../../base/translator.ts';
import type { Illustration } from '../../../review/scheme.ts';
import { Trace } from '../../../review/trace.ts';
import { isRenewal } from '../conditions.ts';
import { settledClass } from './award.ts';
import { indicators } from './fields.ts';
import { CLASSES, classify, INDICATORS, type ClassInput, type EnergyClass, type Indicator } from './method.ts';
import { needClassInput } from './read.ts';
import { nameIndicator } from './rules.ts';
import { classTexts as texts } from './texts.ts';

/** From sea green to plum. Each carries white text, and stands out on a light or a dark ground. */
const COLOURS: Record<EnergyClass, string> = {
  Gold: '#0b7d6c',
  A0: '#0f7a82',
  A: '#1b7395',
  B: '#356aa3',
  C: '#5360a8',
  D: '#6f56a2',
  E: '#884c93',
  F: '#9b447d',
  G: '#a84062',
};
const WHITE = '#ffffff';

const LABELS_WIDTH = 198;
const GAP = 3;
const HEAD = { height: 46, lowHeight: 26 };
const ROW = { height: 35, boxHeight: 24 };
const CAPTION_HEIGHT = 22;

interface Column {
  name: EnergyClass;
  left: number;
  right: number;
}

function columnsBetween(left: number, right: number): Column[] {
  const pitch = (right - left + GAP) / CLASSES.length;
  return CLASSES.map((name, at) => ({ name, left: left + at * pitch, right: left + (at + 1) * pitch - GAP }));
}

function label(text: string, x: number, y: number, size: number, more: Partial<Text> = {}): Text {
  return { kind: 'text', role: 'legend', text, x, y, size, anchor: 'start', rotation: 0, ...more };
}

function box(
  { name, left, right }: Column,
  top: number,
  bottom: number,
  isFilled: boolean,
  text: string,
  size: number,
) {
  const points = cornersOf({ left, right, top, bottom });
  const ink = isFilled ? ({ colour: WHITE, bold: true } as const) : ({ role: 'tick-label' } as const);
  return [
    { kind: 'polygon', role: isFilled ? 'area' : 'band', colour: COLOURS[name], points },
    label(text, (left + right) / 2, (top + bottom) / 2 + 0.36 * size, size, { anchor: 'middle', ...ink }),
  ] satisfies Shape[];
}

/** The building's class stands taller than the others. */
function head(columns: readonly Column[], reached: EnergyClass | undefined): Shape[] {
  return columns.flatMap((column) =>
    column.name === reached
      ? box(column, 0, HEAD.height, true, column.name, column.name === 'Gold' ? 19 : 26)
      : box(column, HEAD.height - HEAD.lowHeight, HEAD.height, false, column.name, 14),
  );
}

function row(name: Indicator, columns: readonly Column[], input: ClassInput | undefined, words: Translator): Shape[] {
  const top = HEAD.height + 6 + INDICATORS.indexOf(name) * ROW.height;
  const { label: title, unit } = indicators[name];
  const found = input && classify(input);
  const placing = found?.indicators[name];
  const decides = found?.deciding.includes(name) ?? false;
  const limitText = (of: EnergyClass) => {
    if (!placing) return '';
    const limit = placing.limits[of === 'G' ? 'F' : of];
    const isWhole = Object.values(placing.limits).every((one) => isSame(one, Math.round(one)));
    const mark = input?.overrides?.some((own) => own.indicator === name && own.class === of) ? '*' : '';
    return `${of === 'G' ? '>' : '≤'}\u202f${words.show(quantity(limit, unit, isWhole ? 0 : 1)).number}${mark}`;
  };
  const nearest = placing?.limits[placing.class === 'G' ? 'F' : placing.class];
  const value = placing ? words.text({ ...quantity(placing.value, unit, 1), apartFrom: nearest }) : '–';
  const boxTop = top + (ROW.height - ROW.boxHeight) / 2;
  return [
    label(words.text(title), 0, top + 14, 11.5, { role: 'tick-label' }),
    label(decides ? `${value} · ${words.text(texts.say('scale.decides'))}` : value, 0, top + 29, 12, { bold: decides }),
    ...columns.flatMap((column) =>
      box(column, boxTop, boxTop + ROW.boxHeight, column.name === placing?.class, limitText(column.name), 11),
    ),
  ];
}

/** The classes side by side, and under them where each indicator falls. A renewal has no indicators. */
export const classScale: Illustration = {
  height: (facts) => HEAD.height + (isRenewal(facts) ? 0 : 6 + INDICATORS.length * ROW.height + CAPTION_HEIGHT),
  draw({ facts, results }, size, words) {
    const reached = settledClass(facts, results);
    const input = isRenewal(facts) ? undefined : needClassInput(Trace.quiet(facts));
    const finding = [
      reached ? `${words.text(texts.say('class', { name: reached }))}.` : words.text(texts.say('scale.open')),
      input && words.text(texts.say('decidedBy', { indicators: classify(input).deciding.map(nameIndicator) })),
    ];
    const description = words.text(texts.say('scale.description', { finding: finding.filter(Boolean).join(' ') }));
    if (isRenewal(facts)) return { ...size, description, shapes: head(columnsBetween(0, size.width), reached) };

    const columns = columnsBetween(LABELS_WIDTH, size.width);
    const caption = [
      !reached && texts.say('scale.open'),
      input && texts.say('scale.caption'),
      input?.overrides?.length && texts.say('scale.overridden'),
    ].flatMap((part) => (part ? words.text(part) : []));
    const shapes = [
      label(words.text(texts.say('title')), 0, HEAD.height - 8, 14, { bold: true }),
      ...head(columns, reached),
      ...INDICATORS.flatMap((name) => row(name, columns, input, words)),
      label(caption.join(' '), size.width, size.height - 5, 10.5, { role: 'note', anchor: 'end' }),
    ];
    return { ...size, description, shapes };
  },
};
