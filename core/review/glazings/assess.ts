import type { Message } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import { verbatim } from '../../base/texts.ts';
import { BOUNDARY_SETS, type BoundarySetId } from '../../physics/glazing/boundary-sets.ts';
import { computeGlazing } from '../../physics/glazing/compute.ts';
import type { GTotInput } from '../../physics/glazing/g-tot-input.ts';
import { computeGTot } from '../../physics/glazing/g-tot.ts';
import type { GlazingCase } from '../../physics/glazing/result.ts';
import { glazingMethodTexts } from '../../physics/glazing/texts.ts';
import type { NumberField } from '../fields.ts';
import { listOf, type Project, type Thing } from '../project.ts';
import type { Trace } from '../trace.ts';
import { nameOfSet } from './declared.ts';
import { glazing, glazingShades } from './fields.ts';
import { restOn, workPart, type Part } from './part.ts';
import { readGlazing } from './read.ts';
import { glazingTexts as texts } from './texts.ts';

/** `solarGain` is that of the bare glazing; `shadedGain`, with its shades, exists only per BRI Data No. 161. */
export type GlazingFigure = 'ug' | 'solarGain' | 'shadedGain';

export interface SetOutcome extends Part<GlazingCase> {
  id: string;
  figure: GlazingFigure;
  set: BoundarySetId;
}

export interface GTot {
  value: number;
  method: Message;
  position: GTotInput['position'];
  isTyped: boolean;
}

export interface GlazingAssessment {
  outcomes: SetOutcome[];
  gTot: Part<GTot>;
}

const SHADED_SETS = ['bri-161-summer', 'bri-161-winter'] as const;
const BARE_SETS = [
  'en-673',
  'jis-r-3107',
  'nfrc-100',
  ...SHADED_SETS,
  'jis-r-3106-summer',
  'jis-r-3106-winter',
  'en-410',
  'nfrc-200',
] as const;

/** NFRC 100 is given no optics, since NFRC 200 is worked apart from it. */
const NO_OPTICS = glazingMethodTexts.say('note.noOptics').id;

function workSet(project: Project, thing: Thing, set: BoundarySetId, isShaded: boolean): SetOutcome {
  const figure = isShaded ? 'shadedGain' : BOUNDARY_SETS[set].figure;
  const part = workPart(project, thing, (trace) => {
    const input = readGlazing(trace, thing, set, isShaded);
    if (!input) return undefined;
    const { cases, notes } = computeGlazing(input);
    const found = cases.find((one) => one.set === set);
    trace.record.steps.push(...(found?.steps ?? []));
    trace.record.notes.push(...notes.filter(({ text }) => text.id !== NO_OPTICS));
    return found;
  });
  return { id: `${figure} ${set}`, figure, set, ...part };
}

function workGTot(trace: Trace, outcomes: readonly SetOutcome[]): GTot | undefined {
  const from = trace.need(glazing.gTotFrom);
  if (!from) return undefined;
  const { position, closedTransmittance: transmittance, closedReflectance: reflectance } = glazing;
  if (from === 'typed') {
    const typed = trace.needAll({ position, value: glazing.gTot, method: glazing.gTotMethod });
    if (!typed) return undefined;
    const method = verbatim(typed.method);
    trace.step(texts.say('figureUnder', { figure: glazing.gTot.label, set: method }), quantity(typed.value, 'none', 3));
    return { ...typed, method, isTyped: true };
  }
  function typedOrOurs(typed: NumberField, set: BoundarySetId): number | undefined {
    const own = outcomes.find((one) => one.set === set);
    const given = trace.optional(typed);
    const value = given ?? (own && restOn(trace, own)?.value);
    const ours = texts.say('figureUnder', {
      figure: texts.say(`figure.${BOUNDARY_SETS[set].figure}`),
      set: nameOfSet(set),
    });
    if (value !== undefined) trace.step(given === undefined ? ours : typed.label, quantity(value, typed.unit));
    return value;
  }
  const device = trace.needAll({ position, transmittance, reflectance });
  const [ug, g] = [typedOrOurs(glazing.gTotUg, 'en-673'), typedOrOurs(glazing.gTotG, 'en-410')];
  if (!device || ug === undefined || g === undefined) return undefined;
  const { gTot, steps, notes } = computeGTot({ ...device, ug, g, slatsAt45: trace.optional(glazing.slatsAt45) });
  trace.record.steps.push(...steps);
  trace.record.notes.push(...notes);
  return { value: gTot, method: nameOfSet('iso-52022-1'), position: device.position, isTyped: false };
}

const known = new WeakMap<Project, Map<string, GlazingAssessment>>();

/** Every boundary set is worked alone, so that each lacks only what it needs. */
export function assessGlazing(project: Project, thing: Thing): GlazingAssessment {
  const byId = known.get(project) ?? new Map<string, GlazingAssessment>();
  known.set(project, byId);
  const kept = byId.get(thing.id);
  if (kept) return kept;
  const own = project.things.get(thing.id) ?? thing;
  const hasShades = listOf(project, glazingShades.kind, thing.id).length > 0;
  const outcomes = [
    ...BARE_SETS.map((set) => workSet(project, own, set, false)),
    ...(hasShades ? SHADED_SETS.map((set) => workSet(project, own, set, true)) : []),
  ];
  const assessment = { outcomes, gTot: workPart(project, own, (trace) => workGTot(trace, outcomes)) };
  byId.set(thing.id, assessment);
  return assessment;
}
