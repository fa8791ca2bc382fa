import { defineTexts } from '../../../base/messages.ts';

const ITEMS = {
  renewables: 'The drawings and the specification show the renewable-energy equipment',
  water: 'The water-saving fittings or dishwashers are specified, and counted from the drawings',
  reuse: 'The drawings show equipment for using rain, well or grey water',
  management: 'The specified system measures, stores and displays energy use by item, and can control it',
  battery: 'The battery is fixed to the floor, and connected to the renewable generation',
  heatIsland: 'The heat-island areas agree with the drawings, and the paving and roofing with their data sheets',
  durability: 'A housing performance evaluation, or the drawings, show durability grade 3',
  timber: 'The structural drawings show a timber building',
  cement: 'Blast-furnace or fly-ash cement is specified for the main structure',
  v2h: 'The specified equipment supplies an electric or plug-in hybrid vehicle, or draws power from one',
  recognition: 'The authority’s recognition is on file, and is for this building',
};

/** Either part is asked the same. */
const itemsOf = (part: string) =>
  Object.fromEntries(Object.entries(ITEMS).map(([id, text]) => [`evidence.${part}-${id}`, text]));

export const evidenceTexts = defineTexts('jp-lc-evidence', {
  evidence: 'Low-carbon evidence',
  'evidence.citation': 'Low-carbon notice, II, and its supplementary provisions of 16 August 2022',
  'evidence.help': 'There is an item for each measure that is claimed.',
  'evidence.section.existing': 'Existing building',
  'evidence.section.residential': 'Residential part',
  'evidence.section.non-residential': 'Non-residential part',
  'evidence.existed': 'Records show that the building stood on 1 October 2022',
  ...itemsOf('residential'),
  ...itemsOf('non-residential'),
});
