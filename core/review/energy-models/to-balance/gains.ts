import { quantity } from '../../../base/quantity.ts';
import { buildingOf } from '../../../physics/balance/building.ts';
import { envelopeOf } from '../../../physics/balance/envelope.ts';
import type { BalanceInput } from '../../../physics/balance/input.ts';
import { isLargeUnknown, type Use } from './appliances.ts';
import type { Notes } from './notes.ts';
import { tankLossW } from './systems.ts';
import type { Reason } from './texts.ts';

type Gains = BalanceInput['internalGains'];

function calculated(notes: Notes, uses: readonly Use[], occupants: number | undefined): Gains | Reason {
  if (uses.some((use) => isLargeUnknown(use) && use.heatShare > 0)) return 'why.lightingFormula';
  if (occupants === undefined) notes.lack('occupants', 'why.absent', 'occupants');
  const summerExtraW = tankLossW(notes, true);
  notes.assume('summerExtra', 'why.tanks', 'general-knowledge', quantity(summerExtraW, 'W'));
  const appliances = uses.flatMap(({ appliance, kwh, heatShare }) =>
    kwh ? { name: appliance.name, kwh, heatShare } : [],
  );
  return { kind: 'calculated', appliances, summerExtraW };
}

/** The model's own gains, or why there are none. */
function ownGains(
  notes: Notes,
  uses: readonly Use[],
  floorAreaM2: number,
  occupants: number | undefined,
): Gains | Reason {
  const { building, source } = notes.model;
  const { internalGains, internalGainsWM2, category } = building;
  if (internalGains === 'user') {
    return internalGainsWM2 === undefined ? 'why.absent' : { kind: 'given', heatingW: internalGainsWM2 * floorAreaM2 };
  }
  if (category === 'non-residential') return 'why.nonResidential';
  // Only in a WUFI file does a blank mean "calculated".
  const isDefault = internalGains === 'default' || (internalGains === undefined && source.kind !== 'wufi');
  return isDefault ? { kind: 'default' } : calculated(notes, uses, occupants);
}

export function gainsOf(notes: Notes, uses: readonly Use[], floorAreaM2: number, occupants: number | undefined): Gains {
  const typed = notes.typed('internalGainsWM2', 'W/m2');
  const gains = typed === undefined ? ownGains(notes, uses, floorAreaM2, occupants) : undefined;
  if (typeof gains === 'object') return gains;
  if (gains) notes.lack('internalGainsWM2', gains, 'internalGainsWM2');
  return { kind: 'given', heatingW: (typed ?? 0) * floorAreaM2 };
}

/** Last of all, since the winter's gains, which stay as they are, depend on the climate. */
export function withSummerGains(notes: Notes, input: BalanceInput): BalanceInput {
  const summerWM2 = notes.typed('summerInternalGainsWM2', 'W/m2');
  if (summerWM2 === undefined) return input;
  notes.assumed.delete('summerExtra');
  const heatingW = buildingOf(input, envelopeOf(input)).gainsW.heating;
  return { ...input, internalGains: { kind: 'given', heatingW, coolingW: summerWM2 * input.floorAreaM2 } };
}
