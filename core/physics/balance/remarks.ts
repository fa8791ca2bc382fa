import { sayRequired } from '../../base/messages.ts';
import type { Building } from './building.ts';
import type { Foundation } from './ground-input.ts';
import type { BalanceInput } from './input.ts';
import { END_USES, type BalanceGap, type BalanceNote, type Energy, type Figures } from './result.ts';
import { balanceMethodTexts as texts } from './texts.ts';

const SOURCE: (keyof Figures)[] = ['sourceEnergyKwhM2', 'sourceEnergyKwhPerson'];
const ENERGY: (keyof Figures)[] = ['siteEnergyKwhM2', ...SOURCE];
const COOLING: (keyof Figures)[] = ['sensibleCoolingKwhM2', 'coolingDemandKwhM2', ...ENERGY];

type NoteRow = [id: string, basis: BalanceNote['basis'], isUsed: unknown];

function groundNotes({ input: { ground }, envelope, wave }: Building): NoteRow[] {
  if (envelope.ground === 0 || ground.temperatureC) return [];
  const { foundations } = ground;
  const has = (kind: Foundation['kind']) => foundations.some((foundation) => foundation.kind === kind);
  if (foundations.length === 0) return [['noFoundation', 'fitted', true]];
  return [
    ['groundWave', 'fitted', true],
    ['edgeInsulation', 'general', foundations.some((one) => one.kind === 'slab' && one.edgeInsulation)],
    ['heatedBasement', 'general', has('heated-basement')],
    ['unheatedSpace', 'general', has('unheated-basement') || has('crawl-space')],
    ['groundSums', 'general', foundations.length > 1 || envelope.perimeterBridges || wave.isSouthern],
  ];
}

function energyNotes({ systems }: BalanceInput, energy: Energy | undefined): NoteRow[] {
  if (!systems || !energy) return [];
  const generators = [systems.heating, systems.cooling, systems.hotWater].flatMap((list) => list ?? []);
  return [
    ['twoPoint', 'general', generators.some(({ efficiency }) => typeof efficiency !== 'number')],
    ['coolingEnergy', 'general', energy.usesKwh.cooling || energy.usesKwh.dehumidification],
    ['hotWater', 'general', energy.usesKwh.hotWater],
    ['leftOut', 'default', systems.auxiliaryKwh === undefined || systems.hotWaterLossesKwh === undefined],
  ];
}

export function notesOf(building: Building, energy: Energy | undefined): BalanceNote[] {
  const { input } = building;
  const { climate, ventilation, internalGains: gains } = input;
  const coolingDays = climate.coolingDays?.length ?? 0;
  const rows: NoteRow[] = [
    ['method', 'second-hand', true],
    ['altitude', 'fitted', climate.stationAboveSiteM],
    ['sky', 'second-hand', !climate.skyC && climate.dewPointC && building.envelope.sky],
    ['noSky', 'default', !climate.skyC && !climate.dewPointC],
    ...groundNotes(building),
    ['excessExtract', 'second-hand', input.infiltration.excessExtractM3h],
    ['subsoil', 'second-hand', ventilation.subsoilEfficiency],
    ['night', 'second-hand', ventilation.summerNightAirChange && climate.summerSwingK !== undefined],
    ['defaultGains', 'default', gains.kind === 'default'],
    ['occupantGains', 'fitted', gains.kind === 'calculated' && input.occupants],
    ['applianceGains', 'general', gains.kind === 'calculated' && gains.appliances.length],
    ['splitMonth', 'fitted', coolingDays > 0],
    ['wholeMonth', 'default', coolingDays === 0],
    ['latent', 'fitted', climate.dewPointC],
    ['secondCoolingDay', 'general', coolingDays > 1],
    ...energyNotes(input, energy),
  ];
  return rows
    .filter(([, , isUsed]) => isUsed)
    .map(([id, basis]) => ({ id, basis, message: sayRequired(texts, `note.${id}`) }));
}

/** The outdoor humidity also decides when an enthalpy bypass opens, and when windows do at night. */
function needingHumidity({ ventilation }: BalanceInput): (keyof Figures)[] {
  if (ventilation.summerRecovery === 'enthalpy') return ['latentCoolingKwhM2', 'coolingLoadWM2', ...COOLING];
  return ventilation.summerNightAirChange
    ? ['latentCoolingKwhM2', ...COOLING]
    : ['latentCoolingKwhM2', 'coolingDemandKwhM2'];
}

export function gapsOf(input: BalanceInput, energy: Energy | undefined): BalanceGap[] {
  const { climate, occupants } = input;
  const lacking = END_USES.filter((use) => energy && use !== 'auxiliary' && energy.usesKwh[use] === undefined);
  const rows: [id: string, affects: (keyof Figures)[], isMissing: unknown][] = [
    ['dewPoint', needingHumidity(input), !climate.dewPointC],
    ['swing', COOLING, input.ventilation.summerNightAirChange && climate.summerSwingK === undefined],
    ['heatingDay', ['heatingLoadWM2'], !climate.heatingDays?.length],
    ['coolingDay', ['coolingLoadWM2'], !climate.coolingDays?.length],
    [
      'occupantGains',
      ['heatingDemandKwhM2', 'coolingLoadWM2', ...COOLING],
      input.internalGains.kind === 'calculated' && occupants === undefined,
    ],
    ['systems', ENERGY, !energy],
    ...lacking.map((use): (typeof rows)[number] => [use, ENERGY, true]),
    ['sourceFactors', SOURCE, energy && energy.sourceKwh === undefined],
    ['occupants', ['sourceEnergyKwhPerson'], energy && !occupants],
  ];
  return rows
    .filter(([, , isMissing]) => isMissing)
    .map(([id, affects]) => ({ id, affects, message: sayRequired(texts, `missing.${id}`) }));
}
