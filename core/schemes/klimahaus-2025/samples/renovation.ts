import { addAssembly, membrane } from '../../../review/assemblies/build.ts';
import { building, dwellings } from '../../../review/building.ts';
import type { Draft } from '../../../review/draft.ts';
import { addGlazing, LOW_E_DOUBLE } from '../../../review/glazings/build.ts';
import { addFromTemplate, addJunction } from '../../../review/junctions/build.ts';
import type { ThingRef } from '../../../review/project.ts';
import { answerChecklists } from '../../../review/sample-answers.ts';
import type { Sample } from '../../../review/scheme.ts';
import { addWindow } from '../../../review/windows/build.ts';
import { dwellingTraits, kept, testing } from '../airtightness/fields.ts';
import { DESIGN_CHECKLISTS, LATER_CHECKLISTS } from '../checklists/index.ts';
import { indicators, seal } from '../class/fields.ts';
import { SCHEME_ID } from '../edition.ts';
import { element } from '../elements.ts';
import { setup, site, size, ventilation } from '../fields.ts';
import { proof } from '../junctions/fields.ts';
import { moisture, monitors, simulation } from '../moisture/fields.ts';
import { audits, dates } from '../process/fields.ts';
import { fillServices } from '../services/sample.ts';
import { computedWindow, cooling, exposure, glazings } from '../summer/fields.ts';
import * as part from './parts.ts';
import { sampleTexts as texts } from './texts.ts';

function addGardenWindow(draft: Draft): ThingRef {
  const blind = {
    gTotFrom: 'simplified',
    position: 'outdoor',
    closedTransmittance: 0.05,
    closedReflectance: 0.55,
  } as const;
  const glass = addGlazing(draft, { name: 'Low-E double glazing with blind', ...blind }, LOW_E_DOUBLE);
  const frame = { frameWidth: 110, uf: 1.2, psi: 0.04, frameGainFrom: 'none' } as const;
  const sets = { uSet: 'en-673', gainStandard: 'en-410' } as const;
  return addWindow(draft, { name: 'Garden window', width: 1.2, height: 1.5, glazing: glass.id, ...sets, ...frame });
}

const OF_ASSEMBLY = { ...element, ...moisture, ...simulation, ...exposure };
const FLAT_VOLUME_M3 = 205;
const TESTED_N50: Readonly<Record<string, number>> = { 'Flat 1': 1.7, 'Flat 6': 2.4 };

function addStreetFront(draft: Draft, review: ThingRef): void {
  const layers = [part.plaster(10), part.mineralFoam(80), part.solidBrick(380), part.render(20)];
  const front = addAssembly(draft, { name: 'Street front' }, layers);
  draft.set(front, OF_ASSEMBLY, {
    renovated: true,
    sunlit: true,
    moistureCase: 'inside',
    moistureMethod: 'en-15026',
    startsInOctober: true,
    simulatedYears: 5,
    keepsGaining: false,
  });
  draft.add(monitors, { name: 'Behind the board', assembly: front.id, material: 'mineral', humidity: 88 }, review);
  const joistEnd = { name: 'Joist end', assembly: front.id, material: 'solid-wood' } as const;
  draft.add(monitors, { ...joistEnd, content: 0.17, humidity: 82 }, review);
}

function addEnvelope(draft: Draft, review: ThingRef): void {
  part.addValleyClimate(draft);
  const wall = addAssembly(draft, { name: 'Garden and side walls' }, [
    part.plaster(15),
    part.solidBrick(380),
    part.mineralWool(160),
    part.render(10),
  ]);
  const roof = addAssembly(draft, { name: 'Roof', kind: 'roof' }, [
    part.concrete(240),
    membrane('Vapour barrier', 100),
    part.polystyrene(200),
    membrane('Roofing sheet', 20),
  ]);
  const floor = addAssembly(draft, { name: 'Cellar ceiling', kind: 'floor', outside: 'unheated', submittedU: 0.62 });
  for (const one of [wall, roof]) draft.set(one, OF_ASSEMBLY, { renovated: true, sunlit: true, moistureCase: 'none' });
  draft.set(floor, OF_ASSEMBLY, { renovated: false });
  addStreetFront(draft, review);

  const touched = { work: 'touched', proof: 'calculation', airOpening: false } as const;
  draft.set(addFromTemplate(draft, 'outer-corner', { name: 'Outer corner', wall: wall.id }), proof, touched);
  draft.set(addFromTemplate(draft, 'balcony', { name: 'Balconies', wall: wall.id }), proof, touched);
  const reveal = addJunction(draft, {
    name: 'Reveals, street front',
    kind: 'window',
    submittedSurfaceC: 11.2,
    submittedPsi: 0.18,
  });
  draft.set(reveal, proof, { ...touched, opening: 'window', airOpening: true, psiInBalance: 0.18 });
  draft.set(addJunction(draft, { name: 'Cellar walls', kind: 'floor-slab' }), proof, {
    work: 'untouched',
    psiInBalance: 1,
  });

  const garden = { name: 'Garden side', facing: 'S', replaced: true, shading: 'movable', gTotal: 0.08 } as const;
  draft.set(draft.add(glazings, garden, review), { computedWindow }, { computedWindow: addGardenWindow(draft).id });
  draft.add(glazings, { name: 'Street front', facing: 'W', replaced: true, shading: 'built-in', gTotal: 0.14 }, review);
  draft.add(glazings, { name: 'Stairs', facing: 'N' }, review);
}

function addFlats(draft: Draft): void {
  const used = part.addInstruments(draft);
  for (const [index, storey] of ['0', '0', '1', '1', '2', '2'].entries()) {
    const name = `Flat ${index + 1}`;
    const dwelling = draft.add(dwellings, { name, storey });
    draft.set(dwelling, dwellingTraits, { inAttic: storey === '2', newlyBuilt: false });
    const n50 = TESTED_N50[name];
    if (n50) part.addIsoTest(draft, used, { name, date: '2026-09-29', volumeM3: FLAT_VOLUME_M3, n50, dwelling });
  }
}

/** Every name and figure is made up. */
export const renovationSample: Sample = {
  id: 'klimahaus-renovation',
  title: texts.say('renovation'),
  description: texts.say('renovation.description'),
  build(draft) {
    draft.set(draft.building, building, {
      name: 'Condominio Esempio',
      reference: 'KH-002',
      address: 'Via dell’Esempio 6\nMusterdorf, Italy',
      client: 'Condominio Esempio (fictional)',
      storeys: 3,
    });
    const review = draft.addReview(SCHEME_ID);
    draft.set(review, setup, { stage: 'final', procedure: 'certification', route: 'R', use: 'residential' });
    draft.set(
      review,
      { ...size, ...site, ...ventilation, ...indicators, ...seal, ...cooling, ...testing, ...kept },
      {
        netFloorArea: 480,
        netVolume: 1296,
        surfaceToVolume: 0.52,
        dwellingCount: 6,
        siteHgt: 2950,
        capitalHgt: 2800,
        zone: 'E',
        mechanical: true,
        maxAirChange: 0.5,
        allVentilated: true,
        egh: 44.6,
        gpe: 142,
        ge: 28.3,
        co2Local: 19.5,
        constraint: 'none',
        coolingNeed: 17.2,
        hasAtticDwelling: true,
        hasNewDwelling: false,
        keptShutterBoxes: 'none',
        keptDoors: 'tight',
      },
      part.MADE_UP,
    );
    draft.set(review, dates, { receivedOn: '2025-07-07', worksBeganOn: '2025-09-15', finalCheckOn: '2026-11-03' });
    draft.set(review, audits, { auditedOn: '2026-04-14', simplified: false });
    addEnvelope(draft, review);
    addFlats(draft);
    fillServices('renovation', draft, review);
    answerChecklists(draft, review, [...DESIGN_CHECKLISTS, ...LATER_CHECKLISTS], {
      notApplicable: [
        'application.constraints',
        'envelope.constraints',
        'envelope.shutter-boxes',
        'construction.existing',
        'final.deviations',
      ],
    });
  },
};
