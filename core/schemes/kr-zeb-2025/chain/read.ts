import type { Message } from '../../../base/messages.ts';
import { Refusal } from '../../../base/refusal.ts';
import { Facts } from '../../../review/facts.ts';
import { labelThing, within } from '../../../review/lists.ts';
import type { Project } from '../../../review/project.ts';
import type { MissingInput, Note } from '../../../review/result.ts';
import { judgeQuietly } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { needAirHandlers } from '../air/read.ts';
import type { Monthly } from '../common/months.ts';
import type { ZoneNeed } from '../common/types.ts';
import { zones } from '../common/zones.ts';
import { needCoolingSystems } from '../cooling/read.ts';
import { needClimate, needFactors } from '../data/read.ts';
import { isResidentialUse } from '../edition.ts';
import { needHeatSystems } from '../heating/read.ts';
import { needZone } from '../need/read.ts';
import { prepareZone, zoneNeedOf } from '../need/zone.ts';
import { judgeBems } from '../rating/bems.ts';
import { application, eco2, setup } from '../rating/fields.ts';
import { needRenewables } from '../renewables/read.ts';
import { computeChain, type Chain } from './chain.ts';
import type { ChainInput } from './input.ts';
import { chainTexts as texts } from './texts.ts';

/** The reviewer's check of a project: the chain, or what keeps it from being computed. */
export interface Check {
  input?: ChainInput | undefined;
  chain?: Chain | undefined;
  missing: MissingInput[];
  notes: Note[];
  problem?: Message | undefined;
}

export function needChainInput(trace: Trace): ChainInput | undefined {
  const { facts } = trace;
  const [climate, factors, use] = [needClimate(trace), needFactors(trace), trace.need(setup.use)];
  const things = trace.needList(zones);
  const read = things.flatMap((thing) => needZone(trace.at(zones, thing)) ?? []);
  const [heatSystems, coolingSystems] = [needHeatSystems(trace), needCoolingSystems(trace)];
  const [airHandlers, renewables] = [needAirHandlers(trace), needRenewables(trace)];
  const residential = use !== undefined && isResidentialUse(use);
  const lacksCooling = residential && read.length > 0 && read.every(({ services }) => !services.cooling);
  const standardCoolingKwhM2 = lacksCooling ? trace.need(eco2.standardCooling) : undefined;
  if (trace.record.missing.size > 0 || read.length < things.length) return undefined;
  if (!climate || !factors || !heatSystems || !coolingSystems || !airHandlers || !renewables) return undefined;
  const bems = judgeQuietly(facts, judgeBems).outcome === 'pass';
  const rated = { residential, bems, standardCoolingKwhM2, evaluatedAreaM2: trace.optional(application.evaluatedArea) };
  return { ...rated, factors, climate, zones: read, heatSystems, coolingSystems, airHandlers, renewables };
}

function runCheck(facts: Facts): Check {
  const trace = Trace.quiet(facts);
  const recorded = () => ({ missing: [...trace.record.missing.values()], notes: trace.record.notes });
  try {
    const input = needChainInput(trace);
    return { input, chain: input && computeChain(input), ...recorded() };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { problem: error.reason, ...recorded() };
  }
}

const checks = new WeakMap<Project, Check>();

/** A project has at most one review under the scheme, so one check for each of its states. */
export function checkOf(facts: Facts): Check {
  const known = checks.get(facts.project) ?? runCheck(new Facts(facts.project, facts.reviewId));
  checks.set(facts.project, known);
  return known;
}

export const nameZone = (project: Project, id: string, what: Message): Message => {
  const thing = project.things.get(id);
  return within(thing && labelThing(project, zones, thing), what);
};

/** What the systems' losses add to a zone's gains, where the whole chain can be computed. */
export function systemGainsOf(facts: Facts, zoneId: string): Monthly | undefined {
  return checkOf(facts).chain?.systemGainsKwh.get(zoneId);
}

/**
 * Some zones' needs as the chain has them: behind their air handlers, unless `isBeforeAir`. Where the whole chain cannot
 * be computed, they are those of the zones alone.
 */
export function needZoneNeeds(trace: Trace, zoneIds: readonly string[], isBeforeAir = false): ZoneNeed[] | undefined {
  const wanted = new Set(zoneIds);
  const { chain } = checkOf(trace.facts);
  if (chain) return (isBeforeAir ? chain.zones : chain.behindAir).filter(({ id }) => wanted.has(id));
  const things = trace.facts.list(zones).filter(({ id }) => wanted.has(id));
  const [climate, inputs] = [needClimate(trace), things.flatMap((thing) => needZone(trace.at(zones, thing)) ?? [])];
  if (!climate || inputs.length < things.length) return undefined;
  trace.note('information', texts.say('note.zonesAlone'));
  return inputs.map((input) => zoneNeedOf(prepareZone(input, climate)));
}
