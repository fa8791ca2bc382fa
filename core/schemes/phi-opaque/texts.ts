import { defineTexts, type Param } from '../../base/messages.ts';

export const schemeTexts = defineTexts('phi-opaque-scheme', {
  name: 'PHI opaque construction systems',
  source: 'Passive House Institute, certification criteria for opaque construction systems',
  disclaimer:
    'This document is the reviewing office’s own finding on a product system. It is not a certificate of the Passive House Institute, which has neither issued nor endorsed it, and it gives no right to the Institute’s seal.',
  citation: 'PHI criteria for opaque systems, {clauses}',
  table: 'table {number}',
  germanChapter: 'chapter 6 (German text)',
  award: 'PHI criteria: {category}, climate zone {zone}',
  'award.provisional': '{award} (provisional criteria)',
  report: 'System report',

  'form.system': 'Maker and system',
  'form.system.help':
    'The project’s name is the system’s trade name, and its address is the maker’s site, which decides the zone.',
  'form.window': 'Window',
  'form.window.help':
    'The frame that the installation junctions were drawn with. Its installed U-value is worked out from their ψ.',
  'form.roofWindow': 'Roof window',
  'form.frenchWindow': 'French window',
  'form.surcharge': 'Surcharge',
  'form.drawings': 'Drawings',
  'sheet.junctions': 'Junction matrix',
  'sheet.junctions.help': 'Model a junction, or type its submitted figures, under Physics. Then choose it in its row.',
  'sheet.elements': 'Plain elements',
  'sheet.elements.help': 'Build an assembly, or type its submitted figures, under Physics. Then choose it in its row.',
  'sheet.windows': 'Windows',
  'sheet.materials': 'Materials and drawings',
  'sheet.zones': 'Climate zones',
  'sheet.zones.help': 'A system also holds for each zone in which no limit is stricter than in its own.',
  'grid.waivers': 'Waivers and (X) rows',
  'grid.waivers.help':
    'X is required unless waived. (X) is required if the system has it. A waiver counts only while its row is empty.',
  'grid.bridges': 'Exemptions and penetrations',
  'grid.moisture': 'Moisture',
  'propose.required': 'Add the missing rows',
  'propose.conditional': 'Add the (X) rows',
  'column.what': 'Detail',
  'column.mark': 'Table 2',
  'column.psi': 'ψ',
  'column.frsi': 'fRsi',
  'column.limit': 'Limit',
  'column.u': 'U × fR',
  'column.peak': 'Condensate',
  'column.needed': 'Least λ',
  exempt: 'exempt',
  waived: 'waived',

  'emblem.title': 'Climate zones',
  'emblem.system': 'This system',
  'emblem.zone.1': 'arctic',
  'emblem.zone.2': 'cold',
  'emblem.zone.3': 'cool-temp.',
  'emblem.zone.4': 'warm-temp.',
  'emblem.zone.5': 'warm',
  'emblem.zone.6': 'hot',
  'emblem.zone.7': 'very hot',
  'emblem.u': 'Elements, U × fR',
  'emblem.opaque': 'Opaque junctions, fRsi',
  'emblem.hygiene': 'Hygiene, fRsi',
  'emblem.window': 'Installed window, U',
  'emblem.holds': 'Holds for {count, plural, one {zone} other {zones}} {zones}.',
  'emblem.open': 'Not yet shown to hold for any zone.',
  'emblem.waived': 'Details waived: {count}.',
  'emblem.units': 'Least favourable figures; U in {unit}.',

  sample: 'Example Wall 300',
  'sample.description': 'A made-up wall system for the cool-temperate zone, with solved junctions. It is certifiable.',
});

export const cite = (...clauses: Param[]) => schemeTexts.say('citation', { clauses });
export const citeTable = (number: string) => schemeTexts.say('table', { number });
