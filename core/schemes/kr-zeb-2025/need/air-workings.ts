// The workings of A.4 and A.5. They take the envelope and the profile if the project has them, and else typed figures.

import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Trace } from '../../../review/trace.ts';
import type { Steps, Working } from '../../../review/working.ts';
import { workingOf } from '../common/chapter.ts';
import { needClimate, needProfile } from '../data/read.ts';
import { envelopeOf } from '../envelope/envelope.ts';
import { otherSideC } from '../envelope/links.ts';
import { needZoneEnvelope, needZoneSize } from '../envelope/read.ts';
import type { Link } from '../envelope/types.ts';
import { volumeOf } from '../envelope/zoning.ts';
import { airTexts as texts } from './air.texts.ts';
import { airingChapter } from './airing.ts';
import { goesByEnvelope, n50Of } from './airtightness.ts';
import { leaks, windows } from './fields.ts';
import { ifComplete, needDesignAirtightness, needZoneAir } from './read-air.ts';
import { ventilationChapter, type VentilationInput, type ZoneAir } from './ventilation.ts';

function leansOnProfile({ fans, transfer, outdoorAirM3h }: ZoneAir): boolean {
  if (!fans) return transfer !== undefined && transfer.inM3h + transfer.outM3h > 0;
  const flowM3h = (fans.kind === 'extract' ? fans.extractM3h : fans.supplyM3h) ?? outdoorAirM3h;
  return flowM3h === undefined || fans.hoursPerDay === undefined;
}

function needVentilation(trace: Trace, forAiring: boolean) {
  const climate = ifComplete(trace, needClimate);
  const drawn = ifComplete(trace, needZoneEnvelope);
  const envelope = climate && drawn && envelopeOf(drawn, climate);
  const [size, air] = [needZoneSize(trace), needZoneAir(trace, envelope?.hasOutsideWalls)];

  const isAirTyped = [windows.outdoorAir, windows.useHours].every((one) => trace.facts.get(one) !== undefined);
  const needsProfile = (forAiring && !isAirTyped) || (air !== undefined && leansOnProfile(air));
  const profile = needsProfile ? needProfile(trace) : ifComplete(trace, needProfile);
  const needsArea = air !== undefined && goesByEnvelope(air.airtightness);
  const envelopeAreaM2 = air?.envelopeAreaM2 ?? envelope?.envelopeAreaM2;
  if (needsArea && envelopeAreaM2 === undefined) trace.need(leaks.envelopeArea);
  const hasOutsideOpenings = trace.optional(windows.hasOpenings) ?? envelope?.hasOutsideOpenings;
  const isOneSided = air?.fans && (air.fans.kind !== 'supply-extract' || air.fans.extractM3h !== undefined);
  if ((forAiring || (isOneSided && !air.transfer)) && hasOutsideOpenings === undefined) trace.need(windows.hasOpenings);
  if (!size || !air || trace.record.missing.size > 0) return undefined;

  const input = {
    ...air,
    volumeM3: volumeOf(size),
    envelopeAreaM2,
    hasOutsideOpenings,
    outdoorAirM3h: air.outdoorAirM3h ?? (profile && profile.outdoorAirM3hM2 * size.areaM2),
    useHoursPerDay: air.useHoursPerDay ?? profile?.useHoursPerDay,
    operatingHoursPerDay: profile?.operatingHoursPerDay,
  };
  return { input, profile, climate, links: envelope?.links ?? [] };
}

function showReplaced(trace: Trace, input: VentilationInput, steps: Steps): void {
  const design = input.airtightness.basis === 'measured' && ifComplete(trace, needDesignAirtightness);
  if (!design || (goesByEnvelope(design) && input.envelopeAreaM2 === undefined)) return;
  steps.add(texts.say('n50.replaced'), quantity(n50Of(design, input), '1/h', 2));
}

export function ventilationWorking(facts: Facts): Working {
  return workingOf(ventilationChapter, facts, (trace, steps) => {
    const found = needVentilation(trace, false);
    if (!found) return;
    const { input, profile, climate } = found;
    const temperatures = profile && climate && { ...profile, outdoorC: climate.outdoorC };
    ventilationChapter.compute({ ...input, temperatures }, steps);
    showReplaced(trace, input, steps);
  });
}

/** The unconditioned spaces whose balance is drawn. */
function showSpaces(links: readonly Link[], { temperatures }: Pick<VentilationInput, 'temperatures'>, steps: Steps) {
  if (!temperatures) return;
  for (const [index, link] of links.filter((one) => 'aired' in one).entries()) {
    for (const mode of ['heating', 'cooling'] as const) {
      const indoorC = temperatures[`${mode}SetPointC`];
      const spaceC = temperatures.outdoorC.map((outdoorC, month) =>
        otherSideC(link, { mode, month, indoorC, outdoorC }),
      );
      steps.levels(texts.say(`space.${mode}`, { number: index + 1 }), 'celsius', spaceC);
    }
    steps.note('information', texts.say('note.spaces'));
  }
}

export function airingWorking(facts: Facts): Working {
  return workingOf(airingChapter, facts, (trace, steps) => {
    const found = needVentilation(trace, true);
    if (!found) return;
    const { input, profile, links } = found;
    const { outdoorAirM3h, useHoursPerDay, hasOutsideOpenings } = input;
    if (outdoorAirM3h === undefined || useHoursPerDay === undefined || hasOutsideOpenings === undefined) return;
    const isDwelling = profile?.kind === 'dwelling';
    const outdoorC = (isDwelling ? needClimate(trace) : found.climate)?.outdoorC;
    if (isDwelling && !outdoorC) return;
    airingChapter.compute({ ...input, outdoorAirM3h, useHoursPerDay, hasOutsideOpenings, isDwelling, outdoorC }, steps);
    if (!profile) steps.note('information', texts.say('note.noProfile'));
    showSpaces(links, { temperatures: profile && outdoorC && { ...profile, outdoorC } }, steps);
  });
}
