import { measure } from '../../../base/quantity.ts';
import { building, dwellings } from '../../../review/building.ts';
import type { Sample } from '../../../review/scheme.ts';
import { SCHEME_ID } from '../edition.ts';
import { combustion, construction, leakage, results, scope, setup, siteEnergy, size, targets } from '../fields.ts';
import { appliances } from '../lists.ts';
import { climate, kindOfBuilding, systems } from '../site-facts.ts';
import { fillTopics } from './fill.ts';
import { sampleTexts as texts } from './texts.ts';

const UNITS = 51;
const report = (part: string) => `Design report, WUFI Passive 3.2.0.1 results: ${part}`;

/** Only what the project's design report states. It gives no unit mix, so the dwellings have no bedroom counts. */
export const apartmentsSample: Sample = {
  id: 'phius-apartments',
  title: texts.say('apartments'),
  description: texts.say('apartments.description'),
  build(draft) {
    draft.set(draft.building, building, { name: '51-unit residential building' });
    draft.set(draft.building, scope, { country: 'US' });
    draft.set(
      draft.building,
      { ...kindOfBuilding, ...systems, ...climate },
      {
        housing: 'apartments',
        retrofit: false,
        climateZone: '5A',
        mechanicalCooling: true,
        centralExhaust: true,
        centralHotWater: true,
        photovoltaics: false,
      },
    );
    draft.set(draft.building, size, { icfa: 43419, envelopeArea: 53585.4, netVolume: 488515 }, report('geometry'));
    // Its walls are partly wood-framed.
    draft.set(draft.building, construction, { nonCombustible: false });
    for (let unit = 0; unit < UNITS; unit += 1) draft.add(dwellings);

    const review = draft.addReview(SCHEME_ID);
    draft.set(review, setup, { stage: 'design', tier: 'core', use: 'residential' });
    draft.set(review, results, { modelOccupants: 114 }, report('building information'));
    draft.set(
      review,
      { ...results, ...targets },
      {
        heatingDemand: 97756.04,
        coolingDemand: 275127.92,
        heatingLoad: 145275.15,
        coolingLoad: 129871.61,
        modelSourceEnergy: 452500.97,
        heatingDemandTarget: 5.3,
        coolingDemandTarget: 6.6,
        heatingLoadTarget: 4.2,
        coolingLoadTarget: measure('3.0', 'Btu/h/ft2'),
        sourceEnergyTarget: 4900,
      },
      report('requirements'),
    );
    draft.set(review, siteEnergy, { electricity: 207463 }, report('total electricity demand'));
    draft.set(review, siteEnergy, { gas: 245236.8 }, report('final energy of the boiler'));
    draft.set(review, siteEnergy, { otherFossil: 0, biomass: 0 }, report('no system uses it'));
    draft.set(review, leakage, { modelLeakage: 0.06 }, 'Design report: air tightness');
    draft.set(review, combustion, { burnsFuel: true });
    draft.add(appliances, { name: 'Central gas water heaters', kind: 'heater', fuel: 'fossil' }, review);
    fillTopics('apartments', draft, review);
  },
};
