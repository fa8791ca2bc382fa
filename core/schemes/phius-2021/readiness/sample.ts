import { measure } from '../../../base/quantity.ts';
import type { Draft, Entries } from '../../../review/draft.ts';
import { listOf, type ThingRef } from '../../../review/project.ts';
import { appliances } from '../lists.ts';
import type { SampleFillers } from '../samples/kinds.ts';
import { charging, circuit, duty, edgeInsulation, edges, lighting, roof, room } from './fields.ts';

const OF_BUILDING = { ...charging, ...roof, ...lighting, ...edges, ...edgeInsulation };
const OF_APPLIANCE = { ...duty, ...circuit, ...room };
const MADE_UP = 'Made up for this sample';

function describe(draft: Draft, entries: Entries<typeof OF_BUILDING>): void {
  const usual = { lightingBasis: 'fixtures', slab: 'edge', slabR: 15, slabCovered: 100, ventedAttic: false } as const;
  draft.set(draft.building, OF_BUILDING, { ...usual, ...entries }, MADE_UP);
}

function describeWaterHeater(draft: Draft, review: ThingRef, entries: Entries<typeof OF_APPLIANCE>, source: string) {
  const [heater] = listOf(draft.project, appliances.kind, review.id);
  if (heater) draft.set(heater, OF_APPLIANCE, { endUse: 'water', ...entries }, source);
}

const PV_READY = { roofShaded: false };

export const readinessSamples: SampleFillers = {
  house(draft) {
    describe(draft, { evReady: 1, evCircuit: 9.6, lights: 42, qualifiedLights: 39, ventedAttic: true, atticEdgeR: 49 });
  },
  cottage(draft) {
    describe(draft, { ...PV_READY, southRoof: 380, evReady: 1, evCircuit: 9.6, lights: 28, qualifiedLights: 28 });
  },
  office: (draft) => describe(draft, { lights: 160, qualifiedLights: 148 }),
  block(draft, review) {
    describe(draft, { ...PV_READY, southRoof: 2600, evReady: 2, evCapable: 4, lights: 236, qualifiedLights: 220 });
    const wiring = { volts: 240, amps: 30, circuitDistance: 2 };
    const space = { drainDistance: 1.5, spaceSide: 5, spaceHeight: 8.5, roomVolume: 1020 };
    describeWaterHeater(draft, review, { capacity: 120, ...wiring, ...space }, MADE_UP);
  },
  apartments(draft, review) {
    const source = 'Design report, WUFI Passive 3.2.0.1 results: boiler output';
    describeWaterHeater(draft, review, { capacity: measure(145260.9, 'Btu/h') }, source);
  },
};
