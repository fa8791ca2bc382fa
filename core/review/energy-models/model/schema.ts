import { z } from 'zod';
import { isUnit, type Unit } from '../../../base/units.ts';
import { assembly, blind, bridge, component, foundation, polygon, windowType } from './envelope.ts';
import { choice, message, requiredChoice, text, unlisted } from './members.ts';
import { building, climate, sourceFactors, targets } from './site.ts';
import { device, duct, system } from './systems.ts';
import { appliance, exhaust, room, ventilationPattern, zone } from './use.ts';

export const source = z.object({
  kind: requiredChoice('file', ['wufi', 'hpxml', 'phpp']),
  /** Such as "3.5.0.1", "10.6", or an HPXML schema's "4.2". */
  programVersion: text(),
  /** The units that the file was saved in. The model is always SI. */
  units: choice('units', ['si', 'ip']),
  caseId: unlisted(z.string()),
  caseName: text(),
  buildingName: text(),
});

/** A result that the file itself states. Its name is the label beside it in the file. */
export const result = z.object({
  /** Such as "heating-demand". */
  id: z.string(),
  name: z.string().optional(),
  /** Our own words for it. */
  label: message.optional(),
  /** Such as "Heating!Q78". */
  cell: z.string().optional(),
  value: z.number().optional(),
  unit: z.custom<Unit>(isUnit),
});

/** One case of an applicant's energy model, in SI. What the file leaves blank is undefined, never 0. */
export const energyModel = z.object({
  format: unlisted(z.literal(1)),
  source,
  building,
  targets,
  climate,
  sourceFactors,
  zones: z.array(zone),
  polygons: unlisted(z.array(polygon)),
  components: z.array(component),
  /** The file's whole library, whether or not this case uses an item; likewise the next two, and the patterns. */
  assemblies: z.array(assembly),
  windowTypes: z.array(windowType),
  blinds: z.array(blind),
  bridges: z.array(bridge),
  foundations: z.array(foundation),
  ventilationPatterns: z.array(ventilationPattern),
  rooms: z.array(room),
  exhausts: z.array(exhaust),
  appliances: z.array(appliance),
  systems: z.array(system),
  devices: z.array(device),
  ducts: z.array(duct),
  /** WUFI's and HPXML's files hold none. */
  results: unlisted(z.array(result)),
  /** Every other input of the case: a path in the file's own words → its value as text, in SI. */
  otherInputs: unlisted(z.record(z.string(), z.string())),
  warnings: unlisted(z.array(message)),
});

export type EnergyModel = z.infer<typeof energyModel>;

/** For readers to fill. */
export function emptyModel(from: EnergyModel['source']): EnergyModel {
  return {
    format: 1,
    source: from,
    building: {},
    targets: {},
    climate: {},
    sourceFactors: {},
    zones: [],
    polygons: [],
    components: [],
    assemblies: [],
    windowTypes: [],
    blinds: [],
    bridges: [],
    foundations: [],
    ventilationPatterns: [],
    rooms: [],
    exhausts: [],
    appliances: [],
    systems: [],
    devices: [],
    ducts: [],
    results: [],
    otherInputs: {},
    warnings: [],
  };
}
