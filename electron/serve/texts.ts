import { defineTexts } from '../../core/base/messages.ts';

export const serveTexts = defineTexts('serve', {
  command: 'serve the app to a browser on this computer, and print its address',
  portOption: 'the port to listen on (default: any free one)',
  badPort: 'A port is a whole number from 0 to 65535.',
  portInUse: 'Port {port} is in use. Choose another with --port, or leave it out to get a free one.',
  portUnusable: 'Plumbline cannot listen on port {port}: {cause}',
  needsToken: 'Open the full address that Plumbline printed when it started. It changes at every start.',
  foreignRequest: 'Plumbline answers only its own pages, at the address that it printed.',
  notFound: 'There is nothing at this address.',
  fileExpired: 'This file is no longer kept. Save or print it again in Plumbline.',
});
