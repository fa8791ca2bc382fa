import { assemblies, assembly } from '../../../review/assemblies/fields.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Worksheet } from '../../../review/scheme.ts';
import { ourLayerPeaks, ourYearlyChange } from '../../../review/simulations/cross-check.ts';
import { simulations } from '../../../review/simulations/fields.ts';
import type { Topic } from '../../../review/topic.ts';
import { mayBeCertification as when } from '../conditions.ts';
import { element } from '../elements.ts';
import { schemeTexts } from '../texts.ts';
import { isSimulated, moisture, monitor, monitors, simulation } from './fields.ts';
import { judgeAssembly, MOISTURE_RULES } from './rules.ts';
import { moistureTexts as texts } from './texts.ts';

const hasSimulation = (facts: Facts) => facts.list(assemblies).some((thing) => isSimulated(facts.at(thing)));

export const moistureWorksheet: Worksheet = {
  id: 'klimahaus-moisture',
  screen: 'calculations',
  group: schemeTexts.say('group.envelope'),
  title: texts.say('section'),
  help: texts.say('worksheet.help'),
  when,
  parts: [
    {
      list: assemblies,
      when,
      fields: [assembly.name, element.renovated, ...Object.values(moisture)],
      verdict: judgeAssembly,
    },
    {
      list: assemblies,
      title: texts.say('grid.simulations'),
      help: texts.say('grid.simulations.help'),
      when: (facts) => when(facts) && hasSimulation(facts),
      fields: [assembly.name, ...Object.values(simulation)],
      derived: [ourYearlyChange],
    },
    {
      list: monitors,
      when: (facts) => when(facts) && (hasSimulation(facts) || facts.list(monitors).length > 0),
      fields: Object.values(monitor),
      carried: [monitor.assembly],
    },
    {
      list: monitors,
      title: texts.say('grid.crossCheck'),
      help: texts.say('grid.crossCheck.help'),
      when: (facts) => when(facts) && facts.list(simulations).length > 0 && facts.list(monitors).length > 0,
      fields: [monitor.name, monitor.content, monitor.humidity],
      derived: ourLayerPeaks((facts) => ({
        assemblyId: facts.get(monitor.assembly),
        layerName: facts.get(monitor.name),
      })),
    },
  ],
  ruleIds: MOISTURE_RULES.map(({ id }) => id),
};

export const moistureTopic: Topic = { texts: [texts], rules: MOISTURE_RULES, worksheets: [moistureWorksheet] };
