import { meets, quantity } from '../../../base/quantity.ts';
import { assemblies, findAssembly } from '../../../review/assemblies/fields.ts';
import { readCondensatePeak, readCondensateRemainder } from '../../../review/assemblies/figures.ts';
import { judgeBeside } from '../../../review/beside.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import { judgeLimit } from '../../../review/limit.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, notApplicable, pass } from '../../../review/verdicts.ts';
import { annex, cite, table } from '../cite.ts';
import { mayBeCertification } from '../conditions.ts';
import { SCHEME_ID } from '../edition.ts';
import { needRenovated } from '../elements.ts';
import { notedOnS } from '../noted.ts';
import { schemeTexts } from '../texts.ts';
import { isByGlaser, isSimulated, mayBeInEnvelope, moisture, monitor, monitors, simulation } from './fields.ts';
import type { Material } from './fields.ts';
import { moistureTexts as texts } from './texts.ts';

/** Annex D.3 and table D1. */
const LEAST_YEARS = 3;
const SETTLED_BELOW_PERCENT = 1;
const LIMITS: Record<'content' | 'humidity', Partial<Record<Material, number>>> = {
  content: { 'solid-wood': 0.2, 'plant-based': 0.18 },
  humidity: { 'solid-wood': 90, 'plant-based': 90, biodegradable: 90, mineral: 95 },
};

const section = texts.say('section');
const water = (value: number) => quantity(value, 'g/m2');
const certifying = (holds: (facts: Facts) => boolean) => (facts: Facts) => mayBeCertification(facts) && holds(facts);

const listedRule: Rule = {
  id: 'assemblies-listed',
  code: 'K7',
  title: texts.say('listed'),
  section,
  citation: cite('4.4', '4.5.2'),
  when: mayBeCertification,
  judge: (trace) => pass(texts.say('listed.count', { count: trace.needList(assemblies).length })),
};

/** Also asks what the other rules of an assembly depend on. */
function judgePeak(trace: Trace): Verdict {
  if (needRenovated(trace) === false) return notApplicable(schemeTexts.say('untouched'));
  const reason = trace.need(moisture.moistureCase);
  if (reason === 'none') return notApplicable(texts.say('notNeeded'));
  if (!reason || !trace.need(moisture.moistureMethod)) return incomplete();
  const admissible = trace.need(moisture.admissibleCondensate);
  const peak = readCondensatePeak(trace);
  if (admissible === undefined) return incomplete();
  trace.note('own-reading', texts.say('peak.reading'));
  const verdict = judgeBeside(trace, peak, (value) => compare(water(value), '<', water(admissible)));
  if (verdict.outcome === 'fail') trace.note('information', texts.say('peak.next'));
  return verdict;
}

const judgeRemainder = (trace: Trace) =>
  judgeBeside(trace, readCondensateRemainder(trace), (value) => compare(water(value), '<=', water(0)));

function needMonitor(trace: Trace): void {
  const { project, thing } = trace.facts;
  if (!thing || trace.facts.list(monitors).some((one) => readField(one, monitor.assembly) === thing.id)) return;
  const label = texts.say('simulation.points', { assembly: labelThing(project, assemblies, thing) });
  trace.lack(label, { thingId: SCHEME_ID, list: monitors.kind });
}

export function judgeSimulation(trace: Trace): Verdict {
  needRenovated(trace);
  needMonitor(trace);
  trace.note('information', texts.say('simulation.indoors'));
  const [starts, years] = [trace.need(simulation.startsInOctober), trace.need(simulation.simulatedYears)];
  const change = years !== undefined && meets(years, '<', LEAST_YEARS) ? trace.need(simulation.yearlyChange) : 0;
  if (trace.need(simulation.keepsGaining)) return fail(texts.say('simulation.gaining'));
  if (starts === false) return fail(texts.say('simulation.start'));
  return meets(Math.abs(change ?? 0), '<', SETTLED_BELOW_PERCENT) ? pass() : fail(texts.say('simulation.short'));
}

/** The first that is not met, for a row of the grid. */
export function judgeAssembly(trace: Trace): Verdict {
  if (!mayBeInEnvelope(trace.facts)) return notApplicable(texts.say('notNeeded'));
  if (isSimulated(trace.facts)) return judgeSimulation(trace);
  const peak = judgePeak(trace);
  const remainder = peak.outcome === 'pass' ? judgeRemainder(trace) : peak;
  return remainder.outcome === 'pass' ? peak : remainder;
}

const ofAssembly = { section, per: assemblies, code: 'K7', citation: cite('4.4', '5.8', annex('D.2')) };

const assemblyRules: Rule[] = [
  {
    ...ofAssembly,
    id: 'condensate',
    title: texts.say('peak'),
    when: certifying((facts) => mayBeInEnvelope(facts) && !isSimulated(facts)),
    judge: judgePeak,
  },
  { ...ofAssembly, id: 'drying', title: texts.say('remainder'), when: certifying(isByGlaser), judge: judgeRemainder },
  {
    ...ofAssembly,
    id: 'simulation',
    code: 'K8',
    title: texts.say('simulation'),
    citation: cite(annex('D.3')),
    when: certifying(isSimulated),
    judge: judgeSimulation,
  },
];

function pointRule(name: 'content' | 'humidity', ofMaker: typeof monitor.makerContent, digits: number): Rule {
  const limitOf = (material: Material | undefined) => material && LIMITS[name][material];
  return {
    id: `simulated-${name}`,
    code: 'K8',
    title: texts.say(name),
    section,
    citation: cite(annex('D.3'), table('D1')),
    per: monitors,
    when: certifying(
      (facts) => (facts.get(ofMaker) ?? limitOf(facts.get(monitor.material) ?? 'solid-wood')) !== undefined,
    ),
    judge(trace) {
      const { project } = trace.facts;
      const owner = findAssembly(project, trace.need(monitor.assembly));
      if (!owner || !isSimulated(trace.facts.at(owner))) {
        return trace.record.missing.size > 0 ? incomplete() : notApplicable(texts.say('point.unused'));
      }
      const makers = trace.optional(ofMaker);
      const limit = makers ?? limitOf(trace.need(monitor.material));
      const value = trace.need(monitor[name]);
      if (limit === undefined || value === undefined) return incomplete();
      const { unit } = monitor[name];
      if (makers === undefined) trace.step(texts.say('limit.table'), quantity(limit, unit, digits), 'table');
      else trace.note('own-reading', texts.say('limit.maker'));
      return judgeLimit(trace, quantity(value, unit), '<', quantity(limit, unit, digits));
    },
  };
}

export const MOISTURE_RULES = [
  listedRule,
  ...assemblyRules,
  pointRule('content', monitor.makerContent, 2),
  pointRule('humidity', monitor.makerHumidity, 0),
].flatMap(notedOnS);
