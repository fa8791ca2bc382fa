import { addAssembly, addClimate, bridge, insulation, membrane, solid } from '../../../review/assemblies/build.ts';
import type { Draft } from '../../../review/draft.ts';

// Every figure is made up, and typical of its kind.

export const MADE_UP = 'Made up for this sample';
export const BLOCK = { mm: 175, conductivity: 0.21 };

const of = (density: number, specificHeat: number, mu: number) =>
  ({ density, specificHeat, mu, basis: 'design', source: MADE_UP }) as const;

const plaster = solid('Gypsum plaster', 15, 0.51, { category: 'plaster', ...of(1200, 1000, 10) });
const block = (mm: number) =>
  solid('Lightweight block', mm, BLOCK.conductivity, { category: 'masonry', ...of(700, 1000, 8) });
const concrete = (mm: number) => solid('Concrete', mm, 2.3, { category: 'concrete', ...of(2300, 1000, 100) });
const joists = { ...bridge('Joists', 6, 0.13), bridgeCategory: 'timber', bridgeBasis: 'design' } as const;

export function addElements(draft: Draft) {
  const fixings = { fasteners: 'chi', fastenersPerM2: 6, fastenerChi: 0.001 } as const;
  return {
    EW1: addAssembly(draft, { name: 'Wall 300', ...fixings }, [
      plaster,
      block(BLOCK.mm),
      insulation('Graphite polystyrene', 300, 0.031, { ...of(17, 1450, 40), basis: 'nominal', factor: 1.2 }),
      solid('Render', 8, 0.7, { category: 'plaster', ...of(1400, 1000, 20) }),
    ]),
    IW1: addAssembly(draft, { name: 'Partition', outside: 'room' }, [plaster, block(115), plaster]),
    RO1: addAssembly(draft, { name: 'Timber roof', kind: 'roof', fasteners: 'none' }, [
      solid('Structural board', 22, 0.13, { category: 'board', ...of(620, 1700, 200) }),
      membrane('Airtight membrane', 10),
      insulation('Cellulose', 300, 0.04, {
        ...of(50, 2000, 2),
        ...joists,
        bridgeDensity: 480,
        bridgeSpecificHeat: 1600,
        bridgeMu: 50,
      }),
      insulation('Wood fibre board', 60, 0.045, of(160, 2100, 4)),
    ]),
    FS1: addAssembly(draft, { name: 'Insulated raft', kind: 'floor', outside: 'ground', fasteners: 'none' }, [
      concrete(250),
      insulation('Extruded polystyrene', 240, 0.038, of(35, 1450, 150)),
    ]),
    CE1: addAssembly(draft, { name: 'Concrete floor', kind: 'ceiling', outside: 'room' }, [concrete(200)]),
  };
}

export function addSampleClimate(draft: Draft): void {
  const year = {
    outdoorC: [0.6, 1.7, 5.4, 9.6, 13.9, 17.1, 19, 18.5, 14.4, 9.8, 4.9, 1.7],
    outdoorRh: [84, 80, 74, 68, 69, 70, 69, 71, 77, 83, 86, 86],
  };
  addClimate(draft, year, {
    climateName: 'Sample lowland',
    climateSource: MADE_UP,
    indoorModel: 'continental',
    highOccupancy: false,
  });
}
