import type { Message } from '../../base/messages.ts';

export const SURFACE_KINDS = ['opaque', 'cupboard', 'window'] as const;
export const HEAT_FLOWS = ['up', 'horizontal', 'down'] as const;

/** What a scheme prescribes for the run that gives surface temperatures. ψ and χ always take ISO 6946's resistances. */
export interface JunctionConditions {
  title: Message;
  indoorC: number;
  outdoorC: number;
  rse: number;
  /** Inside, in m²K/W, by what the air touches and where the heat goes. */
  rsi: Record<(typeof SURFACE_KINDS)[number], Record<(typeof HEAT_FLOWS)[number], number>>;
  /** An unheated space either follows its own factor or is taken as outdoors. A basement always follows its factor. */
  unheated: 'by-factor' | 'as-outdoors';
}
