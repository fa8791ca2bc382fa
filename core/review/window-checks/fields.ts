import { COUPLING_KINDS, INSET_KINDS, WALL_SYSTEMS } from '../../physics/window/default-members.ts';
import { RANGES } from '../../physics/window/ranges.ts';
import { WIND_PURPOSES } from '../../physics/window/wind.ts';
import type { Facts } from '../facts.ts';
import { defineFields, field, type ChoiceField, type Field } from '../fields.ts';
import { defineDeclared, nameOfSet, type DeclaredSet } from '../glazings/declared.ts';
import { glazings } from '../glazings/fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING } from '../project.ts';
import { windows } from '../windows/fields.ts';
import { windowCheckTexts as texts } from './texts.ts';

const CHECK = 'window-check';
const KINDS = ['simplified', 'detailed', 'calorimeter', 'wind', 'energy'] as const;
export type CheckKind = (typeof KINDS)[number];

type When = (facts: Facts) => boolean;

export const isKind =
  (...kinds: CheckKind[]): When =>
  (facts) =>
    kinds.some((kind) => facts.get(own.kind) === kind);
const hasOwnMembers: When = (facts) => facts.get(own.system) === 'typed';
const hasGlazedSpandrel: When = (facts) => facts.get(own.isSpandrelGlazed) === true;
const hasTypedFilm: When = (facts) => facts.get(own.filmFrom) === 'typed';
const hasWind: When = (facts) => !hasTypedFilm(facts);
const leaks: When = (facts) => facts.get(own.leakage) !== 0;
/** No glazing or window of the project stands in for the figure. */
const isTyped: When = (facts) => facts.get(isKind('simplified')(facts) ? own.glazing : own.window) === undefined;
const hasOwnSize: When = (facts) => !isKind('energy')(facts) || isTyped(facts);

const count = (min: number) => field.number('count', { min, max: RANGES.count.max, integer: true });
const share = (when?: When) => field.number('none', { ...RANGES.share, when });
const uValue = (when?: When) => field.number('W/m2K', { ...RANGES.u, when });
const temperature = (when?: When) => field.number('celsius', { ...RANGES.temperatureC, when });

const own = defineFields(texts, CHECK, {
  name: field.text(),
  kind: field.choice(KINDS),
  width: field.number('m', { ...RANGES.sizeM, when: hasOwnSize }),
  height: field.number('m', { ...RANGES.sizeM, when: hasOwnSize }),
  uSet: field.choice([]),
  gainSet: field.choice([]),
  shaded: field.yesNo(),
  visionHeight: field.number('m', RANGES.sizeM),
  mullions: count(1),
  visionTransoms: count(2),
  spandrelTransoms: count(0),
  system: field.choice([...WALL_SYSTEMS, 'typed']),
  memberWidth: field.number('mm', { ...RANGES.memberWidthMm, when: hasOwnMembers }),
  memberU: uValue(hasOwnMembers),
  memberGain: field.number('none', { ...RANGES.frameGain, when: hasOwnMembers }),
  spandrelMemberU: uValue(hasOwnMembers),
  glazing: field.reference(() => glazings),
  u: { ...uValue(isTyped), sourced: true },
  gain: { ...share(isTyped), sourced: true },
  spandrelU: uValue(),
  absorptance: share(),
  isSpandrelGlazed: field.yesNo(),
  spandrelGlassU: uValue(hasGlazedSpandrel),
  pointLoss: field.number('W/K', RANGES.chi),
  window: field.reference(() => windows),
  filmFrom: field.choice([...WIND_PURPOSES, 'typed']),
  windSpeed: field.number('m/s', { ...RANGES.windMS, when: hasWind }),
  windAngle: field.number('degrees', { ...RANGES.angleDeg, when: hasWind }),
  convection: field.number('W/m2K', { ...RANGES.convection, when: hasTypedFilm }),
  winterGain: share(isTyped),
  summerGain: share(isTyped),
  shadeFactor: share(),
  heatingSet: temperature(),
  coolingSet: temperature(),
  leakage: field.number('m3/h', RANGES.leakageM3h),
  referencePressure: field.number('Pa', { ...RANGES.pressurePa, when: leaks }),
  meanPressure: field.number('Pa', { ...RANGES.pressurePa, when: leaks }),
  airCapacity: field.number('none', { ...RANGES.airCapacityKjM3K, when: leaks }),
});

function ofSets<const Id extends DeclaredSet>(choice: ChoiceField, options: readonly Id[]): ChoiceField<Id> {
  return { ...choice, options, optionLabels: Object.fromEntries(options.map((id) => [id, nameOfSet(id)])) };
}

export const check = {
  ...own,
  uSet: ofSets(own.uSet, ['en-673', 'jis-r-3107']),
  gainSet: ofSets(own.gainSet, [
    'bri-161-summer',
    'bri-161-winter',
    'jis-r-3106-summer',
    'jis-r-3106-winter',
    'en-410',
    'nfrc-200',
  ]),
};

export const windowChecks = defineList(texts, { kind: CHECK, parent: BUILDING, fields: check, name: check.name });

/** The same field, with its words, on another kind of thing. */
const moved = <F extends Field>(one: F, on: string, when?: When): F => ({
  ...one,
  on,
  when,
  sourced: false,
  help: undefined,
});

function glassOn(on: string, isGlass: When, isNeeded: When) {
  const glazing = moved(check.glazing, on, isGlass);
  const typed: When = (facts) => isNeeded(facts) && !(isGlass(facts) && facts.get(glazing) !== undefined);
  return { glazing, u: moved(check.u, on, typed), gain: moved(check.gain, on, typed) };
}

const INFILL = 'window-check-infill';
const infillOwn = defineFields(texts, INFILL, {
  kind: field.choice(['glass', 'panel']),
  area: field.number('m2', RANGES.areaM2),
});
export const infill = {
  name: moved(check.name, INFILL),
  ...infillOwn,
  ...glassOn(
    INFILL,
    (facts) => facts.get(infillOwn.kind) !== 'panel',
    () => true,
  ),
};

const MEMBER = 'window-check-member';
const memberOwn = defineFields(texts, MEMBER, {
  length: field.number('m', RANGES.memberLengthM),
  psi: field.number('W/mK', RANGES.psi),
});
export const member = {
  name: moved(check.name, MEMBER),
  width: moved(check.memberWidth, MEMBER),
  length: memberOwn.length,
  u: moved(check.u, MEMBER),
  psi: memberOwn.psi,
  gain: { ...moved(check.gain, MEMBER), ...RANGES.frameGain },
};

const INSET = 'window-check-inset';
const isCoupling: When = (facts) => COUPLING_KINDS.some((kind) => facts.get(insetOwn.kind) === kind);
const isWindow: When = (facts) => !isCoupling(facts);
const insetOwn = defineFields(texts, INSET, {
  kind: field.choice([...INSET_KINDS, ...COUPLING_KINDS]),
  isBroken: field.yesNo(),
  count: { ...count(1), when: isWindow },
});
export const inset = {
  ...insetOwn,
  width: moved(check.width, INSET, isWindow),
  height: moved(check.height, INSET, isWindow),
  length: moved(member.length, INSET, isCoupling),
  ...glassOn(INSET, isWindow, isWindow),
};

const isRun =
  (kind: string): When =>
  (facts) =>
    facts.get(run.kind) === kind;
const flow = field.number('W', RANGES.heatFlowW);
export const run = defineFields(texts, 'window-check-run', {
  kind: field.choice(['dark', 'lit', 'bare']),
  outdoor: temperature(),
  indoor: temperature(),
  cooled: flow,
  walls: flow,
  heater: flow,
  surround: flow,
  irradiance: field.number('W/m2', { ...RANGES.lampWM2, when: isRun('lit') }),
  outerSurface: temperature(isRun('dark')),
  innerSurface: temperature(isRun('dark')),
});

const MONTH = 'window-check-month';
export const month = {
  outdoor: moved(run.outdoor, MONTH),
  irradiance: { ...moved(run.irradiance, MONTH), above: undefined, ...RANGES.irradianceWM2 },
  ...defineFields(texts, MONTH, {
    heatingShare: share(),
    coolingShare: share(),
    gainUtilisation: share(),
    lossUtilisation: share(),
  }),
};

export const infills = defineList(texts, { kind: INFILL, parent: CHECK, fields: infill, name: infill.name });
export const members = defineList(texts, { kind: MEMBER, parent: CHECK, fields: member, name: member.name });
export const insets = defineList(texts, { kind: INSET, parent: CHECK, fields: inset });
export const runs = defineList(texts, { kind: 'window-check-run', parent: CHECK, fields: run });
export const months = defineList(texts, { kind: MONTH, parent: CHECK, fields: month });
export const checkDeclared = defineDeclared('window-check-declared', CHECK);
