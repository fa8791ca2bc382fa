import { defineTexts } from '../../../base/messages.ts';

export const bemsTexts = defineTexts('krBems', {
  bems: 'Building energy management system (BEMS)',
  'title.preliminary': 'BEMS as planned',
  'title.final': 'BEMS as installed',
  'bems.citation': 'Notice 2024-893, annex 1-2',
  'bems.help':
    'Every grade needs a BEMS. The operating rules say which items a building must meet: mark the others as not applicable.',
  'bems.description': 'General: the building and the system are described',
  'bems.installation': 'Installation: the system and its meters are in place',
  'bems.collection': 'Collection and display: energy is recorded and shown by carrier',
  'bems.monitoring': 'Monitoring: at least 5 values are watched against limits',
  'bems.queries': 'Queries: data can be called up by period',
  'bems.consumption': 'Consumption analysis: at least 2 intensity measures and 3 uses',
  'bems.efficiency': 'Efficiency analysis: each heat source that uses 5 % or more of the total',
  'bems.conditions': 'Indoor and outdoor conditions are shown',
  'bems.targets': 'Consumption targets are set and followed',
  'bems.costs': 'Energy costs can be looked up and analysed',
  'bems.control': 'Automatic control: at least 1 use is linked to the system',
  'bems.upkeep': 'Upkeep: meters and data are looked after',
  'bems.extensibility': 'Extensibility: the system can take further equipment',
  unmet: 'Items not met: {items}.',
  none: 'Every item is marked as not applicable, so there is no BEMS.',
  met: 'Items met: {met}. Not applicable: {left}.',
  reading: 'Which items apply to this building is the reviewer’s judgement. The operating rules are not built in.',
});
