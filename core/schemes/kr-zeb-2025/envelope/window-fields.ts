import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { BUILDING } from '../../../review/project.ts';
import { BLINDS, GLAZINGS } from './glazing-tables.ts';
import { BLIND_PLACES, FACADES } from './legal-sun.ts';
import { RANGES } from './ranges.ts';
import { CONTROLS } from './window-input.ts';
import { windowTexts as texts } from './window.texts.ts';

type When = (facts: Facts) => boolean;

const TYPE = 'kr-window-type';
const SHADING = 'kr-shading';

export const byParts: When = (facts) => facts.get(windowType.by) === 'parts';
const bySection: When = (facts) => byParts(facts) && facts.get(windowType.frameBy) === 'section';
const byFigures: When = (facts) => byParts(facts) && !bySection(facts);
const hasPanel: When = (facts) => byParts(facts) && facts.get(windowType.panel) === true;
const isDouble: When = (facts) => facts.get(windowType.double) === true;
const isInstalled: When = (facts) => facts.get(windowType.installed) === true;
const hasBlind: When = (facts) => (facts.get(windowType.control) ?? 'none') !== 'none';

export const windowType = defineFields(texts, TYPE, {
  name: field.text(),
  by: field.choice(['typed', 'parts']),
  u: field.number('W/m2K', {
    ...RANGES.u,
    sourced: true,
    when: (facts): boolean => facts.get(windowType.by) === 'typed',
  }),
  glazing: field.choice([...GLAZINGS, 'typed']),
  g: field.number('none', {
    ...RANGES.share,
    sourced: true,
    when: (facts): boolean => facts.get(windowType.glazing) === 'typed',
  }),
  glassArea: field.number('m2', { ...RANGES.areaM2, when: byParts }),
  glassU: field.number('W/m2K', { ...RANGES.u, when: byParts }),
  frameArea: field.number('m2', { ...RANGES.areaM2, when: byParts }),
  edgeLength: field.number('m', { ...RANGES.lengthM, when: byParts }),
  frameBy: field.choice(['typed', 'section'], { when: byParts }),
  frameU: field.number('W/m2K', { ...RANGES.u, sourced: true, when: byFigures }),
  edgePsi: field.number('W/mK', { ...RANGES.addedPsi, sourced: true, when: byFigures }),
  frameCoupling: field.number('W/mK', { ...RANGES.u, sourced: true, when: bySection }),
  edgeCoupling: field.number('W/mK', { ...RANGES.u, sourced: true, when: bySection }),
  frameWidth: field.number('m', { ...RANGES.sizeM, when: bySection }),
  infillWidth: field.number('m', { ...RANGES.sizeM, when: bySection }),
  infillU: field.number('W/m2K', { ...RANGES.u, when: bySection }),
  panel: field.yesNo({ when: byParts }),
  panelArea: field.number('m2', { ...RANGES.areaM2, when: hasPanel }),
  panelU: field.number('W/m2K', { ...RANGES.u, when: hasPanel }),
  panelEdgeLength: field.number('m', { ...RANGES.lengthM, when: hasPanel }),
  panelPsi: field.number('W/mK', { ...RANGES.addedPsi, when: hasPanel }),
  double: field.yesNo(),
  secondU: field.number('W/m2K', { ...RANGES.u, when: isDouble }),
  gapResistance: field.number('m2K/W', { ...RANGES.resistance, when: isDouble }),
  installed: field.yesNo(),
  windowArea: field.number('m2', { ...RANGES.areaM2, when: (facts): boolean => isInstalled(facts) && !byParts(facts) }),
  installPsi: field.number('W/mK', { ...RANGES.psi, sourced: true, when: isInstalled }),
  installLength: field.number('m', { ...RANGES.lengthM, when: isInstalled }),
  installChi: field.number('W/K', { ...RANGES.chi, when: isInstalled }),
  installCount: field.number('count', { ...RANGES.count, integer: true, when: isInstalled }),
  glassShare: field.number('none', RANGES.share),
  incidence: field.number('none', RANGES.share),
  dirt: field.number('none', RANGES.share),
  control: field.choice(['none', ...CONTROLS]),
  blind: field.choice([...BLINDS, 'typed'], { when: hasBlind }),
  gTotal: field.number('none', {
    ...RANGES.share,
    sourced: true,
    when: (facts): boolean => hasBlind(facts) && facts.get(windowType.blind) === 'typed',
  }),
});
export const windowTypes = defineList(texts, {
  kind: TYPE,
  parent: BUILDING,
  fields: windowType,
  name: windowType.name,
});

export const shadedBy =
  (by: string): When =>
  (facts) =>
    facts.get(shading.by) === by;
const factor = field.number('none', { ...RANGES.share, when: shadedBy('typed') });
const projection = field.number('degrees', { ...RANGES.projectionDeg, when: shadedBy('angles') });
const when = shadedBy('geometry');
const size = field.number('m', { ...RANGES.sizeM, when });
const length = field.number('m', { ...RANGES.lengthM, when });
const altitude = field.number('degrees', { ...RANGES.altitudeDeg, when });
const azimuth = field.number('degrees', { ...RANGES.azimuthDeg, when });
const direct = field.number('none', { ...RANGES.share, when });

export const shading = defineFields(texts, SHADING, {
  name: field.text(),
  by: field.choice(['none', 'angles', 'geometry', 'typed']),
  winter: factor,
  summer: factor,
  horizon: field.number('degrees', { ...RANGES.horizonDeg, when: shadedBy('angles') }),
  overhang: projection,
  fin: projection,
  height: size,
  width: size,
  overhangDepth: length,
  overhangGap: length,
  finDepth: length,
  finGap: length,
  obstacleHeight: length,
  obstacleDistance: length,
  winterAltitude: altitude,
  winterAzimuth: azimuth,
  winterDirect: direct,
  summerAltitude: altitude,
  summerAzimuth: azimuth,
  summerDirect: direct,
});
export const shadings = defineList(texts, { kind: SHADING, parent: BUILDING, fields: shading, name: shading.name });

export const legalGlazing = defineFields(texts, 'kr-legal-glazing', {
  facade: field.choice(FACADES),
  area: field.number('m2', RANGES.areaM2),
  irradiance: field.number('W/m2', RANGES.irradiance),
  g: field.number('none', RANGES.share),
  overhang: field.number('none', RANGES.ratio),
  fin: field.number('none', RANGES.ratio),
  blind: field.choice(BLIND_PLACES),
});
export const legalGlazings = defineList(texts, { kind: 'kr-legal-glazing', parent: BUILDING, fields: legalGlazing });
