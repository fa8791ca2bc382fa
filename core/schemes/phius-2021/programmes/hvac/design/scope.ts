import { field } from '../../../../../review/fields.ts';
import { BUILDING, REVIEW } from '../../../../../review/project.ts';
import { mayBeNonResidential, mayBeResidential } from '../../../fields.ts';
import { systems } from '../../../site-facts.ts';
import { commonSpaces } from '../../lists.ts';
import { raterScope } from '../../rater/scope.ts';
import { all, either, is, mayBe, mayHave } from '../conditions.ts';
import { blanks, namedList } from '../declare.ts';
import { addressLine, blank, data, from, orNa } from '../lines.ts';

export { commonSpaces, unitPlans } from '../../lists.ts';
export const ventilationSystems = namedList('phius-hvac-ventilation');
export const loadCases = namedList('phius-hvac-loads');
export const sharedSystems = namedList('phius-hvac-shared');
export const coolingEquipment = namedList('phius-hvac-cooling');
export const heatingEquipment = namedList('phius-hvac-heating');
export const unitCooling = namedList('phius-hvac-unit-cooling');
export const unitFurnaces = namedList('phius-hvac-furnace');

export const mayCool = mayBe(systems.mechanicalCooling, true);
const mayDuctDwellings = all(mayBeResidential, mayBe(systems.ductedConditioning, true));

/** These stand for the N/A boxes that cover a whole part of a form. */
export const has = blanks(BUILDING, {
  hasGarage: field.yesNo(),
  hasDuctedDwellings: field.yesNo({ when: mayDuctDwellings }),
  hasSizedEquipment: field.yesNo({ when: mayDuctDwellings }),
  hasSharedSystems: field.yesNo(),
  hasHeating: field.yesNo(),
  hasHydronics: field.yesNo(),
  hasUnitCooling: field.yesNo({ when: mayCool }),
  hasUnitFurnaces: field.yesNo(),
});

/** What is not residential is treated as common space. */
export const mayHaveCommonSpaces = either(mayBeNonResidential, mayHave(raterScope.commonSpaces, commonSpaces));

/** The rater’s forms ask the same, so the answer is shared. */
export const commonSpacesQuestion = blank(raterScope.commonSpaces);

export const mayHaveDuctedDwellings = all(mayDuctDwellings, mayBe(has.hasDuctedDwellings, true));

export const grading = blanks(REVIEW, { commonSpacesGraded: field.yesNo({ when: mayHaveCommonSpaces }) });
export const areCommonSpacesGraded = is(grading.commonSpacesGraded, true);

export const designer = blanks(REVIEW, {
  designerName: field.text(),
  designerCompany: field.text(),
  designDate: field.date(),
  designClient: field.choice(['builder', 'agent', 'contractor']),
  designClientCompany: field.text(),
});

export const OVERVIEW_LINES = from(
  '1.1',
  data('designer', [designer.designerName, designer.designerCompany, designer.designDate]),
  blank(designer.designClient),
  orNa(blank(designer.designClientCompany)),
  addressLine,
);
