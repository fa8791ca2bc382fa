import { defineTexts } from '../../../../base/messages.ts';

/** The workbook repeats the appendix's three lines, so both take their wording from here. */
export const readySpaceWording = (checklistId: string): Record<string, string> => ({
  [`${checklistId}.ready-wiring`]: 'Each EV-Ready space has its own circuit, wired for 40 A at 208/240 V',
  [`${checklistId}.ready-wiring.help`]:
    'For a house, duplex or townhome it carries at least 9.6 kVA. In the existing garage of a retrofit, dual 40 A circuits may stand in for single ones.',
  [`${checklistId}.ready-box`]: 'That circuit ends in a junction box or socket within 3 ft of the space',
  [`${checklistId}.ready-labels`]: 'The panel’s directory and that box or socket say “For electric vehicle charging”',
});

export const chargingTexts = defineTexts('phius-appendix-k', {
  charging: 'EV-Capable and EV-Ready spaces',
  'charging.citation': 'Phius 2021 Guidebook v3.1, K-2',
  'charging.help': 'What a parking space needs before it counts towards rule EV1.',
  'charging.section.capable': 'EV-Capable',
  'charging.section.capable.help':
    'Needed from 11 parking spaces for three dwellings or more. The conduit’s place carries a lasting, visible mark “EV Capable”.',
  'charging.capable-route': 'Each EV-Capable space has an unbroken conduit from within 3 ft of it to a panel',
  'charging.capable-route.help':
    'It starts at a junction box or socket. The panel serves that area, and keeps room for a two-pole 40 A breaker.',
  'charging.capable-size': 'That conduit is at least 1 in, and rated for a 40 A circuit at 208/240 V',
  'charging.capable-labels': 'The panel’s directory and the junction box say “For future electric vehicle charging”',
  'charging.section.ready': 'EV-Ready',
  ...readySpaceWording('charging'),
});
