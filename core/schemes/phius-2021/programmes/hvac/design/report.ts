import { mayBeResidential } from '../../../fields.ts';
import { mayBeOnPath, mayBeOnTrack } from '../../programme.ts';
import { all, either, mayHave, someOf } from '../conditions.ts';
import { defineForm } from '../declare.ts';
import { blank, box, data, from, heading, orNa, under } from '../lines.ts';
import { COOLING_LIMIT_LINES, COOLING_LINES, isCoolingLimited, judgeLoadBasis } from './cooling.ts';
import * as distribution from './distribution.ts';
import { DUCT_METHOD_LINES, PLAN_DUCT_LINES } from './ducts.ts';
import { COMMON_EXHAUST_LINES, LOCAL_EXHAUST_LINES } from './exhaust.ts';
import { fuelLine, furnaceSizeLine, HEATING_LINES, isFurnaceLimited } from './heating.ts';
import { LOAD_CASE_LINES, loadMethod, sharedLoadsSection, spaceLoadsLine } from './loads.ts';
import * as scope from './scope.ts';
import { commonRatesLine, editions, INLET_LINES, PLAN_AIR_LINES, SPACE_AIR_LINES, ventilator } from './ventilation.ts';

const { has, commonSpaces, coolingEquipment, heatingEquipment, loadCases, unitPlans } = scope;
const { mayHaveCommonSpaces, mayHaveDuctedDwellings } = scope;
const { mayBePrescriptiveHousing } = distribution;
const forDwellings = { when: mayBeResidential };

export const mayNeedLoads = all(
  mayBeResidential,
  either(
    mayHave(has.hasSizedEquipment, loadCases),
    someOf(coolingEquipment, isCoolingLimited),
    someOf(heatingEquipment, isFurnaceLimited),
  ),
);

const QUESTIONS = [
  ...under('2', scope.commonSpacesQuestion, blank(has.hasGarage)),
  ...under('3', blank(has.hasSizedEquipment), blank(has.hasSharedSystems)),
  ...under('4', blank(has.hasHeating), blank(has.hasHydronics)),
  ...under('5', blank(has.hasDuctedDwellings)),
];

const VENTILATION_SECTIONS = [
  {
    id: 'airflow',
    items: from(
      '2.1',
      box('dwellingRates', { fields: [editions.edition622], ...forDwellings }),
      commonRatesLine,
      box('measuringAccess'),
    ),
  },
  { id: 'planAir', per: unitPlans, ...forDwellings, items: PLAN_AIR_LINES },
  { id: 'spaceAir', per: commonSpaces, when: mayHaveCommonSpaces, items: from('2.8', ...SPACE_AIR_LINES) },
  {
    id: 'ventilationSystems',
    per: scope.ventilationSystems,
    items: from(
      '2.10',
      blank(ventilator.ventType),
      blank(ventilator.ventPlace),
      blank(ventilator.ventMaker),
      blank(ventilator.ventModel),
      blank(ventilator.ventServes),
      blank(ventilator.ventControlPlace),
    ),
  },
  {
    id: 'ventilationControls',
    items: from(
      '2.16',
      box('ventControls'),
      ...['returnInlet', 'ventSound', 'airHandlerFan', 'bathroomFans', 'centralFans'].map((id) =>
        box(id, forDwellings),
      ),
    ),
  },
  { id: 'inlets', items: from('2.22', ...INLET_LINES) },
  { id: 'localExhaust', ...forDwellings, items: under('2b', box('localExhaust'), ...LOCAL_EXHAUST_LINES) },
  { id: 'commonExhaust', items: under('2c', ...COMMON_EXHAUST_LINES) },
];

const LOAD_SECTIONS = [
  {
    id: 'loadMethod',
    when: mayNeedLoads,
    items: from(
      '3.1',
      blank(loadMethod.loadMethod),
      blank(loadMethod.loadBasis, {
        fields: [loadMethod.loadBasis, loadMethod.groupCount, loadMethod.groupedUnits],
        judge: judgeLoadBasis,
      }),
      box('indoorTemperatures'),
      data('outdoorTemperatures', [loadMethod.designCounty, loadMethod.outdoorCooling, loadMethod.outdoorHeating]),
    ),
  },
  { id: 'loadCases', per: loadCases, when: mayNeedLoads, items: LOAD_CASE_LINES },
  { id: 'spaceLoads', per: commonSpaces, when: mayHaveCommonSpaces, items: from('3.19', spaceLoadsLine) },
  sharedLoadsSection('3.20'),
];

const EQUIPMENT_SECTIONS = [
  {
    id: 'selection',
    items: from(
      '4.1',
      distribution.selectionLine,
      orNa(box('prescriptiveEquipment', { when: mayBeOnPath('prescriptive') })),
      orNa(box('commonEfficiency', { when: all(mayBeOnPath('eri'), mayHaveCommonSpaces) })),
    ),
  },
  {
    id: 'cooling',
    per: coolingEquipment,
    when: either(scope.mayCool, someOf(coolingEquipment)),
    items: [...from('4.4', ...COOLING_LINES), ...COOLING_LIMIT_LINES],
  },
  {
    id: 'heating',
    per: heatingEquipment,
    when: mayHave(has.hasHeating, heatingEquipment),
    items: [...under('4.22', fuelLine), ...from('4.22', ...HEATING_LINES, furnaceSizeLine)],
  },
  {
    id: 'controls',
    items: [
      ...from('4.33', box('controls'), heading('thermostats', forDwellings)),
      ...from('4.34.1', heading('programmable', { when: mayBePrescriptiveHousing })),
      ...from('4.35', ...distribution.BUILDING_CONTROL_LINES),
    ],
  },
  distribution.hydronicSection(38),
];

const DUCT_SECTIONS = [
  { id: 'ductDesign', when: mayHaveDuctedDwellings, items: DUCT_METHOD_LINES },
  { id: 'planDucts', per: unitPlans, when: mayHaveDuctedDwellings, items: PLAN_DUCT_LINES },
  {
    id: 'ductQuality',
    items: [
      ...distribution.ductQualityLines(6),
      ...from(
        '6.4',
        ...['filters', 'ductSealing', 'bedroomPressure'].map((id) => heading(id, forDwellings)),
        distribution.commonSealingLine,
        distribution.centralExhaustLine,
      ),
    ],
  },
];

export const designReport = defineForm({
  id: 'hvac-design',
  stage: 'design',
  when: mayBeOnTrack('b'),
  columns: ['designer'],
  sections: [
    { id: 'overview', items: scope.OVERVIEW_LINES },
    { id: 'questions', items: QUESTIONS },
    ...VENTILATION_SECTIONS,
    ...LOAD_SECTIONS,
    ...EQUIPMENT_SECTIONS,
    ...DUCT_SECTIONS,
  ],
});
