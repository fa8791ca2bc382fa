import { apart, quantity } from '../../../base/quantity.ts';
import { dwellings } from '../../../review/building.ts';
import type { NumberField } from '../../../review/fields.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { incomplete, pass } from '../../../review/verdicts.ts';
import { SCHEME_ID } from '../edition.ts';
import { calculator, occupancy, setup, size } from '../fields.ts';
import { cite } from './cite.ts';
import { energyTexts as texts } from './energy.texts.ts';
import { countBedrooms } from './occupants.ts';

/** An area comes back a little different once it has been rounded, or typed in the other unit system. */
const AREA_ROUNDING = 0.001;

interface Difference {
  input: NumberField;
  entered: number;
  actual: number;
}

/** Each input of the criteria calculator, with the building's own figure for it. */
function pairInputs(trace: Trace): [NumberField, number | undefined][] {
  const use = trace.need(setup.use);
  const areas: [NumberField, number | undefined][] = [
    [calculator.calculatorEnvelopeArea, trace.optional(size.envelopeAreaForTargets) ?? trace.need(size.envelopeArea)],
    [calculator.calculatorIcfa, trace.need(size.icfa)],
  ];
  if (use === undefined) return areas;
  if (use === 'non-residential') {
    return [...areas, [calculator.calculatorOccupancy, trace.need(occupancy.peakOccupancy)]];
  }
  return [
    ...areas,
    [calculator.calculatorUnits, trace.needList(dwellings).length || undefined],
    [calculator.calculatorBedrooms, countBedrooms(trace)],
  ];
}

function findDifferences(trace: Trace): Difference[] {
  return pairInputs(trace).flatMap(([input, actual]) => {
    const entered = trace.need(input);
    if (actual === undefined) return [];
    trace.step(texts.say('basis.inBuilding', { input: input.label }), quantity(actual, input.unit));
    const allowed = input.integer ? 0 : AREA_ROUNDING * actual;
    return entered !== undefined && Math.abs(entered - actual) > allowed ? [{ input, entered, actual }] : [];
  });
}

function reportStale(trace: Trace, differences: readonly Difference[]): Verdict | undefined {
  const [first] = differences;
  if (!first) return undefined;
  for (const { input, entered, actual } of differences) {
    const figures = apart(quantity(actual, input.unit), quantity(entered, input.unit));
    trace.note('warning', texts.say('basis.differs', { input: input.label, ...figures }));
  }
  trace.lack(texts.say('basis.redo'), { thingId: SCHEME_ID, key: first.input.key });
  return incomplete(texts.say('basis.stale'));
}

/** A target known to be stale neither passes nor fails. One whose basis is unknown is held up by the rule below. */
export function unlessStale(trace: Trace, verdict: Verdict): Verdict {
  return { ...verdict, ...reportStale(trace, findDifferences(new Trace(trace.facts))) };
}

export const targetBasisRule: Rule = {
  id: 'target-basis',
  code: 'S1',
  title: texts.say('basis'),
  section: texts.say('section.conditioning'),
  citation: cite('6.2.2'),
  judge(trace) {
    trace.optional(calculator.calculatorStation);
    trace.note('own-reading', texts.say('basis.rounding'));
    return reportStale(trace, findDifferences(trace)) ?? pass(texts.say('basis.current'));
  },
};
