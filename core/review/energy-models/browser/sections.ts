import type { EnergyModel } from '../model/index.ts';
import { memoise } from '../take-off/memoise.ts';
import { designDaysTable, monthsTable, siteTable } from './climate.ts';
import { assembliesTable, componentsTable, windowsTable, windowTypesTable } from './envelope.ts';
import { keyFiguresTable, resultsTable } from './key-figures.ts';
import * as lists from './lists.ts';
import { orientationTable } from './orientation.ts';
import type { ModelTable } from './table.ts';

const TABLES = {
  overview: [resultsTable, keyFiguresTable, orientationTable, componentsTable],
  assemblies: [assembliesTable],
  windows: [windowTypesTable, windowsTable],
  bridges: [lists.bridgesTable, lists.foundationsTable],
  ventilation: [lists.unitsTable, lists.roomsTable, lists.ductsTable, lists.exhaustsTable],
  systems: [lists.devicesTable, lists.appliancesTable],
  climate: [monthsTable, designDaysTable, siteTable],
};

export type Section = keyof typeof TABLES;
export const SECTIONS = Object.keys(TABLES) as Section[];

const known = memoise<EnergyModel, Partial<Record<Section, ModelTable[]>>>(() => ({}));

/** Those that have rows. */
export function tablesOf(model: EnergyModel, section: Section): ModelTable[] {
  return (known(model)[section] ??= TABLES[section].map((make) => make(model)).filter(({ rows }) => rows.length > 0));
}
