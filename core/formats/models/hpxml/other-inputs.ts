import { find, type XmlElement } from '../../xml.ts';
import type { Reading } from './reading.ts';

function stepsOf({ children }: XmlElement): [step: string, child: XmlElement][] {
  const counts = new Map<string, number>();
  return children.map((child) => {
    const id = find(child, 'SystemIdentifier')?.attributes.id;
    const step = id === undefined ? child.name : `${child.name}[${id}]`;
    const count = (counts.get(step) ?? 0) + 1;
    counts.set(step, count);
    return [count > 1 ? `${step}[${count}]` : step, child];
  });
}

/** So that 8 and 8.0 are no change. An element may also say all by being there, as <WoodStud/> does. */
function valueOf({ text, attributes }: XmlElement): string {
  const written = text.trim().replace(/\s+/g, ' ');
  return /^-?\d+\.\d+$/.test(written) ? String(Number(written)) : written || (attributes.idref ?? '✓');
}

/** What the model has no member for, so that a resubmission can change nothing unseen. In the file's own units. */
export function otherInputs(reading: Reading, details: XmlElement): Record<string, string> {
  const inputs = new Map<string, string>();
  const walk = (element: XmlElement, path: string) => {
    for (const [step, child] of stepsOf(element)) {
      if (child.children.length > 0) walk(child, `${path}${step}/`);
      else if (child.name !== 'SystemIdentifier' && !reading.isTaken(child)) inputs.set(path + step, valueOf(child));
    }
  };
  walk(details, '');
  return Object.fromEntries(inputs);
}

/** Not the street, which tells who lives there and changes no result. */
const SITE_INPUTS = /^(?:Address\/(?:StateCode|ZipCode)$|GeoLocation|Elevation|TimeZone)/;

/** Inputs outside the building's details: the site, which can choose the weather, and the simulation's settings. */
export function settingsOf(reading: Reading, root: XmlElement, building: XmlElement): Record<string, string> {
  const under = (parent: XmlElement, path: string, wanted = /^/) => {
    const element = find(parent, path);
    const inputs = Object.entries(element ? otherInputs(reading, element) : {});
    return inputs.filter(([key]) => wanted.test(key)).map(([key, value]) => [`${path}/${key}`, value] as const);
  };
  return Object.fromEntries([...under(building, 'Site', SITE_INPUTS), ...under(root, 'SoftwareInfo/extension')]);
}
