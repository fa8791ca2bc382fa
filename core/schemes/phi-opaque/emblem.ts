import { cornersOf, type Shape, type Text } from '../../base/drawing.ts';
import { quantity } from '../../base/quantity.ts';
import type { Translator } from '../../base/translator.ts';
import type { Facts } from '../../review/facts.ts';
import type { Result } from '../../review/result.ts';
import type { Illustration } from '../../review/scheme.ts';
import { system } from './fields.ts';
import { MATRICES, rowsIn, touchesGround } from './matrix/matrix.ts';
import { uRule } from './rules/elements.ts';
import { hygieneRule, opaqueRule } from './rules/junctions.ts';
import { windowRule } from './rules/windows.ts';
import { schemeTexts as texts } from './texts.ts';
import { LIMITS, ZONES, zonesCoveredBy, type Zone, type ZoneLimits } from './zones.ts';

/** From indigo to rust. Each carries white text, and stands out on a light or a dark ground. */
const COLOURS: Record<Zone, string> = {
  1: '#5360a8',
  2: '#2b6ea0',
  3: '#0f7a82',
  4: '#3b7d4a',
  5: '#7d7020',
  6: '#a05f1e',
  7: '#ac4636',
};

const LABELS_WIDTH = 222;
const GAP = 3;
const HEAD = { height: 54, lowHeight: 40 };
const ROW_HEIGHT = 24;
const CAPTION_HEIGHT = 22;

const ROWS = [
  { id: 'u', rule: uRule, unit: 'W/m2K', limit: (limits: ZoneLimits) => limits.opaqueU },
  { id: 'window', rule: windowRule, unit: 'W/m2K', limit: (limits: ZoneLimits) => limits.installedU.vertical },
  { id: 'opaque', rule: opaqueRule, unit: 'none', limit: (limits: ZoneLimits) => limits.opaqueFrsi },
  { id: 'hygiene', rule: hygieneRule, unit: 'none', limit: (limits: ZoneLimits) => limits.hygieneFrsi },
] as const;
type Row = (typeof ROWS)[number];

/** None until every computed requirement is met. */
export function zonesHeld(facts: Facts, results: readonly Result[]): Zone[] {
  const zone = facts.get(system.zone);
  const isMet = results.every(({ outcome }) => outcome === 'pass' || outcome === 'not-applicable');
  return zone && isMet ? zonesCoveredBy(zone, touchesGround(facts)) : [];
}

function label(text: string, x: number, y: number, size: number, more: Partial<Text> = {}): Text {
  return { kind: 'text', role: 'legend', text, x, y, size, anchor: 'start', rotation: 0, ...more };
}

const topOf = (row: Row) => HEAD.height + GAP + ROWS.indexOf(row) * ROW_HEIGHT;
const baselineOf = (row: Row) => topOf(row) + 14.5;

/** The least favourable figure, once every one is known. */
function figureOf({ rule, unit }: Row, results: readonly Result[], words: Translator): string {
  const own = results.filter(({ id }) => id.split('@')[0] === rule.id).map(({ comparison }) => comparison);
  const known = own.filter((comparison) => comparison !== undefined);
  const worst = known.sort((a, b) => a.margin.value - b.margin.value)[0];
  return worst && known.length === own.length ? words.show({ ...worst.value, unit }).number : '–';
}

function column(zone: Zone, width: number, isOwn: boolean, holds: boolean, words: Translator): Shape[] {
  const pitch = (width - LABELS_WIDTH + GAP) / ZONES.length;
  const left = LABELS_WIDTH + ZONES.indexOf(zone) * pitch;
  const right = left + pitch - GAP;
  const box = (top: number, bottom: number, isFilled: boolean): Shape => {
    const points = cornersOf({ left, right, top, bottom });
    return { kind: 'polygon', role: isFilled ? 'area' : 'band', colour: COLOURS[zone], points };
  };
  const centred = (text: string, y: number, size: number, isFilled: boolean, bold = isFilled) =>
    label(text, (left + right) / 2, y, size, {
      anchor: 'middle',
      bold,
      ...(isFilled ? { colour: '#ffffff' } : { role: 'tick-label' }),
    });
  return [
    box(isOwn ? 0 : HEAD.height - HEAD.lowHeight, HEAD.height, holds),
    centred(zone, HEAD.height - 21, isOwn ? 28 : 15, holds, true),
    centred(words.text(texts.say(`emblem.zone.${zone}`)), HEAD.height - 7, 10, holds, false),
    ...ROWS.flatMap((row) => {
      const limit = row.limit(LIMITS[zone]);
      const digits = row.unit === 'none' || words.units === 'si' ? 2 : undefined;
      const number = limit && words.show(quantity(limit, row.unit, digits)).number;
      const text = number ? `${row.unit === 'none' ? '≥' : '≤'}\u202f${number}` : '–';
      const isFilled = isOwn && holds;
      return [box(topOf(row), topOf(row) + ROW_HEIGHT - GAP, isFilled), centred(text, baselineOf(row), 11, isFilled)];
    }),
  ];
}

/** The seven zones with their limits. Those for which the system holds are filled, and its own stands taller. */
export const zoneEmblem: Illustration = {
  height: () => HEAD.height + GAP + ROWS.length * ROW_HEIGHT + CAPTION_HEIGHT,
  draw({ facts, results }, size, words) {
    const zones = zonesHeld(facts, results);
    const count = MATRICES.flatMap((matrix) => rowsIn('waived', matrix, facts)).length;
    const description = [
      zones.length > 0 ? texts.say('emblem.holds', { zones, count: zones.length }) : texts.say('emblem.open'),
      ...(count > 0 ? [texts.say('emblem.waived', { count })] : []),
    ]
      .map((part) => words.text(part))
      .join(' ');
    const figuresRight = LABELS_WIDTH - 12;
    const units = words.text(texts.say('emblem.units', { unit: words.unit('W/m2K') }));
    const shapes = [
      label(words.text(texts.say('emblem.title')), 0, HEAD.height - 25, 14, { bold: true }),
      label(words.text(texts.say('emblem.system')), figuresRight, HEAD.height - 4, 10, { role: 'note', anchor: 'end' }),
      ...ROWS.flatMap((row) => [
        label(words.text(texts.say(`emblem.${row.id}`)), 0, baselineOf(row), 11.5, { role: 'tick-label' }),
        label(figureOf(row, results, words), figuresRight, baselineOf(row), 12, { anchor: 'end', bold: true }),
      ]),
      ...ZONES.flatMap((zone) =>
        column(zone, size.width, zone === facts.get(system.zone), zones.includes(zone), words),
      ),
      label(units, 0, size.height - 5, 10, { role: 'note' }),
      label(description, size.width, size.height - 5, 11.5, { anchor: 'end', bold: true }),
    ];
    return { ...size, description, shapes };
  },
};
