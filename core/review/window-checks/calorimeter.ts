import { quantity } from '../../base/quantity.ts';
import { GAIN_SCATTER, reduceCalorimeter, type CalorimeterInput } from '../../physics/window/calorimeter.ts';
import type { Field } from '../fields.ts';
import { isSameSize, nameOfSet, type Ours } from '../glazings/declared.ts';
import { labelThing, within } from '../lists.ts';
import type { Thing } from '../project.ts';
import type { Trace } from '../trace.ts';
import type { Steps } from '../working.ts';
import { check, run, runs } from './fields.ts';
import { attempt, here, isComplete, showGain, showU, type CheckOutcome } from './outcome.ts';
import { namesWindow, needOfWindow } from './referred.ts';
import { checkWorkingTexts as texts, windowCheckTexts } from './texts.ts';

const CELLS = {
  outdoorC: run.outdoor,
  indoorC: run.indoor,
  cooledW: run.cooled,
  wallsW: run.walls,
  heaterW: run.heater,
  surroundW: run.surround,
};
const PLACES: Record<string, Field> = { ...CELLS, outerSurfaceC: run.outerSurface, innerSurfaceC: run.innerSurface };

function runsByKind(trace: Trace): Map<string, Thing> {
  const found = new Map<string, Thing>();
  for (const thing of trace.facts.list(runs)) {
    const kind = trace.at(runs, thing).need(run.kind);
    if (kind && found.has(kind)) {
      const name = labelThing(trace.facts.project, runs, thing);
      trace.lack(texts.say('about', { name, text: texts.say('twice') }), { thingId: thing.id, key: run.kind.key });
    } else if (kind) found.set(kind, thing);
  }
  if (!found.has('dark')) {
    trace.lack(within(runs.one, windowCheckTexts.say('window-check-run.kind.dark')), here(trace, { list: runs.kind }));
  }
  return found;
}

function readRuns(trace: Trace, found: Map<string, Thing>): Omit<CalorimeterInput, 'areaM2'> | undefined {
  const [inDark, inLight, bared] = ['dark', 'lit', 'bare'].map((kind) => {
    const thing = found.get(kind);
    return thing && trace.at(runs, thing);
  });
  const dark = inDark?.needAll(CELLS);
  const surfaces = {
    outerSurfaceC: inDark?.optional(run.outerSurface),
    innerSurfaceC: inDark?.optional(run.innerSurface),
  };
  const [lit, bare] = [inLight?.needAll({ ...CELLS, irradianceWM2: run.irradiance }), bared?.needAll(CELLS)];
  return dark && isComplete(trace) ? { dark: { ...dark, ...surfaces }, lit, bare } : undefined;
}

/** The window's gaps are named, but the measurement stands without it. */
function besideWindow(trace: Trace, steps: Steps, { figure, set, size, value }: Ours): void {
  const calculated = needOfWindow(trace, set.endsWith('winter') ? 'gainWinter' : 'gainSummer');
  if (!calculated || !size || value === undefined) return;
  if (figure === 'solarGain' && calculated.set === set && isSameSize(size, calculated)) {
    steps.add(texts.say('measuredLess'), showGain(value - calculated.value));
  } else steps.note('warning', texts.say('note.otherWindow'));
}

export function workCalorimeter(trace: Trace, steps: Steps): CheckOutcome | undefined {
  const size = trace.needAll({ widthM: check.width, heightM: check.height });
  const found = runsByKind(trace);
  const test = found.has('lit') ? trace.needAll({ set: check.gainSet, isShaded: check.shaded }) : undefined;
  const input = readRuns(trace, found);
  if (!size || !input) return undefined;
  const result = attempt(
    trace,
    () => reduceCalorimeter({ ...input, areaM2: size.widthM * size.heightM }),
    ([kind, cell = '']) => ({ thingId: found.get(String(kind))?.id ?? '', key: PLACES[cell]?.key }),
  );
  if (!result) return undefined;
  const { u, lit, bare } = result;
  const watts = (value: number) => quantity(value, 'W', 1);
  steps.add(texts.say('darkFlow'), watts(result.darkFlowW));
  for (const side of ['outdoorFilm', 'indoorFilm'] as const) {
    if (result[side] !== undefined) steps.add(texts.say(side), quantity(result[side], 'W/m2K', 2));
  }
  if (bare) {
    steps.add(texts.say('bareU'), showU(bare.u));
    steps.add(texts.say('addedResistance'), quantity(bare.addedResistance, 'm2K/W', 3));
  }
  const headline = [{ label: check.u.label, value: showU(u) }];
  const whole = { scope: 'window', size } as const;
  const ours: Ours[] = (['iso-10077', 'nfrc-100'] as const).map((set) => {
    return { ...whole, figure: 'u', set, value: u, unlike: texts.say('unlike.measured') };
  });
  if (!lit || !test) return { headline, ours };

  steps.add(texts.say('conducted'), watts(lit.conductedW));
  steps.add(texts.say('gained'), watts(lit.gainW));
  const gain: Ours = {
    ...whole,
    figure: test.isShaded ? 'shadedGain' : 'solarGain',
    set: test.set,
    value: lit.solarGain,
  };
  if (namesWindow(trace)) besideWindow(trace, steps, gain);
  const scatter = { bare: quantity(GAIN_SCATTER.unshaded, 'none', 2), shaded: showGain(GAIN_SCATTER.indoorBlind) };
  steps.note('information', texts.say('note.scatter', scatter));
  steps.note('own-reading', texts.say('note.conducted'));
  const label = within(check.gain.label, nameOfSet(test.set));
  return { headline: [...headline, { label, value: showGain(lit.solarGain) }], ours: [...ours, gain] };
}
