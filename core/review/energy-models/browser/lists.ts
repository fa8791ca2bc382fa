import { inputKey, type Device, type EnergyModel } from '../model/index.ts';
import { takeOff } from '../take-off/index.ts';
import { nameOf } from './envelope.ts';
import { inputsUnder, valueAt } from './inputs.ts';
import { figure, tableOf, type Cell, type ModelTable } from './table.ts';
import type { BrowserKey } from './texts.ts';

type ListName = 'bridges' | 'foundations' | 'rooms' | 'ducts' | 'exhausts' | 'appliances' | 'devices';
type Item<List extends ListName> = EnergyModel[List][number];
/** A head, and the member that stands under it or what to work out. */
type Column<List extends ListName> = [BrowserKey, (keyof Item<List> & string) | ((item: Item<List>) => Cell)];

function listTable<List extends ListName>(
  model: EnergyModel,
  [list, title]: [List, BrowserKey],
  columns: Column<List>[],
  items: readonly Item<List>[] = model[list],
): ModelTable {
  const rows = items.map((item) => ({
    id: inputKey(list, item.id),
    cells: columns.map(([, from]) =>
      typeof from === 'string' ? valueAt(model, inputKey(list, item.id, from)) : from(item),
    ),
  }));
  return tableOf(
    title,
    columns.map(([head]) => head),
    rows,
  );
}

export const bridgesTable = (model: EnergyModel) =>
  listTable(
    model,
    ['bridges', 'bridges'],
    [
      ['name', nameOf],
      ['type', 'kind'],
      ['length', 'lengthM'],
      ['psi', 'psi'],
      [
        'psiLength',
        ({ psi, lengthM }) => figure(psi === undefined || lengthM === undefined ? undefined : psi * lengthM, 'W/K', 2),
      ],
    ],
  );

export const foundationsTable = (model: EnergyModel) =>
  listTable(
    model,
    ['foundations', 'foundations'],
    [
      ['name', nameOf],
      ['type', 'kind'],
      ['area', 'areaM2'],
      ['perimeter', 'perimeterM'],
      ['u', 'uSlab'],
      ['edgeInsulation', 'edgeInsulation'],
    ],
  );

export const roomsTable = (model: EnergyModel) =>
  listTable(
    model,
    ['rooms', 'rooms'],
    [
      ['name', nameOf],
      ['unit', 'deviceId'],
      ['pattern', 'patternId'],
      ['quantity', 'quantity'],
      ['area', 'areaM2'],
      ['supply', 'supplyM3h'],
      ['extract', 'extractM3h'],
    ],
  );

const isVentilation = ({ kind }: Device) => kind === 'ventilation';

export function unitsTable(model: EnergyModel): ModelTable {
  const flows = new Map(takeOff(model).flows.units.map((flow) => [flow.unitId, flow]));
  const columns: Column<'devices'>[] = [
    ['name', nameOf],
    ['heatRecovery', 'heatRecovery'],
    ['moistureRecovery', 'moistureRecovery'],
    ['fanPower', 'fanWhM3'],
    ['supply', ({ id }) => figure(flows.get(id)?.designSupplyM3h, 'm3/h')],
    ['extract', ({ id }) => figure(flows.get(id)?.designExtractM3h, 'm3/h')],
    ['meanFlow', ({ id }) => figure(flows.get(id)?.flowM3h, 'm3/h')],
  ];
  return listTable(model, ['devices', 'units'], columns, model.devices.filter(isVentilation));
}

export const ductsTable = (model: EnergyModel) =>
  listTable(
    model,
    ['ducts', 'ducts'],
    [
      ['name', nameOf],
      ['type', 'kind'],
      ['unit', 'deviceIds'],
      ['length', 'lengthM'],
      ['diameter', ({ shape, diameterMm }) => figure(shape === 'rectangular' ? undefined : diameterMm, 'mm')],
      ['width', ({ shape, widthMm }) => figure(shape === 'round' ? undefined : widthMm, 'mm')],
      ['height', ({ shape, heightMm }) => figure(shape === 'round' ? undefined : heightMm, 'mm')],
      ['insulation', 'insulationMm'],
      ['conductivity', 'conductivity'],
    ],
  );

export const exhaustsTable = (model: EnergyModel) =>
  listTable(
    model,
    ['exhausts', 'exhausts'],
    [
      ['name', nameOf],
      ['type', 'kind'],
      ['flow', 'flowM3h'],
      ['runTime', 'minutesPerYear'],
    ],
  );

export const appliancesTable = (model: EnergyModel) =>
  listTable(
    model,
    ['appliances', 'appliances'],
    [
      ['type', 'kind'],
      ['name', 'name'],
      ['scalesWith', 'scalesWith'],
      ['quantity', 'quantity'],
      ['energy', 'energyKwh'],
      ['per', 'energyPer'],
    ],
  );

/** Devices differ too much to share columns, so each lists the inputs that it has. */
export function devicesTable(model: EnergyModel): ModelTable {
  const rows = model.devices
    .filter((device) => !isVentilation(device))
    .flatMap((device) => {
      const id = inputKey('devices', device.id);
      const own = inputsUnder(model, id).filter(({ key }) => {
        const member = key.slice(id.length + 1);
        return !['name', 'kind', 'systemId'].includes(member) && Reflect.get(device, member) !== false;
      });
      return [
        { id, cells: [nameOf(device), valueAt(model, `${id}/kind`)], isStrong: true },
        ...own.map(({ key, label, value }) => ({ id: key, cells: [label, value] })),
      ];
    });
  return tableOf('devices', ['input', 'value'], rows, 'devices.help');
}
