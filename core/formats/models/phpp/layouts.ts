/** Where the results are. Second-hand, from the facts in PH-Tools' PHX; not checked against a real workbook. */
export interface Layout {
  heating: Terms & { utilisation: number; demand: number };
  cooling: Terms & { sensible: number; latent: number; specificLatent: string };
  heatingLoad: Terms & { load: number };
  coolingLoad: Terms & { load: number; latent: number };
  overview: { areas: number; testVolume: number; dwellings: number; occupants: number; name: string };
  per: { final: string; per: string; pe: string };
}

/** Rows. */
export type Terms = Record<(typeof TERMS)[number], number>;

export const TERMS = ['transmission', 'ventilation', 'solar', 'internal'] as const;

export interface Edition {
  version: string;
  layout: Layout;
  /** As saved. */
  units: 'si' | 'ip';
  /** Whether each sheet has a twin in SI, such as "Heating SI", which is then the one read. */
  hasSiTwins?: true;
}

const terms = (transmission: number, ventilation: number, solar: number, internal: number): Terms => ({
  transmission,
  ventilation,
  solar,
  internal,
});

const NINE: Layout = {
  heating: { ...terms(27, 43, 61, 65), utilisation: 72, demand: 77 },
  cooling: { ...terms(28, 56, 72, 76), sensible: 88, latent: 94, specificLatent: 'AM176' },
  heatingLoad: { ...terms(44, 58, 73, 78), load: 87 },
  coolingLoad: { ...terms(33, 41, 52, 57), load: 60, latent: 91 },
  overview: { areas: 84, testVolume: 297, dwellings: 22, occupants: 23, name: 'C8' },
  per: { final: 'T', per: 'W', pe: 'Y' },
};

const TEN: Layout = {
  heating: { ...terms(27, 43, 61, 65), utilisation: 72, demand: 78 },
  cooling: { ...terms(29, 57, 73, 77), sensible: 88, latent: 94, specificLatent: 'AN176' },
  heatingLoad: { ...terms(44, 57, 73, 77), load: 88 },
  coolingLoad: { ...terms(35, 43, 56, 60), load: 64, latent: 93 },
  overview: { areas: 105, testVolume: 362, dwellings: 27, occupants: 28, name: 'C11' },
  per: { final: 'T', per: 'V', pe: 'X' },
};

export const EDITIONS: readonly Edition[] = [
  { version: '9.6a', layout: NINE, units: 'si' },
  { version: '9.7 IP', layout: NINE, units: 'ip', hasSiTwins: true },
  { version: '10.3', layout: TEN, units: 'si' },
  { version: '10.4a', layout: TEN, units: 'si' },
  { version: '10.4 IP', layout: TEN, units: 'ip' },
  { version: '10.6', layout: TEN, units: 'si' },
  { version: '10.6 IP', layout: TEN, units: 'ip' },
];

/** Other languages' names are known for these two sheets only. */
export const SHEET_NAMES = {
  data: ['Data', 'Daten', 'Datos'],
  overview: ['Overview', 'Übersicht'],
  heating: ['Heating'],
  cooling: ['Cooling'],
  heatingLoad: ['Heating load'],
  coolingLoad: ['Cooling load'],
  per: ['PER'],
} as const;

const plain = (version: string) => version.toLowerCase().replace(/\s/g, '').replace(',', '.');

export const editionOf = (written: string) => EDITIONS.find(({ version }) => plain(version) === plain(written));
