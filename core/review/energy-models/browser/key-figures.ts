import { inputKey, type EnergyModel } from '../model/index.ts';
import { takeOff } from '../take-off/index.ts';
import { valueAt } from './inputs.ts';
import { figure, tableOf, type Cell, type ModelTable } from './table.ts';
import { browserTexts as texts, type BrowserKey } from './texts.ts';

export function keyFiguresTable(model: EnergyModel): ModelTable {
  const taken = takeOff(model);
  const { areas, flows, floorAreaM2 } = taken;
  const input = (...path: string[]) => valueAt(model, inputKey(...path));
  const figures: [BrowserKey, Cell][] = [
    ['criteria', input('targets', 'criteria')],
    ['floorArea', figure(floorAreaM2, 'm2')],
    ['netVolume', figure(taken.netVolumeM3, 'm3')],
    ['grossVolume', figure(taken.grossVolumeM3, 'm3')],
    ['envelopeArea', figure(areas.envelopeM2 || undefined, 'm2')],
    ['formFactor', figure(floorAreaM2 && areas.envelopeM2 ? areas.envelopeM2 / floorAreaM2 : undefined, 'none', 2)],
    ['adiabaticArea', figure(areas.adiabaticM2 || undefined, 'm2')],
    ['shadeArea', figure(areas.shadeM2 || undefined, 'm2')],
    ['bridges', figure(model.source.kind === 'wufi' ? model.bridges.length : undefined, 'count')],
    ['dwellings', input('building', 'units')],
    ['bedrooms', figure(taken.bedrooms, 'count')],
    ['occupants', figure(taken.occupants, 'none', 1)],
    ['q50', figure(taken.q50M3hM2, 'm3/h/m2')],
    ['n50', figure(taken.n50, '1/h', 2)],
    ['designSupply', figure(flows.designSupplyM3h || undefined, 'm3/h')],
    ['meanSupply', figure(flows.supplyM3h || undefined, 'm3/h')],
    ['rotation', figure(taken.rotationDeg || undefined, 'degrees')],
    ['targetHeatingDemand', input('targets', 'heatingDemandKwhM2')],
    ['targetCoolingDemand', input('targets', 'coolingDemandKwhM2')],
    ['targetHeatingLoad', input('targets', 'heatingLoadWM2')],
    ['targetCoolingLoad', input('targets', 'coolingLoadWM2')],
  ];
  const rows = figures.flatMap(([id, value]) => (value === undefined ? [] : { id, cells: [texts.say(id), value] }));
  return tableOf('keyFigures', ['figure', 'value'], rows);
}

export function resultsTable({ results }: EnergyModel): ModelTable {
  const rows = results.map(({ id, label, name, cell, value, unit }) => ({
    id,
    cells: [
      label ?? id,
      name ?? texts.say('noLabel'),
      cell,
      figure(value, unit, id === 'occupants' ? 1 : undefined) ?? texts.say('blank'),
    ],
  }));
  return tableOf('results', ['result', 'rowLabel', 'cell', 'value'], rows, 'results.help');
}
