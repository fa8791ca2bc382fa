import type { Message } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { attempt } from '../../physics/airtightness/attempt.ts';
import { computeBalance } from '../../physics/balance/compute.ts';
import { balanceInput, type BalanceInput } from '../../physics/balance/input.ts';
import type { BalanceResult } from '../../physics/balance/result.ts';
import type { EnergyModel } from '../energy-models/model/index.ts';
import { currentSubmission, type Submission } from '../energy-models/read.ts';
import { balanceInputOf } from '../energy-models/to-balance/index.ts';
import type { Assumed, BalanceOverrides, Missing } from '../energy-models/to-balance/types.ts';
import { Facts } from '../facts.ts';
import { readField, type NumberField } from '../fields.ts';
import type { Project, Target, Thing } from '../project.ts';
import { Trace } from '../trace.ts';
import { readClimate } from './climate.ts';
import { groundOverride, overridden, sheet, supplied } from './fields.ts';
import { assumedByHand, readByHand } from './hand.ts';
import { sheetOf } from './sheet.ts';
import { balanceTexts as texts } from './texts.ts';

/** Without a `target`, only a corrected model can supply it. */
export interface Lacking {
  label: Message;
  why?: Message;
  target?: Target;
}

interface Prepared {
  /** With all overrides in it. Undefined while anything is missing. */
  input?: BalanceInput;
  assumed: Assumed[];
  missing: Lacking[];
}

export interface ProjectBalance extends Prepared {
  from: 'model' | 'hand';
  result?: BalanceResult;
  /** Whether the project's typed climate is the one that counts. */
  usesTypedClimate: boolean;
}

/** Enough for the stored project and the one being typed in, on two submissions. */
const MOST_REMEMBERED = 4;

function remembering<Kept>(known: Map<string, Kept>, key: string, make: () => Kept): Kept {
  const kept = known.get(key) ?? make();
  known.delete(key);
  known.set(key, kept);
  for (const old of [...known.keys()].slice(0, -MOST_REMEMBERED)) known.delete(old);
  return kept;
}

const REVIEWERS: Partial<Record<keyof BalanceOverrides, NumberField>> = {
  ...overridden,
  ...groundOverride,
  ...supplied,
};

function overridesOf(own: Thing): BalanceOverrides {
  const typed = Object.entries(REVIEWERS).map(([name, one]) => [name, readField(own, one)] as const);
  return Object.fromEntries(typed.filter(([, value]) => value !== undefined));
}

const groundOf = (own: Thing) => ({
  heatingDegreeHoursKKh: readField(own, groundOverride.groundHeating),
  coolingDegreeHoursKKh: readField(own, groundOverride.groundCooling),
});

function solve({ input: bare, ...rest }: Prepared, own: Thing): Prepared & { result?: BalanceResult } {
  if (!bare || rest.missing.length > 0) return rest;
  const input = { ...bare, ground: { ...bare.ground, ...groundOf(own) } };
  const issue = balanceInput.safeParse(input).error?.issues[0];
  if (issue) return { ...rest, missing: [{ label: texts.say('invalid', { input: issue.path.join('.') }) }] };
  const result = attempt(() => computeBalance(input));
  return result instanceof Refusal ? { ...rest, missing: [{ label: result.reason }] } : { ...rest, input, result };
}

const byHand = new Map<string, ProjectBalance>();

function handBalance(project: Project, own: Thing): ProjectBalance {
  const trace = Trace.quiet(new Facts(project));
  const overrides = overridesOf(own);
  const input = readByHand(trace, overrides);
  if (overrides.summerInternalGainsWM2 !== undefined && overrides.internalGainsWM2 === undefined) {
    trace.lack(overridden.internalGainsWM2.label, { thingId: own.id, key: overridden.internalGainsWM2.key });
  }
  const missing = [...trace.record.missing.values()];
  return remembering(byHand, JSON.stringify([input, missing, groundOf(own)]), () => ({
    from: 'hand',
    usesTypedClimate: true,
    ...solve({ input, missing, assumed: input ? assumedByHand(input) : [] }, own),
  }));
}

const byModel = new WeakMap<EnergyModel, Map<string, ProjectBalance>>();

function modelBalance(project: Project, own: Thing, model: EnergyModel): ProjectBalance {
  const trace = Trace.quiet(new Facts(project));
  // A typed climate never takes the place of the model's own.
  const { airC, northKwhM2, eastKwhM2, southKwhM2, westKwhM2, globalKwhM2 } = model.climate;
  const usesTypedClimate = [airC, northKwhM2, eastKwhM2, southKwhM2, westKwhM2, globalKwhM2].includes(undefined);
  const climate = usesTypedClimate ? readClimate(trace) : undefined;
  const ofClimate = [...trace.record.missing.values()];
  const overrides = { ...overridesOf(own), ...(climate && { climate }) };
  const placed = ({ name: label, why, override }: Missing): Lacking[] => {
    const supplier = override && REVIEWERS[override];
    if (override === 'climate' && ofClimate.length > 0) return [];
    return [{ label, why, target: supplier && { thingId: own.id, key: supplier.key } }];
  };
  const known = byModel.get(model) ?? new Map<string, ProjectBalance>();
  byModel.set(model, known);
  return remembering(known, JSON.stringify([own.id, overrides, ofClimate, groundOf(own)]), () => {
    const { input, assumed, missing } = balanceInputOf(model, overrides);
    const prepared = { input, assumed, missing: [...ofClimate, ...missing.flatMap(placed)] };
    return { from: 'model', usesTypedClimate, ...solve(prepared, own) };
  });
}

/** A PHPP workbook gives only results. */
export const canBalance = (submission: Submission | undefined) =>
  submission !== undefined && submission.model?.source.kind !== 'phpp';

const byProject = new WeakMap<Project, Map<string, ProjectBalance>>();

/** Of the latest model with its overrides, or as typed by hand. It is the same object while its inputs are the same. */
export function projectBalance(project: Project, submission = currentSubmission(project)): ProjectBalance {
  const own = sheetOf(project, submission);
  const known = byProject.get(project) ?? new Map<string, ProjectBalance>();
  byProject.set(project, known);
  return remembering(known, own.id, () => {
    if (!canBalance(submission) || readField(own, sheet.from) === 'hand') return handBalance(project, own);
    if (submission?.model) return modelBalance(project, own, submission.model);
    const missing = submission?.problem ? [{ label: submission.problem }] : [];
    return { from: 'model', usesTypedClimate: false, assumed: [], missing };
  });
}
