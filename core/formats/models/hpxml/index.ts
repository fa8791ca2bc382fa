import { Refusal } from '../../../base/refusal.ts';
import { emptyModel, type EnergyModel, type Zone } from '../../../review/energy-models/model/index.ts';
import { find, findAll, textAt, type XmlElement } from '../../xml.ts';
import { readEnclosure } from './enclosure.ts';
import { readFans } from './fans.ts';
import { readLeakage } from './leakage.ts';
import { otherInputs, settingsOf } from './other-inputs.ts';
import { readPlant, SYSTEM } from './plant.ts';
import { Reading, refuse } from './reading.ts';
import { attachedZones, CONDITIONED_ZONE } from './spaces.ts';
import { partySurfacesOf, surfaceElements, type PartySurfaces } from './surfaces.ts';
import { hpxmlTexts as texts } from './texts.ts';

const KNOWN_VERSION = /^(4\.\d+|5\.0)(\.\d+)?$/;
const ONE_DWELLING = /^(single-family|apartment unit|manufactured home|studio unit)/;

const surfacesOf = (building: XmlElement) => surfaceElements(find(building, 'BuildingDetails/Enclosure'));
const buildingId = (building: XmlElement) => find(building, 'BuildingID')?.attributes.id ?? `line ${building.line}`;

function refuseRepeatedIds(element: XmlElement, seen: Set<string>): void {
  const { id } = element.attributes;
  if (element.name === 'SystemIdentifier' && id !== undefined) {
    if (seen.has(id)) throw refuse(element, texts.say('fault.twice', { id }));
    seen.add(id);
  }
  for (const child of element.children) refuseRepeatedIds(child, seen);
}

function conditionedZone(reading: Reading, summary: XmlElement | undefined): Zone {
  const construction = find(summary, 'BuildingConstruction');
  const floorAreaM2 = reading.number(construction, 'ConditionedFloorArea', 'area');
  const zone: Zone = {
    id: CONDITIONED_ZONE,
    name: CONDITIONED_ZONE,
    kind: 'conditioned',
    floorAreaM2,
    netVolumeM3: reading.number(construction, 'ConditionedBuildingVolume', 'volume'),
    bedrooms: reading.number(construction, 'NumberofBedrooms', 'amount'),
    occupants: reading.number(summary, 'BuildingOccupancy/NumberofResidents', 'amount'),
  };
  if (floorAreaM2 === undefined) return zone;
  reading.warn('floorArea');
  const heightM = zone.netVolumeM3 ? undefined : reading.number(construction, 'AverageCeilingHeight', 'length');
  if (!heightM) return zone;
  reading.warn('estimatedVolume');
  return { ...zone, netVolumeM3: floorAreaM2 * heightM, netVolumeSource: 'estimated' };
}

function dwellingsOf(reading: Reading, construction: XmlElement | undefined): number | undefined {
  const count = reading.number(construction, 'NumberofUnits', 'amount');
  if (!ONE_DWELLING.test(textAt(construction, 'ResidentialFacilityType') ?? '')) return count;
  if (count !== undefined && count > 1) reading.warn('multiplier', { count });
  return 1;
}

function readBuilding(reading: Reading, details: XmlElement, party: PartySurfaces) {
  refuseRepeatedIds(details, new Set());
  const [summary, enclosure] = [find(details, 'BuildingSummary'), find(details, 'Enclosure')];
  const construction = find(summary, 'BuildingConstruction');
  const control = find(details, 'Systems/HVAC/HVACControl');
  const zone = conditionedZone(reading, summary);
  const { components, foundations } = readEnclosure(reading, enclosure, party);
  const fans = readFans(reading, details);
  const { system, devices } = readPlant(reading, details);
  return {
    building: {
      category: 'residential',
      units: dwellingsOf(reading, construction),
      storeys: reading.number(construction, 'NumberofConditionedFloorsAboveGrade', 'amount'),
      heatingSetPointC: reading.number(control, 'SetpointTempHeatingSeason', 'temperature'),
      coolingSetPointC: reading.number(control, 'SetpointTempCoolingSeason', 'temperature'),
      ...readLeakage(reading, enclosure, zone.netVolumeM3),
    },
    climate: { station: textAt(details, 'ClimateandRiskZones/WeatherStation/Name') },
    zones: [zone, ...attachedZones(components)],
    components,
    foundations,
    ...fans,
    systems: [system],
    devices: [...fans.devices, ...devices].map((device) => ({ ...device, systemId: SYSTEM })),
  } satisfies Partial<EnergyModel>;
}

/** Each building is a case: the dwellings of a block, or one house before and after its retrofit. */
export function readHpxmlModels(root: XmlElement, file: string): EnergyModel[] {
  const version = root.attributes.schemaVersion?.trim();
  if (!version) throw new Refusal(texts.say('noVersion', { file }));
  if (!KNOWN_VERSION.test(version)) throw new Refusal(texts.say('version', { file, version: version.slice(0, 20) }));
  const buildings = findAll(root, 'Building');
  const surfaces = buildings.flatMap(surfacesOf).map(({ element }) => element);
  if (surfaces.length === 0) throw new Refusal(texts.say('noBuilding', { file }));
  const party = partySurfacesOf(surfaces);
  const empty = new Set(buildings.filter((building) => surfacesOf(building).length === 0));
  return buildings.flatMap((building) => {
    const details = find(building, 'BuildingDetails');
    if (!details || empty.has(building)) return [];
    const reading = new Reading();
    for (const one of empty) reading.warnOf('emptyBuilding', buildingId(one));
    const caseId = buildingId(building);
    const event = textAt(building, 'ProjectStatus/EventType');
    const caseName = event === undefined ? caseId : `${caseId} (${event})`;
    return {
      ...emptyModel({ kind: 'hpxml', programVersion: version, units: 'ip', caseId, caseName }),
      ...readBuilding(reading, details, party),
      otherInputs: { ...otherInputs(reading, details), ...settingsOf(reading, root, building) },
      warnings: reading.warnings,
    };
  });
}
