import { toNumber } from '../../../base/exact.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { incomplete, notApplicable, pass } from '../../../review/verdicts.ts';
import { mayHaveNonResidential } from '../common/fields.ts';
import { traceRounding } from '../common/rounding.ts';
import { describeEdition, editionByDate, needEdition } from './case.ts';
import { cutOutRule } from './cut-out.ts';
import { judgePrinted } from './differences.ts';
import { extentRule } from './extent.ts';
import { energy } from './fields.ts';
import { inGj, judgeEnergy } from './judge.ts';
import { magnitudeRule } from './magnitude.ts';
import { judgePal } from './pal.ts';
import { indicesIn, needEnergy } from './read.ts';
import type { Standard } from './terms.ts';
import { energyTexts as texts } from './texts.ts';

const common = { section: texts.say('section'), citation: texts.say('cite.ordinance') };

export const editionRule: Rule = {
  ...common,
  id: 'jp-edition',
  code: 'N0',
  title: texts.say('edition'),
  headline: true,
  judge(trace) {
    const edition = needEdition(trace);
    if (!edition) return incomplete();
    const byDate = editionByDate(trace.facts);
    if (byDate && byDate !== edition) {
      trace.note('warning', texts.say('edition.overridden', { byDate: describeEdition(byDate) }));
    }
    return { outcome: 'pass', rating: describeEdition(edition) };
  },
};

const programRule: Rule = {
  ...common,
  id: 'jp-program',
  code: 'N1',
  title: texts.say('program'),
  citation: texts.say('cite.printout'),
  judge(trace) {
    const found = needEnergy(Trace.quiet(trace.facts), 'whole');
    if (!found) return incomplete(texts.say('program.waiting'));
    const has = (...kinds: string[]) => found.parts.some(({ kind }) => kinds.includes(kind));
    const versions = [
      ...(has('dwelling', 'block') ? [energy.homeVersion] : []),
      ...(has('common') ? [energy.commonVersion] : []),
      ...(has('use') || found.model ? [energy.useVersion] : []),
    ].map((version) => trace.need(version));
    if (versions.length === 0) return notApplicable(texts.say('program.unused'));
    if (!versions.every((version) => version !== undefined)) return incomplete();
    return pass(texts.say('program.versions', { versions: [...new Set(versions)] }));
  },
};

const printedRule: Rule = {
  ...common,
  id: 'jp-printed',
  code: 'N2',
  title: texts.say('printed'),
  citation: texts.say('cite.printout'),
  judge: judgePrinted,
};

/** For every scheme that reads the printouts. */
export const PRINTOUT_RULES = [editionRule, programRule, printedRule, magnitudeRule];

/** Nothing while the standard is not chosen, having named that gap. */
export type StandardOf = (trace: Trace) => Standard | undefined;

/** The verdict is on GJ, so BEI only stands beside it. */
function judgeWithBei(trace: Trace, standard: Standard): Verdict {
  const verdict = judgeEnergy(trace, 'whole', standard);
  const found = needEnergy(Trace.quiet(trace.facts), 'whole');
  const indices = found && indicesIn(found);
  if (!indices || verdict.outcome === 'incomplete') return verdict;
  const creditsPv = needEdition(trace) === '2016' || (standard !== 'induction' && standard !== 'low-carbon');
  const [z, index] = creditsPv ? (['z1', 'bei1'] as const) : (['z0', 'bei0'] as const);
  const name = texts.say(index);
  trace.step(texts.say('y'), inGj(indices.y));
  trace.step(texts.say(z), inGj(indices[z]));
  traceRounding(trace, name, 'none', indices[index]);
  if (found.parts.length > 1) trace.note('own-reading', texts.say('bei.summed'));
  const value = quantity(toNumber(indices[index].value), 'none', 2);
  return { ...verdict, rating: texts.say('bei.rating', { name, value }) };
}

/** The whole building's energy, its BEI and the non-residential envelope, under a scheme's standard. */
export function standardRules(standardOf: StandardOf, mayAskPal: (facts: Facts) => boolean) {
  const under = (judge: (trace: Trace, standard: Standard) => Verdict) => (trace: Trace) => {
    const standard = standardOf(trace);
    return standard ? judge(trace, standard) : incomplete();
  };
  const headline = { ...common, headline: true };
  const energyRule: Rule = {
    ...headline,
    id: 'jp-energy',
    code: 'N3',
    title: texts.say('energy'),
    judge: under(judgeWithBei),
  };
  const palRule: Rule = {
    ...headline,
    id: 'jp-pal',
    code: 'N4',
    title: texts.say('pal'),
    when: (facts) => mayHaveNonResidential(facts) && mayAskPal(facts),
    judge: under(judgePal),
  };
  return [energyRule, palRule, extentRule, cutOutRule];
}
