import { z } from 'zod';
import type { Message } from '../../../base/messages.ts';
import type { Unit } from '../../../base/units.ts';

/** The lists whose items others point to. */
export type LinkedList =
  'zones' | 'components' | 'assemblies' | 'windowTypes' | 'blinds' | 'ventilationPatterns' | 'devices' | 'systems';

/** What a member holds, declared with the member so that none can lack its unit. */
export type MemberKind =
  | { kind: 'figure' | 'months' | 'figures'; unit: Unit; digits?: number | undefined }
  | { kind: 'choice'; set: string; options: readonly string[] }
  | { kind: 'link' | 'links'; list: LinkedList }
  | { kind: 'flag' | 'text' }
  /** Identity and raw geometry, which are not shown as inputs of their own. */
  | { kind: 'unlisted' };

const kinds = new WeakMap<z.ZodType, MemberKind>();

export const kindOf = (schema: z.ZodType) => kinds.get(schema);

function declare<Schema extends z.ZodType>(schema: Schema, kind: MemberKind): Schema {
  kinds.set(schema, kind);
  return schema;
}

export const figure = (unit: Unit, digits?: number) => declare(z.number().optional(), { kind: 'figure', unit, digits });

/** A ratio, a factor or a share from 0 to 1. */
export const ratio = (digits = 2) => figure('none', digits);

/** Twelve values from January. */
export const months = (unit: Unit, digits?: number) =>
  declare(z.array(z.number()).length(12).optional(), { kind: 'months', unit, digits });

export const figures = (unit: Unit, digits?: number) => declare(z.array(z.number()), { kind: 'figures', unit, digits });

export const flag = () => declare(z.boolean().optional(), { kind: 'flag' });

export const text = () => declare(z.string().optional(), { kind: 'text' });

/** `set` names the options' labels in the catalogue. */
export const choice = <const Options extends readonly [string, ...string[]]>(set: string, options: Options) =>
  declare(z.enum(options).optional(), { kind: 'choice', set, options });

export const requiredChoice = <const Options extends readonly [string, ...string[]]>(set: string, options: Options) =>
  declare(z.enum(options), { kind: 'choice', set, options });

export const link = (list: LinkedList) => declare(z.string().optional(), { kind: 'link', list });

export const links = (list: LinkedList) => declare(z.array(z.string()), { kind: 'links', list });

export const unlisted = <Schema extends z.ZodType>(schema: Schema) => declare(schema, { kind: 'unlisted' });

/** An item of a list. Its id is unique in the list, and the same in the next save of the file. */
export const item = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.object({ id: unlisted(z.string().min(1)), name: text(), ...shape });

export const message = z.custom<Message>(
  (value) => typeof value === 'object' && value !== null && 'id' in value && typeof value.id === 'string',
);
