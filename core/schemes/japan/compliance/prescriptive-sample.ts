import { building, dwellings } from '../../../review/building.ts';
import { takeTable } from '../../../review/office-tables/write.ts';
import type { Sample } from '../../../review/scheme.ts';
import { application, site } from '../common/fields.ts';
import { fillCrossChecks } from '../cross-checks/index.ts';
import { dwellingEnergy } from '../energy/fields.ts';
import { dwellingEnvelope } from '../envelope/fields.ts';
import { addPrescriptiveEnvelope, addPrescriptiveEquipment } from '../prescriptive/build.ts';
import { texts } from '../prescriptive/texts.ts';
import { review, SCHEME_ID } from './fields.ts';
import { OFFICE_TABLES } from './tables.ts';

export const prescriptiveSample: Sample = {
  id: 'jp-compliance-prescriptive',
  title: texts.say('sample'),
  description: texts.say('sample.description'),
  build(draft) {
    draft.set(draft.building, building, {
      name: 'さくら坂の家',
      reference: 'SAMPLE-JP-RX',
      address: '神奈川県見本市さくら坂7丁目8番9号',
      client: '見本工務店（架空）',
      storeys: 2,
    });
    draft.set(draft.building, site, {
      kind: 'house',
      region: '6',
      works: 'new',
      structure: 'post-and-beam',
      floorArea: 104.34,
    });
    const added = draft.addReview(SCHEME_ID);
    for (const table of OFFICE_TABLES) takeTable(draft, table);
    draft.set(added, application, { stage: 'review', appliedOn: '2026-05-11' });
    draft.set(added, review, { standard: 'compliance' });
    const dwelling = draft.add(dwellings, { name: '住戸' });
    draft.set(dwelling, dwellingEnvelope, { route: 'prescriptive' });
    draft.set(dwelling, dwellingEnergy, { route: 'prescriptive' });
    addPrescriptiveEnvelope(draft, 'compliance');
    addPrescriptiveEquipment(draft, 'compliance');
    fillCrossChecks(draft, added);
  },
};
