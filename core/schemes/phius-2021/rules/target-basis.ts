import type { Message } from '../../../base/messages.ts';
import { apart, quantity } from '../../../base/quantity.ts';
import { dwellings } from '../../../review/building.ts';
import type { Field, NumberField } from '../../../review/fields.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { incomplete, pass } from '../../../review/verdicts.ts';
import { SCHEME_ID } from '../edition.ts';
import { hasOwnTargets, occupancy, scope, setup, size } from '../fields.ts';
import { isSameArea } from '../method/areas.ts';
import { dormitoryBasis, envelope } from '../scopes/building-fields.ts';
import { inputsOf, nameWithin, stepWithin, sumAll } from '../scopes/inputs.ts';
import { part, partAt } from '../scopes/part-fields.ts';
import { cite } from './cite.ts';
import { energyTexts as texts } from './energy.texts.ts';
import { countBedrooms } from './occupants.ts';

interface Difference {
  input: Field;
  problem: Message;
}

/** What the criteria calculator asks of a building or a part. */
export interface Basis {
  envelopeFt2: number | undefined;
  icfaFt2: number | undefined;
  /** Unknown while the use is. */
  people?: { occupancy: number | undefined } | { units: number | undefined; bedrooms: number | undefined };
}

/** Guidebook 6.2.2: with the partitions to uncertified space. */
function needEnvelopeForTargets(trace: Trace): number | undefined {
  if (partAt(trace.facts)) return sumAll([trace.need(part.envelopeArea), trace.need(part.partitions)]);
  const partitionsFt2 = trace.facts.shows(envelope.partitions) ? trace.optional(envelope.partitions) : 0;
  return trace.optional(size.envelopeAreaForTargets) ?? sumAll([trace.need(size.envelopeArea), partitionsFt2 ?? 0]);
}

export function needBasis(trace: Trace): Basis {
  const own = inputsOf(trace.facts);
  const isPart = partAt(trace.facts) !== undefined;
  const use = isPart ? trace.need(part.kind) : trace.need(setup.use);
  const areas = { envelopeFt2: needEnvelopeForTargets(trace), icfaFt2: trace.need(own.icfa) };
  if (use === undefined) return areas;
  if (use !== 'residential' && use !== 'mixed-use') {
    return { ...areas, people: { occupancy: trace.need(own.peakOccupancy) } };
  }
  const people = isPart
    ? { units: trace.need(part.units), bedrooms: trace.need(part.bedrooms) }
    : { units: trace.needList(dwellings).length || undefined, bedrooms: countBedrooms(trace) };
  return { ...areas, people };
}

/** Each input of the criteria calculator, with the present figure for it. */
function pairInputs(trace: Trace): [NumberField, number | undefined][] {
  const own = inputsOf(trace.facts);
  const { envelopeFt2, icfaFt2, people } = needBasis(trace);
  const areas: [NumberField, number | undefined][] = [
    [own.calculatorEnvelopeArea, envelopeFt2],
    [own.calculatorIcfa, icfaFt2],
  ];
  if (!people) return areas;
  if ('occupancy' in people) return [...areas, [own.calculatorOccupancy, people.occupancy]];
  const { calculatorBeds } = dormitoryBasis;
  const beds: typeof areas = trace.facts.shows(calculatorBeds)
    ? [[calculatorBeds, trace.need(occupancy.dormitoryBeds)]]
    : [];
  return [...areas, [own.calculatorUnits, people.units], [own.calculatorBedrooms, people.bedrooms], ...beds];
}

const lettersOf = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

function compareStations(trace: Trace): Difference[] {
  const input = inputsOf(trace.facts).calculatorStation;
  const names = trace.needAll({ limit: input, value: scope.climateStation });
  if (!names || lettersOf(names.limit) === lettersOf(names.value)) return [];
  return [{ input, problem: texts.say('basis.differs', { input: nameWithin(trace, input.label), ...names }) }];
}

function findDifferences(trace: Trace): Difference[] {
  const figures = pairInputs(trace).flatMap(([input, actual]) => {
    const entered = trace.need(input);
    if (actual === undefined) return [];
    stepWithin(trace, texts.say('basis.inBuilding', { input: input.label }), quantity(actual, input.unit));
    if (entered === undefined || (input.integer ? entered === actual : isSameArea(entered, actual))) return [];
    const pair = apart(quantity(actual, input.unit), quantity(entered, input.unit));
    return [{ input, problem: texts.say('basis.differs', { input: nameWithin(trace, input.label), ...pair }) }];
  });
  return [...figures, ...compareStations(trace)];
}

function reportStale(trace: Trace, differences: readonly Difference[]): Verdict | undefined {
  const [first] = differences;
  if (!first) return undefined;
  for (const { problem } of differences) trace.note('warning', problem);
  const target = { thingId: trace.facts.holder(first.input.on)?.id ?? SCHEME_ID, key: first.input.key };
  trace.lack(nameWithin(trace, texts.say('basis.redo')), target);
  return incomplete(texts.say('basis.stale'));
}

/** A target known to be stale neither passes nor fails. One whose basis is unknown is held up by the rule below. */
export function unlessStale(trace: Trace, verdict: Verdict): Verdict {
  return { ...verdict, ...reportStale(trace, findDifferences(Trace.quiet(trace.facts))) };
}

export function judgeBasis(trace: Trace): Verdict {
  trace.note('own-reading', texts.say('basis.rounding'));
  return reportStale(trace, findDifferences(trace)) ?? pass(texts.say('basis.current'));
}

export const targetBasisRule: Rule = {
  id: 'target-basis',
  code: 'S1',
  title: texts.say('basis'),
  section: texts.say('section.conditioning'),
  citation: cite('6.2.2'),
  when: hasOwnTargets,
  judge: judgeBasis,
};
