import { sum, toNumber, type Exact } from '../../../../base/exact.ts';
import type { Message } from '../../../../base/messages.ts';
import { quantity } from '../../../../base/quantity.ts';
import type { Unit } from '../../../../base/units.ts';
import type { Derived, ListUse } from '../../../../review/scheme.ts';
import { Trace } from '../../../../review/trace.ts';
import { incomplete, pass } from '../../../../review/verdicts.ts';
import { layeredU, surfaceResistances, type BuildUp } from '../method/layers.ts';
import { buildUp, buildUps, layer, layers } from './fields.ts';
import { countedLayers, needBuildUp, needLayer } from './read.ts';
import { buildUpTexts as texts } from './texts.ts';

function column(label: Message, unit: Unit, digits: number, read: (trace: Trace) => Exact | undefined): Derived {
  return {
    label,
    unit,
    value(facts) {
      const figure = read(Trace.quiet(facts));
      return figure && quantity(toNumber(figure), unit, digits);
    },
  };
}

const ofBuildUp = (pick: (read: BuildUp) => Exact) => (trace: Trace) => {
  const read = needBuildUp(trace);
  return read && pick(read);
};

const surfacesOf = ({ position, isExposed }: BuildUp) => sum(...Object.values(surfaceResistances(position, isExposed)));
const counted = (trace: Trace) =>
  countedLayers(trace).some((one) => one === trace.facts.thing) ? needLayer(trace) : undefined;

export const buildUpGrid: ListUse = {
  list: buildUps,
  fields: Object.values(buildUp),
  derived: [
    column(texts.say('surfaces'), 'm2K/W', 2, ofBuildUp(surfacesOf)),
    column(texts.say('u'), 'W/m2K', 4, ofBuildUp(layeredU)),
  ],
  verdict(row) {
    if (needBuildUp(row)) return pass();
    const [gap] = row.record.missing.values();
    return incomplete(gap && texts.say('needed', { what: gap.label }));
  },
};

export const layerGrid: ListUse = {
  list: layers,
  fields: Object.values(layer),
  derived: [
    column(texts.say('resistance'), 'm2K/W', 3, (trace) => counted(trace)?.resistance),
    column(texts.say('frameResistance'), 'm2K/W', 3, (trace) => counted(trace)?.crossedBy?.resistance),
  ],
};
