import { defineTexts } from '../../../base/messages.ts';
import {
  ANSWER_PREFIX,
  defineChecklist,
  NOTE_PREFIX,
  type Checklist,
  type ChecklistSection,
} from '../../../review/checklist.ts';
import { SCHEME_ID } from '../edition.ts';
import { chargingSpaces } from './appendices/charging.ts';
import { electrificationReadiness } from './appendices/electrification.ts';
import { offSiteRenewables } from './appendices/off-site.ts';
import { electricalExtract } from './extracts/electrical.ts';
import { envelopeExtract } from './extracts/envelope.ts';
import { heatingExtract } from './extracts/heating.ts';
import { ventilationExtract } from './extracts/ventilation.ts';

const ID = 'designed';

export const designedTexts = defineTexts('phius-designed', {
  designed: 'Requirements in the design',
  'designed.citation': 'Phius 2021 Guidebook v3.1, 3.5.1 to 3.5.4 and appendices A, K and L',
  'designed.help':
    'The lines of the workbook extracts and the appendices that drawings, specifications and plans can show. Verify that the design provides for each. What is built is verified later, in the full lists.',
});

/** The same lines, with answers of their own: what was drawn says nothing about what was built. */
function asDesigned(built: Checklist, itemIds: string): ChecklistSection {
  const lines = built.sections.flatMap((section) => section.items.map((item) => ({ section, item })));
  const items = itemIds.split(' ').map((id) => {
    const line = lines.find(({ item }) => item.id === id);
    if (!line) throw new Error(`No item "${id}" in ${built.id}`);
    const path = `${SCHEME_ID}/${ID}/${id}`;
    const when = allShowing(built, line.section, line.item);
    return { ...line.item, storedAs: undefined, when, answerKey: ANSWER_PREFIX + path, noteKey: NOTE_PREFIX + path };
  });
  return { id: built.id, title: built.title, help: undefined, items };
}

function allShowing(...parts: Pick<Checklist, 'when'>[]): Checklist['when'] {
  return (facts) => parts.every((part) => facts.shows(part));
}

export const requirementsInDesign: Checklist = {
  ...defineChecklist(designedTexts, SCHEME_ID, { id: ID, stage: 'design', sections: [] }),
  sections: [
    asDesigned(envelopeExtract, 'air-barrier window-rating attic-edge slab-edge wall-bridging'),
    asDesigned(
      ventilationExtract,
      'intake outlet outdoor-air filter filter-access duct-retarder bedroom-supply kitchen-hood kitchen-grille',
    ),
    asDesigned(
      heatingExtract,
      'heat-pump-place return-filter humidity ducts-inside direct-vent no-natural-draught firebox-air no-unvented recirculation',
    ),
    asDesigned(
      electricalExtract,
      'lighting appliances pv-ready roof-area unless-waived roof-loads array-conduit panel-conduit inverter-board breaker ready-spaces',
    ),
    asDesigned(chargingSpaces, 'capable-route capable-size capable-labels ready-wiring ready-box ready-labels'),
    asDesigned(
      electrificationReadiness,
      'water-circuit water-drain water-space water-air heating-drain heating-circuit dryer cooking other-burners',
    ),
    asDesigned(offSiteRenewables, 'source delivery tracking allocation'),
  ],
};
