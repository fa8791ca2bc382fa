import { field } from '../../../../../review/fields.ts';
import { REVIEW } from '../../../../../review/project.ts';
import { mayBeResidential } from '../../../fields.ts';
import { mayBeHousing } from '../../../site-facts.ts';
import { mayBeOnPath, mayBeOnTrack } from '../../programme.ts';
import { all, either, mayHave, not } from '../conditions.ts';
import { blanks, defineForm } from '../declare.ts';
import { blank, box, data, from, heading, orNa, under } from '../lines.ts';
import { COOLING_LINES, UNIT_COOLING_LINES } from './cooling.ts';
import * as distribution from './distribution.ts';
import { COMMON_EXHAUST_LINES, LOCAL_EXHAUST_LINES } from './exhaust.ts';
import { fuelLine, HEATING_LINES, UNIT_FURNACE_LINES } from './heating.ts';
import { sharedLoadsSection, spaceLoadsLine } from './loads.ts';
import * as scope from './scope.ts';
import { commonRatesLine, INLET_LINES, SPACE_AIR_LINES, ventilator } from './ventilation.ts';

const { has, commonSpaces, coolingEquipment, heatingEquipment, unitCooling, unitFurnaces } = scope;
const { areCommonSpacesGraded, mayHaveCommonSpaces } = scope;

/** The two supplements may come from different designers. */
export const unitDesign = blanks(REVIEW, {
  description: field.text({ multiline: true }),
  unitDesignerCompany: field.text(),
  unitDesignerName: field.text(),
  unitDesignDate: field.date(),
});
const { description, ...unitDesigner } = unitDesign;

export const dwellingsSupplement = defineForm({
  id: 'hvac-dwellings',
  stage: 'design',
  when: all(mayBeOnTrack('a'), either(mayBeResidential, areCommonSpacesGraded)),
  columns: ['designer'],
  sections: [
    {
      id: 'overview',
      items: from('1.1', blank(description, { advice: true }), data('designer', Object.values(unitDesigner))),
    },
    { id: 'questions', items: under('4', blank(has.hasUnitCooling), blank(has.hasUnitFurnaces)) },
    { id: 'airflow', items: from('2.1', box('dwellingRates'), box('measuringAccess')) },
    {
      id: 'ventilationControls',
      items: from(
        '2.3',
        box('automaticVentilation'),
        box('ventOverride'),
        orNa(box('returnInlet')),
        box('ventSound'),
        ...['airHandlerFan', 'bathroomFans', 'centralFans'].map((id) => orNa(box(id))),
      ),
    },
    { id: 'inlets', items: from('2.10', ...INLET_LINES) },
    { id: 'localExhaust', items: [...from('3.1', box('localExhaust')), ...under('3.1', ...LOCAL_EXHAUST_LINES)] },
    {
      id: 'selection',
      items: from(
        '4.1',
        orNa(box('prescriptiveEquipment', { when: mayBeOnPath('prescriptive') })),
        orNa(box('thermostats')),
      ),
    },
    { id: 'unitCooling', per: unitCooling, when: mayHave(has.hasUnitCooling, unitCooling), items: UNIT_COOLING_LINES },
    { id: 'furnaces', per: unitFurnaces, when: mayHave(has.hasUnitFurnaces, unitFurnaces), items: UNIT_FURNACE_LINES },
    {
      id: 'ductDesign',
      items: [
        ...from('5.1', orNa(box('ductQuality'))),
        ...under(
          '5.1',
          heading('manualD', { when: mayBeHousing('townhome') }),
          heading('ductInsulation'),
          heading('atticDucts', { when: mayBeOnPath('prescriptive') }),
          heading('ductSealing'),
          heading('filters'),
          heading('bedroomPressure'),
          heading('smallBedroomPressure', { when: mayBeHousing('townhome') }),
        ),
      ],
    },
  ],
});

/** Footnote 7 drops these lines where every such system is in a supplement for dwellings. */
const notGraded = not(areCommonSpacesGraded);
const mayListSpaces = all(mayHaveCommonSpaces, notGraded);

export const commonQuestions = blanks(REVIEW, {
  hasCommonVentilation: field.yesNo({ when: notGraded }),
  hasCommonCooling: field.yesNo({ when: all(notGraded, scope.mayCool) }),
  hasCommonHeating: field.yesNo({ when: notGraded }),
});
const { hasCommonVentilation, hasCommonCooling, hasCommonHeating } = commonQuestions;
const mayVentilate = all(notGraded, mayHave(hasCommonVentilation, scope.ventilationSystems));

export const commonSupplement = defineForm({
  id: 'hvac-common',
  stage: 'design',
  when: mayBeOnTrack('a'),
  columns: ['designer'],
  sections: [
    { id: 'overview', items: scope.OVERVIEW_LINES },
    {
      id: 'questions',
      items: [
        ...under(
          '2',
          scope.commonSpacesQuestion,
          blank(has.hasGarage),
          blank(scope.grading.commonSpacesGraded),
          blank(hasCommonVentilation),
        ),
        ...under('3', blank(has.hasSharedSystems)),
        ...under('4', blank(hasCommonCooling), blank(hasCommonHeating), blank(has.hasHydronics)),
      ],
    },
    { id: 'airflow', items: from('2.1', commonRatesLine) },
    { id: 'spaceAir', per: commonSpaces, when: mayListSpaces, items: from('2.2', ...SPACE_AIR_LINES) },
    {
      id: 'ventilationSystems',
      per: scope.ventilationSystems,
      when: mayVentilate,
      items: from(
        '2.4',
        blank(ventilator.ventType),
        blank(ventilator.ventMaker),
        blank(ventilator.ventModel),
        blank(ventilator.ventSpaceCount),
        blank(ventilator.ventServes),
        blank(ventilator.ventControlPlace),
      ),
    },
    { id: 'ventilationControls', when: mayVentilate, items: from('2.10', box('ventControls')) },
    { id: 'inlets', when: mayVentilate, items: from('2.11', ...INLET_LINES) },
    { id: 'commonExhaust', items: under('2b', ...COMMON_EXHAUST_LINES) },
    { id: 'spaceLoads', per: commonSpaces, when: mayListSpaces, items: from('3.1', spaceLoadsLine) },
    sharedLoadsSection('3.2'),
    {
      id: 'selection',
      when: notGraded,
      items: from(
        '4.1',
        distribution.selectionLine,
        orNa(box('commonEfficiency', { when: all(mayBeOnPath('eri', 'prescriptive'), mayHaveCommonSpaces) })),
      ),
    },
    {
      id: 'cooling',
      per: coolingEquipment,
      when: all(notGraded, mayHave(hasCommonCooling, coolingEquipment)),
      items: from('4.3', ...COOLING_LINES),
    },
    {
      id: 'heating',
      per: heatingEquipment,
      when: all(notGraded, mayHave(hasCommonHeating, heatingEquipment)),
      items: [...under('4.18', fuelLine), ...from('4.18', ...HEATING_LINES)],
    },
    { id: 'controls', items: from('4.28', box('controls'), ...distribution.BUILDING_CONTROL_LINES) },
    distribution.hydronicSection(32),
    {
      id: 'ductQuality',
      when: notGraded,
      items: [...distribution.ductQualityLines(5), ...from('5.4', distribution.commonSealingLine)],
    },
    { id: 'centralExhaust', items: from('5.5', distribution.centralExhaustLine) },
  ],
});
