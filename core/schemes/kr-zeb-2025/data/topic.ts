import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Field } from '../../../review/fields.ts';
import type { ListUse, Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import type { Trace } from '../../../review/trace.ts';
import { workOut, type Steps } from '../../../review/working.ts';
import { proposeMonths } from '../common/month-rows.ts';
import { scaleMonths } from '../common/months.ts';
import { krTexts } from '../common/texts.ts';
import { CARRIERS, USES } from '../common/types.ts';
import { copyClimate, copyFactors, copyProfiles } from './build.ts';
import { climateMonth as month, climateMonths, climates, ownClimate } from './climate-fields.ts';
import { ORIENTATIONS, SEOUL_DEMONSTRATION } from './climate.ts';
import { SHIPPED_FACTORS } from './factors.ts';
import { chosen, factorSets, ownFactors } from './fields.ts';
import { describeFactors, originOf } from './names.ts';
import { nameTexts } from './names.texts.ts';
import { ownProfile as profile, ownProfiles, ownProfileSet, profileSets, useDayFields } from './profile-fields.ts';
import { needOwnSet, traceDataSet } from './read-own.ts';
import { describeDataSets, needClimate, needFactors } from './read.ts';
import { nameIn } from './shared-texts.ts';
import { dataTexts as texts } from './texts.ts';

const common = { screen: 'calculations', group: krTexts.say('group.data'), ruleIds: [] } as const;

const applied = (work: (trace: Trace, steps: Steps) => void) => (facts: Facts) => [
  workOut(facts, { title: texts.say('applied') }, work),
];

const factorSheet: Worksheet = {
  ...common,
  id: 'kr-factors',
  title: texts.say('factors'),
  help: texts.say('factors.help'),
  parts: [
    { id: 'kr-factor-choice', title: texts.say('inUse'), fields: [chosen.factorSet, chosen.ownFactors] },
    {
      list: factorSets,
      fields: Object.values(ownFactors),
      isPrinted: (facts) => facts.shows(chosen.ownFactors),
      propose: {
        label: texts.say('copy'),
        when: (facts) => !facts.shows(chosen.ownFactors),
        add(draft, facts) {
          copyFactors(
            draft,
            SHIPPED_FACTORS[facts.get(chosen.factorSet) === 'manual-2021' ? 'manual-2021' : 'operating-rules'],
          );
        },
      },
    },
  ],
  workings: applied((trace, steps) => {
    const set = needFactors(trace);
    if (set)
      for (const one of CARRIERS)
        steps.add(krTexts.say(`carrier.${one}`), quantity(set.factors[one], 'none'), originOf(describeFactors(set)));
  }),
};

const profileSheet: Worksheet = {
  ...common,
  id: 'kr-profiles',
  title: texts.say('profiles'),
  help: texts.say('profiles.help'),
  parts: [
    { id: 'kr-profile-choice', title: texts.say('inUse'), fields: [chosen.profileSet, chosen.ownProfiles] },
    {
      list: profileSets,
      fields: Object.values(ownProfileSet),
      isPrinted: (facts) => facts.shows(chosen.ownProfiles),
      propose: {
        label: texts.say('copy'),
        when: (facts) => !facts.shows(chosen.ownProfiles),
        add: (draft, facts) =>
          void copyProfiles(draft, facts.get(chosen.profileSet) === 'course' ? 'course' : 'operating-rules'),
      },
    },
  ],
  workings: applied((trace) => {
    traceDataSet(trace, describeDataSets(trace.facts)[1]);
    if (trace.facts.shows(chosen.ownProfiles)) needOwnSet(trace, chosen.ownProfiles)?.needAll(ownProfileSet);
  }),
};

type ProfileGrid = 'times' | 'firstDays' | 'lastDays' | 'loads' | 'lighting' | 'corrections';

const profileGrid = (name: ProfileGrid, fields: readonly Field[]): ListUse => ({
  list: ownProfiles,
  title: texts.say(`grid.${name}`),
  fields: [profile.profile, profile.otherName, ...fields],
});

const profileTableSheet: Worksheet = {
  ...common,
  id: 'kr-own-profiles',
  title: profileSets.title,
  when: (facts) => facts.list(profileSets).length > 0,
  per: profileSets,
  parts: [
    {
      ...profileGrid('times', [
        profile.useHours,
        profile.operatingHours,
        profile.heatingHours,
        profile.outdoorAir,
        profile.heatingC,
        profile.coolingC,
      ]),
      help: texts.say('grid.times.help'),
    },
    profileGrid('firstDays', useDayFields.slice(0, 6)),
    profileGrid('lastDays', useDayFields.slice(6)),
    profileGrid('loads', [profile.basis, profile.hotWater, profile.people, profile.equipment]),
    profileGrid('lighting', [profile.lightingHours, profile.absence, profile.partialOperation, profile.maintenance]),
    profileGrid(
      'corrections',
      USES.map((use) => profile[use]),
    ),
  ],
};

function showClimate(trace: Trace, steps: Steps): void {
  const climate = needClimate(trace);
  if (!climate) return;
  steps.levels(month.outdoorC.label, 'celsius', climate.outdoorC);
  for (const one of ORIENTATIONS)
    steps.levels(
      texts.say('irradianceOn', { orientation: nameIn('orientation', one) }),
      'W/m2',
      climate.irradianceWm2[one],
      1,
    );
  if (climate.humidityKgKg) steps.levels(month.humidity.label, 'g/kg', scaleMonths(climate.humidityKgKg, 1000));
  if (climate.windMs) steps.levels(month.wind.label, 'm/s', climate.windMs);
  if (!climate.design) return;
  steps.add(texts.say('designHeating'), quantity(climate.design.heatingC, 'celsius'), 'table');
  steps.add(texts.say('designHottest'), quantity(climate.design.hottest.outdoorC, 'celsius'), 'table');
  steps.add(texts.say('designSunniest'), quantity(climate.design.sunniest.outdoorC, 'celsius'), 'table');
}

const climateSheet: Worksheet = {
  ...common,
  id: 'kr-climate',
  title: texts.say('climate'),
  help: texts.say('climate.help'),
  parts: [
    {
      id: 'kr-climate-choice',
      title: texts.say('inUse'),
      fields: [chosen.climate, chosen.ownClimate, chosen.designCity],
    },
    {
      list: climates,
      fields: Object.values(ownClimate),
      isPrinted: (facts) => facts.shows(chosen.ownClimate),
      propose: { label: texts.say('copyClimate'), add: (draft) => void copyClimate(draft, SEOUL_DEMONSTRATION) },
    },
  ],
  workings: applied(showClimate),
};

const climateTableSheet: Worksheet = {
  ...common,
  id: 'kr-own-climates',
  title: climates.title,
  when: (facts) => facts.list(climates).length > 0,
  per: climates,
  parts: [
    {
      list: climateMonths,
      title: texts.say('grid.air'),
      help: texts.say('grid.air.help'),
      fields: [month.month, month.outdoorC, month.humidity, month.wind],
      propose: proposeMonths(climateMonths),
    },
    {
      list: climateMonths,
      title: texts.say('grid.sun'),
      help: texts.say('grid.sun.help'),
      fields: [month.month, month.horizontal, month.S, month.SE, month.SW],
    },
    {
      list: climateMonths,
      title: texts.say('grid.shade'),
      fields: [month.month, month.E, month.W, month.NE, month.NW, month.N],
    },
  ],
};

export const dataTopic: Topic = {
  texts: [texts, nameTexts],
  worksheets: [factorSheet, profileSheet, profileTableSheet, climateSheet, climateTableSheet],
};
