import { figureOf, type Fill, type Fills } from '../../review/energy-models/import/fills.ts';
import type { EnergyModel } from '../../review/energy-models/model/index.ts';
import type { Facts } from '../../review/facts.ts';
import { phpp } from './fields.ts';
import { modelFillTexts as texts } from './model-fills.texts.ts';

const FIELDS_BY_RESULT = {
  'treated-floor-area': phpp.floorArea,
  'heating-demand': phpp.heatingDemand,
  'heating-load': phpp.heatingLoad,
  'cooling-demand': phpp.coolingDemand,
  per: phpp.per,
};

/** PHPP's results only: another program's floor area is not TFA, so none of its specific figures would do. */
export function fillsFromModel(model: EnergyModel, facts: Facts): Fills {
  if (model.source.kind !== 'phpp') return { fills: [], things: [], notes: [texts.say('notPhpp')] };
  const fills = Object.entries(FIELDS_BY_RESULT).map(([id, field]): Fill => {
    const result = model.results.find((one) => one.id === id);
    return { field, result, value: result && figureOf(result.value, result.unit) };
  });
  return {
    fills: [{ field: phpp.phppVersion, value: model.source.programVersion }, ...fills],
    things: [],
    notes: [...(facts.get(phpp.activeCooling) === undefined ? [texts.say('cooling')] : []), texts.say('typed')],
  };
}
