import type { Message } from '../../../base/messages.ts';
import type { AssemblyKind } from '../../../review/assemblies/fields.ts';
import type { JunctionKind } from '../../../review/junctions/fields.ts';
import { CATEGORIES, type Category } from '../edition.ts';
import { detailTexts as texts } from './texts.ts';

export const ROLES = [
  'opaque',
  'inner-corner',
  'sill',
  'jamb',
  'head',
  'door',
  'threshold',
  'balcony-threshold',
  'roof-sill',
  'roof-jamb',
  'roof-head',
] as const;
/** Decides which criteria a junction has to meet. */
export type Role = (typeof ROLES)[number];

export type Demand = 'required' | 'conditional' | 'none';

/** A line of table 2. */
export interface Detail {
  code: string;
  title: Message;
  /** One letter for each category: x required, o for "(X)", - neither. Capitals are in the German text alone. */
  marks: string;
}

export type JunctionDetail = Detail & { role: Role; kinds?: readonly JunctionKind[] };
export type ElementDetail = Detail & { kinds: readonly AssemblyKind[]; isInner: boolean };

type Word = Parameters<typeof texts.say>[0];

function detail(code: string, marks: string, word: Word, variants: Word[]): Detail {
  const name = texts.say(word);
  const title =
    variants.length > 0 ? texts.say('varied', { name, variants: variants.map((one) => texts.say(one)) }) : name;
  return { code, marks, title };
}

function element(code: string, marks: string, kinds: AssemblyKind[], word: Word, ...variants: Word[]): ElementDetail {
  return { ...detail(code, marks, word, variants), kinds, isInner: word === 'innerWall' || word === 'ceiling' };
}

/** The kinds of junction that can answer an opaque line, beside "other". */
const KINDS: Partial<Record<Word, readonly JunctionKind[]>> = {
  outerCorner: ['outer-corner'],
  wallToWall: [],
  ridge: ['eaves'],
  floorToWall: ['intermediate-floor'],
  plinth: ['floor-slab'],
  wallOnSlab: ['floor-slab'],
  eaves: ['eaves'],
  verge: ['eaves'],
  parapet: ['eaves'],
  balcony: ['balcony'],
};

function joint(code: string, marks: string, role: Role, word: Word, ...variants: Word[]): JunctionDetail {
  return { ...detail(code, marks, word, variants), role, kinds: KINDS[word] };
}

/** The table's frame sections are not here: they have no criterion of their own. So OH1 is the overhang. */
export const ELEMENTS: readonly ElementDetail[] = [
  element('EW1', 'xx-X', ['wall'], 'wall'),
  element('EW2', 'oo-X', ['wall'], 'wall', 'timber'),
  element('BW1', '----', ['wall'], 'basementWall'),
  element('IW1', 'xx--', ['wall'], 'innerWall'),
  element('IW2', 'oo--', ['wall'], 'innerWall', 'bearing'),
  element('RO1', 'xxx-', ['roof'], 'roof'),
  element('FS1', 'xx-x', ['floor'], 'floorSlab'),
  element('BC1', '----', ['floor', 'ceiling'], 'basementCeiling'),
  element('OH1', '----', ['floor', 'ceiling', 'roof'], 'overhang'),
  element('CE1', 'xx--', ['floor', 'ceiling'], 'ceiling'),
  element('CE2', '----', ['floor', 'ceiling'], 'ceiling', 'thicker'),
];

export const JUNCTIONS: readonly JunctionDetail[] = [
  joint('EW1_EW1_ec1', 'xx--', 'opaque', 'outerCorner'),
  joint('EW2_EW2_ec1', 'oo--', 'opaque', 'outerCorner', 'timber'),
  joint('EW2_EW2_ec2', 'oo--', 'opaque', 'outerCorner', 'timber', 'reinforced'),
  joint('EW1_EW2_ec1', 'oo--', 'opaque', 'outerCorner', 'hybrid'),
  joint('EW1_EW1_ic1', 'xx--', 'inner-corner', 'innerCorner'),
  joint('EW2_EW2_ic1', 'oo--', 'inner-corner', 'innerCorner', 'timber'),
  joint('EW2_EW2_ic2', 'oo--', 'inner-corner', 'innerCorner', 'timber', 'reinforced'),
  joint('EW1_EW2_ic1', 'oo--', 'inner-corner', 'innerCorner', 'hybrid'),
  joint('EW1_IW1', 'xx--', 'opaque', 'wallToWall'),
  joint('EW1_IW2', 'oo--', 'opaque', 'wallToWall', 'bearing'),
  joint('RO1_RO1', 'x-x-', 'opaque', 'ridge'),
  joint('EW1_EW1_CE1', 'xx--', 'opaque', 'floorToWall'),
  joint('EW1_EW1_CE2', 'oo--', 'opaque', 'floorToWall', 'thicker'),
  joint('EW1_EW2_CE1', 'oo--', 'opaque', 'floorToWall', 'hybrid'),
  joint('EW1_EW2_CE2', 'oo--', 'opaque', 'floorToWall', 'hybrid', 'thicker'),
  joint('FS1_EW1', 'xx-O', 'opaque', 'plinth'),
  joint('FS1_EW1_pv1', 'oo-O', 'opaque', 'plinth', 'uprightApron'),
  joint('FS1_EW1_ph1', 'oo-O', 'opaque', 'plinth', 'levelApron'),
  joint('FS2_EW1', 'oo-O', 'opaque', 'plinth', 'sunken'),
  joint('FS1_EW2_pv1', 'oo-O', 'opaque', 'plinth', 'timber', 'uprightApron'),
  joint('FS1_IW1', 'x--X', 'opaque', 'wallOnSlab'),
  joint('FS1_IW2', 'o--O', 'opaque', 'wallOnSlab', 'bearing'),
  joint('EW1_RO1_ea1', 'xxx-', 'opaque', 'eaves'),
  joint('EW2_RO1_ea1', 'ooo-', 'opaque', 'eaves', 'timber'),
  joint('EW2_RO1_ea2', 'ooo-', 'opaque', 'eaves', 'timber', 'reinforced'),
  joint('EW1_RO1_CE1', 'ooo-', 'opaque', 'eaves', 'coldRoof'),
  joint('EW1_RO1_ve1', 'xxx-', 'opaque', 'verge'),
  joint('EW1_RO1_pp1', 'OOO-', 'opaque', 'parapet'),
  joint('RO1_RWB1_1', '--x-', 'roof-sill', 'roofSill'),
  joint('RO1_RWH1_1', '--x-', 'roof-head', 'roofHead'),
  joint('RO1_RWJ1_1', '--x-', 'roof-jamb', 'roofJamb'),
  joint('EW1_OB1_1', 'xx--', 'sill', 'sill'),
  joint('EW1_OB1_2', '----', 'sill', 'sill', 'offset'),
  joint('EW1_FB1_1', '----', 'sill', 'sill', 'fixed'),
  joint('EW1_FB1_2', '----', 'sill', 'sill', 'fixed', 'offset'),
  joint('FS1_OT1_1', 'xx-x', 'threshold', 'threshold'),
  joint('EW1_OJ1_1', '----', 'jamb', 'jamb'),
  joint('EW1_OJ1_1a', 'xx--', 'jamb', 'jamb', 'covered'),
  joint('EW1_OJ1_2', '----', 'jamb', 'jamb', 'offset'),
  joint('EW1_OJ1_2a', '----', 'jamb', 'jamb', 'offset', 'covered'),
  joint('EW1_FJ1_2', '----', 'jamb', 'jamb', 'fixed'),
  joint('EW1_FJ1_2a', '----', 'jamb', 'jamb', 'fixed', 'covered'),
  joint('EW1_OH1_2a', 'xx--', 'head', 'head'),
  joint('EW1_OH1_2a_V1', '----', 'head', 'head', 'blind'),
  joint('EW1_OJ1_2a_V1', '----', 'jamb', 'jamb', 'blind'),
  joint('EW1_EW1_CE1_BC1', '----', 'opaque', 'balcony'),
  joint('EW1_EW2_CE1_BC1', '----', 'opaque', 'balcony', 'overBasement'),
  joint('EW1_EW2_CE1_BC1_ST1_1', '----', 'balcony-threshold', 'threshold', 'toBalcony'),
];

/** The English text's codes, where they differ. */
const ALIASES = new Map([['FS1_OB1_1', 'FS1_OT1_1']]);

/** In any case, and with spaces or hyphens for underscores. */
export function findDetail<One extends Detail>(table: readonly One[], code: string | undefined): One | undefined {
  const typed = (code ?? '')
    .trim()
    .toUpperCase()
    .replace(/[\s_-]+/g, '_');
  const wanted = ALIASES.get(typed) ?? typed;
  return table.find((one) => one.code.toUpperCase() === wanted);
}

function markOf(one: Detail | undefined, category: Category | undefined): string {
  return (category && one?.marks[CATEGORIES.indexOf(category)]) ?? '-';
}

export function demandOf(one: Detail | undefined, category: Category | undefined): Demand {
  const mark = markOf(one, category).toLowerCase();
  return mark === 'x' ? 'required' : mark === 'o' ? 'conditional' : 'none';
}

export const isGermanOnly = (one: Detail, category: Category) => 'XO'.includes(markOf(one, category));

export const isOpaque = (role: Role) => role === 'opaque' || role === 'inner-corner';
export const isThreshold = (role: Role) => role === 'threshold' || role === 'balcony-threshold';
