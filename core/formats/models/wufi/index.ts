import type { Message } from '../../../base/messages.ts';
import { Refusal } from '../../../base/refusal.ts';
import { emptyModel, type EnergyModel } from '../../../review/energy-models/model/index.ts';
import type { XmlElement } from '../../xml.ts';
import { readAssemblies } from './assemblies.ts';
import { findSettings, readBuilding, readFoundations, readTargets } from './building.ts';
import { readClimate, readSourceFactors } from './climate.ts';
import { readComponents } from './components.ts';
import { Fields } from './fields.ts';
import { readPolygons } from './geometry.ts';
import { identNr, idsOf, uniqueNames } from './ids.ts';
import { listOtherInputs } from './other-inputs.ts';
import { readSystems } from './systems.ts';
import { wufiTexts as texts } from './texts.ts';
import { setUnusedAside } from './unused.ts';
import { readBlinds, readWindowTypes } from './windows.ts';
import { readVentilationPatterns, readZoneLists } from './zone-lists.ts';
import { readZones } from './zones.ts';

const KNOWN_VERSIONS = ['48', '49'];
/** Our own choice: the releases next to the known ones are read, with a warning. */
const NEAR_VERSIONS = { first: 45, last: 52 };

const startReading = (root: XmlElement) => new Fields(root, { taken: new Set(), keys: new Map(), warnings: [] });

function checkVersion(root: Fields, file: string): void {
  const version = root.text('DataVersion');
  if (version === undefined) throw new Refusal(texts.say('version.missing', { file }));
  if (KNOWN_VERSIONS.includes(version)) return;
  const params = { file, version: version.slice(0, 20), known: KNOWN_VERSIONS };
  const isNear = Number(version) >= NEAR_VERSIONS.first && Number(version) <= NEAR_VERSIONS.last;
  if (!isNear) throw new Refusal(texts.say('version.unknown', params));
  root.reading.warnings.push(texts.say('warn.version', params));
}

const withoutRepeats = (warnings: Message[]) => [
  ...new Map(warnings.map((one) => [JSON.stringify(one), one])).values(),
];

function readCase(root: Fields, variant: Fields, caseId: string): EnergyModel {
  const location = variant.at('ClimateLocation/PH_ClimateLocation').keyed('climate');
  const settings = findSettings(variant);
  const linked = {
    assemblies: readAssemblies(root),
    windowTypes: readWindowTypes(root),
    blinds: readBlinds(root),
    ventilationPatterns: readVentilationPatterns(root),
    polygons: readPolygons(variant),
    zones: readZones(variant),
  };
  const { ventilators, ...services } = readSystems(variant);
  const model = {
    ...emptyModel({
      kind: 'wufi',
      programVersion: root.text('ProgramVersion'),
      // Only for show: each figure is converted by its own unit.
      units: root.text('UnitSystem') === '2' ? 'ip' : 'si',
      caseId,
      caseName: variant.text('Name'),
      buildingName: root.text('ProjectData/Building_Name'),
    }),
    building: readBuilding(root, variant, settings),
    targets: readTargets(variant.at('PassivehouseData')),
    climate: readClimate(location),
    sourceFactors: readSourceFactors(location),
    ...linked,
    components: readComponents(variant, linked),
    foundations: readFoundations(settings),
    ...readZoneLists(variant, idsOf('UtilizationPatternVent', linked.ventilationPatterns), ventilators),
    ...services,
  };
  setUnusedAside(root, variant, model);
  root.at('Variants').take();
  variant.at('IdentNr').take();
  const { reading } = root;
  const otherInputs = { ...listOtherInputs(root.element, reading), ...listOtherInputs(variant.element, reading) };
  // As it will be stored: blanks are absent.
  return JSON.parse(
    JSON.stringify({ ...model, otherInputs, warnings: withoutRepeats(reading.warnings) }),
  ) as EnergyModel;
}

/** Every case of a `WUFIplusProject`. A fault in any of them refuses the file. */
export function readWufi(project: XmlElement, file: string): EnergyModel[] {
  const outline = startReading(project);
  checkVersion(outline, file);
  const variants = outline.items('Variants');
  if (variants.length === 0) throw new Refusal(texts.say('file.noCase', { file }));
  const unique = uniqueNames();
  return variants.map((variant) => {
    const root = startReading(project);
    root.reading.warnings.push(...outline.reading.warnings);
    root.at('DataVersion').take();
    return readCase(root, new Fields(variant.element, root.reading), unique(identNr(variant)));
  });
}
