import { cornersOf, type Shape, type Text } from '../../../base/drawing.ts';
import type { Param } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Translator } from '../../../base/translator.ts';
import type { Illustration } from '../../../review/scheme.ts';
import { isResidentialUse } from '../edition.ts';
import { nameFactors } from './factors.ts';
import { setup } from './fields.ts';
import { readSubmitted } from './read.ts';
import { ruleTexts as texts } from './rules.texts.ts';
import { settledGrade } from './rules.ts';
import { nameGrade, showGradeEnergy, showRate } from './steps.ts';
import { energyLimitOf, GRADES, LIMITS, type Grade } from './tables.ts';
import { ratingTexts } from './texts.ts';

/** Our own, from green to slate. Each carries white text on a light or a dark ground. */
const COLOURS: Record<Grade, string> = {
  plus: '#0b7a55',
  1: '#0b7d6c',
  2: '#0f7a82',
  3: '#1b7395',
  4: '#356aa3',
  5: '#5360a8',
};

const LABELS_WIDTH = 222;
const GAP = 3;
const HEAD = { height: 46, lowHeight: 28 };
const ROW = { top: HEAD.height + 6, height: 42, boxHeight: 30 };
const CAPTION_HEIGHT = 22;

interface Route {
  title: Param;
  figure: Param | undefined;
  reached: Grade | null | undefined;
  limit: (grade: Grade) => string;
}

function label(text: string, x: number, y: number, size: number, more: Partial<Text> = {}): Text {
  return { kind: 'text', role: 'legend', text, x, y, size, anchor: 'start', rotation: 0, ...more };
}

interface Cell {
  grade: Grade;
  top: number;
  height: number;
  isFilled: boolean;
  text: string;
  size: number;
}

function cell({ grade, top, height, isFilled, text, size }: Cell, width: number): Shape[] {
  const pitch = (width - LABELS_WIDTH + GAP) / GRADES.length;
  const left = LABELS_WIDTH + GRADES.indexOf(grade) * pitch;
  const right = left + pitch - GAP;
  const points = cornersOf({ left, right, top, bottom: top + height });
  const ink = isFilled ? ({ colour: '#ffffff', bold: true } as const) : ({ role: 'tick-label' } as const);
  return [
    { kind: 'polygon', role: isFilled ? 'area' : 'band', colour: COLOURS[grade], points },
    label(text, (left + right) / 2, top + height / 2 + 0.36 * size, size, { anchor: 'middle', ...ink }),
  ];
}

/** The building's grade stands taller than the others. */
function head(settled: Grade | undefined, width: number, words: Translator): Shape[] {
  return GRADES.flatMap((grade) => {
    const isFilled = grade === settled;
    const height = isFilled ? HEAD.height : HEAD.lowHeight;
    const text = words.text(ratingTexts.say(`short.${grade}`));
    return cell({ grade, top: HEAD.height - height, height, isFilled, text, size: isFilled ? 20 : 13 }, width);
  });
}

function row({ title, figure, reached, limit }: Route, top: number, width: number, words: Translator): Shape[] {
  const box = { top: top + (ROW.height - ROW.boxHeight) / 2, height: ROW.boxHeight, size: 12 };
  return [
    label(words.text(title), 0, top + 15, 11.5, { role: 'tick-label' }),
    label(figure === undefined ? '–' : words.text(figure), 0, top + 33, 14, { bold: true }),
    ...GRADES.flatMap((grade) => cell({ ...box, grade, isFilled: grade === reached, text: limit(grade) }, width)),
  ];
}

/** The six grades side by side, and under them where each route falls. */
export const gradeScale: Illustration = {
  height: () => ROW.top + 2 * ROW.height + CAPTION_HEIGHT,
  draw({ facts, results }, size, words) {
    const settled = settledGrade(facts, results);
    const rating = readSubmitted(facts)?.rating;
    const use = facts.get(setup.use);
    const residential = use !== undefined && isResidentialUse(use);
    const energyLimit = (grade: Grade) => quantity(energyLimitOf(grade, residential), 'kWh/m2/yr', 0);
    const routes: Route[] = [
      {
        title: ratingTexts.say('route.rate'),
        figure: rating && showRate(rating.selfSufficiencyPercent),
        reached: rating?.bySelfSufficiency,
        limit: (grade) => `≥\u202f${words.text(quantity(LIMITS[grade].ratePercent, 'percent', 0))}`,
      },
      {
        title: ratingTexts.say('route.energy'),
        figure: rating && showGradeEnergy(rating.gradeKwhM2, residential),
        reached: rating?.byPrimaryEnergy,
        limit: (grade) => (use ? `<\u202f${words.show(energyLimit(grade)).number}` : ''),
      },
    ];
    const finding = settled ? nameGrade(settled) : texts.say(rating?.byEnergy === null ? 'scale.none' : 'scale.open');
    const caption = [
      texts.say(rating?.gradeBasis === 'uncorrected' ? 'scale.uncorrected' : 'scale.caption'),
      nameFactors(facts),
    ].map((part) => words.text(part));
    const shapes = [
      label(words.text(settled ? texts.say('grade') : finding), 0, HEAD.height - 9, 13, { bold: true }),
      ...head(settled, size.width, words),
      ...routes.flatMap((route, at) => row(route, ROW.top + at * ROW.height, size.width, words)),
      label(caption.join(' · '), size.width, size.height - 5, 10.5, { role: 'note', anchor: 'end' }),
    ];
    return { ...size, description: words.text(texts.say('scale.description', { finding })), shapes };
  },
};
