import { inputKey } from '../../../review/energy-models/model/keys.ts';
import type { XmlElement } from '../../xml.ts';
import { NUMBER, type Reading } from './fields.ts';
import { uniqueNames } from './ids.ts';
import { toSi } from './units.ts';

const LEFT_OUT = new RegExp(
  `^(?:${[
    // People, and free notes, which may name them.
    'ProjectData|CommentForm|Remarks',
    // How the model is shown.
    'Color\\w*|IdentNrColor[IE]|Visual|Unit|Unit_\\w+|OK|Error|LastData\\w+',
    // The dynamic simulation's results and state.
    'MainResults|ControlSum\\w+|IndexFirstCurveResults|IndexMonthCalc|LastCalculationScope|PreliminaryCalcTime',
    'CountCurvesTmpFileResult|CountTotalStepsCalc|CountStepsEffectiveCalc|\\w+ByteResFile|LayersInitialRelativeHumidity',
    // A material's moisture curves, which an IP save converts without saying so.
    'MoistureStorageFunction|LiquidTransportCoefficient\\w+|\\w+(?:Moisture|Temperature)Dependent',
  ].join('|')})$`,
);
const BLANK = /^(?:|----|ndef)$/;
/** Their labels hold a unit or another item's name, and would change with it. */
const CODE_ONLY = /^(?:HeightUtilizationLevel|RoomCategory|IdentNr\w+)$/;
const DIGITS = 6;

const childText = (element: XmlElement, name: string) =>
  element.children.find((child) => child.name === name)?.text.trim();

function valueOf({ name, text, attributes }: XmlElement, listUnit: string | undefined): string {
  const raw = text.trim();
  // A folder's name is often a person's.
  if (name.includes('FileName') || name.endsWith('_dll')) return raw.slice(raw.search(/[^\\/]*$/));
  const label = attributes.choice?.trim();
  if (label && !CODE_ONLY.test(name)) return `${label} (${raw})`;
  if (!NUMBER.test(raw)) return raw;
  const given = attributes.unit ?? listUnit;
  if (given === undefined && Number.isInteger(Number(raw))) return String(Number(raw));
  const { value, unit } = toSi(Number(raw), given ?? '-', name);
  const digits = String(Number(value.toPrecision(DIGITS)));
  return unit === '-' ? digits : `${digits} ${unit}`;
}

/** An item goes by its name or number, so that its path does not change when another is put before it. */
function stepOf(item: XmlElement, position: number): string {
  return (
    childText(item, 'Name') || childText(item, 'IdentNr') || childText(item, 'IdentNrZone') || String(position + 1)
  );
}

/** Every figure, choice and text under `root` that the reading has not taken. */
export function listOtherInputs(root: XmlElement, { taken, keys }: Reading): Record<string, string> {
  const found: [string, string][] = [];
  const visit = (parent: XmlElement, path: string) => {
    const isList = parent.attributes.count !== undefined || parent.children[0]?.attributes.index !== undefined;
    const unique = uniqueNames();
    parent.children.forEach((child, position) => {
      const isLeaf = child.children.length === 0;
      if (taken.has(child) || (isLeaf && BLANK.test(child.text.trim())) || LEFT_OUT.test(child.name)) return;
      const step = inputKey(unique(isList ? stepOf(child, position) : child.name));
      const key = keys.get(child) ?? (path ? `${path}/${step}` : step);
      if (isLeaf) found.push([key, valueOf(child, isList ? parent.attributes.unit : undefined)]);
      else visit(child, key);
    });
  };
  visit(root, '');
  return Object.fromEntries(found);
}
