import {
  defineRow,
  type Entry,
  type OfficeTable,
  type Provenance,
  type Row,
} from '../../../review/office-tables/table.ts';
import { REGIONS, type Region } from '../common/fields.ts';
import type { PartKind, TimberBuild } from './method.ts';
import { tableTexts as texts } from './table.texts.ts';

const SEEN: Provenance = { kind: 'second-hand', text: texts.say('from.seen') };
const ASSUMED: Provenance = { kind: 'general-knowledge', text: texts.say('from.assumed') };

function row(name: string, decimal: string): Row<Region> {
  const shipped = REGIONS.map((region) => [region, ['4', '5', '6', '7'].includes(region) ? decimal : null]);
  const byRegion = Object.fromEntries(shipped) as Record<Region, string | null>;
  const defined = defineRow(texts, name, { unit: 'm2K/W', provenance: ASSUMED }, byRegion);
  return { ...defined, entries: { ...defined.entries, 6: { ...defined.entries[6], provenance: SEEN } } };
}

type Rows = Partial<Record<PartKind, Row<Region>>>;

const cavity: Rows = {
  roof: row('cavityRoof', '5.7'),
  ceiling: row('cavityCeiling', '4.4'),
  wall: row('cavityWall', '2.7'),
  'exposed-floor': row('cavityExposedFloor', '3.4'),
  floor: row('cavityFloor', '2.2'),
};
const exterior: Rows = {
  roof: row('exteriorRoof', '4.8'),
  ceiling: row('exteriorCeiling', '4.8'),
  wall: row('exteriorWall', '2.3'),
  'exposed-floor': row('exteriorExposedFloor', '3.1'),
};
const foundations: Rows = {
  'exposed-foundation': row('exposedFoundation', '1.7'),
  foundation: row('foundation', '0.7'),
};

export function inductionEntry(build: TimberBuild, kind: PartKind, region: Region): Entry | undefined {
  return (foundations[kind] ?? (build === 'exterior' ? exterior : cavity)[kind])?.entries[region];
}

export const prescriptiveTable: OfficeTable = {
  id: 'jp-prescriptive-insulation',
  title: texts.say('title'),
  help: texts.say('help'),
  caveat: texts.say('caveat'),
  groups: [
    { title: texts.say('group.cavity'), rows: Object.values(cavity) },
    { title: texts.say('group.exterior'), rows: Object.values(exterior) },
    { title: texts.say('group.foundations'), rows: Object.values(foundations) },
  ],
};
