import type { Message } from '../../../base/messages.ts';
import type { Beside } from '../../../review/beside.ts';
import type { Facts } from '../../../review/facts.ts';
import { glazing as computed, glazingPanes, pane } from '../../../review/glazings/fields.ts';
import type { Trace } from '../../../review/trace.ts';
import { isFed } from '../../../review/window-feeds/fields.ts';
import { needFed } from '../../../review/window-feeds/read.ts';
import { computedWindow, glazing, glazings } from './fields.ts';
import { summerTexts as texts } from './texts.ts';

/** By the glazing's own panes, or by what the row says of its coatings. */
function isOuterCoated(row: Facts, glass: Facts): boolean {
  const [outer] = glass.list(glazingPanes);
  const coating = outer && glass.at(outer).get(pane.coating);
  return (coating ?? 'none') !== 'none' || (row.shows(glazing.coatings) && row.get(glazing.coatings) === '2-5');
}

function deviceProblem(row: Facts, glass: Facts, name: Message): Message | undefined {
  const shading = row.get(glazing.shading);
  if (shading === 'overhang') return texts.say('computed.overhang');
  const position = shading === 'built-in' || shading === 'sealed-in' ? 'between' : 'outdoor';
  if (glass.get(computed.position) !== position) return texts.say(`computed.${position}`, { name });
  if (position === 'between' && isOuterCoated(row, glass)) return texts.say('computed.coated', { name });
  const isOpen = glass.shows(computed.slatsAt45) && glass.get(computed.slatsAt45) === true;
  return isOpen && shading !== 'fixed' ? texts.say('computed.open', { name }) : undefined;
}

/** Clause 4.5.4 names EN 13363-1 and -2, now ISO 52022. The figure is the glass's, and holds at any size. */
export function needGTotal(trace: Trace): Beside | undefined {
  if (!isFed(trace.facts, computedWindow)) {
    const submitted = trace.need(glazing.gTotal);
    return submitted === undefined ? undefined : { unit: 'none', digits: 2, submitted };
  }
  const submitted = trace.optional(glazing.gTotal);
  const ours = needFed(
    trace,
    computedWindow,
    {
      figure: 'gTot',
      sets: ['iso-52022-1', 'iso-52022-3'],
      glazingProblem: (glass, name) => deviceProblem(trace.facts, glass, name),
    },
    glazings,
  );
  return ours && { unit: 'none', digits: 3, ours: ours.value, submitted };
}
