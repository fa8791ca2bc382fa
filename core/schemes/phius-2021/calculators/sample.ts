import type { SampleFillers } from '../samples/kinds.ts';
import { commonSpaces, homes } from './loads.ts';
import { asked, entered } from './model/fields.ts';

export const calculatorsSamples: SampleFillers = {
  block(draft, review) {
    draft.set(review, homes, { interiorShare: 100, exteriorShare: 100 });
    const always = { days: 365, sensors: true };
    draft.add(commonSpaces, { name: 'Corridors and stairs', kind: 'corridor', area: 1450, ...always }, review);
    draft.add(commonSpaces, { name: 'Laundry', kind: 'laundry', area: 230, ...always }, review);
  },
  apartments(draft, review) {
    draft.set(
      review,
      { ...entered, ...asked },
      {
        software: '3.2.0.1',
        heatingSetPoint: 68,
        coolingSetPoint: 77,
        stationElevation: 19.7,
        siteElevation: 11,
        groundConductivity: 1.2,
        hotWater: 6.6,
        latentRecovery: 40,
        ventilator: 'erv',
        ventilatorOutside: true,
      },
    );
  },
};
