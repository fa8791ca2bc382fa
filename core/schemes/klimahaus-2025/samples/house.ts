import { addAssembly, membrane } from '../../../review/assemblies/build.ts';
import { building } from '../../../review/building.ts';
import type { Draft } from '../../../review/draft.ts';
import { addFromTemplate, addJunction } from '../../../review/junctions/build.ts';
import { answerChecklists } from '../../../review/sample-answers.ts';
import type { Sample } from '../../../review/scheme.ts';
import { DESIGN_CHECKLISTS, LATER_CHECKLISTS } from '../checklists/index.ts';
import { indicators } from '../class/fields.ts';
import { SCHEME_ID } from '../edition.ts';
import { setup, site, size, ventilation } from '../fields.ts';
import { proof } from '../junctions/fields.ts';
import { moisture } from '../moisture/fields.ts';
import { audits, dates } from '../process/fields.ts';
import { fillServices } from '../services/sample.ts';
import { cooling, exposure } from '../summer/fields.ts';
import * as part from './parts.ts';
import { sampleTexts as texts } from './texts.ts';

const VOLUME_M3 = 432;
const OF_ASSEMBLY = { ...moisture, ...exposure };

function addEnvelope(draft: Draft): void {
  part.addValleyClimate(draft);
  const wall = addAssembly(draft, { name: 'Outer wall' }, [
    part.plaster(15),
    part.hollowBrick(250),
    part.mineralWool(200),
    part.render(10),
  ]);
  const roof = addAssembly(draft, { name: 'Flat roof', kind: 'roof' }, [
    part.crossLaminated(160),
    membrane('Vapour barrier', 100),
    part.mineralWool(240),
    membrane('Roofing sheet', 20),
  ]);
  const floor = addAssembly(draft, { name: 'Floor slab', kind: 'floor', outside: 'ground', groundModel: 'none' }, [
    part.screed(60),
    part.concrete(250),
    part.polystyrene(180),
  ]);
  draft.set(wall, OF_ASSEMBLY, { moistureCase: 'none', sunlit: true });
  draft.set(floor, OF_ASSEMBLY, { moistureCase: 'none' });
  draft.set(roof, OF_ASSEMBLY, {
    moistureCase: 'timber-roof',
    moistureMethod: 'iso-13788',
    admissibleCondensate: 200,
    sunlit: true,
  });

  const modelled = [
    addFromTemplate(draft, 'outer-corner', { name: 'Outer corner', wall: wall.id }),
    addFromTemplate(draft, 'eaves', { name: 'Roof edge', wall: wall.id, roof: roof.id }),
    addFromTemplate(draft, 'floor-slab', { name: 'Plinth', wall: wall.id, floor: floor.id }),
    addFromTemplate(draft, 'window', { name: 'Window jamb', wall: wall.id, setBackMm: 120, overlapMm: 50 }),
  ];
  for (const one of modelled) draft.set(one, proof, { proof: 'calculation' });
  const door = addJunction(draft, { name: 'Terrace door', kind: 'threshold', submittedSurfaceC: 13.4 });
  draft.set(door, proof, { proof: 'calculation', opening: 'door-bottom' });
  const ceiling = addJunction(draft, { name: 'Upper floor', kind: 'intermediate-floor' });
  draft.set(ceiling, proof, { proof: 'catalogue', proofReference: 'Sample detail 4' });
}

/** Every name and figure is made up. */
export const houseSample: Sample = {
  id: 'klimahaus-house',
  title: texts.say('house'),
  description: texts.say('house.description'),
  build(draft) {
    draft.set(draft.building, building, {
      name: 'Haus am Beispielweg',
      reference: 'KH-001',
      address: 'Beispielweg 1\nMusterdorf, Italy',
      client: 'Familie Muster (fictional)',
      storeys: 2,
    });
    const review = draft.addReview(SCHEME_ID);
    draft.set(review, setup, { stage: 'final', procedure: 'certification', route: 'N', use: 'residential' });
    draft.set(
      review,
      { ...size, ...site, ...ventilation, ...indicators, ...cooling },
      {
        netFloorArea: 160,
        netVolume: VOLUME_M3,
        surfaceToVolume: 0.68,
        dwellingCount: 1,
        siteHgt: 2950,
        capitalHgt: 2800,
        zone: 'E',
        mechanical: true,
        maxAirChange: 0.6,
        egh: 28.4,
        gpe: 96,
        ge: 17.2,
        co2Local: 0,
        coolingNeed: 8.6,
      },
      part.MADE_UP,
    );
    draft.set(review, dates, { receivedOn: '2025-05-12', worksBeganOn: '2025-06-16', finalCheckOn: '2026-10-20' });
    draft.set(review, audits, { auditedOn: '2026-02-10', simplified: false });
    addEnvelope(draft);
    const test = { name: 'Final test', date: '2026-09-22', volumeM3: VOLUME_M3, n50: 0.82 };
    part.addIsoTest(draft, part.addInstruments(draft), test);
    fillServices('house', draft, review);
    answerChecklists(draft, review, [...DESIGN_CHECKLISTS, ...LATER_CHECKLISTS], {
      notApplicable: ['application.constraints', 'final.deviations'],
    });
  },
};
