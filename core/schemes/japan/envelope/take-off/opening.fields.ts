import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field } from '../../../../review/fields.ts';
import { defineList, type List } from '../../../../review/lists.ts';
import { feedOn } from '../../../../review/window-feeds/fields.ts';
import { envelopes } from '../fields.ts';
import { FACINGS } from '../method/exposure.ts';
import { ATTACHMENTS } from '../method/openings.ts';
import { SHADING_METHODS } from '../method/shading.ts';
import { headed } from '../pasted.ts';
import { SHARE, TRANSMITTANCE, windowTypes } from '../products/fields.ts';
import { takeOffFieldTexts as texts } from './fields.texts.ts';
import {
  adjacentField,
  areaField,
  facingField,
  isAskedFor,
  nameField,
  surfaceFields,
  uField,
} from './shared-fields.ts';

export const isWindow = (facts: Facts): boolean => (facts.get(opening.kind) ?? 'window') === 'window';
export const hasSidelights = (facts: Facts): boolean => facts.get(opening.kind) === 'door-sidelights';
export const hasType = (facts: Facts): boolean => isWindow(facts) && facts.get(opening.type) !== undefined;
export const isDouble = (facts: Facts): boolean => hasType(facts) && facts.get(opening.inner) !== undefined;
const isOutdoors = (facts: Facts): boolean => (facts.get(opening.adjacent) ?? 'outdoors') === 'outdoors';
const isSunlit = (facts: Facts): boolean =>
  isOutdoors(facts) && !['none', 'bottom'].includes(facts.get(opening.facing) ?? '');

/** A door with sidelights gains sun as a window unless its leaf is the larger part. */
export function isMostlyGlazed(facts: Facts): boolean {
  if (!hasSidelights(facts)) return isWindow(facts);
  return 2 * (facts.get(opening.glazedArea) ?? 0) >= (facts.get(opening.area) ?? Infinity);
}

const takesShading = (facts: Facts): boolean => isSunlit(facts) && isMostlyGlazed(facts);
const mayBe =
  (method: (typeof SHADING_METHODS)[number]) =>
  (facts: Facts): boolean =>
    takesShading(facts) && (facts.get(opening.shading) ?? method) === method;
const overhang = (...headings: string[]) => ({ max: 100_000, when: mayBe('overhang'), ...headed(...headings) });

export const opening = defineFields(texts, 'jp-opening', {
  name: nameField,
  kind: field.choice(['window', 'door', 'door-sidelights'], {
    pastedAs: {
      headings: ['部位', '種別'],
      options: { window: ['天窓'], door: ['玄関ドア', '扉'], 'door-sidelights': ['袖付きドア', '欄間付きドア'] },
    },
  }),
  facing: facingField(FACINGS, isOutdoors),
  area: areaField,
  u: uField((facts): boolean => !hasType(facts)),
  eta: field.number('none', {
    ...SHARE,
    when: (facts): boolean => takesShading(facts) && !hasType(facts),
    ...headed('η', 'ηd', 'η値', '日射熱取得率', '垂直面日射熱取得率'),
  }),
  attachment: field.choice(ATTACHMENTS, {
    pastedAs: {
      headings: ['付属部材の有無'],
      options: { none: ['無'], shutter: ['シャッター', '雨戸', 'シャッター又は雨戸'], shoji: ['障子', '和障子'] },
    },
  }),
  type: field.reference((): List => windowTypes, { when: isWindow, ...headed('仕様') }),
  adjacent: adjacentField((facts) => isAskedFor(facts, 'adjacent')),

  inner: field.reference((): List => windowTypes, { when: hasType, ...headed() }),
  innerArea: field.number('m2', { above: 0, max: 1e6, when: isDouble, ...headed() }),
  glazedArea: field.number('m2', { above: 0, max: 1e6, when: hasSidelights, ...headed() }),
  glazedU: field.number('W/m2K', { ...TRANSMITTANCE, when: hasSidelights, ...headed() }),

  shading: field.choice(SHADING_METHODS, {
    when: takesShading,
    pastedAs: {
      headings: ['日よけ', '取得日射熱補正係数の算出方法'],
      options: {
        fixed: ['イ', '定数', '規定値', 'デフォルト値'],
        overhang: ['ロ', '庇', 'ひさし', '簡易法', '庇による補正計算'],
        detailed: ['ハ', '詳細法'],
      },
    },
  }),
  y1: field.number('mm', { min: 0, ...overhang() }),
  y2: field.number('mm', { above: 0, ...overhang() }),
  projection: field.number('mm', { above: 0, ...overhang('Zy+', '張り出し寸法') }),
  panes: field.number('count', {
    integer: true,
    min: 1,
    max: 9,
    when: (facts): boolean => mayBe('detailed')(facts) && !hasType(facts),
    ...headed('層数'),
  }),
  ...surfaceFields(
    (facts): boolean => isSunlit(facts) && !isMostlyGlazed(facts),
    (facts): boolean => mayBe('detailed')(facts) && facts.get(opening.facing) !== 'top',
  ),
});

export const computedWindow = feedOn('jp-opening', (facts) => !hasType(facts) && !hasSidelights(facts));

export const openings = defineList(texts, {
  kind: 'jp-opening',
  parent: envelopes.kind,
  fields: opening,
  name: opening.name,
});
