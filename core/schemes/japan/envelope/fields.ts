import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { defineList, type List } from '../../../review/lists.ts';
import { BUILDING } from '../../../review/project.ts';
import { site } from '../common/fields.ts';
import { envelopeFieldTexts as texts } from './fields.texts.ts';

export const ENVELOPE_ROUTES = ['calculated', 'prescriptive', 'induction-prescriptive'] as const;
export type EnvelopeRoute = (typeof ENVELOPE_ROUTES)[number];

export const envelopeOptions = defineFields(texts, BUILDING, {
  climateAdapted: field.yesNo({ sourced: true }),
  zeroAttested: field.yesNo({ sourced: true }),
  moreColumns: field.yesNo(),
});

export const envelope = defineFields(texts, 'jp-envelope', { name: field.text() });
export const envelopes = defineList(texts, {
  kind: 'jp-envelope',
  parent: BUILDING,
  fields: envelope,
  name: envelope.name,
});

const route = defineFields(texts, 'dwelling', {
  route: field.choice(ENVELOPE_ROUTES, {
    pastedAs: { headings: ['評価方法', '計算方法'], options: { calculated: ['標準計算', '性能基準', '計算'] } },
  }),
});

export const mayBeCalculated = (facts: Facts): boolean => (facts.get(route.route) ?? 'calculated') === 'calculated';
const isRegion8 = (facts: Facts) => facts.get(site.region) === '8';
const calculated = (...headings: string[]) => ({ when: mayBeCalculated, pastedAs: { headings } });

export const dwellingEnvelope = {
  ...route,
  ...defineFields(texts, 'dwelling', {
    envelope: field.reference((): List => envelopes, calculated('タイプ', '住戸タイプ')),
    ua: field.number('W/m2K', { above: 0, max: 20, ...calculated('UA', 'UA値', '外皮平均熱貫流率') }),
    etaAc: field.number('none', { min: 0, max: 100, ...calculated('ηAC', 'ηAC値', '冷房期の平均日射熱取得率') }),
    etaAh: field.number('none', {
      min: 0,
      max: 100,
      ...calculated('ηAH', 'ηAH値', '暖房期の平均日射熱取得率'),
      when: (facts) => mayBeCalculated(facts) && !isRegion8(facts),
    }),
    area: field.number('m2', { above: 0, max: 1e6, ...calculated('外皮面積', '外皮面積の合計') }),
    chosenGrade: field.choice(['1', '2', '3'], { when: (facts) => mayBeCalculated(facts) && isRegion8(facts) }),
  }),
};
