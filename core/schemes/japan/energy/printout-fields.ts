import type { Facts } from '../../../review/facts.ts';
import { defineFields, field, type ChoiceField, type Field, type NumberField } from '../../../review/fields.ts';
import { fieldTexts as texts } from './fields.texts.ts';

const HOME_END_USES = ['heating', 'cooling', 'ventilation', 'hotWater', 'lighting'] as const;
const OTHER_END_USES = ['airConditioning', 'ventilation', 'lighting', 'hotWater', 'lifts'] as const;

/** As the printout names them. A bare "設計一次" is left alone: it may or may not include other energy. */
const HEADINGS = {
  design: '設計',
  standard: '基準',
  heating: '暖房',
  cooling: '冷房',
  airConditioning: '空調',
  ventilation: '換気',
  hotWater: '給湯',
  lighting: '照明',
  lifts: '昇降機',
};

const megajoules = field.number('MJ/yr', { min: 0 });
const headed = (...headings: string[]) => ({ ...megajoules, pastedAs: { headings } });

const SHARED = defineFields(texts, 'printout', {
  designSum: headed(),
  standardSum: field.number('MJ/yr', { above: 0, pastedAs: { headings: [] } }),
  other: headed('その他', 'その他の設備', 'その他設備'),
  pvOwnUse: headed('太陽光発電(PV)', 'PV自家消費'),
  // A bare 発電量 would also take the column of cogeneration's.
  pvGenerated: headed('発電量(太陽光発電)', '太陽光発電量', 'PV発電量'),
  cgsOwnUse: headed('コージェネレーション設備(CGS)'),
  cgsSold: headed('売電量に係る控除量'),
  xmlId: field.text(),
  // Enough PV or cogeneration makes a design total negative.
  printedDesignMj: field.number('MJ/yr'),
  printedDesignWithoutPvMj: field.number('MJ/yr'),
  printedStandardMj: field.number('MJ/yr', { above: 0 }),
  printedDesignGj: field.number('GJ/yr'),
  printedLimitGj: field.number('GJ/yr', { above: 0 }),
  printedInductionDesignGj: field.number('GJ/yr'),
  printedInductionLimitGj: field.number('GJ/yr', { above: 0 }),
});

const MODEL = defineFields(texts, 'model', {
  beim: field.number('none', { min: -99, max: 99 }),
  beimWithoutPv: field.number('none', { min: -99, max: 99 }),
  beimAllPv: field.number('none', { min: -99, max: 99 }),
  meetsBase: field.yesNo(),
  meetsLarge: field.yesNo(),
  meetsInduction: field.yesNo(),
});

type When = (facts: Facts) => boolean;

/** The same questions, asked of another thing. */
function rehome<Own extends Record<string, Field>>(own: Own, on: string, prefix: string): Own {
  const entries = Object.entries(own).map(([name, one]) => [
    name,
    { ...one, on, key: `${texts.namespace}.${prefix}.${name}` },
  ]);
  return Object.fromEntries(entries) as Own;
}

/** The fields of one printout of the official program. */
export interface Printout {
  /** By end use, unless this says totals. */
  entry: ChoiceField<'end-uses' | 'totals'>;
  design: readonly NumberField[];
  standard: readonly NumberField[];
  fields: typeof SHARED;
  isOfHomes: boolean;
}

export function definePrintout(
  on: string,
  prefix: string,
  endUses: 'home' | 'other',
  entry: Printout['entry'],
): Printout {
  const asTotals: When = (facts) => facts.get(entry) === 'totals';
  const rows = (side: 'design' | 'standard') =>
    (endUses === 'home' ? HOME_END_USES : OTHER_END_USES).map((name): NumberField => {
      const label = texts.say(side, { endUse: texts.say(`endUse.${name}`) });
      const key = `${texts.namespace}.${prefix}.${side}.${name}`;
      const [endUse, column] = [HEADINGS[name], HEADINGS[side]];
      const asked = headed(
        endUse + column,
        column + endUse,
        `${endUse}(${column})`,
        `${endUse}設備${column}一次`,
        `${column}一次${endUse}`,
      );
      return { ...asked, on, key, label, help: undefined, optionLabels: {}, when: (facts) => !asTotals(facts) };
    });
  const own = rehome(SHARED, on, prefix);
  const sums = { designSum: { ...own.designSum, when: asTotals }, standardSum: { ...own.standardSum, when: asTotals } };
  return {
    entry,
    design: rows('design'),
    standard: rows('standard'),
    fields: { ...own, ...sums },
    isOfHomes: endUses === 'home',
  };
}

export type ModelFields = typeof MODEL;
export const defineModel = (on: string, prefix: string): ModelFields => rehome(MODEL, on, prefix);
