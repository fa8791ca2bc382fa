import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { BUILDING, REVIEW } from '../../../review/project.ts';
import { mayHaveCommonParts, mayHaveDwellings, mayHaveNonResidential, site } from '../common/fields.ts';
import { fieldTexts as texts } from './fields.texts.ts';
import { defineModel, definePrintout } from './printout-fields.ts';
import { EDITIONS, USES } from './terms.ts';

export const ENERGY_ROUTES = ['calculated', 'prescriptive', 'induction-prescriptive'] as const;
export type EnergyRoute = (typeof ENERGY_ROUTES)[number];

const ENTRIES = ['end-uses', 'totals'] as const;

export const isHouse = (facts: Facts): boolean => facts.get(site.kind) === 'house';
/** A block typed as one set of totals, which include any common parts. */
export const isBlockAsOne = (facts: Facts): boolean =>
  mayHaveCommonParts(facts) && facts.get(energy.blockEntry) === 'as-one';
export const isByDwelling = (facts: Facts): boolean => mayHaveCommonParts(facts) && !isBlockAsOne(facts);
export const ratesCommonParts = (facts: Facts): boolean =>
  isByDwelling(facts) && facts.get(energy.commonParts) === 'rated';
export const isByModel = (facts: Facts): boolean =>
  mayHaveNonResidential(facts) && facts.get(energy.method) === 'model';
export const isByStandardInput = (facts: Facts): boolean => mayHaveNonResidential(facts) && !isByModel(facts);
export const mayBeOld = (facts: Facts): boolean => ['extension', 'existing'].includes(facts.get(site.works) ?? '');
const claimsRelief = (facts: Facts): boolean => mayBeOld(facts) && (facts.get(energy.existedIn) ?? 'no') !== 'no';

export const energy = defineFields(texts, BUILDING, {
  existedIn: field.choice(['no', '2022', '2016'], { when: mayBeOld }),
  renovatedPartComplies: field.yesNo({ when: claimsRelief }),
  blockEntry: field.choice(['by-dwelling', 'as-one'], { when: mayHaveCommonParts }),
  commonParts: field.choice(['none', 'not-rated', 'rated'], { when: isByDwelling }),
  homeEntry: field.choice(ENTRIES, { when: mayHaveDwellings }),
  homeVersion: field.text({ when: mayHaveDwellings }),
  commonEntry: field.choice(ENTRIES),
  commonVersion: field.text(),
  method: field.choice(['standard-input', 'model']),
  useEntry: field.choice(ENTRIES, { when: isByStandardInput }),
  useVersion: field.text(),
  modelXmlId: field.text(),
  printedBpi: field.number('none', { above: 0, max: 99, when: isByStandardInput }),
  bpim: field.number('none', { above: 0, max: 99, when: isByModel }),
});

export const editionChoice = defineFields(texts, REVIEW, { edition: field.choice(EDITIONS) });

export const dwellingEnergy = defineFields(texts, 'dwelling', { route: field.choice(ENERGY_ROUTES) });

/** At a dwelling. It is calculated unless it says otherwise. */
export const energyRouteOf = (facts: Facts): EnergyRoute =>
  isBlockAsOne(facts) ? 'calculated' : (facts.get(dwellingEnergy.route) ?? 'calculated');

export const use = defineFields(texts, 'jp-use', {
  name: field.text(),
  category: field.choice(USES),
  floorArea: field.number('m2', { above: 0 }),
  designPal: field.number('MJ/m2/yr', { above: 0 }),
  standardPal: field.number('MJ/m2/yr', { above: 0 }),
  perimeterArea: field.number('m2', { above: 0 }),
});

export const uses = defineList(texts, { kind: 'jp-use', parent: BUILDING, fields: use, name: use.name });

/** Of a detached house, or of a block typed as one. */
export const homePrintout = definePrintout(BUILDING, 'home', 'home', energy.homeEntry);
export const dwellingPrintout = definePrintout('dwelling', 'dwelling', 'home', energy.homeEntry);
export const commonPrintout = definePrintout(BUILDING, 'common', 'other', energy.commonEntry);
export const usePrintout = definePrintout(uses.kind, 'use', 'other', energy.useEntry);

/** The model-building method's results for the whole non-residential part, and for one use of several. */
export const partModel = defineModel(BUILDING, 'model');
export const useModel = defineModel(uses.kind, 'useModel');
