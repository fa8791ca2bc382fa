// The worksheets that show one zone at a time.

import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import type { Thing } from '../../../review/project.ts';
import type { Derived, Worksheet } from '../../../review/scheme.ts';
import { Trace } from '../../../review/trace.ts';
import { titleOf, workingOf } from '../common/chapter.ts';
import { krTexts } from '../common/texts.ts';
import { zone, zones } from '../common/zones.ts';
import { needClimate } from '../data/read.ts';
import { opaqueChapter, windowsChapter, zoningChapter } from './chapters.ts';
import {
  bridge,
  bridges,
  listsBridges,
  mass,
  masses,
  opening,
  openings,
  shell,
  site,
  storesBy,
  surface,
  surfaces,
} from './fields.ts';
import { needGlazedParts, needZoneEnvelope, needZoneSize } from './read.ts';
import { envelopeTexts as texts } from './texts.ts';
import { joiningOf, volumeOf } from './zoning.ts';

const sums = new WeakMap<readonly Thing[], number | undefined>();

/** Nothing while a zone lacks its area. Every row of the grid asks, so it is summed once. */
function buildingM2(facts: Facts): number | undefined {
  const all = facts.list(zones);
  if (!sums.has(all)) {
    const sum = all.reduce((total, one) => total + (readField(one, zone.area) ?? NaN), 0);
    sums.set(all, Number.isNaN(sum) ? undefined : sum);
  }
  return sums.get(all);
}

function joiningAt(facts: Facts) {
  const [areaM2, totalM2] = [facts.get(zone.area), buildingM2(facts)];
  return areaM2 && totalM2 ? joiningOf(areaM2, totalM2) : undefined;
}

const ZONE_COLUMNS: Derived[] = [
  {
    label: texts.say('column.volume'),
    unit: 'm3',
    value(facts) {
      const size = needZoneSize(Trace.quiet(facts));
      return size && quantity(volumeOf(size), 'm3');
    },
  },
  {
    label: texts.say('column.share'),
    unit: 'percent',
    value(facts) {
      const joining = joiningAt(facts);
      return joining && quantity(joining.percent, 'percent');
    },
  },
  {
    label: texts.say('column.joining'),
    isText: true,
    value(facts) {
      const mayJoin = joiningAt(facts)?.mayJoin ?? 'none';
      return mayJoin === 'none' ? undefined : texts.say(`column.${mayJoin}`);
    },
  },
];

const common = { screen: 'calculations', group: krTexts.say('group.zones'), per: zones, ruleIds: [] } as const;

export const zoningSheet: Worksheet = {
  ...common,
  id: 'kr-zoning',
  title: titleOf(zoningChapter),
  help: texts.say('zoning.help'),
  parts: [
    { list: zones, fields: [zone.name, zone.area, zone.height], derived: ZONE_COLUMNS, carried: [zone.height] },
    {
      id: 'kr-volume',
      title: texts.say('form.volume'),
      fields: [shell.volumeBy, shell.grossVolume, shell.housing, shell.storeys],
    },
  ],
  workings: (facts) => [
    workingOf(zoningChapter, facts, (trace, steps) => {
      const size = needZoneSize(trace);
      return size && zoningChapter.compute({ ...size, buildingM2: buildingM2(facts) }, steps);
    }),
  ],
};

export const opaqueSheet: Worksheet = {
  ...common,
  id: 'kr-opaque',
  title: titleOf(opaqueChapter),
  parts: [
    { list: surfaces, fields: Object.values(surface), carried: [surface.construction] },
    {
      id: 'kr-shell',
      title: texts.say('form.shell'),
      fields: [shell.junctions, shell.allowance, shell.capacity, shell.density, shell.exposed, shell.interior],
    },
    { list: bridges, fields: Object.values(bridge), when: listsBridges },
    { list: masses, fields: Object.values(mass), when: storesBy('parts') },
  ],
  workings: (facts) => [
    workingOf(opaqueChapter, facts, (trace, steps) => {
      const [envelope, climate] = [needZoneEnvelope(trace), needClimate(trace)];
      return envelope && climate && opaqueChapter.compute({ envelope, climate }, steps);
    }),
  ],
};

export const windowsSheet: Worksheet = {
  ...common,
  id: 'kr-windows',
  title: titleOf(windowsChapter),
  parts: [
    { list: openings, fields: Object.values(opening), carried: [opening.type] },
    {
      id: 'kr-winter',
      title: texts.say('form.winter'),
      help: texts.say('form.winter.help'),
      fields: [site.winterFrom, site.winterTo],
    },
  ],
  workings: (facts) => [
    workingOf(windowsChapter, facts, (trace, steps) => {
      const [glazed, climate] = [needGlazedParts(trace), needClimate(trace)];
      return glazed && climate && windowsChapter.compute({ ...glazed, climate }, steps);
    }),
  ],
};
