import { meets, quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Worksheet } from '../../../review/scheme.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, incomplete, needsDecision, notApplicable, pass } from '../../../review/verdicts.ts';
import { visit, visits } from '../../../review/visits/fields.ts';
import { setup } from '../fields.ts';
import { cite } from '../rules/cite.ts';
import { needHousing } from '../site-facts.ts';
import { contractTexts } from './contract.texts.ts';
import { addDays, addYears } from './days.ts';
import { colleague, inspector, needsVerifier, raterStandIn, standIn, term } from './inspector.fields.ts';
import { inspectorTexts as texts } from './inspector.texts.ts';

const NEARBY_MI = 200;
const TERM_YEARS = 3;

const common = { code: 'P6', section: contractTexts.say('section') };
const nearby = { distance: quantity(NEARBY_MI, 'mi', 0) };
const isNearby = (miles: number | undefined) => (miles === undefined ? undefined : meets(miles, '<=', NEARBY_MI));
const named = (credential: (typeof inspector.credential.options)[number]) => ({
  credential: texts.say(`review.credential.${credential}`),
});

function judgeRaterForVerifier(trace: Trace): Verdict {
  const bars = [
    isNearby(trace.need(raterStandIn.nearestVerifier)) === true,
    isNearby(trace.need(raterStandIn.raterDistance)) === false,
    trace.need(raterStandIn.raterApproved) === false,
  ];
  return bars.includes(true) ? fail(texts.say('credential.barred', nearby)) : pass(texts.say('credential.standsIn'));
}

const credentialRule: Rule = {
  ...common,
  id: 'inspector-credential',
  title: texts.say('credential'),
  citation: cite('1.4.1', 'E-1', 'E-2.1.2'),
  judge(trace) {
    trace.need(inspector.name);
    const [credential, use] = [trace.need(inspector.credential), trace.need(setup.use)];
    const kind = use === 'residential' ? needHousing(trace) : use;
    if (credential === undefined || kind === undefined) return incomplete();
    const fits = pass(texts.say('credential.fits', named(credential)));
    if (credential === 'rater') return needsVerifier(trace.facts) ? judgeRaterForVerifier(trace) : fits;
    if (kind === 'detached') return fail(texts.say('credential.unfit', named('rater')));
    if (kind === 'mixed-use') trace.note('own-reading', texts.say('credential.mixedUse'));
    if (credential === 'multifamily' || kind === 'non-residential') return fits;
    if (!needsVerifier(trace.facts)) return needsDecision(texts.say('credential.disputed'));
    return fail(texts.say('credential.unfit', named('multifamily')));
  },
};

function validThrough(facts: Facts): string | undefined {
  const from = facts.get(term.certifiedOn);
  return from && addDays(addYears(from, TERM_YEARS * (1 + (facts.get(term.renewals) ?? 0))), -1);
}

function findInspectionDays(trace: Trace): string[] {
  const recorded = trace.facts.list(visits).map((thing) => trace.at(visits, thing).need(visit.date));
  const typed = [term.firstInspection, term.lastInspection].map((day) =>
    recorded.length > 0 ? trace.optional(day) : trace.need(day),
  );
  return [...new Set([...recorded, ...typed])].filter((day) => day !== undefined).sort();
}

function warnOfOthers(trace: Trace): void {
  const { facts } = trace;
  const fold = (name: string | undefined) => name?.trim().toLowerCase();
  const known = [facts.get(inspector.name), facts.shows(standIn.standInName) ? facts.get(standIn.standInName) : ''];
  const onVisits = new Set(facts.list(visits).flatMap((thing) => readField(thing, visit.inspector) ?? []));
  const names = [...onVisits].filter((name) => !known.map(fold).includes(fold(name)));
  if (names.length > 0) trace.note('warning', texts.say('term.others', { names }));
}

const termRule: Rule = {
  ...common,
  id: 'inspector-term',
  title: texts.say('term'),
  citation: cite('E-2.1.3', 'E-2.2.3'),
  stage: 'final',
  judge(trace) {
    const from = trace.need(term.certifiedOn);
    trace.optional(term.renewals);
    const [to, days] = [validThrough(trace.facts), findInspectionDays(trace)];
    const [first, last] = [days[0], days.at(-1)];
    warnOfOthers(trace);
    if (!from || !to || !first || !last) return incomplete();
    trace.step(texts.say('term.lastDay'), { day: to });
    trace.step(texts.say('term.inspections'), texts.say('term.span', { from: { day: first }, to: { day: last } }));
    const outside = days.filter((day) => day < from || day > to);
    if (outside.length === 0) return pass(texts.say('term.covers'));
    if (outside.includes(addDays(to, 1))) trace.note('own-reading', texts.say('term.reading'));
    const span = { from: { day: from }, to: { day: to } };
    return fail(texts.say('term.outside', { ...span, days: outside.map((day) => ({ day })) }));
  },
};

const independenceRule: Rule = {
  ...common,
  id: 'inspector-independence',
  title: texts.say('independence'),
  citation: cite('E-1.3'),
  judge(trace) {
    const role = trace.need(inspector.otherRole);
    if (role === 'self') return fail(texts.say('independence.self'));
    const isUnapproved = role === 'colleague' && trace.need(colleague.colleagueApproved) === false;
    return isUnapproved ? fail(texts.say('independence.unapproved')) : pass();
  },
};

const standInRule: Rule = {
  ...common,
  id: 'inspector-stand-in',
  title: texts.say('standIn'),
  citation: cite('E-2.3'),
  stage: 'final',
  judge(trace) {
    const onSite = trace.need(inspector.onSite);
    if (onSite === undefined) return incomplete();
    if (onSite === 'self') return notApplicable(texts.say('standIn.none'));
    trace.need(standIn.standInName);
    const isTooNear = onSite === 'local' && isNearby(trace.need(standIn.nearestCertified));
    const conditions = [standIn.standInApproved, standIn.standInEligible, standIn.attested]
      .filter((condition) => trace.facts.shows(condition) && trace.need(condition) === false)
      .map(({ label }) => label);
    if (isTooNear) return fail(texts.say('standIn.near', nearby));
    return conditions.length > 0 ? fail(texts.say('standIn.unmet', { conditions })) : pass();
  },
};

export const INSPECTOR_RULES = [credentialRule, independenceRule, termRule, standInRule];

export const inspectorWorksheet: Worksheet = {
  id: 'phius-inspector',
  screen: 'process',
  title: texts.say('title'),
  help: texts.say('help'),
  parts: [
    {
      id: 'phius-credential',
      title: texts.say('form.credential'),
      fields: [inspector.name, inspector.credential, ...Object.values(raterStandIn)],
    },
    {
      id: 'phius-independence',
      title: texts.say('form.independence'),
      fields: [inspector.otherRole, colleague.colleagueApproved],
    },
    {
      id: 'phius-term',
      title: texts.say('form.term'),
      help: texts.say('form.term.help'),
      fields: Object.values(term),
      derived: [
        {
          label: texts.say('term.lastDay'),
          value(facts) {
            const day = validThrough(facts);
            return day === undefined ? undefined : { day };
          },
        },
      ],
    },
    { id: 'phius-stand-in', title: texts.say('form.standIn'), fields: [inspector.onSite, ...Object.values(standIn)] },
  ],
  ruleIds: INSPECTOR_RULES.map(({ id }) => id),
};
