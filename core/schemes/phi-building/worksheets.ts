import { ourOverheating } from '../../review/hourly/results/cross-check.ts';
import type { Worksheet } from '../../review/scheme.ts';
import { fedColumn, feedGrid } from '../../review/window-feeds/fields.ts';
import { component, components, computedWindow, isByComponents, mayBeUncooled, own, phpp } from './fields.ts';
import { judgeComponent, needComputedWindow } from './rules/components.ts';
import { classRule, COMPONENT_RULES, PHPP_RULES } from './rules/index.ts';
import { schemeTexts as texts } from './texts.ts';

const OVERHEATING_ABOVE_C = 25;

const { perEnerphitClassic, perEnerphitPlus, perEnerphitPremium, ownHeatRecovery, ...ownLimits } = own;

const phppSheet: Worksheet = {
  id: 'phi-phpp',
  screen: 'calculations',
  title: texts.say('sheet.phpp'),
  help: texts.say('sheet.phpp.help'),
  parts: [
    {
      id: 'phi-model',
      title: texts.say('form.model'),
      fields: [phpp.phppVersion, phpp.climateData, phpp.floorArea, phpp.modelN50],
    },
    {
      id: 'phi-heating',
      title: texts.say('form.heating'),
      help: texts.say('form.heating.help'),
      fields: [phpp.heatingDemand, phpp.heatingLoad],
    },
    {
      id: 'phi-summer',
      title: texts.say('form.summer'),
      fields: [
        phpp.activeCooling,
        phpp.hasCoolingLimit,
        phpp.coolingDemand,
        phpp.coolingLimit,
        phpp.overheating,
        phpp.humidity,
      ],
      derived: ourOverheating(OVERHEATING_ABOVE_C, mayBeUncooled),
    },
    {
      id: 'phi-renewable',
      title: texts.say('form.renewable'),
      fields: [phpp.per, phpp.generation, perEnerphitClassic, perEnerphitPlus, perEnerphitPremium],
    },
  ],
  ruleIds: [...PHPP_RULES, classRule].map(({ id }) => id),
};

const componentSheet: Worksheet = {
  id: 'phi-components',
  screen: 'calculations',
  title: texts.say('sheet.components'),
  when: isByComponents,
  parts: [
    { list: components, when: isByComponents, fields: Object.values(component), verdict: judgeComponent },
    feedGrid({
      list: components,
      help: texts.say('computed.help'),
      when: isByComponents,
      feed: computedWindow,
      typed: [component.u],
      derived: [fedColumn(computedWindow, component.u.unit, (row) => needComputedWindow(row)?.ours)],
      verdict: judgeComponent,
    }),
    {
      id: 'phi-ventilation',
      title: texts.say('form.ventilation'),
      when: isByComponents,
      fields: [phpp.heatRecovery, ownHeatRecovery],
    },
  ],
  ruleIds: COMPONENT_RULES.map(({ id }) => id),
};

const ownLimitsSheet: Worksheet = {
  id: 'phi-own-limits',
  screen: 'calculations',
  title: texts.say('sheet.own'),
  help: texts.say('form.own.help'),
  parts: [{ id: 'phi-own', title: texts.say('form.own'), fields: Object.values(ownLimits) }],
  ruleIds: [],
};

export const WORKSHEETS = [phppSheet, componentSheet, ownLimitsSheet];
