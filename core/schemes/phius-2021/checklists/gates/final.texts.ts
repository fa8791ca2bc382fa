import { defineTexts } from '../../../../base/messages.ts';
import { PAPERS_HELP } from './papers.ts';

const LACKING = 'Plumbline has no such checklist';
const VERSION = 'In the version that was current on the date of the contract.';

export const finalGateTexts = defineTexts('phius-final-gate', {
  documents: 'Final documents and photos',
  'documents.citation': 'Phius 2021 Guidebook v3.1, E-4.3, 3.6 and 4.4.2 to 4.4.8',
  'documents.help': PAPERS_HELP,

  'documents.section.reports': 'Reports',
  'documents.test-files': 'The airtightness test’s software report or data file',
  'documents.balancing': 'Balancing reports for ventilation, heating and cooling, alone or in the workbook',
  'documents.balancing.help':
    'For a multifamily building they list each grille with its place, design flow and tested flow.',
  'documents.hers': 'The HERS model, or its building summary',
  'documents.hers.help':
    'Not needed in California, in Alaska or outside the USA; for multifamily projects on ENERGY STAR’s prescriptive, ASHRAE or Phius path; or for non-residential projects.',

  'documents.section.photos': 'Labelled photos',
  'documents.photo-foundation': 'Photos of the foundation insulation',
  'documents.photo-air-sealing': 'Photos of air sealing details',
  'documents.photo-assemblies': 'Photos of the insulated assemblies above ground',
  'documents.photo-bridges': 'Photos of known thermal bridges, or of what was done about them',
  'documents.photo-site': 'Photos of the surroundings and of window shading',
  'documents.photo-infrared': 'Thermal images from inside and outside, showing no unexpected bypass',
  'documents.photo-appliances': 'Photos of appliance labels, with model and serial number legible',
  'documents.photo-hvac': 'Photos of all HVAC nameplates, with model and serial number legible',
  'documents.photo-hvac.help': 'Ventilation units, water heaters, air handlers and coils, ductless heads, condensers.',
  'documents.photo-other-plant': 'Photos of other plant, such as central systems and process equipment',
  'documents.photo-facades': 'Photos of every façade',
  'documents.photo-windows': 'Photos of typical window and door installations',

  'documents.section.submission': 'Other papers',
  'documents.emissions': 'The builder’s evidence and statement that products are low-emitting, for Indoor airPLUS',
  'documents.design-letter': 'Phius’s letter of design certification',
  'documents.model': 'The as-built energy model, from which the results entered here come',
  'documents.model.help':
    'It carries every change made on site, the untaped leakage, the average ventilation flow and the measured fan power.',
  'documents.drawings': 'The drawings that have changed since the design was certified',
  'documents.data-sheets': 'Data sheets and outside calculations for every value that was claimed',
  'documents.data-sheets.help': 'From the maker or a rating body, and brought up to date.',
  'documents.commissioning': 'The ventilation commissioning report',
  'documents.declaration': 'The contractor’s declaration that the building is as documented, listing any changes',
  'documents.declaration.help': 'On a letterhead, and signed by the site supervisor or the general contractor.',
  'documents.off-site-contract': 'The signed contract for off-site energy',
  'documents.sampling': 'The record of how the sampling plan was carried out',

  'documents.section.programmes': 'Workbooks and other programmes',
  'documents.section.programmes.help':
    'A project that cannot earn a programme’s label still has to meet its checklists.',
  'documents.single-family-workbook': `Phius’s single-family quality assurance workbook, completed. ${LACKING}`,
  'documents.single-family-workbook.help': VERSION,
  'documents.multifamily-workbook': `Phius’s multifamily quality assurance workbook, completed. ${LACKING}`,
  'documents.multifamily-workbook.help': `${VERSION} The multifamily protocol 2.3 binds permits from 1 July 2021 and contracts from 1 February 2022.`,
  'documents.non-residential-workbook': `Phius’s non-residential quality assurance workbook, completed. ${LACKING}`,
  'documents.non-residential-workbook.help': VERSION,
  'documents.single-family-checklists': `ENERGY STAR’s single-family rater and HVAC checklists, completed. ${LACKING}`,
  'documents.zerh': `The Zero Energy Ready Home checklist, completed. ${LACKING}`,
  'documents.zerh.help': 'Some of its requirements do not apply to a retrofit.',
  'documents.workbook': 'Every programme’s own checklists are submitted together with the workbook',
  'documents.labels':
    'The ENERGY STAR, Indoor airPLUS and Zero Energy Ready Home certificates that the dwellings can earn',
  'documents.labels.help':
    'Not needed in Alaska or outside the USA, nor for a retrofit whose case Phius accepted in writing at design stage. California has its own ENERGY STAR programme. Zero Energy Ready Home stops at five storeys.',
  'documents.watersense': `The WaterSense checklist, if the project seeks that label. ${LACKING}`,
  'documents.watersense.help': 'Phius encourages the label, and does not require it.',
});
