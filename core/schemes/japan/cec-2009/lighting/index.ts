import type { Topic } from '../../../../review/topic.ts';
import { mayBeNonResidential } from '../fields.ts';
import { defineSystem, isOn } from '../system.ts';
import { route, zone, zones as list } from './fields.ts';
import { byPoints, bySimplePoints } from './points.ts';
import { byRatio } from './ratio.ts';
import { lightTexts as texts } from './texts.ts';

const { name, area, lamp, efficacy, isHighFrequency, luminaire, output, controls, controlRow, taskAmbient } = zone;
const [isByRatio, isScored] = [isOn(route, 'ratio'), isOn(route, 'points', 'simple')];

export const lightingTopic: Topic = {
  texts: [texts],
  ...defineSystem({
    id: 'lighting',
    code: 'L',
    clause: '4',
    title: texts.say('title'),
    when: mayBeNonResidential,
    route,
    judges: { ratio: byRatio, points: byPoints, simple: bySimplePoints },
    fields: [],
    lists: [
      { list, when: isByRatio, fields: [name, area, zone.power, zone.hours, zone.control, zone.factor] },
      {
        list,
        title: texts.say('grid.reference'),
        when: isByRatio,
        fields: [name, zone.standard, zone.controlsGlare, zone.isMainRoom, zone.lux],
      },
      { list, when: isScored, fields: [name, area, controls, controlRow, taskAmbient] },
      {
        list,
        title: texts.say('grid.lamps'),
        when: isScored,
        fields: [name, lamp, efficacy, isHighFrequency, luminaire, output],
      },
      {
        list,
        title: texts.say('grid.rooms'),
        when: isOn(route, 'points'),
        fields: [name, zone.width, zone.depth, zone.height, zone.ceiling, zone.walls, zone.floor],
      },
    ],
  }),
};
