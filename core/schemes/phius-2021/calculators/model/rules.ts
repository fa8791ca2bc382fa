import { meets, quantity } from '../../../../base/quantity.ts';
import type { Field } from '../../../../review/fields.ts';
import type { Rule } from '../../../../review/rule.ts';
import type { Trace } from '../../../../review/trace.ts';
import { fail, incomplete, pass } from '../../../../review/verdicts.ts';
import { SCHEME_ID } from '../../edition.ts';
import { setup } from '../../fields.ts';
import { systems } from '../../site-facts.ts';
import { about, atLeast, atMost, byChoice, check, checkDuty, checkValue, exactly } from './check.ts';
import { asked, entered, onceStation } from './fields.ts';
import { modelTexts as texts } from './texts.ts';

const OLDEST_SOFTWARE = [3, 2, 0, 1];
const STATION = { withinMi: 50, withinFt: 400 };
const LOWEST_GROUND_CONDUCTIVITY = 0.833;
const FLOW_F = { lowest: 120, highest: 140 };
const HOT_WATER_GAL = { residential: 6.6, other: 3.2 };

const softwareRule = check('software', '6.1.1', about(entered.software), (trace) => {
  const version = /\d+(?:[._]\d+)+/.exec(trace.need(entered.software) ?? '')?.[0];
  if (version === undefined) {
    trace.lack(texts.say('software.unreadable'), { thingId: SCHEME_ID, key: entered.software.key });
    return incomplete();
  }
  const parts = version.split(/[._]/).map(Number);
  const lead = OLDEST_SOFTWARE.map((oldest, place) => (parts[place] ?? 0) - oldest).find((gap) => gap !== 0) ?? 0;
  return lead < 0 ? fail(texts.say('software.old', { version, oldest: OLDEST_SOFTWARE.join('.') })) : pass();
});

const stationRule = check('station', '6.1.2', { label: texts.say('station'), ...onceStation }, (trace) => {
  if (trace.optional(asked.customClimate)) return pass(texts.say('station.custom'));
  trace.note('own-reading', texts.say('station.reading'));
  const distanceMi = trace.need(entered.stationDistance);
  const elevations = trace.needAll({ station: entered.stationElevation, site: entered.siteElevation });
  const riseFt = elevations && Math.abs(elevations.station - elevations.site);
  if (riseFt !== undefined) trace.step(texts.say('station.rise'), quantity(riseFt, 'ft'));
  const limits = { distance: quantity(STATION.withinMi, 'mi', 0), rise: quantity(STATION.withinFt, 'ft', 0) };
  const isFar = meets(distanceMi ?? 0, '>', STATION.withinMi) || meets(riseFt ?? 0, '>', STATION.withinFt);
  return isFar ? fail(texts.say('station.far', limits)) : pass(texts.say('station.near', limits));
});

/** No evidence excuses a low conductivity where heating dominates. */
function expectGround(trace: Trace, value: number) {
  const mayBeExcused = meets(value, '<', LOWEST_GROUND_CONDUCTIVITY) && !trace.need(asked.heatingDominated);
  return atLeast(LOWEST_GROUND_CONDUCTIVITY, mayBeExcused ? asked.groundEvidence : undefined);
}

/** The entry of a mixed-use building is taken to be that of its residential model. */
function expectHotWater(trace: Trace) {
  const use = trace.need(setup.use);
  if (use === 'non-residential') return exactly(HOT_WATER_GAL.other, asked.hotWaterEvidence);
  return use && exactly(HOT_WATER_GAL.residential);
}

const expectAiring = (evidence?: Field) => (trace: Trace) => {
  const isCooled = trace.need(systems.mechanicalCooling);
  if (isCooled === undefined) return undefined;
  return isCooled ? exactly(0) : atMost(0.3, evidence);
};

const { installEvidence, applianceEvidence: dataSheets } = asked;

export const MODEL_RULES: readonly Rule[] = [
  softwareRule,
  checkValue('heating-set-point', '6.3.1', entered.heatingSetPoint, exactly(68)),
  checkValue('cooling-set-point', '6.3.1', entered.coolingSetPoint, exactly(77)),
  checkValue('humidity', '6.3.2', entered.humidityRatio, exactly(0.012)),
  stationRule,

  checkValue('ground', '6.2.1', entered.groundConductivity, expectGround),
  checkValue(
    'install-psi',
    '6.5.2',
    entered.installPsi,
    byChoice(asked.mounting, {
      other: atLeast(0.03, installEvidence),
      'mid-wall': atLeast(0.02, installEvidence),
      'over-insulated': atLeast(0.015, installEvidence),
    }),
  ),
  checkValue('spacer-psi', '6.5.2', entered.spacerPsi, atLeast(0.023, asked.spacerEvidence)),
  checkValue('framing', '6.5.1', entered.framing, byChoice(asked.studs, { 16: atLeast(25), 24: atLeast(15) })),
  checkDuty('bridges', '6.8', entered.negativeBridge, asked.allBridges, texts.say('bridges.partial')),
  checkValue('attached-zone', '6.9.1', entered.attachedFactor, atLeast(0.95)),

  checkValue('hot-water', '6.3.2', entered.hotWater, expectHotWater),
  checkValue('flow-temperature', '6.10.1', entered.flowTemperature, (_trace, value) =>
    value > (FLOW_F.lowest + FLOW_F.highest) / 2 ? atMost(FLOW_F.highest) : atLeast(FLOW_F.lowest),
  ),
  check('pipe-method', '6.10.1.2', about(entered.pipeMethod), (trace) =>
    trace.need(entered.pipeMethod) === 'unit' ? pass() : fail(texts.say('pipes.other')),
  ),
  checkValue('solar-share', '6.1.4', entered.solarShare, atMost(65, asked.solarEvidence)),

  checkValue('day-airing', '6.7.3', entered.dayAiring, expectAiring()),
  checkValue('night-airing', '6.7.3', entered.nightAiring, expectAiring(asked.nightEvidence)),
  checkValue('subsoil', '6.1.4', entered.subsoil, atMost(60, asked.subsoilEvidence)),
  checkValue('defrost', '6.10.7', entered.defrost, exactly(23)),
  checkValue(
    'latent-recovery',
    '6.10.7',
    entered.latentRecovery,
    byChoice(asked.ventilator, { erv: atMost(40, asked.latentEvidence), hrv: exactly(0) }),
  ),
  checkDuty('rooftop', '6.10.7', entered.ventilatorOutside, asked.roomAdjusted, texts.say('outside.unadjusted')),
  checkValue('bath-fan-time', '6.7.4', entered.bathFanTime, exactly(21_900)),
  checkValue('bath-fan-power', '6.10.4', entered.bathFanPower, atLeast(0.3, asked.bathFanEvidence)),

  checkValue('dishwasher', '6.6.1.2', entered.dishwasher, atLeast(269, dataSheets)),
  checkValue('washer', '6.6.1.2', entered.washer, atLeast(120, dataSheets)),
  checkValue('freezer', '6.6.1.2', entered.freezer, atLeast(391, dataSheets)),
  checkValue(
    'fridge',
    '6.6.1.2',
    entered.fridge,
    byChoice(asked.fridgeSize, {
      small: atLeast(240, dataSheets),
      medium: atLeast(445, dataSheets),
      large: atLeast(700, dataSheets),
    }),
  ),
  checkValue(
    'dryer',
    '6.6.1.2',
    entered.dryerFactor,
    byChoice(asked.dryer, {
      condensing: atMost(5.79, dataSheets),
      electric: atMost(3.93, dataSheets),
      gas: atMost(3.49, dataSheets),
    }),
  ),
  checkValue(
    'cooking',
    '6.6.1.2',
    entered.cookingUse,
    byChoice(asked.cooker, {
      coil: atLeast(0.22, dataSheets),
      induction: atLeast(0.2, dataSheets),
      gas: atLeast(0.25, dataSheets),
    }),
  ),
  checkValue('stove-efficiency', '6.10.5', entered.stoveEfficiency, atMost(60, asked.stoveEvidence)),
  checkValue('stove-coverage', '6.10.5', entered.stoveCoverage, atMost(25, asked.stoveEvidence)),
];
