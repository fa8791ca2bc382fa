import type { Field } from '../../../../review/fields.ts';
import type { ListUse } from '../../../../review/scheme.ts';
import type { Topic } from '../../../../review/topic.ts';
import { schemeTexts } from '../../texts.ts';
import { layerResistanceTexts } from '../layer-resistance.texts.ts';
import { idsOf } from '../parts.ts';
import { MOISTURE_ADVICE } from './advice.ts';
import { floor, floors, roofs, wall, walls, type Assemblies } from './fields.ts';
import { moistureFieldTexts } from './fields.texts.ts';
import { ASSEMBLY_RULES, judgeAssembly } from './rules.ts';
import { moistureTexts as texts } from './texts.ts';

const rules = [...ASSEMBLY_RULES, ...MOISTURE_ADVICE];

/** What each assembly is and how it is proved, and below that the figures of those that need any. */
function gridsOf(list: Assemblies, ...confirmation: Field[]): ListUse[] {
  const { name, kind, route, report, reportPasses } = list.fields;
  const proof = [name, kind, route, ...confirmation, report, reportPasses];
  const layers = Object.values<Field>(list.fields).filter((field) => !proof.includes(field));
  return [
    { list, fields: proof, carried: [route], verdict: (row) => judgeAssembly(list, row) },
    {
      list,
      title: texts.say('layers', { list: list.title }),
      when: (facts) => facts.list(list).some((thing) => layers.some((field) => facts.at(thing).shows(field))),
      fields: [name, ...layers],
    },
  ];
}

export const moistureTopic: Topic = {
  texts: [moistureFieldTexts, layerResistanceTexts, texts],
  rules,
  worksheets: [
    {
      id: 'phius-moisture',
      screen: 'calculations',
      group: schemeTexts.say('group.design'),
      title: texts.say('worksheet'),
      help: texts.say('worksheet.help'),
      parts: [...gridsOf(walls, wall.confirmed), ...gridsOf(roofs), ...gridsOf(floors, floor.confirmed)],
      ruleIds: idsOf(rules),
    },
  ],
};
