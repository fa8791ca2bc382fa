import { defineTexts } from '../../../core/base/messages.ts';

export const hourlyScreenTexts = defineTexts('hourly-screen', {
  none: 'No hourly models yet',
  noneHelp: 'Follow a building’s rooms through a year of weather, to cross-check its loads and its summer.',
  add: 'Add',
  copy: 'Duplicate model',
  copyOf: '{name} (copy)',
  remove: 'Remove model',
  removed: '{name} was removed.',
  part: 'Part of the model',
  'part.setup': 'Setup',
  'part.rooms': 'Rooms',
  'part.surfaces': 'Surfaces',
  'part.windows': 'Windows',
  'part.use': 'Air, gains',
  'part.schedules': 'Schedules',
  'part.results': 'Results',
  importWeather: 'Import an EPW file',
  weatherHelp: 'Or drop one here. Its year is kept in the project. No weather comes with the app.',
  weatherYear: 'Outdoors from {lowest} to {highest}, on average {mean}. Sun on the horizontal: {sun}.',
  weatherSite: 'Latitude {latitude}, longitude {longitude}, UTC{zone}',
  refused: '{file} was not imported. {reason}',
});
