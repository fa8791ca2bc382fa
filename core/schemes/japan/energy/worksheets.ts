import { toNumber } from '../../../base/exact.ts';
import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import { dwelling, dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Field } from '../../../review/fields.ts';
import type { List } from '../../../review/lists.ts';
import type { Derived, Form, ListUse, Worksheet } from '../../../review/scheme.ts';
import { Trace } from '../../../review/trace.ts';
import { incomplete } from '../../../review/verdicts.ts';
import { mayHaveDwellings, mayHaveNonResidential } from '../common/fields.ts';
import { describeEdition, editionByDate } from './case.ts';
import { judgePairs, pairsOf } from './differences.ts';
import * as typed from './fields.ts';
import { energy, use, uses } from './fields.ts';
import { inGj, judgeEnergy } from './judge.ts';
import type { Printout } from './printout-fields.ts';
import { needEnergy, type Part, type Scope } from './read.ts';
import type { StandardOf } from './rules.ts';
import { energyTexts as texts } from './texts.ts';

type When = (facts: Facts) => boolean;
interface Judging {
  standardOf: StandardOf;
  mayAskPal: When;
}

export const editionForm: Form = {
  id: 'jp-edition',
  title: texts.say('edition'),
  fields: [typed.editionChoice.edition, energy.existedIn, energy.renovatedPartComplies],
  derived: [
    {
      label: texts.say('edition.byDate'),
      value(facts) {
        const edition = editionByDate(facts);
        return edition && describeEdition(edition);
      },
    },
  ],
};

const partAt = (facts: Facts, scope: Scope): Part | undefined => needEnergy(Trace.quiet(facts), scope)?.parts[0];

function indexColumns(scope: Scope, withSums: boolean): Derived[] {
  const indices = (facts: Facts) => partAt(facts, scope)?.figures.indices;
  const sums = (['y', 'z0', 'z1'] as const).map((name) => ({
    label: texts.say(name),
    value(facts: Facts) {
      const found = indices(facts);
      return found && inGj(found[name]);
    },
  }));
  const beis = (['bei1', 'bei0'] as const).map((name) => ({
    label: texts.say(name),
    value(facts: Facts) {
      const found = indices(facts);
      return found && quantity(toNumber(found[name].value), 'none', 2);
    },
  }));
  return withSums ? [...sums, ...beis] : beis;
}

function split({ design, standard, fields }: Printout) {
  const { designSum, standardSum, other, pvOwnUse, pvGenerated, cgsOwnUse, cgsSold, xmlId, ...printed } = fields;
  const rest = [other, pvOwnUse, pvGenerated, cgsOwnUse, cgsSold, xmlId];
  return { design, standard, sums: [designSum, standardSum], rest, printed: Object.values(printed) };
}

/** What our sums give for each printed figure. */
function ourColumns(printout: Printout, scope: Scope): Derived[] {
  return split(printout).printed.map(({ label, unit }, at) => ({
    label: texts.say('printed.ours', { label }),
    unit,
    value(facts) {
      const part = partAt(facts, scope);
      return part && pairsOf(part)[at]?.ours;
    },
  }));
}

const printedTexts = { title: texts.say('form.printed'), help: texts.say('form.printed.help') };

function printoutForms(id: string, printout: Printout, scope: Scope, when: When): Form[] {
  const { design, standard, sums, rest, printed } = split(printout);
  const rows = design.flatMap((one, at) => [one, ...standard.slice(at, at + 1)]);
  return [
    {
      id,
      title: texts.say('form.figures'),
      when,
      fields: [...rows, ...sums, ...rest],
      derived: indexColumns(scope, true),
    },
    { id: `${id}-printed`, ...printedTexts, when, fields: printed, derived: ourColumns(printout, scope) },
  ];
}

interface Grid {
  list: List;
  printout: Printout;
  scope: Scope;
  when: When;
  /** The columns before the figures, the name first. */
  lead: readonly Field[];
  help: Message;
}

function printoutGrids({ list, printout, scope, when, lead, help }: Grid, judging?: Judging): ListUse[] {
  const { design, standard, sums, rest, printed } = split(printout);
  // A grid for each way of typing, so that a paste meets no idle columns.
  const figures = (asTotals: boolean): ListUse => ({
    list,
    title: texts.say('form.figures'),
    help,
    when: (facts) => when(facts) && asTotals === (facts.get(printout.entry) === 'totals'),
    fields: [...lead, ...(asTotals ? sums : [...design, ...standard]), ...rest],
    derived: indexColumns(scope, false),
    verdict:
      judging &&
      ((row) => {
        const standardApplied = judging.standardOf(row);
        return standardApplied ? judgeEnergy(row, scope, standardApplied) : incomplete();
      }),
  });
  const totals: ListUse = {
    list,
    ...printedTexts,
    when,
    fields: [...lead.slice(0, 1), ...printed],
    isPrinted: (facts) => facts.list(list).some(({ values }) => printed.some(({ key }) => key in values)),
    verdict(row) {
      const found = needEnergy(row, scope);
      return found ? judgePairs(found.parts.flatMap(pairsOf)) : incomplete();
    },
  };
  return [figures(false), figures(true), totals];
}

function isOnePrintout(facts: Facts): boolean {
  if (!typed.isHouse(facts)) return typed.isBlockAsOne(facts);
  return facts.list(dwellings).every((thing) => typed.energyRouteOf(facts.at(thing)) === 'calculated');
}

function homeParts(judging?: Judging): Worksheet['parts'] {
  const lead = [dwelling.name, typed.dwellingEnergy.route];
  const grid = { list: dwellings, printout: typed.dwellingPrintout, when: typed.isByDwelling, lead };
  const fields = [energy.blockEntry, energy.commonParts, energy.homeEntry, energy.homeVersion];
  return [
    { id: 'jp-energy-homes', title: texts.say('form.method'), when: mayHaveDwellings, fields },
    { list: dwellings, title: typed.dwellingEnergy.route.label, when: typed.isHouse, fields: lead },
    ...printoutForms('jp-energy-home', typed.homePrintout, 'residential', isOnePrintout),
    ...printoutGrids({ ...grid, scope: 'dwelling', help: texts.say('grid.dwellings.help') }, judging),
  ];
}

function nonResidentialParts(judging?: Judging): Worksheet['parts'] {
  const mayAskPal = (facts: Facts) => mayHaveNonResidential(facts) && (judging?.mayAskPal(facts) ?? true);
  const grid = { list: uses, printout: typed.usePrintout, when: typed.isByStandardInput, lead: [use.name] };
  const method = [energy.method, energy.useEntry, energy.useVersion];
  const model = [...Object.values(typed.partModel), energy.modelXmlId];
  return [
    { id: 'jp-energy-uses', title: texts.say('form.method'), when: mayHaveNonResidential, fields: method },
    { list: uses, when: mayHaveNonResidential, fields: [use.name, use.category, use.floorArea] },
    ...printoutGrids({ ...grid, scope: 'use', help: texts.say('grid.uses.help') }, judging),
    { id: 'jp-energy-model', title: texts.say('form.model'), when: typed.isByModel, fields: model },
    {
      list: uses,
      title: texts.say('grid.model'),
      help: texts.say('grid.model.help'),
      when: (facts) => !judging && typed.isByModel(facts) && facts.list(uses).length > 1,
      fields: [use.name, ...Object.values(typed.useModel)],
    },
    {
      list: uses,
      title: texts.say('grid.pal'),
      when: (facts) => mayAskPal(facts) && typed.isByStandardInput(facts),
      fields: [use.name, use.designPal, use.standardPal, use.perimeterArea],
    },
    { id: 'jp-energy-bpi', title: texts.say('pal'), when: mayAskPal, fields: [energy.printedBpi, energy.bpim] },
  ];
}

export function energyWorksheets(judging?: Judging): Worksheet[] {
  const sheet = { screen: 'calculations', group: texts.say('section') } as const;
  const ruleIds = [...(judging ? ['jp-energy'] : []), 'jp-printed', 'jp-program'];
  const commonMethod = [energy.commonEntry, energy.commonVersion];
  return [
    {
      ...sheet,
      id: 'jp-energy-homes',
      title: texts.say('sheet.homes'),
      when: mayHaveDwellings,
      parts: homeParts(judging),
      ruleIds,
    },
    {
      ...sheet,
      id: 'jp-energy-common',
      title: energy.commonParts.label,
      when: typed.ratesCommonParts,
      parts: [
        { id: 'jp-energy-common', title: texts.say('form.method'), when: typed.ratesCommonParts, fields: commonMethod },
        ...printoutForms('jp-energy-common-figures', typed.commonPrintout, 'common', typed.ratesCommonParts),
      ],
      ruleIds,
    },
    {
      ...sheet,
      id: 'jp-energy-uses',
      title: texts.say('sheet.uses'),
      when: mayHaveNonResidential,
      parts: nonResidentialParts(judging),
      ruleIds: judging ? [...ruleIds, 'jp-pal', 'jp-extent'] : ruleIds,
    },
  ];
}
