import { defineTexts } from '../../base/messages.ts';

export const glazingSetTexts = defineTexts('glazing-sets', {
  'standard.bri-161': 'BRI Data No. 161',
  'standard.jis-r-3106': 'JIS R 3106',
  'standard.jis-r-3107': 'JIS R 3107',
  'standard.en-410': 'EN 410',
  'standard.en-673': 'EN 673',
  'standard.nfrc': 'NFRC',

  'bri-161-summer': 'BRI Data No. 161, summer',
  'bri-161-winter': 'BRI Data No. 161, winter',
  'jis-r-3106-summer': 'JIS R 3106, summer',
  'jis-r-3106-winter': 'JIS R 3106, winter',
  'jis-r-3107': 'JIS R 3107',
  'en-410': 'EN 410:1998, ISO 9050',
  'en-673': 'EN 673:2011',
  'iso-10077': 'ISO 10077-1, JIS A 2102',
  'nfrc-100': 'NFRC 100',
  'nfrc-200': 'NFRC 200',

  'bri-161-summer.conditions': '30 / 25 °C; 500 W/m²; he = 8 + hr; hi = 2.5 + hr',
  'bri-161-winter.conditions': '0 / 20 °C; 300 W/m²; he = 20 + hr; hi = 3.6 + hr',
  'jis-r-3106-summer.conditions': '30 / 25 °C; he = 12.2 + 6.5ε; hi = 3.9 + 6.3ε',
  'jis-r-3106-winter.conditions': '0 / 20 °C; he = 16.3 + 5.1ε; hi = 3.3 + 5.6ε',
  'jis-r-3107.conditions': 'Tm = 10 °C; ΔT = 15 K; he = 16.3 + 4.9ε; hi = 4.1 + 5.4ε',
  'en-410.conditions': 'Tm = 10 °C; ΔT = 15 K; he = 23; hi = 3.6 + 4.4ε/0.837',
  'en-673.conditions': 'Tm = 10 °C; ΔT = 15 K; he = 25; hi = 3.6 + 4.1ε/0.837',
  'iso-10077.conditions': '0 / 20 °C; Rse = 0.04; Rsi = 0.13',
  'nfrc-100.conditions': '−18 / 21 °C; he = 26 + hr; hi = hc + hr',
  'nfrc-200.conditions': '32 / 24 °C; 783 W/m²; he = 15 + hr; hi = hc + hr',
});
