// Forms into the inputs of C.2 and C.4.

import { readField } from '../../../../review/fields.ts';
import { within } from '../../../../review/lists.ts';
import type { Trace } from '../../../../review/trace.ts';
import * as shape from '../method/input.ts';
import { auxiliaries, emission, hasWater, heatingPump, hotWater, loopPump, pipe, pipes, water } from './circuits.ts';
import { needShown, shaped, type FormValues } from './form-values.ts';
import { SYSTEM } from './systems.ts';

type Circuit = (typeof pipe.circuit.options)[number];

const placeOf = (place: string | undefined, ambientC: number | undefined) => (place === 'typed' ? ambientC : place);

export function needPipeU(trace: Trace): shape.Pipe['uWmK'] | undefined {
  const typedWmK = trace.optional(pipe.u);
  if (typedWmK !== undefined) return typedWmK;
  if (trace.optional(pipe.diameter) === undefined) return trace.need(pipe.u);
  const { diameter, insulation, hasFoil } = pipe;
  const size = trace.needAll({ diameter, insulation, hasFoil });
  const conductivityWmK = trace.optional(insulation) === 0 ? 1 : trace.need(pipe.conductivity);
  if (!size || conductivityWmK === undefined) return undefined;
  return {
    outerDiameterMm: size.diameter,
    layers: [{ thicknessMm: size.insulation, conductivityWmK }],
    hasFoil: size.hasFoil,
  };
}

function needPipe(trace: Trace): shape.Pipe | undefined {
  const run = trace.needAll({ circuit: pipe.circuit, length: pipe.length, place: pipe.place });
  const uWmK = needPipeU(trace);
  const place = run?.place === 'typed' ? trace.need(pipe.ambient) : run?.place;
  return run && uWmK !== undefined && place !== undefined ? { lengthM: run.length, place, uWmK } : undefined;
}

function needPipes(trace: Trace, circuit: Circuit, mayBeNone = false): shape.Pipe[] | undefined {
  const rows = trace.facts.list(pipes).filter((row) => (readField(row, pipe.circuit) ?? circuit) === circuit);
  const [holder, label] = [trace.facts.holder(SYSTEM), pipe.circuit.optionLabels[circuit]];
  if (rows.length === 0 && !mayBeNone) {
    if (holder && label) trace.lack(within(pipes.title, label), { thingId: holder.id, list: pipes.kind });
    return undefined;
  }
  const read = rows.map((row) => needPipe(trace.at(pipes, row)));
  return read.every((one) => one !== undefined) ? read : undefined;
}

function needWater(trace: Trace) {
  const form = needShown(trace, water);
  const runs = trace.optional(water.hasOuterPipes) ? needPipes(trace, 'heating') : [];
  if (!form || !runs) return undefined;
  const { flow, exponent, balancing, emitterCount, isIndividual } = form;
  const buffer = {
    volumeL: form.bufferVolume ?? form.buffer,
    place: placeOf(form.bufferPlace, form.bufferAmbient),
    hasPump: form.hasBufferPump,
  };
  const circuit = { flowC: flow, returnC: form.return, exponent, balancing, emitterCount, isIndividual, pipes: runs };
  return form.buffer === 'none' ? circuit : { ...circuit, buffer };
}

function emitterOf(form: FormValues<typeof emission>) {
  const { emitter: kind, position, isEmbedded, automation, grade } = form;
  const control = form.roomControl ?? form.airControl ?? form.electricControl;
  const entries = Object.entries({ kind, position, isEmbedded, automation, grade, control });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function needHeatingCircuit(trace: Trace): shape.HeatingCircuit | undefined {
  const form = needShown(trace, emission, ['ratedOutput']);
  const small = needShown(trace, auxiliaries, ['emitterPumps']);
  const wet = hasWater(trace.facts) ? needWater(trace) : null;
  if (!form || !small || wet === undefined) return undefined;
  return shaped(trace, shape.heatingCircuit, {
    emitter: emitterOf(form),
    tall: form.tallControl ?? form.tallRise,
    night: form.night,
    nonUseDays: form.nonUseDays,
    ratedOutputKw: form.ratedOutput,
    controllers: small.controller === 'none' ? undefined : { kind: small.controller, count: small.controllerCount },
    fans: small.fan === 'none' ? undefined : { powerW: small.fanPower ?? small.fan, count: small.fanCount },
    emitterPumpsW: small.emitterPumps,
    water: wet ?? undefined,
  });
}

export function needHotWaterCircuit(trace: Trace): shape.HotWaterCircuit | undefined {
  const form = needShown(trace, hotWater);
  const piping = trace.optional(hotWater.piping) ?? 'none';
  const loop = piping === 'circulation' ? needPipes(trace, 'circulation') : [];
  const branches = piping === 'none' ? [] : needPipes(trace, 'branch', piping === 'circulation');
  if (!form || !loop || !branches) return undefined;
  const tank = {
    volumeL: form.tankVolume,
    solarVolumeL: form.solarVolume,
    waterC: form.tankWater,
    place: placeOf(form.tankPlace, form.tankAmbient),
  };
  return shaped(trace, shape.hotWaterCircuit, {
    tap: form.tap,
    branches,
    circulation:
      piping === 'circulation' ? { pipes: loop, waterC: form.loopWater, hoursPerDay: form.loopHours } : undefined,
    tank: form.tank === 'none' ? undefined : tank,
  });
}

/** Null where there is none. */
export function needHeatingPump(trace: Trace): shape.HeatingPump | null | undefined {
  const form = needShown(trace, heatingPump);
  if (!form) return undefined;
  if (form.pumpControl === 'none') return null;
  const { pumpControl: control, pumpHydraulic: hydraulicW, pumpElectric: electricW, ...rest } = form;
  return shaped(trace, shape.heatingPump, { control, hydraulicW, electricW, ...rest });
}

export function needCirculationPump(trace: Trace): shape.CirculationPump | undefined {
  const { loopHydraulic, loopElectric, isLoopControlled } = loopPump;
  return trace.needAll({ hydraulicW: loopHydraulic, electricW: loopElectric, isControlled: isLoopControlled });
}
