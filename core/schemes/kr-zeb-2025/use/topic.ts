import type { Facts } from '../../../review/facts.ts';
import type { Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import type { Trace } from '../../../review/trace.ts';
import { calculationOf, titleOf, workingOf, type Chapter } from '../common/chapter.ts';
import { krTexts } from '../common/texts.ts';
import { USES } from '../common/types.ts';
import { zone, zones } from '../common/zones.ts';
import { zoneProfile } from '../data/fields.ts';
import { use } from './fields.ts';
import { lightingChapter } from './lighting.ts';
import { occupancyChapter } from './occupancy.ts';
import { needLighting, needOccupancy } from './read.ts';
import { roomTexts } from './rooms.texts.ts';
import { useTexts as texts } from './texts.ts';

function sheetOf<Input>(
  chapter: Chapter<Input>,
  need: (trace: Trace) => Input | undefined,
  parts: Worksheet['parts'],
): Worksheet {
  return {
    id: chapter.name,
    screen: 'calculations',
    group: krTexts.say('group.zones'),
    title: titleOf(chapter),
    per: zones,
    parts,
    ruleIds: [],
    workings: (facts) => [
      workingOf(chapter, facts, (trace, steps) => {
        const input = facts.thing && need(trace.at(zones, facts.thing));
        if (input) chapter.compute(input, steps);
      }),
    ],
  };
}

function roomsOf(facts: Facts) {
  const profile = facts.get(zoneProfile.profile);
  return profile === undefined || profile === 'other' ? undefined : roomTexts.say(profile);
}

const occupancySheet = sheetOf(occupancyChapter, needOccupancy, [
  { list: zones, fields: [zone.name, zone.area, zoneProfile.profile] },
  {
    id: 'kr-use-profile',
    title: texts.say('form.profile'),
    fields: [zoneProfile.profile, zoneProfile.otherProfile, use.dwellings, use.dwellingArea, use.serverClass],
    derived: [{ label: texts.say('rooms'), isText: true, value: roomsOf }],
  },
  {
    id: 'kr-use-draw',
    title: texts.say('form.draw'),
    help: texts.say('form.draw.help'),
    fields: [use.litres, use.hotC, use.coldC],
  },
  {
    id: 'kr-use-corrections',
    title: texts.say('form.corrections'),
    help: texts.say('form.corrections.help'),
    fields: USES.map((one) => use[one]),
  },
]);

const lightingSheet = sheetOf(lightingChapter, needLighting, [
  {
    id: 'kr-use-lighting',
    title: texts.say('lighting'),
    fields: [use.lightingDensity, use.hasPresenceSensors, use.hasDimming],
  },
]);

export const useTopic: Topic = {
  texts: [texts, roomTexts],
  worksheets: [occupancySheet, lightingSheet],
  calculations: [calculationOf(occupancyChapter), calculationOf(lightingChapter)],
};
