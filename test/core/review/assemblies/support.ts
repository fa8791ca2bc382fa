import { assessAssembly } from '../../../../core/review/assemblies/assess.ts';
import { addAssembly, bridge, insulation, solid } from '../../../../core/review/assemblies/build.ts';
import { assemblies, assembly, layer, layersOf } from '../../../../core/review/assemblies/fields.ts';
import { Facts } from '../../../../core/review/facts.ts';
import { Trace } from '../../../../core/review/trace.ts';
import { draftOf, si } from '../../schemes/support.ts';

export const words = (message) => si.text(message).replaceAll('\u00a0', ' ');
export const problemsOf = ({ problems }) => problems.map(({ text }) => words(text));

export const U1 = [
  solid('Board', 12.5, 0.25),
  insulation('Wool', 160, 0.04, bridge('Studs', 10, 0.13)),
  insulation('Fibre', 60, 0.05),
];
export const CONCRETE = solid('Concrete', 200, 1.8, { density: 2400, specificHeat: 1000 });
export const sheet = (resistance, sd?) => ({ kind: 'resistance', resistance, sd });
export const G1 = [sheet(0.075, 0.12), sheet(0, 1000), sheet(3, 15), sheet(0.05, 5000)];

/** An assembly in a project, to be changed step by step. */
export function enter(layers, entries = {}, draft = draftOf()) {
  const made = addAssembly(draft, { name: 'W1', ...entries }, layers);
  const thing = () => draft.project.things.get(made.id);
  const entered = {
    draft,
    id: made.id,
    thing,
    layer: (index) => layersOf(draft.project, made)[index],
    assess: () => assessAssembly(draft.project, thing()),
    set(more) {
      draft.set(made, assembly, more);
      return entered;
    },
    setLayer(index, more) {
      draft.set(entered.layer(index), layer, more);
      return entered;
    },
    /** What a rule gets, and what it is told. */
    read(...figures) {
      const trace = new Trace(new Facts(draft.project)).at(assemblies, thing());
      const [pair] = figures.map((figure) => figure(trace));
      const { missing, notes, inputs } = trace.record;
      return {
        pair,
        missing: [...missing.values()].map(({ label }) => words(label)),
        notes: notes.map(({ kind, text }) => `${kind}: ${words(text)}`),
        inputs: [...inputs.values()].map(({ label, value }) => `${words(label)}: ${words(value)}`),
      };
    },
  };
  return entered;
}
