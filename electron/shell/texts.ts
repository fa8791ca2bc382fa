import { defineTexts } from '../../core/base/messages.ts';

export const shellTexts = defineTexts('shell', {
  appName: 'Plumbline',
  program: 'Review buildings for energy certification. With no command, opens the app.',
  dataOption: 'the store’s folder (default: PLUMBLINE_DATA, else the usual place for application data)',
  versionOption: 'print the version',
  helpOption: 'print this help',
  helpCommand: 'print the help of a command',
  unknownCommand: 'There is no command “{name}”. “plumbline --help” lists them.',

  downloading: 'Downloading Electron for the desktop window. This happens once…',
  fallback:
    'No desktop window: {reason}\nPlumbline runs in your browser instead, at the address below. Ctrl+C stops it.',
  noDisplay: 'there is no display.',
  asRoot: 'Electron’s sandbox does not run as root.',
  noBinary: 'Electron could not be downloaded.',
  failedAtStart: 'Electron failed at start ({cause}).',
  failedAtStartOnLinux:
    'Electron failed at start ({cause}). On Ubuntu 24.04 and later, its sandbox needs an AppArmor profile.',

  cannotStart: 'Plumbline cannot start',
  cannotSave: '{file} could not be saved: {cause}',
  cannotPrint: 'No PDF viewer opened. Save the document and print it from there. ({cause})',
  cannotOpen: '{file} could not be opened: {cause}',

  fileMenu: '&File',
  editMenu: '&Edit',
  viewMenu: '&View',
  'new-project': 'New project',
  'open-file': 'Open a project file…',
  'save-file': 'Save to a project file…',
  projects: 'All projects',
  settings: 'Settings',
  undo: 'Undo',
  redo: 'Redo',
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  selectAll: 'Select all',
  resetZoom: 'Actual size',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  togglefullscreen: 'Full screen',
  close: 'Close window',
  quit: 'Quit',
});
