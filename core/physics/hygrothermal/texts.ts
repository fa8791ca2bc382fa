import { defineTexts } from '../../base/messages.ts';

export const hygrothermalTexts = defineTexts('hygrothermal', {
  calculation: 'Heat and moisture over time in a layered assembly (EN 15026), without rain or sun',
  scope:
    'One-dimensional heat and moisture transport after EN 15026. Rain, sun, radiation to the sky, air leakage and freezing are left out. It is a cross-check, and decides no rule.',
  'refusal.noLayers': 'There is no layer that stores water.',
  'refusal.manyLayers': 'At most {most} layers can be simulated.',
  'refusal.needed': 'This layer needs it.',
  'refusal.notForSheet': 'A layer that is given by its resistance stores nothing, and takes only sd and a thickness.',
  'refusal.noPoints': 'The curve has no points.',
  'refusal.manyPoints': 'A curve takes at most {most} points.',
  'refusal.order': 'Point {point} does not come after the one before it: the first column has to rise.',
  'refusal.range': 'Value {point} has to lie between {min} and {max}.',
  'refusal.falling': 'Point {point} holds less water than the one before it.',
  'refusal.saturation': 'The sorption curve has to end at 100 %, with the water at free saturation.',
  'refusal.oneVapour': 'Give either μ or sd.',
  'refusal.oneLiquid': 'Give either the liquid diffusivity or the liquid conductivity.',
  'refusal.lengths': 'There have to be as many of these as there are temperatures.',
  'refusal.count':
    '{count, plural, one {# value is} other {# values are}} no whole year. Give 12 months, 52 weeks, 365 days, 8,760 hours, or steps of 2, 3, 4, 6, 8 or 12 hours.',
  'refusal.hours': 'Time {point} has to come after the one before it, from 0 to below 8,760 hours.',
  'refusal.noConvergence':
    'The calculation did not converge on day {day}, in layer {layer}, even with the shortest time step. There is no result. Check that layer’s curves for a jump.',
});
