import { sayIfDefined, sayRequired } from '../../../../base/messages.ts';
import type { Form, Worksheet } from '../../../../review/scheme.ts';
import { mayBeModelled } from '../../fields.ts';
import { schemeTexts } from '../../texts.ts';
import { asked, entered } from './fields.ts';
import { MODEL_RULES } from './rules.ts';
import { modelTexts as texts } from './texts.ts';

const FIELDS = { ...entered, ...asked };

function form(name: string, ...lines: (keyof typeof FIELDS)[][]): Form {
  return {
    id: `phius-protocol-${name}`,
    title: sayRequired(texts, `form.${name}`),
    help: sayIfDefined(texts, `form.${name}.help`),
    when: mayBeModelled,
    fields: lines.flat().map((member) => FIELDS[member]),
  };
}

export const modelWorksheet: Worksheet = {
  id: 'phius-protocol',
  screen: 'calculations',
  group: schemeTexts.say('group.calculators'),
  title: texts.say('title'),
  help: texts.say('help'),
  when: mayBeModelled,
  parts: [
    form(
      'general',
      ['software', 'heatingSetPoint', 'coolingSetPoint', 'humidityRatio'],
      ['stationDistance', 'stationElevation', 'siteElevation', 'customClimate'],
    ),
    form(
      'envelope',
      ['groundConductivity', 'heatingDominated', 'groundEvidence'],
      ['installPsi', 'mounting', 'installEvidence', 'spacerPsi', 'spacerEvidence'],
      ['framing', 'studs', 'negativeBridge', 'allBridges', 'attachedFactor'],
    ),
    form('water', ['hotWater', 'hotWaterEvidence', 'flowTemperature', 'pipeMethod', 'solarShare', 'solarEvidence']),
    form(
      'ventilation',
      ['dayAiring', 'nightAiring', 'nightEvidence', 'subsoil', 'subsoilEvidence'],
      ['defrost', 'latentRecovery', 'ventilator', 'latentEvidence', 'ventilatorOutside', 'roomAdjusted'],
      ['bathFanTime', 'bathFanPower', 'bathFanEvidence'],
    ),
    form(
      'appliances',
      ['dishwasher', 'washer', 'freezer', 'fridge', 'fridgeSize', 'dryerFactor', 'dryer', 'cookingUse', 'cooker'],
      ['applianceEvidence', 'stoveEfficiency', 'stoveCoverage', 'stoveEvidence'],
    ),
  ],
  ruleIds: MODEL_RULES.map(({ id }) => id),
};
