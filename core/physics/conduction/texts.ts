import { defineTexts } from '../../base/messages.ts';

export const conductionTexts = defineTexts('conduction', {
  calculation: 'Steady heat conduction in two or three dimensions (ISO 10211)',
  point2: 'x = {x}, y = {y}',
  point3: 'x = {x}, y = {y}, z = {z}',

  noSolid: 'The model has no solid part. Add a material, or move the air space that covers it.',
  noAir: 'The model has no air space that touches a solid part.',
  floating:
    'The piece at {point} is floating: it reaches no air space. Contact along an edge or at a corner carries no heat.',
  bareContact:
    'At {point} two good conductors touch only along an edge or at a corner, so the heat that passes there is undefined. Overlap them, or leave a gap.',
  noSize: 'The box at {point} has no size. Its far corner must lie beyond its near corner on every axis.',
  mixedDimensions: 'Give every point two coordinates, or every point three.',
  tooManyCells:
    'The model has too many cells: {cells, number}, and the limit is {limit, number}. Line up edges that nearly meet, leave out small parts, or cut the model at a plane of symmetry.',
  unknownAir: 'No air space is called “{name}”.',
  materialOrAir: 'Give a box either a conductivity or the name of an air space.',
  coordinate: 'A coordinate must lie within {limit} of zero.',
  conductivity: 'The conductivity must be from {min} to {max}.',
  temperature: 'The temperature must be from {min} to {max}.',
  resistance: 'The surface resistance must be zero, or from {min} to {max}.',
  groupTemperature: 'The air spaces of “{name}” must have the same temperature.',
  probeOutside: 'The probe “{name}” at {point} is neither in a solid part nor on its surface.',
  noConvergence: 'The solver did not settle on this model. Look for extremely thin boxes or extreme conductivities.',
});
