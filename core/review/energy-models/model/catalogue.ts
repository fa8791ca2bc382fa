import { z } from 'zod';
import { sayIfDefined, sayRequired, type Catalogue, type Message } from '../../../base/messages.ts';
import { groupTexts } from './groups.texts.ts';
import { inputTexts } from './inputs.texts.ts';
import { kindOf, type MemberKind } from './members.ts';
import { optionTexts } from './options.texts.ts';
import { energyModel, type EnergyModel } from './schema.ts';

export type InputGroup = Exclude<keyof EnergyModel, 'format' | 'polygons' | 'warnings'>;

export type ValueMember = { name: string; label: Message } & Exclude<MemberKind, { kind: 'unlisted' }>;
/** A part holds one set of members, and a list one set for each of its items. */
export interface BranchMember {
  name: string;
  label: Message;
  kind: 'part' | 'list';
  members: Member[];
}
export type Member = ValueMember | BranchMember;

const sayWithin = (texts: Catalogue, scope: string, name: string) =>
  sayIfDefined(texts, `${scope}.${name}`) ?? sayRequired(texts, name);

export const groupLabel = (group: InputGroup) => groupTexts.say(group);

/** The words for an option of a set, as in `optionLabel('side', 'ground')`. */
export const optionLabel = (set: string, option: string) => sayWithin(optionTexts, set, option);

function describe(name: string, schema: z.ZodType, labelOf: (name: string) => Message): Member[] {
  const declared = kindOf(schema);
  if (declared) return declared.kind === 'unlisted' ? [] : [{ name, label: labelOf(name), ...declared }];
  const inner = schema instanceof z.ZodOptional || schema instanceof z.ZodArray ? schema.unwrap() : schema;
  if (!(inner instanceof z.ZodObject)) throw new TypeError(`Declare “${name}” with a function of members.ts`);
  const members = membersOf(inner, (member) => sayWithin(inputTexts, name, member));
  return [{ name, label: labelOf(name), kind: schema instanceof z.ZodArray ? 'list' : 'part', members }];
}

function membersOf(schema: z.ZodObject, labelOf: (name: string) => Message): Member[] {
  return Object.entries<z.ZodType>(schema.shape).flatMap(([name, member]) => describe(name, member, labelOf));
}

/** Every member of the model that is an input, with its label and unit. One without either stops the program as it loads. */
export const CATALOGUE: readonly Member[] = membersOf(energyModel, (name) => sayRequired(groupTexts, name));

/** The member at a path without item ids, as in `memberAt('windowTypes', 'left', 'psiInstall')`. */
export function memberAt(...path: string[]): Member | undefined {
  let found: Member | undefined;
  let members = CATALOGUE;
  for (const name of path) {
    found = members.find((member) => member.name === name);
    members = found && 'members' in found ? found.members : [];
  }
  return found;
}
