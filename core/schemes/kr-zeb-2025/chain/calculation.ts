import type { Calculation } from '../../../base/calculation.ts';
import { Steps } from '../../../review/working.ts';
import { yearOf } from '../common/months.ts';
import { describeClimate, describeFactors, describeProfileSet, noteDataSet } from '../data/names.ts';
import { computeChain } from './chain.ts';
import { chainInput, type ChainInput } from './input.ts';
import { recordDelivered, recordGrade, recordNeeds, recordUses } from './steps.ts';
import { chainTexts as texts } from './texts.ts';

export const chainCalculation: Calculation<ChainInput> = {
  name: 'kr-zeb-chain',
  title: texts.say('title'),
  input: chainInput,
  run(input) {
    const [chain, trace] = [computeChain(input), new Steps()];
    for (const record of [recordNeeds, recordDelivered, recordUses]) record(trace, chain);
    recordGrade(trace, chain, input.evaluatedAreaM2 !== undefined);
    const profiles = input.zones.map(({ use }) => describeProfileSet(use.profile));
    for (const set of [describeFactors(input.factors), ...profiles, describeClimate(input.climate)])
      noteDataSet(trace, set);
    trace.note('information', texts.say('citation'));
    const { uses, evaluatedAreaM2, totalKwhM2, onSiteKwhM2, offSiteKwhM2, producedKwh } = chain.ledger;
    const zones = chain.zones.map(({ id, heating, cooling }) => ({
      id,
      heatingKwh: yearOf(heating?.kwh ?? []),
      coolingKwh: yearOf(cooling?.kwh ?? []),
      heatingPeakW: heating?.peakW,
      coolingPeakW: cooling?.peakW,
    }));
    const sums = { evaluatedAreaM2, totalKwhM2, onSiteKwhM2, offSiteKwhM2, producedKwh };
    const { rating = null, uncorrected } = chain;
    return { basis: 'reviewers-check', ...sums, rating, uncorrected, uses, zones, trace };
  },
};
