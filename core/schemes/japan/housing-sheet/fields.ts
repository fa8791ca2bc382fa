import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { REVIEW } from '../../../review/project.ts';
import { SHADED_MU } from './tables.ts';
import { sheetTexts as texts } from './texts.ts';

export const SCHEME_ID = 'jp-housing-sheet';

type Condition = (facts: Facts) => boolean;

const isIntermittent: Condition = (facts) => facts.get(cooling.cooling) === 'intermittent';
const mayBeByRoom: Condition = (facts) => facts.get(cooling.cooling) !== 'central';
const isHeatPump: Condition = (facts) => facts.get(hotWater.heater) === 'heat-pump';
const isListedHeater: Condition = (facts) => !['none', 'other'].includes(facts.get(hotWater.heater) ?? '');
const hasSolar: Condition = (facts) => isListedHeater(facts) && facts.get(hotWater.hasSolar) === true;
const hasPv: Condition = (facts) => facts.get(pv.hasPv) === true;
const hasWallFans: Condition = (facts) => facts.get(ventilation.ventilation) === 'wall';
const isShadedMu: Condition = (facts) => (facts.get(house.mu) ?? Infinity) <= SHADED_MU;
const isCentral: Condition = (facts) => !mayBeByRoom(facts);
const hasLdkCooler: Condition = (facts) => isIntermittent(facts) && facts.get(cooling.hasLdkCooler) === true;
const hasOtherCooler: Condition = (facts) => isIntermittent(facts) && facts.get(cooling.hasOtherCooler) === true;

export const claimsCross: Condition = (facts) =>
  mayBeByRoom(facts) && [cooling.claimsLdkCross, cooling.claimsOtherCross].some((claim) => facts.get(claim));
export const savesWater: Condition = (facts) => isListedHeater(facts) && facts.get(hotWater.savesWater) !== false;

const efficiency = (when: Condition) => field.number('none', { above: 0, max: 20, sourced: true, when });
const tilt = (when: Condition) => field.number('degrees', { min: 0, max: 90, when });
const azimuth = (when: Condition) => field.number('degrees', { min: -180, max: 180, when });
const lights = field.choice(['none', 'incandescent', 'efficient', 'controlled']);
const energy = field.number('GJ/yr', { min: 0, sourced: true });
const opening = field.number('m2', { min: 0 });

export const house = defineFields(texts, REVIEW, {
  isRegionSix: field.yesNo(),
  q: field.number('W/m2K', { above: 0, sourced: true }),
  mu: field.number('none', { above: 0, max: 1, sourced: true }),
  hasShading: field.yesNo({ when: isShadedMu }),
});

export const cooling = defineFields(texts, REVIEW, {
  cooling: field.choice(['none', 'central', 'intermittent']),
  centralCop: efficiency(isCentral),
  hasLdkCooler: field.yesNo({ when: isIntermittent }),
  ldkCop: efficiency(hasLdkCooler),
  hasOtherCooler: field.yesNo({ when: isIntermittent }),
  otherCop: efficiency(hasOtherCooler),
  claimsLdkCross: field.yesNo({ when: mayBeByRoom }),
  claimsOtherCross: field.yesNo({ when: mayBeByRoom }),
});

export const hotWater = defineFields(texts, REVIEW, {
  heater: field.choice([
    'none',
    'gas',
    'gas-condensing',
    'oil-storage',
    'oil',
    'oil-condensing',
    'electric',
    'heat-pump',
    'other',
  ]),
  apf: efficiency(isHeatPump),
  heatsRooms: field.yesNo({ when: isHeatPump }),
  savesWater: field.yesNo({ when: isListedHeater }),
  hasSolar: field.yesNo({ when: isListedHeater }),
  solarArea: field.number('m2', { above: 0, when: hasSolar }),
  solarTilt: tilt(hasSolar),
  solarAzimuth: azimuth(hasSolar),
});

export const ventilation = defineFields(texts, REVIEW, {
  ventilation: field.choice(['ducted-balanced', 'ducted-balanced-dc', 'ducted', 'ducted-dc', 'wall-balanced', 'wall']),
  fanPower: field.number('Wh/m3', { above: 0, sourced: true, when: hasWallFans }),
});

export const lighting = defineFields(texts, REVIEW, { ldkLights: lights, roomLights: lights, passageLights: lights });

export const pv = defineFields(texts, REVIEW, {
  hasPv: field.yesNo(),
  pvKw: field.number('kW-rated', { above: 0, when: hasPv }),
  pvTilt: tilt(hasPv),
  pvAzimuth: azimuth(hasPv),
});

export const typed = defineFields(texts, REVIEW, {
  typedCentral: energy,
  typedOtherRooms: energy,
  typedHotWater: energy,
  typedPv: energy,
  reference: field.number('GJ/yr', { above: 0, sourced: true }),
});

export const room = defineFields(texts, 'jp-sheet-room', {
  name: field.text(),
  group: field.choice(['ldk', 'other']),
  area: field.number('m2', { above: 0 }),
  first: opening,
  second: opening,
  adjoining: opening,
  between: opening,
});

export const rooms = defineList(texts, { kind: 'jp-sheet-room', parent: REVIEW, fields: room, name: room.name });
