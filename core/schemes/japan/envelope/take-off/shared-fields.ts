import type { Facts } from '../../../../review/facts.ts';
import { field } from '../../../../review/fields.ts';
import { envelopeOptions } from '../fields.ts';
import { ADJACENT, type Facing } from '../method/exposure.ts';
import { headed, PASTED_ADJACENT, PASTED_FACINGS } from '../pasted.ts';
import { SHARE, TRANSMITTANCE } from '../products/fields.ts';
import { takeOffFieldTexts as texts } from './fields.texts.ts';

type When = (facts: Facts) => boolean;

/** A rare column shows on request, and wherever it holds a value, since that value counts. */
export function isAskedFor(facts: Facts, name: string): boolean {
  return facts.get(envelopeOptions.moreColumns) === true || `${texts.namespace}.${name}` in (facts.thing?.values ?? {});
}

export const nameField = field.text(headed('名称', '部位名', '部位の名称', '記号', '窓番号', '仕様番号'));
export const areaField = field.number('m2', { above: 0, max: 1e6, ...headed('面積', '外皮面積', '計算対象面積', 'A') });
export const lengthField = field.number('m', { above: 0, max: 1e6, ...headed('長さ', '外周長', '周長', 'L') });

export const uField = (when: When) =>
  field.number('W/m2K', { ...TRANSMITTANCE, when, ...headed('U', 'U値', '熱貫流率') });

export const psiField = (when?: When) =>
  field.number('W/mK', { min: 0, max: 20, when, ...headed('ψ', 'ψ値', '線熱貫流率') });

export const facingField = <const Option extends Facing>(
  options: readonly Option[],
  when: When,
  headings = ['方位', '向き'],
) => field.choice(options, { when, pastedAs: { headings, options: PASTED_FACINGS } });

export const adjacentField = (when?: When) =>
  field.choice(ADJACENT, { when, pastedAs: { headings: ['隣接空間', '温度差係数', 'H'], options: PASTED_ADJACENT } });

/** `isOpaque` is whether the row gains sun as an opaque surface; `isShaded` whether it takes shade factors otherwise. */
export function surfaceFields(isOpaque: When, isShaded: When = () => false) {
  const rare = (name: string) => (facts: Facts) => isOpaque(facts) && isAskedFor(facts, name);
  const shade = (name: string, heading: string) =>
    field.number('none', { ...SHARE, when: (facts) => isShaded(facts) || rare(name)(facts), ...headed(heading) });
  return {
    absorptance: field.number('none', { ...SHARE, when: rare('absorptance'), ...headed('日射吸収率') }),
    shadeCooling: shade('shadeCooling', '冷房期の日よけ効果係数'),
    shadeHeating: shade('shadeHeating', '暖房期の日よけ効果係数'),
  };
}
