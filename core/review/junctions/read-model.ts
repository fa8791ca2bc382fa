import { fingerprint } from '../../base/fingerprint.ts';
import { meets, quantity } from '../../base/quantity.ts';
import { checkProblem } from '../../physics/conduction/check.ts';
import { sayPoint } from '../../physics/conduction/faults.ts';
import type { ProblemFault } from '../../physics/conduction/types.ts';
import { readField } from '../fields.ts';
import { listOf, type Project, type Thing } from '../project.ts';
import { dimensionsOf, readBoxes, viewOf, type DrawnBox } from './boxes.ts';
import { FLOW_CONDITIONS } from './conditions.ts';
import { faultAt, Faults, type Fault } from './faults.ts';
import { junction, junctionBoxes, junctionFlanks, type View } from './fields.ts';
import { confirmationOf, doubtsOf, type Compared } from './flank-check.ts';
import { readFlanking, type Flanking } from './flanks.ts';
import { surveyGeometry, type CutPlane, type Geometry } from './geometry.ts';
import { poseProblem } from './problem.ts';
import { templateStatus, type TemplateStatus } from './templates/status.ts';
import { junctionTexts as texts } from './texts.ts';

/** All that is known of a junction without conditions and without solving. */
export interface JunctionModel {
  thingId: string;
  view: View;
  dimensions: 2 | 3;
  /** Whether a model has been begun. Without one, only submitted figures count. */
  isStarted: boolean;
  boxes: DrawnBox[];
  flanking: Flanking;
  cutPlanes: CutPlane[];
  template: TemplateStatus | undefined;
  /** What keeps it from being solved. */
  faults: Fault[];
  /** They stop nothing, and print beside its figures. */
  warnings: Fault[];
  /** While the flanking elements are in doubt: what `junction.flanksConfirmed` has to hold for them to count. */
  confirmation?: string;
}

type Survey = { fault: ProblemFault } | { geometry: Geometry };

const MOST_SURVEYS = 500;
const surveys = new Map<string, Survey>();

/** Laying out a grid takes too long to repeat for every junction at every keystroke. */
function survey(boxes: readonly DrawnBox[], view: View): Survey {
  const { problem } = poseProblem(boxes, view, FLOW_CONDITIONS);
  const fills = boxes.map(({ fill }) => fill);
  const key = fingerprint([problem, fills]);
  const known = surveys.get(key);
  if (known) return known;
  const check = checkProblem(problem);
  const found = check.ok ? { geometry: surveyGeometry(problem, fills, check.dimensions) } : { fault: check.fault };
  if (surveys.size >= MOST_SURVEYS) surveys.clear();
  surveys.set(key, found);
  return found;
}

function faultsOf(project: Project, thing: Thing, boxes: readonly DrawnBox[], found: Survey): Fault[] {
  if ('fault' in found) {
    const { box = -1, message, atMm } = found.fault;
    const holder = project.things.get(boxes[box]?.thingId ?? '') ?? thing;
    return [{ ...faultAt(project, holder, undefined, message), atMm }];
  }
  const { touchesIndoor, touchesCold } = found.geometry;
  if (touchesIndoor && touchesCold) return [];
  return [faultAt(project, thing, undefined, texts.say(touchesIndoor ? 'fault.noCold' : 'fault.noIndoor'))];
}

function warningsOf(project: Project, thing: Thing, geometry: Geometry): Fault[] {
  const { cutPlanes, airsMeetAtMm: atMm } = geometry;
  const mm = (value: number) => quantity(value, 'mm');
  const near = cutPlanes
    .filter(({ distanceMm, neededMm }) => meets(distanceMm, '<', neededMm))
    .map(({ axis, atMm: at, distanceMm, neededMm }) => {
      const params = { axis: 'xyz'.charAt(axis), at: mm(at), distance: mm(distanceMm), needed: mm(neededMm) };
      return texts.say('warning.cutPlane', params);
    });
  const warnings = [
    ...new Map(near.map((text) => [fingerprint(text), faultAt(project, thing, undefined, text)])).values(),
  ];
  if (!atMm) return warnings;
  const gap = faultAt(project, thing, undefined, texts.say('warning.airsMeet', { point: sayPoint(atMm) }));
  return [...warnings, { ...gap, atMm }];
}

/** A doubt holds up ψ or χ until the reviewer confirms the flanking elements. From then on it is a warning. */
function withDoubts(model: JunctionModel, thing: Thing, ends: Compared['ends']): JunctionModel {
  const { flanking, template } = model;
  if (!flanking.isStarted || flanking.faults.length > 0 || template?.isOutOfDate) return model;
  const compared = { ...model, ends, flanks: flanking.flanks };
  const target = { thingId: thing.id, list: junctionFlanks.kind };
  const doubts = doubtsOf(compared).map((text) => ({ text, reason: text, target }));
  if (doubts.length === 0) return model;
  const confirmation = confirmationOf(compared);
  if (readField(thing, junction.flanksConfirmed) !== confirmation) {
    return { ...model, confirmation, flanking: { ...flanking, faults: doubts } };
  }
  const confirmed = doubts.map((one) => ({ ...one, text: texts.say('doubt.confirmed', { doubt: one.text }) }));
  return { ...model, warnings: [...model.warnings, ...confirmed] };
}

function readAfresh(project: Project, thing: Thing): JunctionModel {
  const view = viewOf(thing);
  const gaps = new Faults(project);
  const boxes = readBoxes(project, thing, gaps);
  const flanking = readFlanking(project, thing, boxes);
  const template = templateStatus(project, thing);
  const hasBoxes = listOf(project, junctionBoxes.kind, thing.id).length > 0;
  const isStarted = hasBoxes || template !== undefined;
  if (hasBoxes) gaps.need(thing, junction.view);
  const known = { thingId: thing.id, view, dimensions: dimensionsOf(view), isStarted, boxes, flanking, template };
  const unsurveyed = (faults: Fault[]) => ({ ...known, cutPlanes: [], faults, warnings: [] });
  if (!isStarted || gaps.all.length > 0) return unsurveyed(gaps.all);
  if (!hasBoxes && template?.faults.length) return unsurveyed(template.faults);

  const found = survey(boxes, view);
  const faults = faultsOf(project, thing, boxes, found);
  if ('fault' in found) return unsurveyed(faults);
  const warnings = warningsOf(project, thing, found.geometry);
  const model = { ...known, cutPlanes: found.geometry.cutPlanes, faults, warnings };
  return faults.length > 0 ? model : withDoubts(model, thing, found.geometry.ends);
}

const remembered = new WeakMap<Project, WeakMap<Thing, JunctionModel>>();

export function readModel(project: Project, thing: Thing): JunctionModel {
  const byThing = remembered.get(project) ?? new WeakMap<Thing, JunctionModel>();
  const model = byThing.get(thing) ?? readAfresh(project, thing);
  remembered.set(project, byThing.set(thing, model));
  return model;
}
