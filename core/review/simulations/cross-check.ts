// Our figures as columns of a scheme's worksheet. No rule reads them, so no verdict waits for a simulation.

import type { Param } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import { isSolid } from '../../physics/hygrothermal/types.ts';
import { layer } from '../assemblies/fields.ts';
import type { Facts } from '../facts.ts';
import { readField } from '../fields.ts';
import type { Thing } from '../project.ts';
import type { Derived } from '../scheme.ts';
import { assessSimulation, type Run } from './assess.ts';
import { simulation, simulations } from './fields.ts';
import { simulationTexts as texts } from './texts.ts';

type Read = (run: Run, layers: readonly Thing[]) => Param | undefined;

/** From the first simulation of the assembly. */
function ours(facts: Facts, assemblyId: string | undefined, read: Read): Param | undefined {
  const thing = assemblyId && facts.list(simulations).find((one) => readField(one, simulation.assembly) === assemblyId);
  if (!thing) return undefined;
  const { run, layers } = assessSimulation(facts.project, thing);
  return run ? read(run, layers) : texts.say('ours.pending');
}

/** For a list of assemblies. */
export const ourYearlyChange: Derived = {
  label: texts.say('ours.change'),
  unit: 'percent',
  value: (facts) =>
    ours(facts, facts.thing?.id, ({ summary }) => {
      const change = summary.years.at(-1)?.changePercent;
      return change === undefined ? undefined : quantity(change, 'percent', 2);
    }),
};

const fold = (name: string | undefined) => name?.trim().toLowerCase();

/** For a list of points, each named after a layer. Of several layers of that name, the highest peak is given. */
export function ourLayerPeaks(placeOf: (facts: Facts) => { assemblyId?: string; layerName?: string }): Derived[] {
  const column = (
    figure: 'content' | 'rh',
    key: 'ours.content' | 'ours.humidity',
    unit: 'kg/kg' | 'percent',
  ): Derived => ({
    label: texts.say(key),
    unit,
    value(facts) {
      const { assemblyId, layerName } = placeOf(facts);
      return ours(facts, layerName && assemblyId, ({ problem, summary }, layers) => {
        const peaks = problem.layers.flatMap((posed, at) => {
          const isMeant = fold(readField(layers[at], layer.name)) === fold(layerName);
          return isMeant && (figure === 'rh' || isSolid(posed)) ? (summary.layers[at]?.peaks[figure].value ?? []) : [];
        });
        return peaks.length > 0 ? quantity(Math.max(...peaks), unit) : undefined;
      });
    },
  });
  return [column('content', 'ours.content', 'kg/kg'), column('rh', 'ours.humidity', 'percent')];
}
