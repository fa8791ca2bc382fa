import type { EnergyModel } from '../../../review/energy-models/model/index.ts';
import type { XmlElement } from '../../xml.ts';
import type { Fields } from './fields.ts';
import { identNr } from './ids.ts';

const USE_PATTERN_LINKS = new Set(['IdentNrUtilizationPattern', 'RoomCategory']);

function usePatternIds({ name, text, children }: XmlElement, found = new Set<string>()): Set<string> {
  if (USE_PATTERN_LINKS.has(name)) found.add(text.trim());
  for (const child of children) usePatternIds(child, found);
  return found;
}

/** Keeps the library items that the case does not use out of its other inputs. */
export function setUnusedAside(root: Fields, variant: Fields, { components, rooms }: EnergyModel): void {
  const used = {
    Assemblies: new Set(components.map(({ assemblyId }) => assemblyId)),
    WindowTypes: new Set(components.map(({ windowTypeId }) => windowTypeId)),
    SolarProtectionTypes: new Set(components.map(({ blindId }) => blindId)),
    UtilisationPatternsVentilation: new Set(rooms.map(({ patternId }) => patternId)),
    UtilizationPatternsPH: usePatternIds(variant.element),
  };
  for (const [library, ids] of Object.entries(used)) {
    for (const item of root.items(library)) if (!ids.has(identNr(item))) item.take();
  }
}
