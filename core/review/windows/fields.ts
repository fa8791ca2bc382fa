import type { Facts } from '../facts.ts';
import type { Field, Fields, TextField } from '../fields.ts';
import { defineDeclared } from '../glazings/declared.ts';
import { defineList } from '../lists.ts';
import { BUILDING } from '../project.ts';
import { hasGain, only, pick, placeOn, SPECS, WINDOW, withWinter, type When } from './specs.ts';
import { windowTexts as texts } from './texts.ts';

export type Build = (typeof SPECS.build.options)[number];
export type USet = (typeof SPECS.uSet.options)[number];
export type GainStandard = (typeof SPECS.gainStandard.options)[number];

export const buildOf = (facts: Facts): Build => facts.get(SPECS.build) ?? 'one-pane';
export const isBuilt =
  (...builds: Build[]): When =>
  (facts) =>
    builds.includes(buildOf(facts));

const holds =
  (on: string, wanted: Field, ...values: (string | undefined)[]): When =>
  (facts) =>
    values.some((value) => facts.holder(on)?.values[wanted.key] === value);

function glassOn(on: string) {
  const typed = { ...pick('ug'), ...only(hasGain, withWinter(pick('glassGain'))) };
  return { ...pick('glazing'), ...only(holds(on, SPECS.glazing, undefined), typed) };
}

function frameOn(on: string) {
  const gainIs = (from: string) => holds(on, SPECS.frameGainFrom, from);
  return {
    ...pick('frameWidth', 'frameFrom'),
    ...only(holds(on, SPECS.frameFrom, 'typed', undefined), pick('uf', 'psi')),
    ...only(holds(on, SPECS.frameFrom, 'report'), {
      ...pick('panelConductance', 'stripPanelU', 'stripPanelWidth'),
      ...pick('glassConductance', 'stripGlassU', 'stripGlassWidth'),
    }),
    ...only(hasGain, {
      ...pick('frameGainFrom'),
      ...only(gainIs('formula'), pick('absorptance', 'developedRatio')),
      ...only(gainIs('typed'), withWinter(pick('frameGain'))),
      ...only(gainIs('report'), {
        ...pick('sunStripWidth'),
        ...withWinter(pick('irradiance', 'sunFlow', 'darkFlow', 'stripSunFlux', 'stripDarkFlux')),
      }),
    }),
  };
}

export type GlassFields = ReturnType<typeof glassOn>;
export type FrameFields = ReturnType<typeof frameOn>;

export const windowUnit = {
  ...pick('name', 'build', 'width', 'height', 'uSet', 'gainStandard'),
  ...only(isBuilt('one-pane'), glassOn(WINDOW)),
  ...only(isBuilt('double-stack'), pick('outerGlazing', 'innerGlazing', 'space')),
  ...only(isBuilt('one-pane', 'double-stack'), frameOn(WINDOW)),
  ...only(isBuilt('double-rated'), {
    ...pick('outerU', 'innerU', 'innerWidth', 'innerHeight', 'spaceResistance'),
    ...only(hasGain, { ...withWinter(pick('outerGain', 'innerGain')), ...pick('isWoodOrResin') }),
  }),
  ...pick('headPsi', 'sillPsi', 'leftPsi', 'rightPsi', 'shutter'),
  ...only(holds(WINDOW, SPECS.shutter, 'classes'), pick('shutterResistance', 'edgeGap', 'isTight')),
  ...only(holds(WINDOW, SPECS.shutter, 'typed'), pick('addedResistance')),
};

export const windows = defineList(texts, { kind: WINDOW, parent: BUILDING, fields: windowUnit, name: windowUnit.name });

function partsOf<Own extends Fields & { name: TextField }>(kind: string, declare: (on: string) => Own) {
  const fields = placeOn(kind, declare(kind));
  return defineList(texts, { kind, parent: WINDOW, fields, name: fields.name });
}

const infill = pick('name', 'width', 'height', 'left', 'bottom');

/** Typed glass says which boundary sets its figures are for. */
export const windowPanes = partsOf('window-pane', (on) => ({
  ...infill,
  ...glassOn(on),
  ...only(holds(on, SPECS.glazing, undefined), { ...pick('uSet'), ...only(hasGain, pick('gainStandard')) }),
}));

export const windowPanels = partsOf('window-panel', (on) => ({
  ...infill,
  ...pick('up'),
  ...only(hasGain, withWinter(pick('panelGain'))),
  ...only(
    (facts) => facts.get(SPECS.gainStandard) === 'bri-161' && holds(on, SPECS.panelGain, undefined)(facts),
    pick('absorptance', 'panelResistance', 'emissivityFront', 'emissivityBack'),
  ),
}));

export const windowFrames = partsOf('window-frame', (on) => ({
  ...pick('name', 'length', 'edgeLength'),
  ...frameOn(on),
}));

export const windowFixings = partsOf('window-fixing', () => pick('name', 'count', 'chi'));

export const windowDeclared = defineDeclared('window-declared', WINDOW);

/** All that stands in a window, and is copied with it. */
export const PART_LISTS = [windowPanes, windowPanels, windowFrames, windowFixings, windowDeclared.list] as const;
