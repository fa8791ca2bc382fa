import type { Message } from '../../../base/messages.ts';
import { quantity, type Quantity } from '../../../base/quantity.ts';
import type { Unit } from '../../../base/units.ts';
import type { Facts } from '../../facts.ts';
import type { Field, TextField } from '../../fields.ts';
import type { List } from '../../lists.ts';
import type { EnergyModel, ModelResult } from '../model/index.ts';

/** A field, and what a model gives for it. Where the model gives nothing, nothing is offered. */
export interface Fill {
  field: Field;
  value: Quantity | string | boolean | undefined;
  /** Five, unless it is given. */
  significantDigits?: number;
  /** The cell of a workbook that it was read from. The reviewer has to confirm it. */
  result?: ModelResult;
  /** Why it is not ticked to begin with. */
  doubt?: Message;
}

export interface PartFill {
  name: string | undefined;
  fills: Fill[];
}

/** A row of a list, such as an assembly or a window. */
export interface ThingFill {
  list: List;
  /** Finds the same row again in a resubmitted model. */
  key: string;
  name: string | undefined;
  fills: Fill[];
  /** The rows that stand in it, in order, such as layers. They are taken or left together. */
  parts?: { list: List; rows: PartFill[]; summary: readonly Field[]; source?: TextField };
  /** The list's rows add up, so a new one is in doubt while others may stand for the same. */
  isSummed?: boolean;
  /** The model has just one and does not name it, so it is the list's only row, whatever that is called. */
  isOnly?: boolean;
  doubt?: Message;
}

export interface Fills {
  /** Of the building and the review. */
  fills: Fill[];
  things: ThingFill[];
  /** What the model holds and is not taken, and why. */
  notes: Message[];
}

/** What a scheme takes from an applicant's model, beside the assemblies, which every project gets. */
export interface EnergyModelUse {
  fills(model: EnergyModel, facts: Facts): Fills;
}

export function figureOf(value: number | undefined, unit: Unit): Quantity | undefined {
  return value !== undefined && Number.isFinite(value) ? quantity(value, unit) : undefined;
}
