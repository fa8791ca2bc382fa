import { z } from 'zod';
import { choice, figure, figures, flag, item, link, months, ratio, requiredChoice, text, unlisted } from './members.ts';

const point = z.tuple([z.number(), z.number(), z.number()]);

/** Metres, Z up, before `building.rotationDeg`. Take the areas of `innerIds` off to get the net area. */
export const polygon = z.object({
  id: z.string(),
  points: z.array(point).min(3),
  /** Points to the component's outer side. */
  normal: point,
  /** Windows and doors that are cut out of it. */
  innerIds: z.array(z.string()),
});

const side = () => requiredChoice('side', ['zone', 'outside', 'ground', 'adiabatic']);

/** Surfaces of one construction. With outside air on both sides it only casts shade. */
export const component = item({
  kind: requiredChoice('component', ['opaque', 'transparent', 'opening']),
  inner: side(),
  innerZoneId: link('zones'),
  outer: side(),
  outerZoneId: link('zones'),
  /** Empty where the file gives `areaM2` instead. */
  polygonIds: unlisted(z.array(z.string())),
  assemblyId: link('assemblies'),
  windowTypeId: link('windowTypes'),
  blindId: link('blinds'),
  rsi: figure('m2K/W'),
  rse: figure('m2K/W'),
  absorptance: ratio(),
  emissivity: ratio(),
  /** Of opaque surfaces; 1 is unshaded. */
  shadingFactor: ratio(),
  isExteriorDoor: flag(),
  revealDepthM: figure('m', 3),
  /** From the edge of the glass to the reveal. */
  revealDistanceM: figure('m', 3),
  otherShadingWinter: ratio(),
  otherShadingSummer: ratio(),
  /** For every month, unless `monthlyShadingCorrections` is given. */
  shadingCorrection: ratio(),
  monthlyShadingCorrections: months('none', 2),
  /** When false, the four figures below replace the window type's. */
  usesTypePsiInstall: flag(),
  psiInstallLeft: figure('W/mK'),
  psiInstallRight: figure('W/mK'),
  psiInstallTop: figure('W/mK'),
  psiInstallBottom: figure('W/mK'),

  // For files without geometry and layers.
  role: choice('role', [
    'roof',
    'wall',
    'rim-joist',
    'foundation-wall',
    'floor',
    'ceiling',
    'slab',
    'window',
    'skylight',
    'door',
  ]),
  /** Gross: the components that name it as `parentId` are part of it. */
  areaM2: figure('m2'),
  parentId: link('components'),
  /** 0 is north, 90 east. */
  azimuthDeg: figure('degrees'),
  /** 0 faces up, 90 is a wall, 180 faces down. */
  tiltDeg: figure('degrees'),
  /** Of the whole surface or window, with surface films. */
  uValue: figure('W/m2K'),
  /** Of the whole window, frame included. */
  gValue: ratio(3),
});

/** Where a layer is not all of its own material. */
export const framing = z.object({
  /** The grid's divisions. */
  widthsM: figures('m', 3),
  heightsM: figures('m', 3),
  /** One for each cell, at row × widthsM.length + column; the layer's own where nothing replaces it. */
  cellConductivities: figures('W/mK'),
  /** Of the area, in cells of another material. */
  share: ratio(3),
  materials: text(),
});

/** Its name is its material's. */
export const layer = item({
  thicknessM: figure('m', 4),
  conductivity: figure('W/mK', 4),
  densityKgM3: figure('kg/m3'),
  specificHeatJKgK: figure('J/kgK'),
  framing: framing.optional(),
});

/** Layers run from outside to inside. */
export const assembly = item({ layers: z.array(layer) });

const frameSide = () =>
  z.object({ widthM: figure('m', 3), uFrame: figure('W/m2K'), psiSpacer: figure('W/mK'), psiInstall: figure('W/mK') });

export const windowType = item({
  /** When false, `uWindow` and `glassShare` count, and not the glass and the four sides. */
  isDetailed: flag(),
  uWindow: figure('W/m2K'),
  glassShare: ratio(3),
  uGlass: figure('W/m2K'),
  gValue: ratio(3),
  /** A side that the file leaves blank holds the left one's values. */
  left: frameSide(),
  right: frameSide(),
  top: frameSide(),
  bottom: frameSide(),
});

export const blind = item({
  /** The share of the sun that gets through when it is closed. */
  reductionFactor: ratio(),
});

export const bridge = item({
  zoneId: link('zones'),
  kind: choice('bridge', ['ambient', 'perimeter', 'slab']),
  lengthM: figure('m'),
  psi: figure('W/mK'),
});

export const foundation = item({
  kind: choice('foundation', ['heated-basement', 'unheated-basement', 'slab', 'crawl-space', 'none']),
  areaM2: figure('m2'),
  perimeterM: figure('m'),
  uSlab: figure('W/m2K'),
  edgeInsulation: choice('edge', ['undefined', 'horizontal', 'vertical']),
  edgeWidthM: figure('m', 2),
  edgeThicknessM: figure('m', 3),
  edgeConductivity: figure('W/mK'),
  depthM: figure('m', 2),
  uWallBelowGrade: figure('W/m2K'),
  heightAboveGradeM: figure('m', 2),
  uWallAboveGrade: figure('W/m2K'),
  ceilingAreaM2: figure('m2'),
  uCeiling: figure('W/m2K'),
  uCrawlSpaceFloor: figure('W/m2K'),
  ventOpeningsM2: figure('m2', 2),
  basementVolumeM3: figure('m3'),
  basementAch: figure('1/h', 2),
});
