import { quantity } from '../../../../base/quantity.ts';
import type { Steps } from '../../../../review/working.ts';
import { scaleMonths, type Monthly } from '../../common/months.ts';
import { krTexts } from '../../common/texts.ts';
import type { Carrier } from '../../common/types.ts';
import type { Boiler } from './generators.ts';
import { labelOf, refusal, type HeatUse } from './shared.ts';
import { stepTexts as texts } from './texts.ts';

const RATED = { standard: [85, 2], 'low-temperature': [88.5, 1.5], condensing: [92, 1], improved: [94, 1] } as const;
const LARGEST_KW = 400;

export function ratedEfficiency({ type, outputKw }: NonNullable<Boiler['nameplate']>): number {
  const [base, slope] = RATED[type];
  return (base + slope * Math.log10(Math.min(outputKw, LARGEST_KW))) / 100;
}

export function showDelivered(use: HeatUse, carrier: Carrier, kwh: Monthly, steps: Steps): void {
  const figure = texts.say('delivered', { carrier: krTexts.say(`carrier.${carrier}`) });
  steps.sums(texts.say('of', { subject: krTexts.say(`use.${use}`), figure }), 'kWh-heat', kwh);
}

export function checkBoiler({ carrier, calorificBasis, seasonalEfficiency, nameplate }: Boiler, steps?: Steps): void {
  const basis = carrier === 'fuel' ? calorificBasis : undefined;
  if (carrier === 'fuel' && !basis) throw refusal('refuse.basis', 'generator', 'calorificBasis');
  if (seasonalEfficiency > 1 && basis !== 'net') throw refusal('refuse.efficiency', 'generator', 'seasonalEfficiency');
  if (!steps) return;
  steps.add(texts.say(basis ? `basis.${basis}` : 'efficiency'), quantity(100 * seasonalEfficiency, 'percent'));
  steps.note('own-reading', texts.say('note.seasonal'));
  if (!nameplate) return;
  steps.add(texts.say('ratedEfficiency'), quantity(100 * ratedEfficiency(nameplate), 'percent'));
  steps.note('second-hand', texts.say('note.ratedEfficiency'));
}

export function boilerInputKwh(boiler: Boiler, use: HeatUse, outputKwh: Monthly, steps?: Steps): Monthly {
  const inputKwh = scaleMonths(outputKwh, 1 / boiler.seasonalEfficiency);
  if (steps) {
    steps.sums(labelOf(use, 'generationLoss'), 'kWh-heat', scaleMonths(inputKwh, 1 - boiler.seasonalEfficiency));
    showDelivered(use, boiler.carrier, inputKwh, steps);
  }
  return inputKwh;
}
