import type { Curve, Series } from '../../physics/hygrothermal/types.ts';
import { removeThing, setCell } from '../changes.ts';
import type { Draft, Entries } from '../draft.ts';
import type { Fields } from '../fields.ts';
import { listOf, PLACE, type Thing, type ThingRef } from '../project.ts';
import {
  conductivityPoints,
  liquidPoints,
  moistLayer,
  POINT_LISTS,
  sideFields,
  simulation,
  simulations,
  sorptionPoints,
  vapourPoints,
  type Side,
} from './fields.ts';
import { packSeries } from './series.ts';

/** Unless the entries say otherwise: three years from October in the monthly climate, from 20 °C and 80 %. */
export function addSimulation(draft: Draft, entries: Entries<typeof simulation> = {}): ThingRef {
  const start = { startMonth: '10', years: 3, initialTemperature: 20, initialHumidity: 80 } as const;
  return draft.add(simulations, { ...start, outsideFrom: 'climate', insideFrom: 'climate', ...entries });
}

export function setSeries(draft: Draft, thing: ThingRef, side: Side, series: Series, source: string): void {
  draft.set(thing, sideFields(side), { from: 'series', series: packSeries(series), source });
}

type Curves = Partial<
  Record<'sorption' | 'mu' | 'sdM' | 'conductivity' | 'liquidDiffusivity' | 'liquidConductivity', Curve>
>;

export function addCurves(draft: Draft, layer: ThingRef, curves: Curves): void {
  const { sorption = [], mu = [], sdM = [], conductivity = [], liquidDiffusivity, liquidConductivity } = curves;
  for (const [humidity, water] of sorption) draft.add(sorptionPoints, { humidity, water }, layer);
  for (const [humidity, value] of mu) draft.add(vapourPoints, { humidity, mu: value }, layer);
  for (const [humidity, sd] of sdM) draft.add(vapourPoints, { humidity, sd }, layer);
  for (const [water, value] of conductivity) draft.add(conductivityPoints, { water, conductivity: value }, layer);
  const liquid = liquidDiffusivity ?? liquidConductivity;
  if (!liquid) return;
  draft.set(layer, moistLayer, { liquidKind: liquidDiffusivity ? 'diffusivity' : 'conductivity' });
  for (const [water, value] of liquid) draft.add(liquidPoints, { water, coefficient: String(value) }, layer);
}

/** Replaces a layer's curves with copies of another's. */
export function copyCurves(draft: Draft, from: Thing, to: ThingRef): void {
  const { project } = draft;
  for (const { key } of [moistLayer.curveSource, moistLayer.liquidKind]) {
    draft.changes.push(setCell(to, key, from.values[key] ?? null));
  }
  for (const list of POINT_LISTS) {
    draft.changes.push(...listOf(project, list.kind, to.id).map((point) => removeThing(point)));
    for (const { values } of listOf(project, list.kind, from.id)) {
      const copy = draft.add<Fields>(list, {}, to);
      const cells = Object.entries(values).filter(([key]) => key !== PLACE);
      draft.changes.push(...cells.map(([key, value]) => setCell(copy, key, value)));
    }
  }
}
