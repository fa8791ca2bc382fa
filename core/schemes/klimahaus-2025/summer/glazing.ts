import { apart, meets, quantity } from '../../../base/quantity.ts';
import { judgeLimit } from '../../../review/limit.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, needsDecision, notApplicable, pass } from '../../../review/verdicts.ts';
import { judgeFed } from '../../../review/window-feeds/read.ts';
import { setup } from '../fields.ts';
import { schemeTexts } from '../texts.ts';
import { exemptIfCold } from './exemption.ts';
import { cooling, glazing, glazings, type Shading } from './fields.ts';
import { needGTotal } from './g-total.ts';
import { summerTexts as texts } from './texts.ts';

/** Clause 4.5.1, in kWh/m²a. */
const COOLING_LIMITS = { dwellingOrSchool: 15, other: 20 };
/** Clauses 4.5.4 to 4.5.6. */
const G_LIMITS: Record<Exclude<Shading, 'none'>, number> = {
  movable: 0.1,
  'built-in': 0.2,
  'sealed-in': 0.2,
  fixed: 0.22,
  overhang: 0.22,
};
const LEAST_SLAT_PERCENT = 80;
const MOST_OUTER_G = 0.4;

function judgeSealedIn(trace: Trace): Verdict | undefined {
  const [slats, isTriple] = [trace.need(glazing.slatReflectance), trace.need(glazing.tripleWarmEdge)];
  const coatings = trace.need(glazing.coatings);
  const outerG = coatings === '2-5' ? trace.need(glazing.outerG) : undefined;
  if (isTriple === false) return fail(texts.say('sealed.glazing'));
  if (coatings === 'other' || meets(outerG ?? 0, '>', MOST_OUTER_G)) return fail(texts.say('sealed.coatings'));
  if (slats === undefined || meets(slats, '>=', LEAST_SLAT_PERCENT)) return undefined;
  return fail(texts.say('sealed.slats', apart(quantity(slats, 'percent'), quantity(LEAST_SLAT_PERCENT, 'percent'))));
}

/** The shading itself, whatever else may excuse it. */
function judgeDevice(trace: Trace): Verdict {
  const facing = trace.need(glazing.facing);
  if (facing === 'N') return notApplicable(texts.say('shading.north'));
  const shading = trace.need(glazing.shading);
  if (!shading || !facing) return incomplete();
  if (shading === 'none') return fail(texts.say('shading.none'));
  const gTotal = needGTotal(trace);
  const refused = shading === 'sealed-in' ? judgeSealedIn(trace) : undefined;
  if (refused || gTotal === undefined) return refused ?? incomplete();
  const limit = quantity(G_LIMITS[shading], 'none', 2);
  return judgeFed(trace, gTotal, (value) => judgeLimit(trace, quantity(value, 'none', gTotal.digits), '<=', limit));
}

function needCooling(trace: Trace) {
  const [need, use] = [trace.need(cooling.coolingNeed), trace.need(setup.use)];
  const isStrict = use === 'non-residential' ? trace.need(cooling.isSchool) : use && use === 'residential';
  if (need === undefined || isStrict === undefined) return undefined;
  const limit = isStrict ? COOLING_LIMITS.dwellingOrSchool : COOLING_LIMITS.other;
  return { value: quantity(need, 'kWh/m2/yr', 1), limit: quantity(limit, 'kWh/m2/yr', 0) };
}

/** Above the limit, all glazing has to be shaded: on this point neither its age nor a constraint excuses it. */
export function judgeCooling(trace: Trace): Verdict {
  const exempt = exemptIfCold(trace);
  const given = exempt ? undefined : needCooling(trace);
  if (!given) return exempt ?? incomplete();
  trace.step(texts.say('limit'), given.limit, 'table');
  const verdict = judgeLimit(trace, given.value, '<=', given.limit);
  if (verdict.outcome === 'pass') return verdict;
  trace.note('own-reading', texts.say('shading.reading'));
  const figures = apart(given.value, given.limit);
  const byOutcome = Map.groupBy(trace.needList(glazings), (thing) => judgeDevice(trace.at(glazings, thing)).outcome);
  const namesOf = (outcome: Verdict['outcome']) =>
    (byOutcome.get(outcome) ?? []).map((thing) => labelThing(trace.facts.project, glazings, thing));
  const [names, disputed] = [namesOf('fail'), namesOf('needs-decision')];
  if (names.length > 0) return { ...verdict, summary: texts.say('cooling.unshaded', { ...figures, names }) };
  if (trace.record.missing.size > 0) return { ...verdict, outcome: 'incomplete' };
  if (disputed.length > 0) {
    return { ...needsDecision(texts.say('cooling.disputed', { ...figures, names: disputed })), figure: given.value };
  }
  return { ...pass(texts.say('cooling.shaded', figures)), figure: given.value };
}

export function judgeShading(trace: Trace): Verdict {
  const exempt = exemptIfCold(trace);
  if (exempt) return exempt;
  const given = needCooling(trace);
  if (given && compare(given.value, '<=', given.limit).outcome === 'pass')
    return notApplicable(texts.say('shading.cool'));
  trace.note('own-reading', texts.say('shading.reading'));
  if (trace.need(setup.route) !== 'N' && trace.facts.shows(glazing.replaced)) {
    if (trace.need(glazing.replaced) === false) return notApplicable(schemeTexts.say('untouched'));
    const constraint = trace.optional(glazing.constraint);
    if (constraint !== undefined) return notApplicable(texts.say('shading.constrained', { constraint }));
  }
  const mayBeExcused = trace.record.missing.size > 0;
  const verdict = judgeDevice(trace);
  return mayBeExcused ? { ...verdict, outcome: 'incomplete' } : verdict;
}
