import type { Form, Worksheet } from '../../../../review/scheme.ts';
import { claimsHeatIsland, heatIsland, PARTS, type Part } from './fields.ts';
import { measureTexts as texts } from './texts.ts';

function formsOf({ id, name, route, claims, mayExist, byMeasures }: Part): Form[] {
  const titled = (key: 'form.route' | 'form.measures') => texts.say('ofPart', { title: texts.say(key), part: name });
  return [
    { id: `jp-lc-route-${id}`, title: titled('form.route'), when: mayExist, fields: Object.values(route) },
    {
      id: `jp-lc-measures-${id}`,
      title: titled('form.measures'),
      help: texts.say('form.measures.help'),
      when: byMeasures,
      fields: Object.values(claims),
    },
  ];
}

export const measuresSheet = (ruleIds: readonly string[]): Worksheet => ({
  id: 'jp-lc-measures',
  screen: 'calculations',
  group: texts.say('group'),
  title: texts.say('sheet'),
  help: texts.say('sheet.help'),
  parts: [
    ...PARTS.flatMap(formsOf),
    {
      id: 'jp-lc-heat-island',
      title: texts.say('form.heatIsland'),
      help: texts.say('form.heatIsland.help'),
      when: claimsHeatIsland,
      fields: Object.values(heatIsland),
    },
  ],
  ruleIds,
});
