import type { Message } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import { baseTexts } from '../../base/texts.ts';
import { sayPoint } from '../../physics/conduction/faults.ts';
import type { Beside } from '../beside.ts';
import type { Facts } from '../facts.ts';
import type { NumberField } from '../fields.ts';
import { labelThing, within } from '../lists.ts';
import { isPresent, type Project, type Target, type Thing } from '../project.ts';
import type { Trace } from '../trace.ts';
import { assessJunction, describeState, type Coldest, type JunctionAssessment, type Run } from './assess.ts';
import { DEFAULT_CONDITIONS, type JunctionConditions } from './conditions.ts';
import { junction, junctionFlanks, junctions } from './fields.ts';
import { readModel } from './read-model.ts';
import { junctionTexts as texts } from './texts.ts';

// Each figure reads the junction that the trace stands at: use `per: junctions`, or `trace.at(junctions, thing)`.
// One that gives nothing has named what it lacks. A model that is begun must give its figure: a submitted one never
// stands in for a model that is incomplete, out of date, unsolved or unverified.

/** The junction that a reference names, unless it has been removed. */
export function findJunction(project: Project, id: string | undefined): Thing | undefined {
  const thing = project.things.get(id ?? '');
  return thing?.kind === junctions.kind && isPresent(project, thing) ? thing : undefined;
}

function junctionOf(facts: Facts): Thing {
  const thing = facts.holder(junctions.kind);
  if (!thing) throw new Error('A junction’s figure is read outside any junction');
  return thing;
}

const modelOf = (facts: Facts) => readModel(facts.project, junctionOf(facts));
const labelOf = (facts: Facts) => labelThing(facts.project, junctions, junctionOf(facts));
const about = (facts: Facts, problem: Message) => baseTexts.say('at', { place: labelOf(facts), problem });

/** Whether a model has been begun, as against a junction with submitted figures alone. */
export const hasModel = (facts: Facts): boolean => modelOf(facts).isStarted;

function hasBridgeModel(facts: Facts, dimensions: 2 | 3): boolean {
  const model = modelOf(facts);
  return model.isStarted && model.flanking.isStarted && model.dimensions === dimensions;
}

/** For a rule with a default to fall back on: whether ψ is submitted or being computed. */
export function offersPsi(facts: Facts): boolean {
  return (
    modelOf(facts).dimensions === 2 && (hasBridgeModel(facts, 2) || facts.get(junction.submittedPsi) !== undefined)
  );
}

function lack(trace: Trace, problem: Message, target: Target = { thingId: junctionOf(trace.facts).id }): void {
  trace.lack(about(trace.facts, problem), target);
}

/** Whether a run's figures may be judged. If not, the trace says why. */
function isSound(trace: Trace, assessment: JunctionAssessment, run: Run | undefined): boolean {
  const { faults, template, warnings, boxes, thingId } = assessment;
  for (const { text, target } of faults) lack(trace, text, target);
  if (faults.length > 0) return false;
  const { result, check } = run ?? {};
  if (template?.isOutOfDate) lack(trace, texts.say('fault.outOfDate'));
  else if (!result) lack(trace, describeState('unsolved'));
  else if (check?.outcome !== 'passed') lack(trace, describeState('unverified'));
  else {
    const size = texts.say('modelSize', { boxes: boxes.length, cells: result.cells });
    trace.use(within(labelOf(trace.facts), texts.say('model')), size, { thingId });
    trace.step(texts.say('change'), quantity(100 * check.change, 'percent', 2));
    for (const { text } of warnings) trace.note('warning', text);
    for (const note of template?.notes ?? []) trace.note('information', note);
    return true;
  }
  return false;
}

function ourColdest(trace: Trace, conditions: JunctionConditions | undefined): Coldest | undefined {
  if (!conditions) {
    lack(trace, texts.say('fault.noConditions'));
    return undefined;
  }
  const assessment = assessJunction(trace.facts.project, junctionOf(trace.facts), conditions);
  const { coldest, surfaceRun } = assessment;
  if (!isSound(trace, assessment, surfaceRun) || !coldest) return undefined;
  trace.step(texts.say('conditions'), conditions.title, 'table');
  trace.step(texts.say('indoorC'), quantity(conditions.indoorC, 'celsius'));
  trace.step(texts.say('outdoorC'), quantity(conditions.outdoorC, 'celsius'));
  trace.step(texts.say('coldestAt'), sayPoint(coldest.atMm.map(Math.round)));
  trace.step(texts.say('coldest'), quantity(coldest.temperatureC, 'celsius', 2));
  return coldest;
}

function submittedAlone(trace: Trace, wanted: NumberField, digits: number, submitted?: number): Beside | undefined {
  if (submitted !== undefined) return { unit: wanted.unit, digits, submitted };
  const target = { thingId: junctionOf(trace.facts).id, key: wanted.key };
  lack(trace, texts.say('modelOrSubmitted', { field: wanted.label }), target);
  return undefined;
}

function surfaceFromFrsi(trace: Trace, conditions: JunctionConditions | undefined): number | undefined {
  const frsi = conditions && trace.optional(junction.submittedFrsi);
  if (!conditions || frsi === undefined) return undefined;
  const surfaceC = conditions.outdoorC + frsi * (conditions.indoorC - conditions.outdoorC);
  trace.step(texts.say('surfaceFromFrsi'), quantity(surfaceC, 'celsius', 2));
  return surfaceC;
}

/** θsi,min in °C. Pass what `Scheme.junctionConditions` gives, since only that is solved. */
export function coldestSurface(trace: Trace, conditions: JunctionConditions | undefined): Beside | undefined {
  const submitted = trace.optional(junction.submittedSurfaceC) ?? surfaceFromFrsi(trace, conditions);
  if (!hasModel(trace.facts)) return submittedAlone(trace, junction.submittedSurfaceC, 1, submitted);
  const coldest = ourColdest(trace, conditions);
  return coldest && { unit: 'celsius', digits: 1, ours: coldest.temperatureC, submitted };
}

/** Pass what `Scheme.junctionConditions` gives, or `DEFAULT_CONDITIONS` if the scheme has none. */
export function junctionFrsi(trace: Trace, conditions: JunctionConditions | undefined): Beside | undefined {
  const submitted = trace.optional(junction.submittedFrsi);
  if (!hasModel(trace.facts)) return submittedAlone(trace, junction.submittedFrsi, 3, submitted);
  const coldest = ourColdest(trace, conditions);
  return coldest && { unit: 'none', digits: 3, ours: coldest.frsi, submitted };
}

function bridgeFigure(trace: Trace, dimensions: 2 | 3, wanted: NumberField): Beside | undefined {
  const { facts } = trace;
  const model = modelOf(facts);
  if (model.dimensions !== dimensions) {
    lack(trace, texts.say(`fault.needs${dimensions}d`));
    return undefined;
  }
  const digits = dimensions + 1;
  const submitted = trace.optional(wanted);
  // A model without flanking elements was drawn for its temperatures alone.
  if (!hasBridgeModel(facts, dimensions)) {
    if (submitted !== undefined || !model.isStarted) return submittedAlone(trace, wanted, digits, submitted);
    lack(trace, junctionFlanks.title, { thingId: model.thingId, list: junctionFlanks.kind });
    return undefined;
  }
  const assessment = assessJunction(facts.project, junctionOf(facts), DEFAULT_CONDITIONS);
  const { coupling, bridge, flowRun, flanking } = assessment;
  for (const { text, target } of flanking.faults) lack(trace, text, target);
  if (!isSound(trace, assessment, flowRun) || coupling === undefined || !bridge) return undefined;
  trace.step(texts.say(`coupling${dimensions}`), quantity(coupling, wanted.unit, 4));
  trace.step(texts.say('flanking'), quantity(bridge.flanking, wanted.unit, 4));
  return { unit: wanted.unit, digits, ours: bridge.outside, submitted };
}

/** On outside dimensions, in W/(m·K). */
export const junctionPsi = (trace: Trace): Beside | undefined => bridgeFigure(trace, 2, junction.submittedPsi);

/** On outside dimensions, in W/K. */
export const junctionChi = (trace: Trace): Beside | undefined => bridgeFigure(trace, 3, junction.submittedChi);
