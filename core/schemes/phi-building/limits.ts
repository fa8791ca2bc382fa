import { defineRow, type OfficeTable, type Provenance } from '../../review/office-tables/table.ts';
import { ZONES, type Zone } from './edition.ts';
import { limitTexts as texts } from './limits.texts.ts';

const SUMMARIES: Provenance = { kind: 'second-hand', text: texts.say('from.summaries') };
const OLDER_EDITION: Provenance = { kind: 'second-hand', text: texts.say('from.olderEdition') };
const MEMORY: Provenance = { kind: 'general-knowledge', text: texts.say('from.memory') };
const PARTLY_SEEN: Provenance = { kind: 'general-knowledge', text: texts.say('from.memoryAndSummaries') };
const OPAQUE_SYSTEMS: Provenance = { kind: 'general-knowledge', text: texts.say('from.opaqueSystems') };

/** From the arctic on. Zones beyond the last value are blank. */
function byZone(...decimals: string[]): Record<Zone, string | null> {
  return Object.fromEntries(ZONES.map((zone, at) => [zone, decimals[at] ?? null])) as Record<Zone, string | null>;
}

const energy = { unit: 'kWh/m2/yr', provenance: SUMMARIES } as const;
const hours = { unit: 'percent', provenance: OLDER_EDITION } as const;
const opaque = { unit: 'W/m2K', provenance: MEMORY } as const;
const glazed = { unit: 'W/m2K', provenance: OPAQUE_SYSTEMS } as const;

const families = {
  heatingDemand: defineRow(texts, 'heatingDemand', energy, { passive: '15', 'low-energy': '30' }),
  heatingLoad: defineRow(texts, 'heatingLoad', { unit: 'W/m2', provenance: SUMMARIES }, { passive: '10' }),
  n50: defineRow(
    texts,
    'n50',
    { unit: '1/h', provenance: SUMMARIES },
    { passive: '0.6', 'low-energy': '1.0', enerphit: '1.0' },
  ),
};

const classes = {
  per: defineRow(texts, 'per', energy, { classic: '60', plus: '45', premium: '30', 'low-energy': '75' }),
  generation: defineRow(texts, 'generation', energy, { plus: '60', premium: '120' }),
};

const all = {
  overheating: defineRow(texts, 'overheating', hours, { all: '10' }),
  humidity: defineRow(texts, 'humidity', hours, { all: '20' }),
  humidityCooled: defineRow(texts, 'humidityCooled', hours, { all: '10' }),
  offset: defineRow(texts, 'offset', { ...energy, provenance: MEMORY }, { all: '15' }),
};

const zones = {
  retrofitDemand: defineRow(
    texts,
    'retrofitDemand',
    { ...energy, provenance: PARTLY_SEEN },
    byZone('35', '30', '25', '20', '15'),
  ),
  outside: defineRow(texts, 'outside', opaque, byZone('0.09', '0.12', '0.15', '0.30', '0.50', '0.50', '0.25')),
  inside: defineRow(texts, 'inside', opaque, byZone('0.25', '0.30', '0.35', '0.50', '0.75', '0.75', '0.45')),
  vertical: defineRow(texts, 'vertical', glazed, byZone('0.45', '0.65', '0.85', '1.05', '1.25', '1.25', '1.05')),
  inclined: defineRow(texts, 'inclined', glazed, byZone('0.50', '0.70', '1.00', '1.10', '1.30')),
  horizontal: defineRow(texts, 'horizontal', glazed, byZone('0.60', '0.80', '1.10', '1.20')),
  heatRecovery: defineRow(
    texts,
    'heatRecovery',
    { unit: 'percent', provenance: { kind: 'general-knowledge', text: texts.say('from.heatRecovery') } },
    byZone('80', '80', '75', '75', '75', '75', '75'),
  ),
};

export const LIMITS = { ...families, ...classes, ...all, ...zones };

export const limitsTable: OfficeTable = {
  id: 'phi-building-limits',
  title: texts.say('title'),
  help: texts.say('help'),
  caveat: texts.say('caveat'),
  groups: [
    { title: texts.say('group.families'), rows: Object.values(families) },
    { title: texts.say('group.classes'), rows: Object.values(classes) },
    { title: texts.say('group.all'), rows: Object.values(all) },
    { title: texts.say('group.zones'), rows: Object.values(zones) },
  ],
};
