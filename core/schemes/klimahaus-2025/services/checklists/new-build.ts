import { mayBeNew, mayBeResidential } from '../../conditions.ts';
import { all, mayHave } from '../declare.ts';
import { plant } from '../plant/fields.ts';
import { mayHaveWaterHeater } from './conditions.ts';
import {
  AUXILIARY_ITEMS,
  biomassItems,
  defineServicesChecklist,
  HEAT_PUMP_ITEMS,
  NEW_VENTILATION_ITEMS,
} from './shared.ts';

export const newBuildChecklist = defineServicesChecklist({
  id: 'services-new',
  stage: 'design',
  when: mayBeNew,
  sections: [
    { id: 'heat-pumps', items: HEAT_PUMP_ITEMS },
    { id: 'biomass', when: mayHave(plant.hasBiomass), items: biomassItems(false) },
    { id: 'hot-water', when: mayHaveWaterHeater, items: [{ id: 'heater-type', advice: true }] },
    {
      id: 'controls',
      items: [
        { id: 'heat-meters', when: all(mayBeResidential, mayHave(plant.central)) },
        { id: 'flow-control' },
        { id: 'room-programme' },
        { id: 'outdoor-sensor', advice: true },
        { id: 'weekly-programme', advice: true },
        { id: 'room-valves', advice: true },
        { id: 'zoning', advice: true, mayNotApply: true },
      ],
    },
    {
      id: 'distribution',
      items: [
        { id: 'pipes', mayNotApply: true },
        { id: 'balancing', when: mayHave(plant.central), advice: true },
      ],
    },
    { id: 'auxiliaries', items: AUXILIARY_ITEMS },
    { id: 'ventilation', items: [{ id: 'heat-recovery', advice: true }, ...NEW_VENTILATION_ITEMS] },
  ],
});
