import { cornersOf, type Box, type Shape, type Text } from '../../../base/drawing.ts';
import { toNumber } from '../../../base/exact.ts';
import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Translator } from '../../../base/translator.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Illustration } from '../../../review/scheme.ts';
import { Trace } from '../../../review/trace.ts';
import { site, type Region } from '../common/fields.ts';
import { describeGrade, figuresOf, showIndex } from './figures.ts';
import { gradeLimits, needGrade } from './limits.ts';
import { GRADES, type Graded } from './method/grade.ts';
import { takeOffAt, type Totals } from './take-off/read.ts';
import { envelopeTexts as texts } from './texts.ts';

/** Each stands out on a light or a dark ground. */
const COLOURS = { bar: '#2b6ea0', met: '#3b7d4a', scale: '#7c8794' };
const HEIGHT = 196;
const TOTALS_HEIGHT = 22;
const EMPTY_HEIGHT = 24;
const BARS = { left: 112, right: 262, end: 366, top: 30, mostPitch: 24 };
const SCALE = { left: 400, right: 720, height: 20, tops: { ua: 52, etaAc: 126 } };

function label(text: string, x: number, y: number, more: Partial<Text> = {}): Text {
  return { kind: 'text', role: 'legend', text, x, y, size: 11, anchor: 'start', rotation: 0, ...more };
}

const box = (edges: Box, colour: string, role: 'area' | 'band' = 'area'): Shape => ({
  kind: 'polygon',
  role,
  colour,
  points: cornersOf(edges),
});

function lossBars(totals: Totals, words: Translator): Shape[] {
  const bars = totals.losses.map(({ group, loss }) => ({ group, loss: toNumber(loss) })).filter(({ loss }) => loss > 0);
  bars.sort((a, b) => b.loss - a.loss);
  const pitch = Math.min(BARS.mostPitch, (HEIGHT - BARS.top) / bars.length);
  return bars.flatMap(({ group, loss }, at) => {
    const top = BARS.top + at * pitch;
    const right = BARS.left + Math.max(1, ((BARS.right - BARS.left) * loss) / (bars[0]?.loss ?? loss));
    const share = quantity((100 * loss) / toNumber(totals.loss), 'percent', 0);
    return [
      label(words.text(texts.say(`chart.${group}`)), 0, top + 11),
      box({ left: BARS.left, right, top, bottom: top + 14 }, COLOURS.bar),
      label(words.text(quantity(loss, 'W/K', 1)), BARS.end - 40, top + 11, { anchor: 'end', role: 'tick-label' }),
      label(words.text(share), BARS.end, top + 11, { anchor: 'end' }),
    ];
  });
}

type Limits = readonly { grade: number; limits: Graded }[];

/** A band for each limit, from the strictest on, with the figure's mark above the one that it falls in. */
function scale(index: keyof Graded, figure: number, all: Limits, words: Translator): Shape[] {
  const bands = [...Map.groupBy(all, ({ limits }) => limits[index])].flatMap(([limit, same]) =>
    limit === undefined || Number.isNaN(limit) ? [] : { limit, grades: same.map(({ grade }) => grade) },
  );
  const top = SCALE.tops[index];
  const value = showIndex(index, figure);
  const title = words.text(texts.say('chart.figure', { index: texts.say(index), value }));
  if (bands.length === 0)
    return [label(words.text(texts.say('chart.noLimit', { figure: title })), SCALE.left, top + 8)];
  const end = 1.12 * Math.max(figure, ...bands.map(({ limit }) => limit));
  const start = 0.5 * Math.min(figure, ...bands.map(({ limit }) => limit));
  const xOf = (at: number) => SCALE.left + ((SCALE.right - SCALE.left) * (at - start)) / (end - start);
  const bottom = top + SCALE.height;
  const met = bands.find(({ limit }) => figure <= limit);
  const x = xOf(figure);
  const anchor = x > SCALE.right - 70 ? 'end' : x < SCALE.left + 70 ? 'start' : 'middle';
  return [
    box(
      { left: xOf(bands.at(-1)?.limit ?? start), right: SCALE.right, top: top + 9, bottom: top + 11 },
      COLOURS.scale,
      'band',
    ),
    ...bands.flatMap((band, at) => {
      const [left, right] = [xOf(bands[at - 1]?.limit ?? start), xOf(band.limit)];
      const name = [...new Set([band.grades.at(-1), band.grades[0]])].join('–');
      const isMet = band === met;
      // Close limits take turns, so that their figures do not collide.
      const drop = at % 2 === 1 && right - left < 26 ? 23 : 12;
      return [
        box({ left, right: right - 1, top, bottom }, isMet ? COLOURS.met : COLOURS.scale, isMet ? 'area' : 'band'),
        label(name, (left + right) / 2, top + 14, {
          anchor: 'middle',
          bold: true,
          ...(isMet && { colour: '#ffffff' }),
        }),
        label(words.show(showIndex(index, band.limit)).number, right, bottom + drop, {
          anchor: 'middle',
          role: 'tick-label',
          size: 10,
        }),
      ];
    }),
    {
      kind: 'polygon',
      role: 'area',
      colour: COLOURS.bar,
      points: [
        { x, y: top },
        { x: x - 5, y: top - 8 },
        { x: x + 5, y: top - 8 },
      ],
    },
    label(title, x, top - 12, { anchor, bold: true }),
  ];
}

/** What has to go for the unrounded figures to come within the next grade's limits. */
function describeGap(totals: Totals, next: Limits[number] | undefined): Message {
  if (!next) return texts.say('chart.top');
  const steps = (['ua', 'etaAc'] as const).flatMap((index) => {
    const raw = toNumber(totals[index].raw);
    const over = raw - (next.limits[index] ?? Infinity);
    if (!(over > 0)) return [];
    const upToTenths = (figure: number) => Math.ceil(10 * figure - 1e-9) / 10;
    const cut = quantity(upToTenths(over * toNumber(totals.areaM2)), 'W/K', 1);
    return texts.say(`chart.next.${index}`, { cut, share: quantity(upToTenths((100 * over) / raw), 'percent', 1) });
  });
  return texts.say('chart.next', { grade: next.grade, steps });
}

function describeTotals(region: Region, { areaM2, loss, gain, etaAh }: Totals): Message {
  const totals = texts.say('chart.totals', {
    region: site.region.optionLabels[region] ?? region,
    area: quantity(toNumber(areaM2), 'm2', 2),
    loss: quantity(toNumber(loss), 'W/K', 3),
    cooling: quantity(toNumber(gain.cooling), 'none', 4),
  });
  if (!etaAh) return totals;
  const heating = quantity(toNumber(gain.heating), 'none', 4);
  return texts.say('chart.totalsHeated', { totals, heating, etaAh: showIndex('etaAh', toNumber(etaAh.value)) });
}

function standingOf(facts: Facts) {
  const [region, totals] = [facts.get(site.region), takeOffAt(facts)?.value];
  if (!region || !totals) return undefined;
  const trace = Trace.quiet(facts);
  const grade = needGrade(trace, region, figuresOf(totals));
  if (grade === undefined) return undefined;
  const shown = GRADES.filter((one) => one >= Math.min(4, grade ?? 4));
  const limits = shown.flatMap((one) => {
    const found = gradeLimits(trace, region, one);
    return found ? { grade: one, limits: found } : [];
  });
  return { region, totals, grade, limits };
}

/** Where one envelope's heat goes, and how far it is from the next grade. */
export const envelopeChart: Illustration = {
  height: (facts) => (standingOf(facts) ? HEIGHT + TOTALS_HEIGHT : EMPTY_HEIGHT),
  draw({ facts }, size, words) {
    const standing = standingOf(facts);
    if (!standing) {
      const description = words.text(texts.say('chart.empty'));
      return {
        ...size,
        description,
        shapes: [label(description, size.width / 2, 16, { role: 'note', anchor: 'middle' })],
      };
    }
    const { region, totals, grade, limits } = standing;
    const gap = words.text(
      describeGap(
        totals,
        limits.findLast((one) => one.grade > (grade ?? 0)),
      ),
    );
    const rating = words.text(describeGrade(grade));
    const shapes = [
      label(words.text(texts.say('chart.loss')), 0, 14, { size: 13, bold: true }),
      ...lossBars(totals, words),
      label(words.text(describeTotals(region, totals)), 0, size.height - 5),
      label(rating, SCALE.left, 14, { size: 13, bold: true }),
      ...(['ua', 'etaAc'] as const).flatMap((index) => scale(index, toNumber(totals[index].value), limits, words)),
      label(gap, SCALE.right, HEIGHT - 6, { anchor: 'end', bold: true }),
    ];
    return { ...size, description: `${rating}. ${gap}`, shapes };
  },
};
