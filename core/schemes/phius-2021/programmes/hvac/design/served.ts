import type { Facts } from '../../../../../review/facts.ts';
import { field } from '../../../../../review/fields.ts';
import type { List } from '../../../../../review/lists.ts';
import { mayBeOnTrack } from '../../programme.ts';
import { all, is } from '../conditions.ts';
import { blanks } from '../declare.ts';
import { read, type Reading } from '../judges.ts';
import { follow, linked } from '../links.ts';
import { loads, sharedLoads, spaceLoads, totalGain } from './loads.ts';
import { commonSpaces, loadCases, sharedSystems } from './scope.ts';

/** What a piece of equipment serves, and that space's load: from section 3 where it is listed there, or else typed. */
export function servedBy(equipment: List, kind: 'totalGain' | 'heatLoss') {
  const { serves } = blanks(equipment.kind, { serves: field.choice(['dwelling', 'common', 'shared']) });
  const { servedSpaces, ducted, ...links } = blanks(equipment.kind, {
    servedSpaces: field.text(),
    ducted: field.yesNo({ when: all(is(serves, 'dwelling'), mayBeOnTrack('b')) }),
    loadCase: field.reference(() => loadCases, { when: all(is(serves, 'dwelling'), mayBeOnTrack('b')) }),
    commonSpace: field.reference(() => commonSpaces, { when: is(serves, 'common') }),
    sharedSystem: field.reference(() => sharedSystems, { when: is(serves, 'shared') }),
  });
  const isUnlinked = (facts: Facts) => Object.values(links).every((link) => !linked(facts, link));
  const { servedLoad } = blanks(equipment.kind, { servedLoad: field.number('kBtu/h', { above: 0, when: isUnlinked }) });

  const load: Reading = (trace) => {
    const dwelling = follow(trace, links.loadCase);
    if (dwelling) return (kind === 'totalGain' ? totalGain : read(loads.heatLoss))(dwelling);
    const space = follow(trace, links.commonSpace);
    if (space) return space.need(spaceLoads[kind]);
    const system = follow(trace, links.sharedSystem);
    return system ? system.need(sharedLoads[kind]) : trace.need(servedLoad);
  };

  return {
    fields: { serves, servedSpaces, ducted, servedLoad, ...links },
    load,
    /** For the line that says what it serves. */
    blanks: { fields: [serves, servedSpaces, ducted], optionalFields: Object.values(links) },
    isDuctedInDwelling: is(ducted, true),
    /** Known to lie outside the sizing limits, which are for ducted equipment of one dwelling. */
    isExempt: (facts: Facts) => is(serves, 'common', 'shared')(facts) || is(ducted, false)(facts),
  };
}
