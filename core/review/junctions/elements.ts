import type { Message } from '../../base/messages.ts';
import { sum } from '../../physics/assembly/numbers.ts';
import type { Transmittance } from '../../physics/assembly/types.ts';
import { RANGES } from '../../physics/conduction/validate.ts';
import { assessAssembly } from '../assemblies/assess.ts';
import { assemblies, assembly, findAssembly, layer, layersOf } from '../assemblies/fields.ts';
import { readField, type Field } from '../fields.ts';
import { labelThing } from '../lists.ts';
import type { Project, Thing } from '../project.ts';
import type { Faults } from './faults.ts';
import { junctionTexts as texts } from './texts.ts';

type Reference = Field & { type: 'reference' };

export interface SourceAssembly {
  thing: Thing;
  label: Message;
  transmittance: Transmittance;
}

/** A layer as a template draws it: of one material throughout. */
export interface Slice {
  name?: string;
  thicknessMm: number;
  conductivity: number;
  isInsulation: boolean;
}

/** An assembly as a template draws it. */
export interface Element {
  assemblyId: string;
  label: Message;
  /** From inside to outside. Together they have the assembly's own resistance. */
  slices: Slice[];
  thicknessMm: number;
  beyond: 'outdoor' | 'ventilated' | 'unheated' | 'soil' | 'room';
  u: number;
  isBridged: boolean;
}

/** For a layer that is given by its resistance alone. */
const NOMINAL_MM = 1;

export function readAssembly(project: Project, holder: Thing, reference: Reference, faults: Faults) {
  const id = faults.need(holder, reference);
  if (id === undefined) return undefined;
  const thing = findAssembly(project, id);
  if (!thing) {
    faults.add(holder, reference, texts.say('fault.assemblyGone'));
    return undefined;
  }
  const label = labelThing(project, assemblies, thing);
  const transmittance = assessAssembly(project, thing).transmittance.result;
  if (!transmittance) {
    faults.add(holder, reference, texts.say('fault.assemblyIncomplete', { name: label }));
    return undefined;
  }
  return { thing, label, transmittance } satisfies SourceAssembly;
}

/** ISO 6946's mean of two limits is not the sum of the layers: those with studs, or else all, make up the difference. */
function evenResistances({ layers, totalResistance, rsi, rse }: Transmittance): number[] {
  const isBridged = layers.map(({ resistance, mixedResistance }) => resistance !== mixedResistance);
  const mixed = layers.map(({ mixedResistance }) => mixedResistance);
  const lacking = totalResistance - rsi - rse - sum(mixed);
  const adjusts = isBridged.includes(true) && lacking > 0 ? isBridged : mixed.map(() => true);
  const adjustable = sum(mixed.filter((_, index) => adjusts[index]));
  return mixed.map((resistance, index) => (adjusts[index] ? resistance * (1 + lacking / adjustable) : resistance));
}

function slicesOf(layers: readonly Thing[], transmittance: Transmittance): Slice[] {
  const resistances = evenResistances(transmittance);
  const { min, max } = RANGES.conductivity;
  const counted = layers.flatMap((thing, index) => {
    const resistance = resistances[index] ?? 0;
    return resistance > 0 ? [{ thing, resistance, isMarked: readField(thing, layer.insulation) === true }] : [];
  });
  const hasMarked = counted.some(({ isMarked }) => isMarked);
  const largest = Math.max(...counted.map(({ resistance }) => resistance));
  return counted.map(({ thing, resistance, isMarked }) => {
    const thicknessMm = readField(thing, layer.thickness) || NOMINAL_MM;
    return {
      name: readField(thing, layer.name),
      thicknessMm,
      conductivity: Number(Math.min(Math.max(thicknessMm / 1000 / resistance, min), max).toPrecision(6)),
      isInsulation: hasMarked ? isMarked : resistance === largest,
    };
  });
}

export function readElement(
  project: Project,
  holder: Thing,
  reference: Reference,
  faults: Faults,
): Element | undefined {
  const source = readAssembly(project, holder, reference, faults);
  if (!source) return undefined;
  const { thing, label, transmittance } = source;
  const layers = layersOf(project, thing);
  const slices = slicesOf(layers, transmittance);
  if (slices.length === 0) {
    faults.add(holder, reference, texts.say('template.noLayers', { name: label }));
    return undefined;
  }
  const air = transmittance.layers.length < layers.length ? 'ventilated' : 'outdoor';
  const outside = readField(thing, assembly.outside) ?? 'air';
  return {
    assemblyId: thing.id,
    label,
    slices,
    thicknessMm: sum(slices.map(({ thicknessMm }) => thicknessMm)),
    beyond: ({ air, ground: 'soil', unheated: 'unheated', room: 'room' } as const)[outside],
    u: transmittance.uncorrectedU,
    isBridged: transmittance.sections.length > 1,
  };
}
