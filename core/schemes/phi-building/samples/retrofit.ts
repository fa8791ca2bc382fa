import { addAssembly, bridge, insulation, solid } from '../../../review/assemblies/build.ts';
import { building } from '../../../review/building.ts';
import type { Draft } from '../../../review/draft.ts';
import { takeTable } from '../../../review/office-tables/write.ts';
import type { ThingRef } from '../../../review/project.ts';
import { answerChecklists } from '../../../review/sample-answers.ts';
import type { Sample } from '../../../review/scheme.ts';
import { CHECKLISTS } from '../checklists.ts';
import { SCHEME_ID } from '../edition.ts';
import { component, components, own, phpp, setup } from '../fields.ts';
import { limitsTable } from '../limits.ts';
import { schemeTexts as texts } from '../texts.ts';
import { addFinalTest } from './final-test.ts';

const SOURCE = 'PHPP, Verification';

function addComponents(draft: Draft, review: ThingRef): void {
  const wall = addAssembly(draft, { name: 'Garden wall' }, [
    solid('Lime plaster', 15, 0.7, { category: 'plaster' }),
    solid('Solid brick', 380, 0.8, { category: 'masonry' }),
    insulation('Mineral wool', 240, 0.035),
    solid('Render', 10, 0.8, { category: 'plaster' }),
  ]);
  const roof = addAssembly(draft, { name: 'Roof', kind: 'roof' }, [
    solid('Plasterboard', 12.5, 0.25, { category: 'board' }),
    insulation('Mineral wool', 200, 0.035, bridge('Rafters', 10, 0.13)),
    insulation('Wood fibre board', 120, 0.045),
  ]);
  const rows = [
    { name: 'Garden wall', kind: 'outside', assembly: wall.id, u: 0.133 },
    { name: 'Roof', kind: 'outside', assembly: roof.id },
    { name: 'Street front', kind: 'inside', u: 0.32 },
    { name: 'Cellar ceiling', kind: 'ground', u: 0.24, ownLimit: 0.27 },
    { name: 'Windows', kind: 'vertical', u: 0.81 },
    { name: 'Roof windows', kind: 'inclined', u: 0.96 },
  ] as const;
  for (const row of rows) draft.set(draft.add(components, {}, review), component, row, 'PHPP, Components');
}

export const retrofitSample: Sample = {
  id: 'phi-enerphit',
  title: texts.say('sample.retrofit'),
  description: texts.say('sample.retrofit.description'),
  build(draft) {
    draft.set(draft.building, building, {
      name: 'Mill Street Retrofit',
      reference: 'SAMPLE-PH-2',
      address: 'Mühlenstraße 12\n00000 Musterstadt',
      client: 'Example Housing (fictional)',
    });
    const review = draft.addReview(SCHEME_ID);
    takeTable(draft, limitsTable);
    const choices = { standard: 'enerphit-classic', method: 'component', zone: 'cool-temperate' } as const;
    draft.set(review, setup, { stage: 'final', ...choices });
    const results = {
      phppVersion: '10',
      climateData: 'Musterstadt (made up)',
      floorArea: 284,
      modelN50: 0.9,
      activeCooling: false,
      overheating: 6,
      humidity: 2,
      per: 66,
      generation: 0,
      heatRecovery: 82,
    };
    draft.set(review, phpp, results, SOURCE);
    draft.set(review, own, { perEnerphitClassic: 74 }, SOURCE);
    addComponents(draft, review);
    addFinalTest(draft, { volumeM3: 790, envelopeM2: 610 }, 0.84);
    answerChecklists(draft, review, CHECKLISTS);
  },
};
