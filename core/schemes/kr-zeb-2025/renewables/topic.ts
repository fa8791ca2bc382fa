import type { Facts } from '../../../review/facts.ts';
import type { Field } from '../../../review/fields.ts';
import type { Form, Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import { calculationOf, titleOf, workingOf } from '../common/chapter.ts';
import { proposeMonths } from '../common/month-rows.ts';
import { krTexts } from '../common/texts.ts';
import { needClimate } from '../data/read.ts';
import { is, renewable as own, renewableMonth, renewableMonths, renewables } from './fields.ts';
import { renewablesChapter as chapter, renewablesSupply } from './method.ts';
import { needRenewable } from './read.ts';
import { renewableTexts as texts } from './texts.ts';

type Name = 'modules' | 'sun' | 'wind' | 'other' | 'selfUse';

function form(name: Name, when: (facts: Facts) => boolean, fields: readonly Field[]): Form {
  return { id: `kr-renewable-${name}`, title: texts.say(`form.${name}`), when, fields };
}

const isPhotovoltaic = is(own.source, 'photovoltaic');
const makesElectricity = (facts: Facts) =>
  is(own.source, 'photovoltaic', 'wind')(facts) || is(own.carrier, 'electricity')(facts);
const monthFields: readonly Field[] = Object.values(renewableMonth);

const sheet: Worksheet = {
  id: chapter.name,
  screen: 'calculations',
  group: krTexts.say('group.systems'),
  title: titleOf(chapter),
  help: texts.say('help'),
  per: renewables,
  parts: [
    { list: renewables, fields: [own.name, own.source, own.site] },
    form('modules', isPhotovoltaic, [
      own.module,
      own.peak,
      own.area,
      own.efficiency,
      own.ventilation,
      own.grid,
      own.inverter,
      own.battery,
    ]),
    form('sun', isPhotovoltaic, [
      own.plane,
      own.shading,
      own.shadeFactor,
      own.obstacleHeight,
      own.baseHeight,
      own.distance,
      own.length,
      own.tilt,
    ]),
    form('wind', is(own.source, 'wind'), [
      own.rotor,
      own.diameter,
      own.rotorHeight,
      own.hubHeight,
      own.terrain,
      own.windFrom,
    ]),
    form('other', is(own.source, 'other'), [own.carrier, own.period, own.produced, own.spent]),
    {
      list: renewableMonths,
      when: (facts) => monthFields.some(({ when }) => when?.(facts)),
      fields: monthFields,
      propose: proposeMonths(renewableMonths),
    },
    { ...form('selfUse', makesElectricity, [own.electricityUse]), help: texts.say('form.selfUse.help') },
  ],
  ruleIds: [],
  workings: (facts) => [
    workingOf(chapter, facts, (trace, steps) => {
      const system = facts.thing && needRenewable(trace.at(renewables, facts.thing));
      if (!system) return;
      const takesSun = system.source === 'photovoltaic' && typeof system.irradianceWm2 === 'string';
      renewablesSupply(system, takesSun ? needClimate(trace) : undefined, facts.get(own.electricityUse), steps);
    }),
  ],
};

export const renewablesTopic: Topic = { texts: [texts], worksheets: [sheet], calculations: [calculationOf(chapter)] };
