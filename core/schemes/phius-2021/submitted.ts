import { convert } from '../../base/units.ts';
import {
  convertIfGiven,
  isLoad,
  perArea,
  type Submitted,
  type SubmittedFigure,
} from '../../review/balances/submitted.ts';
import type { Facts } from '../../review/facts.ts';
import type { Field } from '../../review/fields.ts';
import { BUILDING } from '../../review/project.ts';
import { Trace } from '../../review/trace.ts';
import { SCHEME_ID } from './edition.ts';
import { hasOneModel, results, setup, siteEnergy, size } from './fields.ts';
import { FUELS, NON_RESIDENTIAL_LIMIT_KBTU_FT2 } from './method/source-energy.ts';
import { CRITERIA, type Criterion } from './method/space-conditioning.ts';
import { traceNet } from './rules/source-energy.ts';
import { needOccupants } from './rules/source-limits.ts';
import { traceCriterion } from './rules/space-conditioning.ts';
import { traceAreaAllowance, traceLimitPerPerson } from './scopes/allowances.ts';
import { sumAll } from './scopes/inputs.ts';

const at = ({ on, key }: Field) => ({ thingId: on === BUILDING ? BUILDING : SCHEME_ID, key });
const toKwh = (kbtu: number | undefined) => convertIfGiven(kbtu, 'kBtu/yr', 'kWh/yr');

function readCriterion(facts: Facts, criterion: Criterion, m2: number | undefined): SubmittedFigure {
  const typed = results[criterion];
  const toSi = (total: number | undefined) => convertIfGiven(total, typed.unit, isLoad(criterion) ? 'W' : 'kWh/yr');
  const traced = traceCriterion(Trace.quiet(facts), criterion);
  const limit = traced?.limit === undefined ? undefined : traced.limit * traced.icfaFt2;
  return { total: toSi(facts.get(typed)), limit: toSi(limit), stated: perArea(criterion, m2), target: at(typed) };
}

function readSourceLimit(facts: Facts, m2: number | undefined): Pick<SubmittedFigure, 'limit' | 'stated'> {
  const trace = Trace.quiet(facts);
  const [tier, use] = [facts.get(setup.tier), facts.get(setup.use)];
  if (tier === 'zero') return { limit: 0, stated: { divisor: 1, unit: 'kWh/yr' } };
  if (tier === undefined || use === undefined) return {};
  if (use === 'residential') {
    const occupants = needOccupants(trace);
    const each = traceLimitPerPerson(trace, occupants);
    if (occupants === undefined) return {};
    return {
      limit: each === undefined ? undefined : each * occupants,
      stated: { divisor: occupants, unit: 'kWh/person/yr' },
    };
  }
  const allowed = traceAreaAllowance(trace);
  const limitKbtu = allowed && NON_RESIDENTIAL_LIMIT_KBTU_FT2 * allowed.icfaFt2 + allowed.allowanceKbtu;
  return { limit: toKwh(limitKbtu), stated: perArea('sourceEnergy', m2) };
}

/** Nothing on the prescriptive path, nor for a project of several models. */
export function readSubmitted(facts: Facts): Submitted | undefined {
  if (!hasOneModel(facts)) return undefined;
  const icfaFt2 = facts.get(size.icfa);
  const m2 = icfaFt2 === undefined ? undefined : convert(icfaFt2, 'ft2', 'm2');
  const carriersKwh = [facts.get(siteEnergy.electricity), ...FUELS.map((fuel) => toKwh(facts.get(siteEnergy[fuel])))];
  const firstBlank = [siteEnergy.electricity, ...FUELS.map((fuel) => siteEnergy[fuel])].find(
    (carrier) => facts.get(carrier) === undefined,
  );
  const siteTarget = at(firstBlank ?? siteEnergy.electricity);
  return {
    area: { kind: 'icfa', label: size.icfa.label, m2, target: at(size.icfa) },
    figures: {
      ...Object.fromEntries(CRITERIA.map((criterion) => [criterion, readCriterion(facts, criterion, m2)])),
      siteEnergy: { total: sumAll(carriersKwh), stated: perArea('siteEnergy', m2), target: siteTarget },
      sourceEnergy: { total: traceNet(Trace.quiet(facts))?.netKwh, ...readSourceLimit(facts, m2), target: siteTarget },
    },
  };
}
