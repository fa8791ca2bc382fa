import { z } from 'zod';
import type { Calculation } from '../../../base/calculation.ts';
import { exact, product, toNumber } from '../../../base/exact.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Region } from '../common/fields.ts';
import { bySeason, FACINGS, hasHeatingSeason } from './method/exposure.ts';
import { gradeOf, hasUaLimit } from './method/grade.ts';
import { flowsOf, indicesOf, NO_SUN, opaqueEta, totalOf, type Element } from './method/indices.ts';
import { shadingFactors, type Shading } from './method/shading.ts';
import { envelopeTexts as texts } from './texts.ts';

const amount = z.number().min(0).max(1e9);
const share = z.number().min(0).max(1);
const facing = z.enum(FACINGS);
const h = share.default(1).describe('The temperature-difference factor');
const surface = { absorptance: share.optional(), shadeCooling: share.default(1), shadeHeating: share.default(1) };

const shading = z.discriminatedUnion('method', [
  z.strictObject({ method: z.literal('fixed') }),
  z.strictObject({
    method: z.literal('overhang'),
    y1Mm: amount.optional(),
    y2Mm: amount.optional(),
    projectionMm: z.number().positive().max(1e9).optional(),
  }),
  z.strictObject({
    method: z.literal('detailed'),
    panes: z.int().min(1),
    shadeCooling: share.default(1),
    shadeHeating: share.default(1),
  }),
]);

const window = z.strictObject({ areaM2: amount, u: amount, eta: share.describe('ηd'), facing, h, shading });

const input = z.strictObject({
  region: z.int().min(1).max(8),
  opaque: z.array(z.strictObject({ areaM2: amount, u: amount, facing, h, ...surface })).default([]),
  windows: z.array(window).default([]),
  bridges: z
    .array(z.strictObject({ lengthM: amount, psi: amount, facing, secondFacing: facing.optional(), h, ...surface }))
    .default([]),
  slabAreaM2: amount.default(0),
  slabEdges: z.array(z.strictObject({ lengthM: amount, psi: amount, h })).default([]),
});
type Input = z.output<typeof input>;

function shadingOf(given: z.output<typeof shading>, path: (string | number)[]): Shading {
  if (given.method === 'fixed') return given;
  if (given.method === 'detailed') {
    return { ...given, shade: { cooling: given.shadeCooling, heating: given.shadeHeating } };
  }
  const { method, y1Mm, y2Mm, projectionMm } = given;
  if (y1Mm !== undefined && y2Mm !== undefined && projectionMm !== undefined) {
    return { method, overhang: { y1Mm, y2Mm, projectionMm } };
  }
  if ((y1Mm ?? y2Mm ?? projectionMm) !== undefined) throw new Refusal(texts.say('refusal.overhang'), { path });
  return { method };
}

function windowElement(region: Region, given: z.output<typeof window>, index: number): Element {
  const element = { size: given.areaM2, transmittance: exact(given.u), h: given.h };
  if (given.facing === 'none' || given.facing === 'bottom') return { ...element, ...NO_SUN };
  const path = ['windows', index, 'shading'];
  const f = shadingFactors(region, given.facing, shadingOf(given.shading, path));
  if (!f) throw new Refusal(texts.say('refusal.skylight'), { path });
  return { ...element, facings: [given.facing], eta: bySeason((season) => product(given.eta, f[season])) };
}

function opaqueElement(size: number, u: number, given: Input['opaque' | 'bridges'][number]): Element {
  const shade = { cooling: given.shadeCooling, heating: given.shadeHeating };
  const facings = [given.facing, ...('secondFacing' in given && given.secondFacing ? [given.secondFacing] : [])];
  const eta = opaqueEta(exact(u), { absorptance: given.absorptance, shade });
  return { size, transmittance: exact(u), h: given.h, facings, eta };
}

function elementsOf(region: Region, { opaque, windows, bridges, slabAreaM2, slabEdges }: Input): Element[] {
  return [
    ...opaque.map((one) => opaqueElement(one.areaM2, one.u, one)),
    ...windows.map((one, index) => windowElement(region, one, index)),
    ...bridges.map((one) => ({ ...opaqueElement(one.lengthM, one.psi, one), isLine: true })),
    { size: slabAreaM2, transmittance: exact(0), h: 0, ...NO_SUN },
    ...slabEdges.map((one) => ({
      size: one.lengthM,
      isLine: true,
      transmittance: exact(one.psi),
      h: one.h,
      ...NO_SUN,
    })),
  ];
}

export const envelopeCalculation: Calculation<Input> = {
  name: 'jp-envelope',
  title: texts.say('calculation'),
  input,
  run(given) {
    const region = String(given.region) as Region;
    const total = totalOf(elementsOf(region, given).map((element) => flowsOf(region, element)));
    if (total.areaM2.equals(0)) throw new Refusal(texts.say('refusal.noArea'), { path: ['opaque'] });
    const { ua, etaAc, etaAh } = indicesOf(region, total);
    const figures = { ua: toNumber(ua.value), etaAc: toNumber(etaAc.value) };
    const grade = gradeOf(region, figures);
    return {
      ...figures,
      etaAh: etaAh ? toNumber(etaAh.value) : null,
      grade,
      gradeUnverified: grade !== null && (hasUaLimit(region) ? grade < 4 : grade === 6),
      areaM2: toNumber(total.areaM2),
      q: toNumber(total.loss),
      mC: toNumber(total.gain.cooling),
      mH: hasHeatingSeason(region) ? toNumber(total.gain.heating) : null,
    };
  },
};
