import type { Message } from '../../../base/messages.ts';
import type { Quantity } from '../../../base/quantity.ts';
import type { BalanceInput } from '../../../physics/balance/input.ts';

/** Where an assumed value comes from, when it is not the model's own. */
export type Basis = 'default' | 'fit' | 'general-knowledge' | 'second-hand' | 'traced' | 'reviewer';

export interface Assumed {
  /** Stable, and unique in the list. */
  id: string;
  name: Message;
  value?: Quantity;
  why: Message;
  basis: Basis;
}

export interface Missing {
  /** Stable, and unique in the list. For what an override supplies, that override's name. */
  id: string;
  name: Message;
  why: Message;
  /** Without one, only a corrected model can supply it. */
  override?: keyof BalanceOverrides;
}

export type Facing = 'North' | 'East' | 'South' | 'West' | 'Horizontal';
export type Season = 'Winter' | 'Summer';

/** As a WUFI report prints them. They go before the factors for all windows. */
type ShadingByFacing = Partial<Record<`shading${Season}${Facing}`, number>>;

/** The reviewer's figures. Each takes the place of the model's or ours, or supplies what is missing. */
export interface BalanceOverrides extends ShadingByFacing {
  /** For every window, 0 to 1, in the place of the traced factors. */
  shadingWinter?: number;
  shadingSummer?: number;
  internalGainsWM2?: number;
  /** By default the same as in winter. */
  summerInternalGainsWM2?: number;
  /** Twelve values from January. */
  groundC?: number[];
  /** Degree hours in kK·h, as a WUFI report prints them. */
  groundHeating?: number;
  groundCooling?: number;
  /** In W/m²K, for every surface, window and slab that has no U-value. */
  missingU?: number;
  /** It takes the place of the model's whole climate, altitudes included. */
  climate?: BalanceInput['climate'];
  floorAreaM2?: number;
  netVolumeM3?: number;
  n50?: number;
  occupants?: number;
  heatCapacityWhM2K?: number;
  /** The factor for every unheated space that has none of its own. */
  reductionFactor?: number;
  /** The yearly mean flow of the exhaust appliances whose run time is not known. */
  exhaustM3h?: number;
  gridFactor?: number;
  householdKwh?: number;
  auxiliaryKwh?: number;
  hotWaterLossesKwh?: number;
}

export interface PreparedBalance {
  /** Undefined while anything is missing. */
  input?: BalanceInput;
  assumed: Assumed[];
  missing: Missing[];
}
