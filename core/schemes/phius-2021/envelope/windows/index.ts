import type { Derived, Worksheet } from '../../../../review/scheme.ts';
import type { Topic } from '../../../../review/topic.ts';
import { fedColumn, feedGrid } from '../../../../review/window-feeds/fields.ts';
import { climate } from '../../site-facts.ts';
import { schemeTexts } from '../../texts.ts';
import { crossCheckOf } from '../calculators/required-frsi.ts';
import { gridOf, idsOf } from '../parts.ts';
import { comfortRule, judgeComfort, supplementaryHeatRule, uValue } from './comfort-rules.ts';
import { greatestU } from './comfort.ts';
import { windowFieldTexts } from './fields.texts.ts';
import * as fields from './fields.ts';
import { addProducts, unlistedProducts } from './products.ts';
import { condensationRule, judgeBridge, judgeGlazing, mouldRule } from './surface-rules.ts';
import { windowTexts as texts } from './texts.ts';
import { needWindowU } from './u-value.ts';

const { bridges, glazings, surfaces, windowType, windowTypes } = fields;

const limitColumn: Derived = {
  label: texts.say('limit'),
  unit: 'Btu/h/ft2/F',
  value(row) {
    const [heightFt, designF] = [row.get(windowType.height), row.get(climate.designTemperature99)];
    if (heightFt === undefined || designF === undefined || fields.isExempt(row)) return undefined;
    const limit = greatestU(heightFt, designF);
    return limit === undefined ? undefined : uValue(limit);
  },
};

const placing = { screen: 'calculations', group: schemeTexts.say('group.design') } as const;
const windowRules = [comfortRule, supplementaryHeatRule, condensationRule];

const windowsSheet: Worksheet = {
  ...placing,
  id: 'phius-windows',
  title: texts.say('windows'),
  help: texts.say('windows.help'),
  parts: [
    {
      id: 'phius-window-requirement',
      title: texts.say('form.requirement'),
      fields: [climate.designTemperature99, surfaces.windowFrsi],
      derived: [crossCheckOf('condensation')],
    },
    gridOf(windowTypes, { derived: [limitColumn], verdict: judgeComfort }),
    feedGrid({
      list: windowTypes,
      help: texts.say('computed.help'),
      feed: fields.computedWindow,
      typed: [windowType.uValue],
      derived: [fedColumn(fields.computedWindow, windowType.uValue.unit, (row) => needWindowU(row)?.ours), limitColumn],
      verdict: judgeComfort,
    }),
    {
      id: 'phius-perimeter-heat',
      title: texts.say('form.heater'),
      when: (facts) => facts.shows(supplementaryHeatRule),
      fields: Object.values(fields.heater),
    },
    gridOf(glazings, {
      verdict: judgeGlazing,
      propose: { label: texts.say('propose'), when: (facts) => unlistedProducts(facts).length > 0, add: addProducts },
    }),
  ],
  ruleIds: idsOf(windowRules),
};

const bridgesSheet: Worksheet = {
  ...placing,
  id: 'phius-bridges',
  title: texts.say('bridges'),
  help: texts.say('bridges.help'),
  parts: [
    {
      id: 'phius-bridge-requirement',
      title: texts.say('form.requirement'),
      fields: [surfaces.hasBridges, surfaces.bridgeFrsi],
      derived: [crossCheckOf('mould')],
    },
    gridOf(bridges, { when: fields.mayHaveBridges, verdict: judgeBridge }),
  ],
  ruleIds: [mouldRule.id],
};

export const windowsTopic: Topic = {
  texts: [windowFieldTexts, texts],
  rules: [...windowRules, mouldRule],
  worksheets: [windowsSheet, bridgesSheet],
};
