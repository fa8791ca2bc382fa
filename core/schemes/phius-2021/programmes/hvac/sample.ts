import type { Draft, Entries } from '../../../../review/draft.ts';
import type { Fields } from '../../../../review/fields.ts';
import type { List } from '../../../../review/lists.ts';
import type { ThingRef } from '../../../../review/project.ts';
import { answerChecklists } from '../../../../review/sample-answers.ts';
import type { SampleFillers } from '../../samples/kinds.ts';
import { cooling } from './design/cooling.ts';
import { selection } from './design/distribution.ts';
import { designRoom, designRooms, ductMethod, planFan } from './design/ducts.ts';
import { commonExhaust, localExhaust } from './design/exhaust.ts';
import { heating } from './design/heating.ts';
import { loadMethod, loads, spaceLoads } from './design/loads.ts';
import { designReport } from './design/report.ts';
import * as scope from './design/scope.ts';
import { editions, planAir, spaceAir, ventilator } from './design/ventilation.ts';
import { fan } from './testing/airflow.ts';
import { charge } from './testing/charge.ts';
import { agent, agents, builderName, functionalTesting } from './testing/form.ts';
import { hasPlant } from './testing/plant.ts';
import { measuredRoom, measuredRooms } from './testing/rooms.ts';
import { system, testedSystems } from './testing/systems.ts';
import { terminal } from './testing/terminals.ts';
import { hasSharedVrf, vrf, vrfUnits } from './testing/vrf.ts';

const MAKER = 'Example Air (fictional)';
const QUESTIONS = { ...scope.has, ...hasPlant, hasSharedVrf };
const PLAIN = { hasHeating: true, hasSharedSystems: false, hasHydronics: false, hasGarage: false };
const NO_PLANT = { hasBoilers: false, hasTowers: false, hasChillers: false };
const RUNS_WELL = { sensorReading: 71, measuredReading: 70.2, heatingDischarge: 104, coolingDischarge: 55 };

const ABSENT = [
  ...['designClientCompany', 'refuseRate', 'commonKitchen'].map((id) => `hvac-design.${id}`),
  ...['outdoorDamper', 'noFighting'].map((id) => `hvac-testing.${id}`),
];

function add<Own extends Fields>(draft: Draft, list: List, name: string, fields: Own, entries: Entries<Own>): ThingRef {
  const thing = draft.add(list, { name });
  draft.set(thing, fields, entries);
  return thing;
}

function describeForms(draft: Draft, review: ThingRef, ventServes: string): void {
  draft.set(
    review,
    { ...scope.designer, ...editions, ...selection, ...commonExhaust, ...loadMethod, builderName },
    {
      designerName: 'Jordan Example',
      designerCompany: 'Example Engineers (fictional)',
      designDate: '2024-08-20',
      designClient: 'builder',
      edition621: '2013',
      selectionMethod: 'manual-s',
      outdoorCooling: 88,
      outdoorHeating: 10,
      janitorRate: 1.1,
      builderName: 'Example Builders (fictional)',
    },
  );
  add(draft, scope.ventilationSystems, 'ERV-1', ventilator, {
    ventType: 'erv',
    ventPlace: 'central',
    ventMaker: MAKER,
    ventModel: 'C1000',
    ventServes,
    ventControlPlace: 'Plant room',
  });
  add(draft, agents, 'Alex Example', agent, { agentCompany: MAKER, testDate: '2025-09-24', credential: 'oem' });
}

function addSpace(draft: Draft, name: string, designCfm: number, totalGain: number, heatLoss: number): ThingRef {
  const flows = { spaceRequiredFlow: Math.max(0, designCfm - 10), spaceDesignFlow: designCfm };
  return add(draft, scope.commonSpaces, name, { ...spaceAir, ...spaceLoads }, { ...flows, totalGain, heatLoss });
}

type Served = Pick<Entries<typeof cooling>, 'serves' | 'servedSpaces' | 'ducted' | 'loadCase' | 'commonSpace'>;

function addHeatPump(draft: Draft, name: string, type: 'ashp' | 'vrf', kbtuh: number, served: Served): ThingRef {
  const model = `HP-${kbtuh}`;
  add(draft, scope.heatingEquipment, name, heating, {
    ...served,
    heatingFuel: 'electric',
    electricType: type,
    heatingMaker: MAKER,
    heatingModel: model,
    heatingEfficiency: type === 'vrf' ? 'COP 3.7' : 'HSPF 11.5',
    heatingCapacity: 1.2 * kbtuh,
    capacityAt17: 0.8 * kbtuh,
  });
  return add(draft, scope.coolingEquipment, name, cooling, {
    ...served,
    coolingType: type,
    outdoorMaker: MAKER,
    outdoorModel: `${model}-O`,
    indoorMaker: MAKER,
    indoorModel: `${model}-I`,
    ahriReference: `EX-${1000 + kbtuh}`,
    coolingEfficiency: type === 'vrf' ? 'IEER 21' : 'SEER 19',
    fanType: 'ecm',
    compressor: 'variable',
    turnDown: '4:1',
    latentCapacity: 0.2 * kbtuh,
    sensibleCapacity: 0.8 * kbtuh,
  });
}

interface Plan {
  name: string;
  bedrooms: number;
  areaFt2: number;
  /** The dwelling whose system was tested. */
  tested: string;
  rooms: Record<string, number>;
}

const PLANS: Plan[] = [
  { name: 'One bedroom', bedrooms: 1, areaFt2: 700, tested: '101', rooms: { 'Living room': 190, 'Bedroom 1': 110 } },
  {
    name: 'Two bedrooms',
    bedrooms: 2,
    areaFt2: 945,
    tested: '302',
    rooms: { 'Living room': 170, 'Bedroom 1': 90, 'Bedroom 2': 70 },
  },
];

const fanFlowOf = ({ rooms }: Plan) => Object.values(rooms).reduce((total, cfm) => total + cfm, 0);

function designPlan(draft: Draft, layout: Plan): ThingRef {
  const { name, bedrooms, areaFt2, rooms } = layout;
  const people = bedrooms + 1;
  const ventilationCfm = 18 * people + 9;
  const plan = add(draft, scope.unitPlans, name, planAir, {
    planBedrooms: bedrooms,
    planArea: areaFt2,
    planRequiredFlow: Math.ceil(0.03 * areaFt2 + 7.5 * people),
    planDesignFlow: ventilationCfm,
    runsContinuously: true,
  });
  draft.set(plan, planFan, {
    coolingFanFlow: fanFlowOf(layout),
    heatingFanFlow: fanFlowOf(layout) - 20,
    coolingFanSpeed: 'High',
    heatingFanSpeed: 'Medium',
    designPressure: 0.2,
  });
  for (const [room, cfm] of Object.entries(rooms)) {
    add(draft, designRooms, room, designRoom, { plan: plan.id, roomDesignFlow: cfm });
  }
  const loadCase = add(draft, scope.loadCases, `${name}, top floor`, loads, {
    plan: plan.id,
    unitLevel: 'top',
    unitPosition: 'corner',
    loadOccupants: people,
    occupantGains: 430 * people,
    loadArea: areaFt2 + 20,
    windowArea: 48 * people,
    windowShgc: 0.32,
    infiltrationBasis: 'rate',
    infiltrationRate: 0.05,
    loadVentilation: ventilationCfm,
    internalGains: 1800,
    orientation: 'n',
    sensibleGain: 2 * people,
    latentGain: 0.4 * people,
    heatLoss: 1.9 * people,
  });
  const served: Served = { serves: 'dwelling', servedSpaces: name, ducted: true, loadCase: loadCase.id };
  draft.set(addHeatPump(draft, `HP-${bedrooms}`, 'ashp', 9, served), cooling, { coolingLimit: 'low-staged' });
  return plan;
}

function testDwelling(draft: Draft, layout: Plan, plan: ThingRef): void {
  const kind = { systemKind: 'split', supplyDucts: 'long', ratedCapacity: 9, plan: plan.id } as const;
  const tested = add(draft, testedSystems, layout.tested, { ...system, ...terminal }, { ...kind, ...RUNS_WELL });
  draft.set(tested, charge, {
    chargeMethod: 'txv',
    condenserAir: 76,
    returnWetBulb: 62,
    liquidPressure: 275,
    liquidTemperature: 81,
    suctionPressure: 126,
    suctionTemperature: 53,
    condenserSaturation: 90,
    subcoolingGoal: 8,
  });
  draft.set(tested, fan, {
    testMode: 'cooling',
    returnHole: 'plenum',
    supplyHole: 'plenum',
    returnPressure: 0.08,
    supplyPressure: 0.1,
    measuredFanFlow: fanFlowOf(layout) + 15,
  });
  for (const [room, cfm] of Object.entries(layout.rooms)) {
    add(draft, measuredRooms, room, measuredRoom, { testedSystem: tested.id, roomMeasuredFlow: cfm + 6 });
  }
}

function testDuctless(draft: Draft, name: string, systemKind: 'mini-split' | 'multi-split'): void {
  add(draft, testedSystems, name, { ...system, ...terminal }, { systemKind, supplyDucts: 'none', ...RUNS_WELL });
}

function answerForms(draft: Draft, review: ThingRef, ...alsoAbsent: string[]): void {
  answerChecklists(draft, review, [designReport, functionalTesting], { notApplicable: [...ABSENT, ...alsoAbsent] });
}

export const hvacFormsSamples: SampleFillers = {
  block(draft, review) {
    const dwellings = { hasDuctedDwellings: true, hasSizedEquipment: true };
    draft.set(draft.building, QUESTIONS, { ...PLAIN, ...NO_PLANT, ...dwellings, hasSharedVrf: false });
    describeForms(draft, review, 'All dwellings and common spaces');
    draft.set(
      review,
      { ...editions, ...localExhaust, ...loadMethod, ...ductMethod },
      {
        edition622: '2013',
        kitchenRunTime: 'continuous',
        kitchenFan: 'shared',
        bathroomRunTime: 'continuous',
        bathroomFan: 'shared',
        loadMethod: 'manual-j',
        loadBasis: 'group',
        groupCount: 2,
        groupedUnits: 12,
        designCounty: 'Example County, USA',
        ductMethod: 'manual-d',
        roomsOnSheet: false,
      },
    );
    for (const layout of PLANS) testDwelling(draft, layout, designPlan(draft, layout));
    const { id } = addSpace(draft, 'Corridors and stairs', 60, 10.4, 8.2);
    addSpace(draft, 'Laundry', 0, 1.8, 0.9);
    addHeatPump(draft, 'HP-3', 'ashp', 12, { serves: 'common', servedSpaces: 'Corridors and stairs', commonSpace: id });
    testDuctless(draft, 'Corridors and stairs', 'mini-split');
    answerForms(draft, review, 'hvac-design.commonToilet');
  },

  office(draft, review) {
    draft.set(draft.building, QUESTIONS, { ...PLAIN, ...NO_PLANT, hasSharedVrf: true });
    describeForms(draft, review, 'Both floors');
    draft.set(review, commonExhaust, { commonToiletKind: 'shared', commonToiletFlow: 50 });
    addSpace(draft, 'Ground floor', 420, 24, 17);
    addSpace(draft, 'Upper floor', 300, 28, 19);
    const outdoor = addHeatPump(draft, 'VRF-1', 'vrf', 60, { serves: 'common', servedSpaces: 'Both floors' });
    draft.set(outdoor, cooling, { servedLoad: 52 });
    for (const floor of ['Ground floor', 'Upper floor']) testDuctless(draft, floor, 'multi-split');
    add(draft, vrfUnits, 'VRF-1', vrf, {
      pressureIn: 550,
      pressureOut: 550,
      pressureHours: 24,
      vacuumIn: '380 microns',
      vacuumOut: '420 microns',
      vacuumHours: 1,
      addedCharge: 11.5,
      coolingDischarge: 91,
      coolingAmbient: 72,
      heatingDischarge: 49,
      heatingAmbient: 58,
    });
    answerForms(draft, review);
  },
};
