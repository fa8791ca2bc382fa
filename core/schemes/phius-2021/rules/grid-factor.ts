import { quantity } from '../../../base/quantity.ts';
import type { Trace } from '../../../review/trace.ts';
import { scope, siteEnergy } from '../fields.ts';
import { GRID_FACTORS } from '../method/source-energy.ts';
import { energyTexts as texts } from './energy.texts.ts';

export const factor = (value: number) => quantity(value, 'none', 2);

export function needGridFactor(trace: Trace): number | undefined {
  const country = trace.need(scope.country);
  if (country === undefined) return undefined;
  if (country === 'other') return trace.need(siteEnergy.gridFactor);
  const gridFactor = GRID_FACTORS[country];
  trace.step(texts.say('gross.factor', { carrier: siteEnergy.electricity.label }), factor(gridFactor), 'table');
  return gridFactor;
}
