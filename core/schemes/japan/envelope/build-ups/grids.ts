import { exact, sum, toNumber, type Exact } from '../../../../base/exact.ts';
import type { Message } from '../../../../base/messages.ts';
import { quantity } from '../../../../base/quantity.ts';
import type { Unit } from '../../../../base/units.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { Derived, ListUse } from '../../../../review/scheme.ts';
import { Trace } from '../../../../review/trace.ts';
import { CONDUCTIVITY_W_MK, layeredU, surfaceResistances, type BuildUp } from '../method/layers.ts';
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

function firstGap(facts: Facts): Message | undefined {
  const trace = Trace.quiet(facts);
  needBuildUp(trace);
  return [...trace.record.missing.values()][0]?.label;
}

function conductivityOf({ facts }: Trace): Exact | undefined {
  const listed: Partial<Record<string, number>> = CONDUCTIVITY_W_MK;
  const used = facts.get(layer.conductivity) ?? listed[facts.get(layer.material) ?? ''];
  return used !== undefined && facts.shows(layer.conductivity) ? exact(used) : undefined;
}

export const buildUpGrid: ListUse = {
  list: buildUps,
  fields: Object.values(buildUp),
  derived: [
    column(texts.say('surfaces'), 'm2K/W', 2, ofBuildUp(surfacesOf)),
    column(texts.say('u'), 'W/m2K', 4, ofBuildUp(layeredU)),
    { label: texts.say('needed'), isText: true, value: firstGap },
  ],
};

export const layerGrid: ListUse = {
  list: layers,
  fields: Object.values(layer),
  derived: [
    column(texts.say('conductivity'), 'W/mK', 3, conductivityOf),
    column(texts.say('resistance'), 'm2K/W', 3, (trace) => counted(trace)?.resistance),
    column(texts.say('frameResistance'), 'm2K/W', 3, (trace) => counted(trace)?.crossedBy?.resistance),
  ],
};
