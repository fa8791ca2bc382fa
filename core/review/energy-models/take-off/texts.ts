import { defineTexts } from '../../../base/messages.ts';

export const modelTakeOffTexts = defineTexts('model-take-off', {
  'open-edge': '{name}: the envelope is open along {length} of its edges. A surface may be missing.',
  'no-component':
    '{count, plural, one {# polygon belongs} other {# polygons belong}} to no component: {area} count for nothing.',
  'several-components': '{name}: shares polygons with another component, so they count twice.',
  'no-area': '{name}: a polygon has no area.',
  'not-flat': '{name}: a polygon is not flat, so its area is uncertain.',
  duplicate: '{name}: a polygon lies exactly on another, so it counts twice.',
  'openings-exceed': '{name}: the openings are larger than the surface that holds them.',
  'opening-astray': '{name}: an opening lies outside the surface that it is cut from.',
  'faces-inward': '{name}: a polygon faces into the building, so it is given the wrong sun and sky.',
  'ground-faces-up': '{name}: faces up, but is in contact with the ground.',
  'no-assembly': '{name}: has no assembly.',
  'no-window-type': '{name}: has no window type.',
  'no-u': '{name}: its construction lacks figures that the U-value needs.',
  'beyond-method':
    '{name}: its framing conducts too well for the method of ISO 6946, so the U-value is unreliable. It needs a calculation after ISO 10211.',
  'no-polygons': '{name}: has no geometry, or names a polygon that the file lacks.',
});
