import type { Language } from '../messages.ts';
import deAirtightness from './de/airtightness.json' with { type: 'json' };
import deDocuments from './de/documents.json' with { type: 'json' };
import deFrame from './de/frame.json' with { type: 'json' };
import deKlimahaus from './de/klimahaus.json' with { type: 'json' };
import deKlimahausServices from './de/klimahaus-services.json' with { type: 'json' };
import dePhiBuilding from './de/phi-building.json' with { type: 'json' };
import dePhiOpaque from './de/phi-opaque.json' with { type: 'json' };
import dePhysics from './de/physics.json' with { type: 'json' };
import itAirtightness from './it/airtightness.json' with { type: 'json' };
import itDocuments from './it/documents.json' with { type: 'json' };
import itFrame from './it/frame.json' with { type: 'json' };
import itKlimahaus from './it/klimahaus.json' with { type: 'json' };
import itKlimahausServices from './it/klimahaus-services.json' with { type: 'json' };
import itPhysics from './it/physics.json' with { type: 'json' };

/** Patterns by namespace and key. */
type Pack = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** All are model-made. */
export const TRANSLATIONS: Readonly<Partial<Record<Language, Pack>>> = {
  de: {
    ...deFrame,
    ...deAirtightness,
    ...deDocuments,
    ...dePhysics,
    ...deKlimahaus,
    ...deKlimahausServices,
    ...dePhiOpaque,
    ...dePhiBuilding,
  },
  it: { ...itFrame, ...itAirtightness, ...itDocuments, ...itPhysics, ...itKlimahaus, ...itKlimahausServices },
};
