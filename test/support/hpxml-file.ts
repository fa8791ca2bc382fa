type Content = string | number | boolean | undefined | Members | Content[];
/** Elements by name; a list repeats one. `id` becomes the SystemIdentifier, and "@name" an attribute. */
export interface Members {
  [name: string]: Content;
}

function element(name: string, content: Content): string {
  if (content === undefined) return '';
  if (Array.isArray(content)) return content.map((one) => element(name, one)).join('');
  if (name === 'id') return element('SystemIdentifier', typeof content === 'object' ? content : { '@id': content });
  if (typeof content !== 'object') return `<${name}>${String(content)}</${name}>\n`;
  const entries = Object.entries(content).filter(([, value]) => value !== undefined);
  const attributes = entries.flatMap(([key, value]) =>
    key.startsWith('@') && typeof value === 'string' ? ` ${key.slice(1)}="${value}"` : [],
  );
  const children = entries.flatMap(([key, value]) => (key.startsWith('@') ? [] : element(key, value)));
  return `<${name}${attributes.join('')}>\n${children.join('')}</${name}>\n`;
}

export const surface = (id: string, beyond: string | undefined, areaFt2: number, rValue?: number): Members => ({
  id,
  ExteriorAdjacentTo: beyond,
  InteriorAdjacentTo: 'conditioned space',
  Area: areaFt2,
  Insulation: rValue === undefined ? undefined : { AssemblyEffectiveRValue: rValue },
});

export const leakage = (value: number, unit: string, pressurePa?: number, more: Members = {}): Members => ({
  id: `Test ${value}`,
  HousePressure: pressurePa,
  BuildingAirLeakage: { UnitofMeasure: unit, AirLeakage: value },
  ...more,
});

export const WINDOW = {
  id: 'Window',
  Area: 100,
  Orientation: 'south',
  UFactor: 0.15,
  SHGC: 0.4,
  AttachedToWall: { '@idref': 'Wall' },
};

export const SLAB = {
  ...surface('Slab', undefined, 1000),
  ExposedPerimeter: 130,
  UnderSlabInsulation: { Layer: { NominalRValue: 20, InsulationSpansEntireSlab: true } },
};

export interface HouseChanges {
  id?: string;
  construction?: Members;
  enclosure?: Members;
  systems?: Members;
}

/** A made-up bungalow of 25 × 40 × 10 ft with a flat roof: 3,300 ft² of envelope. */
export function hpxmlBuilding({ id = 'House', construction, enclosure, systems }: HouseChanges = {}): Members {
  return {
    BuildingID: { '@id': id },
    BuildingDetails: {
      BuildingSummary: {
        BuildingConstruction: {
          ResidentialFacilityType: 'single-family detached',
          NumberofBedrooms: 2,
          ConditionedFloorArea: 1000,
          ConditionedBuildingVolume: 10000,
          ...construction,
        },
      },
      Enclosure: {
        AirInfiltration: { AirInfiltrationMeasurement: leakage(0.6, 'ACH', 50) },
        Roofs: { Roof: { ...surface('Roof', undefined, 1000, 60), Pitch: 0 } },
        Walls: { Wall: surface('Wall', 'outside', 1300, 40) },
        Slabs: { Slab: SLAB },
        Windows: { Window: WINDOW },
        Doors: { Door: { id: 'Door', AttachedToWall: { '@idref': 'Wall' }, Area: 20, RValue: 5 } },
        ...enclosure,
      },
      Systems: systems,
    },
  };
}

export function hpxmlText(buildings: Members[] = [hpxmlBuilding()], version = '4.2'): string {
  return element('HPXML', {
    '@xmlns': 'http://hpxmlonline.com/2023/09',
    '@schemaVersion': version,
    Building: buildings,
  });
}

export const hpxmlFile = (changes?: HouseChanges) => new TextEncoder().encode(hpxmlText([hpxmlBuilding(changes)]));
