import type { Message } from '../../base/messages.ts';
import type { Field } from '../fields.ts';
import type { List } from '../lists.ts';
import type { Form, ListUse } from '../scheme.ts';
import { isBuilt, windowFixings, windowFrames, windowPanels, windowPanes, windows, windowUnit } from './fields.ts';
import { hasGain, type When } from './specs.ts';
import { windowResultTexts as texts } from './texts.ts';

/** The fields from one to another, in the order of their declaration. */
function span<Own extends Record<string, Field>>(fields: Own, first: keyof Own, last: keyof Own): Field[] {
  const names: (keyof Own)[] = Object.keys(fields);
  return Object.values(fields).slice(names.indexOf(first), names.indexOf(last) + 1);
}

type Name = keyof typeof windowUnit;
const form = (title: Message, first: Name, last: Name, more: Partial<Form> = {}): Form => ({
  id: `window-${first}`,
  title,
  fields: span(windowUnit, first, last),
  ...more,
});

const hasParts = isBuilt('parts');
const grid = (list: List, fields: readonly Field[], when: When = () => true, more: Partial<ListUse> = {}): ListUse => ({
  list,
  fields,
  when: (facts) => hasParts(facts) && when(facts),
  isPrinted: (facts) => facts.list(list).length > 0,
  ...more,
});

const [panes, panels, frames] = [windowPanes.fields, windowPanels.fields, windowFrames.fields];
const anyRow =
  (list: List, wanted: Field): When =>
  (facts) =>
    facts.list(list).some((row) => facts.at(row).shows(wanted));

export const WINDOW_FORMS = {
  window: [
    form(windows.one, 'name', 'gainStandard'),
    form(texts.say('part.glass'), 'glazing', 'space'),
    form(texts.say('part.frame'), 'frameWidth', 'stripDarkFluxWinter', { when: isBuilt('one-pane') }),
    form(texts.say('part.frame'), 'frameWidth', 'stripDarkFluxWinter', {
      id: 'window-both-frames',
      help: texts.say('part.stackHelp'),
      when: isBuilt('double-stack'),
    }),
    form(texts.say('part.double'), 'outerU', 'isWoodOrResin', { help: texts.say('part.doubleHelp') }),
    grid(windowPanes, Object.values(panes)),
    grid(windowPanels, span(panels, 'name', 'up')),
    grid(
      windowPanels,
      [panels.name, ...span(panels, 'panelGain', 'emissivityBack')],
      anyRow(windowPanels, panels.panelGain),
      {
        title: texts.say('part.panelGain'),
        help: texts.say('part.panelGainHelp'),
      },
    ),
    grid(windowFrames, span(frames, 'name', 'psi')),
    grid(
      windowFrames,
      [frames.name, ...span(frames, 'panelConductance', 'stripGlassWidth')],
      anyRow(windowFrames, frames.panelConductance),
      { title: texts.say('part.reports'), help: texts.say('part.reportsHelp') },
    ),
    grid(windowFrames, [frames.name, ...span(frames, 'frameGainFrom', 'stripDarkFluxWinter')], hasGain, {
      title: texts.say('part.frameGain'),
      help: windowUnit.gainStandard.help,
    }),
  ],
  installation: [
    form(texts.say('part.installation'), 'headPsi', 'rightPsi'),
    grid(windowFixings, Object.values(windowFixings.fields), undefined, { when: () => true }),
    form(texts.say('part.shutter'), 'shutter', 'addedResistance'),
  ],
} satisfies Record<string, (Form | ListUse)[]>;
