import { choiceTexts } from '../wording.ts';

const PROGRAMME = 'ENERGY STAR Multifamily New Construction, Version 1 / 1.1 / 1.2 (Rev. 02)';
const HOW = 'Tick a line that has no N/A box when its case does not arise. A number in brackets is not the form’s own.';

export const FORM_TEXTS = {
  'hvac-design': 'HVAC design report',
  'hvac-design.citation': `${PROGRAMME}, National HVAC Design Report`,
  'hvac-design.help': `Track B. The designer’s report on every distinct unit plan, common space and garage. A single-family report may supply a plan’s figures, apart from 3.7 and 3.13. ${HOW}`,
  'hvac-dwellings': 'HVAC design supplement for dwellings',
  'hvac-dwellings.citation': `${PROGRAMME}, National HVAC Design Supplement to Std. 310 for Dwellings & Units`,
  'hvac-dwellings.help': `Track A. It adds to the design report of ANSI/RESNET/ACCA 310, which must be collected too. A tick covers every system of its kind. ${HOW}`,
  'hvac-common': 'HVAC design supplement for common spaces and central systems',
  'hvac-common.citation': `${PROGRAMME}, National HVAC Design Supplement to Std. 310 for Common Spaces & Central Systems`,
  'hvac-common.help': `Track A. For hydronic systems, central ventilation, garages, and whatever serves common spaces without being graded by the rater. ${HOW}`,

  'section.overview': 'Design overview',
  designer: 'Who made the design, and when',
  designerName: 'Designer',
  designerCompany: 'Company',
  designDate: 'Date',
  unitDesignerName: 'Designer',
  unitDesignerCompany: 'Company',
  unitDesignDate: 'Date',
  description: 'Description of the design',
  ...choiceTexts('designClient', 'For whom the design was made', {
    builder: 'Builder or developer',
    agent: 'Functional testing agent',
    contractor: 'MEP or credentialed HVAC contractor',
  }),
  designClientCompany: 'That party’s company',
  'designClientCompany.help': 'Not applicable if it is the designer’s own.',

  'section.questions': 'What the building has',
  'section.questions.help':
    'These answers stand for the form’s N/A boxes on whole sections, and hide what does not apply.',
  commonSpaces: 'The building has common spaces',
  hasGarage: 'The building has a shared parking garage',
  hasSizedEquipment: 'Dwellings have their own ducted air conditioners, heat pumps or furnaces',
  'hasSizedEquipment.help':
    'Up to 65 kBtu/h, or 225 kBtu/h for a furnace, with ducts of any length. For ductless equipment the dwellings’ loads are only recommended.',
  hasSharedSystems: 'There are shared heating or cooling systems, such as central boilers or chillers',
  hasHeating: 'The building has heating equipment',
  hasHydronics: 'Heating or cooling is distributed by water or steam',
  hasDuctedDwellings: 'Heating or cooling is ducted within dwellings',
  hasUnitCooling: 'Dwellings have air conditioners or heat pumps',
  hasUnitFurnaces: 'Dwellings have furnaces',
  commonSpacesGraded: 'Every system of the common spaces is graded, and documented in the supplement for dwellings',
  'commonSpacesGraded.help': 'Lines 2.2 to 2.13, 3.1, 4.1 to 4.27 and 5.1 to 5.4 then fall away.',
  hasCommonVentilation: 'There is central ventilation, or ventilation of common spaces',
  hasCommonCooling: 'There is cooling equipment that is central or serves common spaces',
  hasCommonHeating: 'There is heating equipment that is central or serves common spaces',
};
