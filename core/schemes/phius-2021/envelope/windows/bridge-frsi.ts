import type { Beside } from '../../../../review/beside.ts';
import { DEFAULT_CONDITIONS } from '../../../../review/junctions/conditions.ts';
import { junction, junctions } from '../../../../review/junctions/fields.ts';
import { findJunction, hasModel, junctionFrsi } from '../../../../review/junctions/figures.ts';
import { labelThing, within } from '../../../../review/lists.ts';
import type { Trace } from '../../../../review/trace.ts';
import { readFrsi } from '../achieved.ts';
import { bridge, bridges } from './fields.ts';
import { windowTexts as texts } from './texts.ts';

/** For a detail that names a junction. Of a figure typed here and one submitted there, the lower counts. */
export function readBridgeFrsi(row: Trace): Beside | undefined {
  const { project } = row.facts;
  const holder = row.facts.holder(bridges.kind);
  const named = findJunction(project, row.facts.get(bridge.junction));
  if (!holder) return undefined;
  if (!named) {
    const label = within(labelThing(project, bridges, holder), bridge.junction.label);
    row.lack(label, { thingId: holder.id, key: bridge.junction.key });
    return undefined;
  }
  const at = row.at(junctions, named);
  const typed = readFrsi(row, bridge.frsi, 'optional');
  const isBare = !hasModel(at.facts) && at.facts.get(junction.submittedFrsi) === undefined;
  if (isBare && typed !== undefined) return { unit: 'none', submitted: typed };
  const pair = junctionFrsi(at, DEFAULT_CONDITIONS);
  if (pair?.ours !== undefined) row.note('own-reading', texts.say('junctionResistances'));
  return pair && typed !== undefined ? { ...pair, submitted: Math.min(typed, pair.submitted ?? typed) } : pair;
}
