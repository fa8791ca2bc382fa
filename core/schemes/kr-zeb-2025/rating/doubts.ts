// Entries that are each valid, but may together give too high a grade. The reviewer decides on each.

import { difference, exact, sum, toNumber } from '../../../base/exact.ts';
import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import { labelThing } from '../../../review/lists.ts';
import { Trace } from '../../../review/trace.ts';
import { USES } from '../common/types.ts';
import { zone, zones } from '../common/zones.ts';
import { DEFAULT_FACTORS } from '../data/factors.ts';
import { chosen, zoneProfile } from '../data/fields.ts';
import { needProfile } from '../data/read.ts';
import { use as zoneUse } from '../use/fields.ts';
import { isInstallationWaived } from './bems.ts';
import { doubtTexts as texts } from './doubts.texts.ts';
import { application, eco2, setup } from './fields.ts';
import { rate, type Rating } from './method.ts';
import { primaryOf } from './primary.ts';
import type { Submitted } from './read.ts';
import { energy } from './steps.ts';
import { rankOf } from './tables.ts';

type Doubt = (trace: Trace, submitted: Submitted) => Message | undefined;

/** Areas are often typed in whole square metres. */
const AREA_ROUNDING_M2 = 1;

/** Whether route 2 alone gives the grade, from a figure of this kind. */
const restsOn = (basis: Rating['gradeBasis'], rating: Rating) =>
  rating.gradeBasis === basis && rankOf(rating.byPrimaryEnergy) < rankOf(rating.bySelfSufficiency);

const otherFactors: Doubt = (_trace, { uses }) => {
  if (!uses) return undefined;
  const ours = sum(...uses.rows.map((row) => row.primary));
  const standard = sum(...uses.rows.map((row) => primaryOf(row, DEFAULT_FACTORS.factors)));
  if (ours.equals(standard)) return undefined;
  return texts.say('other-factors.found', { ours: energy(toNumber(ours)), standard: energy(toNumber(standard)) });
};

/** No other figure checks it, so a lost digit or a stray sign would go straight into the grade. */
const lowGradeEnergy: Doubt = (_trace, { input, rating }) => {
  if (!restsOn('typed', rating)) return undefined;
  const typed = energy(rating.gradeKwhM2);
  if (input.residential && rankOf(rate({ ...input, gradeKwhM2: undefined }).byEnergy) > rankOf(rating.byEnergy)) {
    return texts.say('low-grade-energy.dwelling', { typed, net: energy(rating.netKwhM2) });
  }
  const floor = -rating.productionKwhM2 || 0;
  return rating.gradeKwhM2 < floor ? texts.say('low-grade-energy.floor', { typed, floor: energy(floor) }) : undefined;
};

const ignoredCorrections: Doubt = (trace, { rating }) => {
  if (!restsOn('uncorrected', rating)) return undefined;
  const { facts } = trace;
  const higher = facts.list(zones).filter((thing) => {
    const profile = needProfile(Trace.quiet(facts.at(thing)));
    return USES.some((use) => {
      const factor = facts.at(thing).get(zoneUse[use]) ?? (profile ? profile.correction[use] : 1);
      return factor === undefined || factor > 1;
    });
  });
  // As inputs they lapse a decision that was taken on other zones.
  for (const thing of higher) {
    for (const field of [zoneProfile.profile, zone.area, ...USES.map((use) => zoneUse[use])]) {
      trace.at(zones, thing).optional(field);
    }
  }
  return higher[0] && texts.say('ignored-corrections.found', { zone: labelThing(facts.project, zones, higher[0]) });
};

const partialZones: Doubt = (trace, { rating, uses }) => {
  if (!uses || !restsOn('zones', rating)) return undefined;
  const { facts } = trace;
  const zonesM2 = sum(...facts.list(zones).map((thing) => facts.at(thing).get(zone.area) ?? 0));
  const buildingM2 = Math.max(trace.optional(application.evaluatedArea) ?? 0, ...uses.rows.map((row) => row.areaM2));
  if (difference(buildingM2, zonesM2).lte(exact(AREA_ROUNDING_M2))) return undefined;
  const areas = { zones: quantity(toNumber(zonesM2), 'm2'), building: quantity(buildingM2, 'm2') };
  return texts.say('partial-zones.found', areas);
};

const otherCorrections: Doubt = ({ facts }, { rating }) => {
  if (!restsOn('zones', rating)) return undefined;
  const isTyped = facts
    .list(zones)
    .some((thing) => USES.some((use) => facts.at(thing).get(zoneUse[use]) !== undefined));
  const isOtherSet = (facts.get(chosen.profileSet) ?? 'operating-rules') !== 'operating-rules';
  return isTyped || isOtherSet ? texts.say('other-corrections.found') : undefined;
};

const noCooling: Doubt = ({ facts }, { input, uses }) => {
  const isUncharged = uses?.rows.some(({ use, primaryKwhM2 }) => use === 'cooling' && primaryKwhM2 === 0) ?? false;
  const isClaimed = input.residential && facts.get(eco2.cooling) !== 'added';
  return isClaimed && isUncharged ? texts.say('no-cooling.found') : undefined;
};

const noInstallation: Doubt = (trace, { input }) => {
  if (!input.bems || !isInstallationWaived(trace.facts)) return undefined;
  // A decision on the plans does not hold for the finished building.
  trace.optional(setup.stage);
  return texts.say('no-installation.found');
};

export const DOUBTS = (
  [
    ['other-factors', otherFactors],
    ['low-grade-energy', lowGradeEnergy],
    ['ignored-corrections', ignoredCorrections],
    ['partial-zones', partialZones],
    ['other-corrections', otherCorrections],
    ['no-cooling', noCooling],
    ['no-installation', noInstallation],
  ] as const
).map(([id, find]) => ({ id, title: texts.say(id), find }));
