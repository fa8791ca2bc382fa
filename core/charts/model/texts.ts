import { defineTexts } from '../../base/messages.ts';

export const modelChartTexts = defineTexts('model-chart', {
  'by.boundary': 'Boundary',
  'by.u': 'U-value',
  opaque: 'Opaque, to outside air',
  window: 'Window, to outside air',
  faint: 'Shading, or outside the envelope',
  inside: 'Inside of the envelope',
  mark: 'Open edge or other fault',
  unclaimed: 'In no component',
  unknownU: 'U not known',
  noFlow: 'No heat flow',
  u: '{to}',
  uRange: '{from} to {to}',
  north: 'N',
  compass: 'North arrow',
  view: 'Seen from: {from}{height, select, above {, above} below {, below} other {}}',
  reading:
    'The inside of the envelope shows only where a surface is missing, faces inward or is assigned as shading. Hidden faults are dashed.',
});
