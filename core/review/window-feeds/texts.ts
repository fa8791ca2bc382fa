import { defineTexts } from '../../base/messages.ts';

export const feedTexts = defineTexts('window-feed', {
  'any.window': 'Computed window',
  'any.window.help': 'From Physics. Its figure is judged, and a typed one is checked against it.',
  grid: 'Computed windows',
  computed: 'Computed',
  removed: 'The one that was chosen has been removed.',
  otherSet: '“{name}” is computed under {found}, but this needs {wanted}.',
  otherSize: '“{name}” measures {width} × {height}, but this needs {wanted}.',
  otherTilt: 'The glazing of “{name}” is computed as “{found}”, but this needs “{wanted}”.',
  size: '{width} × {height}',
  either: '{first} or {second}',
  typedGlass: 'A typed Ug is taken to hold at the window’s tilt.',
});
