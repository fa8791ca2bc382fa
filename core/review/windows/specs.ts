// A window of one pane holds the same figures as a row of parts does, so each field is declared once and then placed.

import { RANGES } from '../../physics/window/ranges.ts';
import type { Facts } from '../facts.ts';
import { defineFields, field, type Field, type Fields } from '../fields.ts';
import { glazings } from '../glazings/fields.ts';
import { within } from '../lists.ts';
import { windowTexts as texts } from './texts.ts';

export const WINDOW = 'window-unit';
export type When = (facts: Facts) => boolean;

const sourced = { sourced: true };
const size = field.number('m', RANGES.sizeM);
const length = field.number('m', RANGES.lengthM);
const memberWidth = field.number('mm', RANGES.memberWidthMm);
const u = field.number('W/m2K', RANGES.u);
const psi = field.number('W/mK', RANGES.psi);
const share = field.number('none', RANGES.share);
const resistance = field.number('m2K/W', RANGES.resistance);
const conductance = field.number('W/mK', { above: 0, max: 1000 });
const flow = field.number('W/m', RANGES.heatFlowW);
const flux = field.number('W/m2', RANGES.heatFlowW);
const emissivity = field.number('none', RANGES.emissivity);
const glazing = field.reference(() => glazings);

export const SPECS = defineFields(texts, WINDOW, {
  name: field.text(),
  build: field.choice(['one-pane', 'parts', 'double-stack', 'double-rated']),
  width: size,
  height: size,
  uSet: field.choice(['en-673', 'jis-r-3107', 'nfrc-100']),
  gainStandard: field.choice(['bri-161', 'jis-r-3106', 'en-410', 'nfrc']),
  glazing,
  ug: { ...u, ...sourced },
  glassGain: share,
  outerGlazing: glazing,
  innerGlazing: glazing,
  space: field.number('mm', { min: 1, max: 1000 }),
  frameWidth: memberWidth,
  frameFrom: field.choice(['typed', 'report']),
  uf: { ...u, ...sourced },
  psi,
  panelConductance: { ...conductance, ...sourced },
  stripPanelU: u,
  stripPanelWidth: memberWidth,
  glassConductance: conductance,
  stripGlassU: u,
  stripGlassWidth: memberWidth,
  frameGainFrom: field.choice(['formula', 'typed', 'report', 'none']),
  absorptance: share,
  developedRatio: field.number('none', RANGES.developedRatio),
  frameGain: field.number('none', RANGES.frameGain),
  sunStripWidth: memberWidth,
  irradiance: field.number('W/m2', { above: 0, max: RANGES.irradianceWM2.max }),
  sunFlow: flow,
  darkFlow: flow,
  stripSunFlux: flux,
  stripDarkFlux: flux,
  outerU: { ...u, ...sourced },
  innerU: { ...u, ...sourced },
  innerWidth: size,
  innerHeight: size,
  spaceResistance: resistance,
  outerGain: share,
  innerGain: share,
  isWoodOrResin: field.yesNo(),
  headPsi: { ...psi, ...sourced },
  sillPsi: { ...psi, ...sourced },
  leftPsi: { ...psi, ...sourced },
  rightPsi: { ...psi, ...sourced },
  shutter: field.choice(['classes', 'typed']),
  shutterResistance: resistance,
  edgeGap: field.number('mm', RANGES.edgeGapMm),
  isTight: field.yesNo(),
  addedResistance: { ...resistance, ...sourced },
  left: length,
  bottom: length,
  up: { ...u, ...sourced },
  panelGain: share,
  panelResistance: resistance,
  emissivityFront: emissivity,
  emissivityBack: emissivity,
  length: size,
  edgeLength: length,
  count: field.number('count', { ...RANGES.count, integer: true }),
  chi: field.number('W/K', { ...RANGES.chi, ...sourced }),
});

export const hasGain: When = (facts) => facts.get(SPECS.gainStandard) !== undefined;
const hasSeasons: When = (facts) => ['bri-161', 'jis-r-3106'].includes(facts.get(SPECS.gainStandard) ?? '');

function mapFields<Own extends Fields>(fields: Own, change: (one: Field) => Partial<Field>): Own {
  return Object.fromEntries(Object.entries(fields).map(([name, one]) => [name, { ...one, ...change(one) }])) as Own;
}

export const placeOn = <Own extends Fields>(on: string, fields: Own) => mapFields(fields, () => ({ on }));

/** Adds a condition to those that the fields have. */
export const only = <Own extends Fields>(when: When, fields: Own) =>
  mapFields(fields, (one) => ({ when: (facts) => when(facts) && facts.shows(one) }));

export function pick<Name extends keyof typeof SPECS>(...names: Name[]): Pick<typeof SPECS, Name> {
  return Object.fromEntries(names.map((name) => [name, SPECS[name]])) as Pick<typeof SPECS, Name>;
}

/** Adds a winter twin to each field, for the boundary sets that have seasons. */
export function withWinter<Own extends Fields>(fields: Own) {
  const twins = Object.entries(only(hasSeasons, fields)).map(([name, one]) => [
    `${name}Winter`,
    { ...one, key: `${one.key}Winter`, label: within(one.label, texts.say('winter')) },
  ]);
  return {
    ...fields,
    ...(Object.fromEntries(twins) as { [Name in keyof Own & string as `${Name}Winter`]: Own[Name] }),
  };
}
