// The reduction rates and the verdicts on primary energy, for any scope and by any method.
import { round, toNumber } from '../../../base/exact.ts';
import type { Message } from '../../../base/messages.ts';
import { BUILDING } from '../../../review/project.ts';
import { Trace } from '../../../review/trace.ts';
import { memoised } from '../common/memo.ts';
import { traceRounding } from '../common/rounding.ts';
import { partModel, energy } from '../energy/fields.ts';
import { inGj, judgeEnergy } from '../energy/judge.ts';
import { addIndices, type Indices } from '../energy/method.ts';
import type { ModelFields } from '../energy/printout-fields.ts';
import { hasPv, needEnergy, type Energy, type Scope } from '../energy/read.ts';
import { envelopeReading } from '../envelope/read.ts';
import { renewables } from './fields.ts';
import { rateOf, type Rates } from './method/stars.ts';
import type { EnergyVerdict, Rating, Refused, Standard } from './rating.ts';
import { belsTexts as texts } from './texts.ts';

export interface RatedEnergy extends Pick<Rating, 'rates' | 'isByModel' | 'energy' | 'energyMethods' | 'xmlIds'> {
  found: Energy;
  generatesPower: boolean;
  usesOwnSolarPower: boolean;
}

const DEEMED_BEI = { compliance: 1, induction: 0.8 };
const STANDARDS = { compliance: 'base', large: 'large', induction: 'induction' } as const;

const ratesFrom = (bei0: number, bei1 = bei0, bei2 = bei1): Rates => ({
  withoutRenewables: rateOf(bei0),
  withOwnUse: rateOf(bei1),
  withSales: rateOf(bei2),
});

export const ratesOf = ({ bei0, bei1, bei2 }: Indices): Rates =>
  ratesFrom(toNumber(bei0.value), toNumber(bei1.value), toNumber(bei2.value));

/** Names the gaps, and keeps the working to itself. */
export const silently = (trace: Trace): Trace =>
  new Trace(trace.facts, undefined, { ...trace.record, steps: [], isQuiet: true });

export function needModelRates(trace: Trace, fields: ModelFields): Rates | undefined {
  const hasSurplus = trace.facts.get(renewables.solarPower) === 'surplus';
  const typed = [fields.beimWithoutPv, fields.beim, ...(hasSurplus ? [fields.beimAllPv] : [])].map((one) =>
    trace.need(one),
  );
  if (!typed.every((one) => one !== undefined)) return undefined;
  const [bei0 = 0, bei1 = 0, bei2 = bei1] = typed.map((one) => toNumber(round(one, 'up', 2)));
  if (bei0 >= bei1 && bei1 >= bei2) return ratesFrom(bei0, bei1, bei2);
  const { on, key } = fields.beim;
  trace.lack(texts.say('model.order'), { thingId: trace.facts.holder(on)?.id ?? BUILDING, key });
  return undefined;
}

const knownRates = memoised<Rates>();

function calculatedRates(trace: Trace, { parts }: Energy): Rates {
  const [only, second] = parts;
  const indices = only && !second ? only.figures.indices : addIndices(parts.map(({ figures }) => figures.indices));
  if (!trace.record.isQuiet) {
    for (const name of ['y', 'z0', 'z1', 'z2'] as const) trace.step(texts.say(name), inGj(indices[name]));
    for (const name of ['bei0', 'bei1', 'bei2'] as const) traceRounding(trace, texts.say(name), 'none', indices[name]);
    if (second) trace.note('own-reading', texts.say('reading.summed'));
  }
  return knownRates(indices, '', () => ratesOf(indices));
}

/** Where parts have no GJ to add, the whole is given the rate of the worst, which it cannot fall below. */
export function needRates(trace: Trace, found: Energy): Rates | undefined {
  const all = [
    ...(found.parts.length > 0 ? [calculatedRates(trace, found)] : []),
    ...[...new Set(found.prescriptive.map(({ level }) => level))].map((level) => ratesFrom(DEEMED_BEI[level])),
    ...(found.model ? [needModelRates(trace, found.model.fields)] : []),
  ];
  if (!all.every((one) => one !== undefined)) return undefined;
  if (all.length > 1) trace.note('own-reading', texts.say('reading.worst'));
  const least = (name: keyof Rates) => Math.min(...all.map((one) => one[name]));
  return {
    withoutRenewables: least('withoutRenewables'),
    withOwnUse: least('withOwnUse'),
    withSales: least('withSales'),
  };
}

function needVerdict(trace: Trace, scope: Scope, found: Energy, standard: Standard): EnergyVerdict | undefined {
  const { outcome, comparison } = judgeEnergy(silently(trace), scope, STANDARDS[standard]);
  if (outcome !== 'pass' && outcome !== 'fail') return undefined;
  const shown = found.model || found.prescriptive.length > 0 ? undefined : comparison;
  return { standard, isMet: outcome === 'pass', designGj: shown?.value.value, limitGj: shown?.limit.value };
}

function methodsOf({ parts, prescriptive, model }: Energy): Message[] {
  const methods = [
    ...parts.map(({ kind }) => (kind === 'use' || kind === 'common' ? 'standard-input' : 'calculated')),
    ...prescriptive.map(({ level }) => (level === 'induction' ? 'induction-prescriptive' : 'prescriptive')),
    ...(model ? (['model'] as const) : []),
  ] as const;
  return [...new Set(methods)].map((method) => texts.say(`method.${method}`));
}

function xmlIdsOf({ facts }: Trace, { parts, model }: Energy): string[] {
  const ids = parts.map(({ figures }) => facts.at(figures.holder).get(figures.printout.fields.xmlId));
  return [...new Set([...ids, model?.fields === partModel ? facts.get(energy.modelXmlId) : undefined])].flatMap(
    (id) => id ?? [],
  );
}

/** A prescriptive standard gives stars only where it is met. */
function refusalOf(trace: Trace, found: Energy): Refused | undefined {
  if (found.prescriptive.length === 0) return undefined;
  if (found.parts.some(({ kind }) => kind === 'common')) return { refused: texts.say('refused.commonParts') };
  const missed = found.prescriptive.find(
    ({ dwelling }) => judgeEnergy(Trace.quiet(trace.facts.at(dwelling)), 'dwelling', 'base').outcome === 'fail',
  );
  if (missed) return { refused: texts.say('refused.equipment') };
  const lacksEnvelope = found.prescriptive.some(({ dwelling, level }) => {
    const envelope = envelopeReading(trace.facts, dwelling).value;
    return envelope && !(level === 'induction' ? envelope.meetsInduction : envelope.meetsCompliance);
  });
  return lacksEnvelope ? { refused: texts.say('refused.lowerEnvelope') } : undefined;
}

export function needRatedEnergy(trace: Trace, scope: Scope): RatedEnergy | Refused | undefined {
  const found = needEnergy(trace, scope);
  if (!found) return undefined;
  const refusal = refusalOf(trace, found);
  if (refusal) return refusal;
  const hasUses = found.model !== undefined || found.parts.some(({ kind }) => kind === 'use');
  const standards = hasUses ? (['compliance', 'large', 'induction'] as const) : (['compliance', 'induction'] as const);
  const verdicts = standards.map((standard) => needVerdict(trace, scope, found, standard));
  const rates = needRates(trace, found);
  if (!rates || !verdicts.every((one) => one !== undefined)) return undefined;
  const usesOwn = found.parts.some(({ figures }) => figures.balance.netMj['own-use'].lt(figures.balance.netMj.none));
  return {
    found,
    rates,
    isByModel: found.model !== undefined,
    energy: verdicts,
    energyMethods: methodsOf(found),
    xmlIds: xmlIdsOf(trace, found),
    generatesPower: hasPv(found) || rates.withSales > rates.withoutRenewables,
    usesOwnSolarPower: found.prescriptive.length === 0 && (usesOwn || rates.withOwnUse > rates.withoutRenewables),
  };
}
