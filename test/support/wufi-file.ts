import { readWufi } from '../../core/formats/models/wufi/index.ts';
import { readXml } from '../../core/formats/xml.ts';
import type { EnergyModel } from '../../core/review/energy-models/model/index.ts';
import { HOUSE } from './wufi-house.ts';

type Tree = Record<string, unknown>;

/**
 * By the end of a path of element names: `'Zone/FloorArea'`, `'Component[Roof]/Absorption'` (an item by its Name, or by
 * its position from 1). A path changes every element that it fits, and adds its last step where that is missing.
 * The value is a figure, text or flag; `null` for a blank; `undefined` to take the element out; `inUnit(68, '°F')`;
 * elements, such as `{ Room: [{ Name: 'Bath' }] }`; or a function of what was there.
 */
export type WufiOverrides = Record<string, unknown>;

export const inUnit = (value: unknown, unit: string) =>
  Array.isArray(value) ? { '@unit': unit, Item: value } : { '@unit': unit, '#text': value };

const isTree = (value: unknown): value is Tree => typeof value === 'object' && value !== null;
const escape = (text: unknown) => String(text).replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/"/g, '&quot;');

function childrenOf(tree: Tree, step: string): Tree[] {
  const [, name = '', pick] = /^(\w+)(?:\[(.*)\])?$/.exec(step) ?? [];
  const all = [tree[name]].flat().filter(isTree);
  return all.filter((one, at) => pick === undefined || one.Name === pick || String(at + 1) === pick);
}

const everyTree = (tree: Tree): Tree[] => [tree, ...Object.values(tree).flat().filter(isTree).flatMap(everyTree)];

function override(root: Tree, path: string, value: unknown): void {
  const steps = path.split('/');
  const last = steps.pop() ?? '';
  const fitting = steps.reduce((trees, step) => trees.flatMap((tree) => childrenOf(tree, step)), everyTree(root));
  const parents = steps.length > 0 ? fitting : last in root ? [root] : fitting.filter((tree) => last in tree);
  if (parents.length === 0 || !/^\w+$/.test(last)) throw new Error(`The test house has nothing at ${path}`);
  for (const parent of parents) parent[last] = copy(typeof value === 'function' ? value(parent[last]) : value);
}

/** Unlike structuredClone, it parts the items that share an object. */
function copy<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copy) as Value;
  return isTree(value)
    ? (Object.fromEntries(Object.entries(value).map(([key, one]) => [key, copy(one)])) as Value)
    : value;
}

function write(name: string, value: unknown, index = ''): string {
  if (value === undefined) return '';
  if (Array.isArray(value)) return value.map((item, at) => write(name, item, ` index="${at}"`)).join('');
  if (!isTree(value)) return `<${name}${index}>${escape(value ?? '')}</${name}>\n`;
  const entries = Object.entries(value);
  const list = Object.values(value).find(Array.isArray);
  const attributes = [
    ...entries.filter(([key]) => key.startsWith('@')),
    ...(list && !('@count' in value) ? [['@count', list.length]] : []),
  ];
  const children = entries.filter(([key]) => /^\w/.test(key)).map(([key, child]) => write(key, child));
  const content = '#text' in value ? escape(value['#text']) : `\n${children.join('')}`;
  return `<${name}${index}${attributes.map(([key, text]) => ` ${String(key).slice(1)}="${escape(text)}"`).join('')}>${content}</${name}>\n`;
}

/** A two-storey house of our own invention, 10 × 8 × 6 m with 140 m² of floor, that passes the Phius audit. */
export function wufiXml(overrides: WufiOverrides = {}): string {
  const root: Tree = copy(HOUSE);
  for (const [path, value] of Object.entries(overrides)) override(root, path, value);
  return write('WUFIplusProject', root);
}

export const wufiFile = (overrides: WufiOverrides = {}) => Buffer.from(wufiXml(overrides));

/** The file's first case, as read. */
export const wufiModel = (overrides: WufiOverrides = {}) =>
  readWufi(readXml(wufiXml(overrides)), 'house.xml')[0] as EnergyModel;
