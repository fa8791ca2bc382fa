import { SHADE_POSITIONS } from '../../physics/glazing/g-tot-input.ts';
import { EMISSIVITY_KINDS, SHADE_DEVICES, SHADE_PRESETS, TILTS } from '../../physics/glazing/input.ts';
import { RANGES } from '../../physics/glazing/ranges.ts';
import type { Facts } from '../facts.ts';
import { defineFields, field } from '../fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING } from '../project.ts';
import { defineDeclared } from './declared.ts';
import { glazingTexts as texts } from './texts.ts';

const GLAZING = 'glazing-unit';

type When = (facts: Facts) => boolean;

export const isTilted: When = (facts) => (facts.get(glazing.tilt) ?? 'vertical') !== 'vertical';
export const hasStack: When = (facts) => facts.get(glazing.opticsOf) === 'stack';
export const hasTypedCurve: When = (facts) => facts.get(glazing.curveFrom) === 'typed';
const hasShade: When = (facts) => facts.list(glazingShades).length > 0;
const isGTotCalculated: When = (facts) => facts.get(glazing.gTotFrom) === 'simplified';
const isGTotTyped: When = (facts) => facts.get(glazing.gTotFrom) === 'typed';
const hasFrame: When = (facts) => facts.get(glazing.frameShare) !== undefined;
const share = (when: When, sourced = false) => field.number('none', { ...RANGES.share, when, sourced });
const irradiance = field.number('W/m2', RANGES.irradianceWM2);

export const glazing = defineFields(texts, GLAZING, {
  name: field.text(),
  tilt: field.choice(TILTS),
  indoorFilm: field.number('W/m2K', { ...RANGES.film, when: isTilted }),
  height: field.number('m', { ...RANGES.heightM, when: (facts): boolean => !isTilted(facts) }),
  opticsOf: field.choice(['panes', 'stack']),
  stackTransmittance: share(hasStack, true),
  catalogueUg: field.number('W/m2K', { ...RANGES.ug, when: hasShade }),
  gTotFrom: field.choice(['simplified', 'typed']),
  position: field.choice(SHADE_POSITIONS, { when: (facts): boolean => isGTotCalculated(facts) || isGTotTyped(facts) }),
  closedTransmittance: share(isGTotCalculated, true),
  closedReflectance: share(isGTotCalculated, true),
  slatsAt45: field.yesNo({ when: isGTotCalculated }),
  gTotUg: field.number('W/m2K', { ...RANGES.ug, when: isGTotCalculated, sourced: true }),
  gTotG: share(isGTotCalculated, true),
  gTot: share(isGTotTyped, true),
  gTotMethod: field.text({ when: isGTotTyped }),
  curveFrom: field.choice(['panes', 'reference', 'typed']),
  season: field.choice(['summer', 'winter'], { when: (facts): boolean => !hasTypedCurve(facts) }),
  altitude: field.number('degrees', RANGES.altitudeDeg),
  azimuth: field.number('degrees', RANGES.angleDeg),
  direct: irradiance,
  diffuse: irradiance,
  frameShare: field.number('percent', { min: 0, max: 99 }),
  frameGain: field.number('none', { ...RANGES.frameGain, when: hasFrame }),
  frameGainDiffuse: field.number('none', { ...RANGES.frameGain, when: hasFrame }),
  shadow: share(hasFrame),
  shadowDiffuse: share(hasFrame),
});

export const glazings = defineList(texts, { kind: GLAZING, parent: BUILDING, fields: glazing, name: glazing.name });

const isCoated =
  (...faces: string[]): When =>
  (facts) =>
    [...faces, 'both'].includes(facts.get(pane.coating) ?? '');
const hasOwnOptics: When = (facts) => !hasStack(facts);

export const pane = defineFields(texts, 'glazing-pane', {
  thickness: field.number('mm', RANGES.thicknessMm),
  coating: field.choice(['none', 'front', 'back', 'both']),
  emissivityFront: field.number('none', { ...RANGES.emissivity, when: isCoated('front') }),
  emissivityBack: field.number('none', { ...RANGES.emissivity, when: isCoated('back') }),
  emissivityKind: field.choice(EMISSIVITY_KINDS, { when: isCoated('front', 'back') }),
  conductivity: field.number('W/mK', RANGES.conductivity),
  transmittance: share(hasOwnOptics),
  reflectanceFront: share(hasOwnOptics),
  reflectanceBack: share(hasOwnOptics),
  absorptance: share(hasStack),
});

const holds =
  (...gases: string[]): When =>
  (facts) =>
    gases.includes(facts.get(gasGap.gas) ?? '');

export const gasGap = defineFields(texts, 'glazing-gap', {
  width: field.number('mm', RANGES.widthMm),
  gas: field.choice(['air', 'argon', 'krypton', 'mixed', 'typed']),
  argon: field.number('percent', { min: 0, max: 100, when: holds('argon', 'mixed') }),
  krypton: field.number('percent', { min: 0, max: 100, when: holds('krypton', 'mixed') }),
  resistance: field.number('m2K/W', { ...RANGES.resistance, when: holds('typed') }),
});

const isTyped: When = (facts) => facts.get(shade.preset) === 'typed';
const isIndoors: When = (facts) =>
  facts.get(isTyped(facts) ? shade.device : shade.preset)?.startsWith('outdoor') === false;

export const shade = defineFields(texts, 'glazing-shade', {
  preset: field.choice([...SHADE_PRESETS, 'typed']),
  device: field.choice(SHADE_DEVICES, { when: isTyped }),
  transmittance: share(isTyped, true),
  reflectanceFront: share(isTyped),
  reflectanceBack: share(isTyped),
  emissivity: field.number('none', { ...RANGES.emissivity, when: isTyped }),
  specular: field.yesNo({ when: isIndoors }),
  gapResistanceSummer: field.number('m2K/W', RANGES.resistance),
  gapResistanceWinter: field.number('m2K/W', RANGES.resistance),
});

export const anglePoint = defineFields(texts, 'glazing-angle', {
  incidenceDeg: field.number('degrees', RANGES.altitudeDeg),
  transmittance: field.number('none', RANGES.share),
  solarGain: field.number('none', RANGES.share),
});

export const glazingAngles = defineList(texts, { kind: 'glazing-angle', parent: GLAZING, fields: anglePoint });
export const glazingPanes = defineList(texts, { kind: 'glazing-pane', parent: GLAZING, fields: pane });
export const glazingGaps = defineList(texts, { kind: 'glazing-gap', parent: GLAZING, fields: gasGap });
export const glazingShades = defineList(texts, { kind: 'glazing-shade', parent: GLAZING, fields: shade });
export const glazingDeclared = defineDeclared('glazing-declared', GLAZING);

/** All that stands in a glazing, and is copied with it. */
export const GLAZING_PARTS = [glazingPanes, glazingGaps, glazingShades, glazingAngles, glazingDeclared.list] as const;
