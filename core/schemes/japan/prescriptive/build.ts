// Made-up specifications, for samples.
import type { Draft } from '../../../review/draft.ts';
import { tableIn } from '../../../review/office-tables/state.ts';
import { takeTable } from '../../../review/office-tables/write.ts';
import type { ThingRef } from '../../../review/project.ts';
import { equipment, openings, parts } from './fields.ts';
import type { Level } from './method.ts';
import { prescriptiveTable } from './table.ts';

/** Meets the level for a detached timber house in regions 4 to 7. Without `only`, the rows hold for every dwelling. */
export function addPrescriptiveEnvelope(draft: Draft, level: Level, only?: ThingRef): void {
  if (!tableIn(draft.project, prescriptiveTable)) takeTable(draft, prescriptiveTable);
  const dwelling = only?.id;
  const isHigh = level === 'induction';
  for (const row of [
    { kind: 'roof', method: 'absent' },
    { kind: 'ceiling', method: 'cavity', name: isHigh ? 'HGW16 200 mm' : 'HGW14 155 mm', r: isHigh ? 5.3 : 4.1 },
    { kind: 'wall', method: 'cavity', name: isHigh ? 'HGW16 105 mm' : 'HGW14 90 mm', r: isHigh ? 2.8 : 2.4 },
    { kind: 'exposed-floor', method: 'absent' },
    { kind: 'floor', method: 'cavity', name: 'XPS 3bA 65 mm', r: 2.3 },
    { kind: 'exposed-foundation', method: 'exterior', name: 'XPS 3bA 50 mm', r: 1.8 },
    { kind: 'foundation', method: 'exterior', name: 'XPS 3bA 25 mm', r: 0.9 },
  ] as const) {
    draft.add(parts, { ...row, dwelling });
  }
  draft.add(openings, { name: 'W-1', dwelling, kind: 'window', u: 2.33, glassEta: 0.4 });
  draft.add(openings, { name: 'W-2', dwelling, kind: 'window', u: isHigh ? 2.15 : 3.49, shade: 'eaves' });
  draft.add(openings, { name: 'D-1', dwelling, kind: 'door', u: isHigh ? 2.33 : 2.91, eta: 0.1 });
}

export function addPrescriptiveEquipment(draft: Draft, level: Level, only?: ThingRef): void {
  const names = { heating: 'AC-1', cooling: 'AC-1', ventilation: 'FE-1', 'hot-water': 'WH-1', lighting: 'LED' };
  for (const kind of equipment.fields.kind.options) {
    draft.add(equipment, { name: names[kind], dwelling: only?.id, kind, finding: level });
  }
}
