import type { Message } from '../../base/messages.ts';
import { measureIn, quantity, type Measure, type Quantity } from '../../base/quantity.ts';
import { convert } from '../../base/units.ts';
import { BOUNDARY_SET_IDS, BOUNDARY_SETS } from '../../physics/glazing/boundary-sets.ts';
import { RANGES } from '../../physics/glazing/ranges.ts';
import type { Facts } from '../facts.ts';
import { defineFields, field, readField, type ChoiceField, type Field } from '../fields.ts';
import { defineList } from '../lists.ts';
import type { Thing } from '../project.ts';
import { declaredTexts as texts, glazingTexts } from './texts.ts';

const OTHER_SETS = ['iso-52022-1', 'iso-52022-3', 'other'] as const;
const DECLARED_SETS = [...BOUNDARY_SET_IDS, ...OTHER_SETS] as const;
export type DeclaredSet = (typeof DECLARED_SETS)[number];

const FIGURES = ['u', 'solarGain', 'shadedGain', 'gTot'] as const;
export type DeclaredFigure = (typeof FIGURES)[number];
export type Scope = 'glazing' | 'window';

/** Sizes this close are one size, typed in other units. */
const SAME_SIZE_M = 0.005;
/** How far calculation and calorimeter lie apart in BRI Data No. 161, chapter 3. */
const MEASURING_MARGIN: Partial<Record<DeclaredFigure, number>> = { solarGain: 0.05, shadedGain: 0.065 };

const SET_NAMES = Object.fromEntries([
  ...BOUNDARY_SET_IDS.map((id) => [id, BOUNDARY_SETS[id].name]),
  ...OTHER_SETS.map((id) => [id, texts.say(`set.${id}`)]),
]) as Record<DeclaredSet, Message>;

export const nameOfSet = (set: DeclaredSet): Message => SET_NAMES[set];

interface WindowSize {
  widthM: number;
  heightM: number;
}

export interface Declared {
  figure?: DeclaredFigure | undefined;
  value?: Measure | undefined;
  set?: DeclaredSet | undefined;
  scope?: Scope | undefined;
  size?: WindowSize | undefined;
}

/** One of our figures. It has no value while it lacks input. */
export interface Ours {
  figure: DeclaredFigure;
  set: DeclaredSet;
  scope: Scope;
  size?: WindowSize | undefined;
  value: number | undefined;
  /** Why it stands beside no declared value, though set and scope agree. */
  unlike?: Message | undefined;
}

export type Beside =
  | { isComparable: true; ours: Quantity; difference: Quantity; remark: Message | undefined }
  | { isComparable: false; reason: Message };

/** A list of declared values, of kind `kind`, in each thing of kind `parent`. */
export function defineDeclared(kind: string, parent: string) {
  const isU = (facts: Facts): boolean => facts.get(fields.figure) === 'u';
  const isGain = (facts: Facts): boolean => facts.get(fields.figure) !== undefined && !isU(facts);
  const isWindow = (facts: Facts): boolean => facts.get(fields.scope) === 'window';
  const side = field.number('m', { above: 0, max: 100, when: isWindow });
  const shared = defineFields(texts, 'glazing-declared', {
    figure: field.choice(FIGURES),
    u: field.number('W/m2K', { ...RANGES.ug, sourced: true, when: isU }),
    gain: field.number('none', { ...RANGES.share, sourced: true, when: isGain }),
    set: field.choice<DeclaredSet>([]),
    scope: field.choice(['glazing', 'window']),
    width: side,
    height: side,
  });
  const set: ChoiceField<DeclaredSet> = { ...shared.set, options: DECLARED_SETS, optionLabels: SET_NAMES };
  const moved = Object.entries<Field>({ ...shared, set }).map(([name, one]) => [name, { ...one, on: kind }]);
  const fields = Object.fromEntries(moved) as typeof shared;
  const valueField = (thing: Thing) => (readField(thing, fields.figure) === 'u' ? fields.u : fields.gain);

  function read(thing: Thing): Declared {
    const [widthM, heightM] = [readField(thing, fields.width), readField(thing, fields.height)];
    return {
      figure: readField(thing, fields.figure),
      value: thing.values[valueField(thing).key] as Measure | undefined,
      set: readField(thing, fields.set),
      scope: readField(thing, fields.scope),
      size: widthM === undefined || heightM === undefined ? undefined : { widthM, heightM },
    };
  }
  return {
    list: { ...defineList(texts, { kind: 'glazing-declared', parent, fields }), kind },
    fields,
    read,
    valueField,
  };
}

const metres = (value: number) => quantity(value, 'm', 3);
export const isSameSize = (a: WindowSize, b: WindowSize) =>
  Math.abs(a.widthM - b.widthM) <= SAME_SIZE_M && Math.abs(a.heightM - b.heightM) <= SAME_SIZE_M;

function remarkOn(figure: DeclaredFigure, declared: Measure, ours: Quantity, difference: number): Message | undefined {
  const decimals = declared.decimal.split('.')[1]?.length ?? 0;
  const off = Math.abs(convert(ours.value, ours.unit, declared.unit) - Number(declared.decimal));
  // "1" is more likely 1.0 than anything from 0.5 to 1.5, and a gain has two decimals.
  if (off <= 0.5 * 10 ** -Math.max(decimals, declared.unit === 'W/m2K' ? 1 : 2)) return texts.say('rounding');
  if (figure === 'u') return difference < 0 ? texts.say('better') : undefined;
  const margin = MEASURING_MARGIN[figure];
  return margin && Math.abs(difference) < margin
    ? texts.say('measured', { margin: quantity(margin, 'none') })
    : undefined;
}

/** Ours under the same boundary set, scope and size, or else why there is none. */
export function standBeside({ figure, value, set, scope, size }: Declared, all: readonly Ours[]): Beside {
  const apart = (reason: Message): Beside => ({ isComparable: false, reason });
  if (!figure || !value || !set || !scope) return apart(texts.say('why.incomplete'));
  if (set === 'other') return apart(texts.say('why.unstated'));
  const ofFigure = all.filter((one) => one.figure === figure);
  if (ofFigure.length === 0) return apart(texts.say('why.figure'));
  const ofScope = ofFigure.filter((one) => one.scope === scope);
  if (ofScope.length === 0) return apart(texts.say(`why.${scope}`));
  const ofSet = ofScope.filter((one) => one.set === set);
  const sets = [...new Set(ofScope.map((one) => one.set))].map(nameOfSet);
  const match = ofSet.find((one) => size && one.size && isSameSize(size, one.size)) ?? ofSet[0];
  if (!match) return apart(texts.say('why.set', { set: nameOfSet(set), ours: sets }));
  if (match.unlike) return apart(match.unlike);
  if (scope === 'window' && !size) return apart(texts.say('why.noSize'));
  if (scope === 'window' && size && match.size && !isSameSize(size, match.size)) {
    const theirs = { width: metres(size.widthM), height: metres(size.heightM) };
    const own = { ourWidth: metres(match.size.widthM), ourHeight: metres(match.size.heightM) };
    return apart(texts.say('why.size', { ...theirs, ...own }));
  }
  if (match.value === undefined) return apart(texts.say('why.missing', { set: nameOfSet(set) }));
  const ours = quantity(match.value, figure === 'u' ? 'W/m2K' : 'none', 3);
  const difference = measureIn(ours.unit, value) - ours.value;
  return {
    isComparable: true,
    ours,
    difference: { ...ours, value: difference },
    remark: remarkOn(figure, value, ours, difference),
  };
}

/** "U-value (EN 673:2011)". */
export function describeDeclared({ figure, set }: Declared): Message {
  if (!figure) return texts.say('list.glazing-declared.one');
  const name = texts.say(`glazing-declared.figure.${figure}`);
  return set ? glazingTexts.say('figureUnder', { figure: name, set: nameOfSet(set) }) : name;
}
