import type { Param } from '../../../base/messages.ts';
import { inputKey, type Assembly, type EnergyModel, type Layer } from '../model/index.ts';
import { carriesHeat, takeOff, type Face, type Surface, type Window } from '../take-off/index.ts';
import { linksOf } from '../take-off/links.ts';
import { total } from '../take-off/vectors.ts';
import { facingOf } from './orientation.ts';
import { figure, tableOf, type ModelTable, type TableRow } from './table.ts';
import { browserTexts as texts } from './texts.ts';

export const nameOf = (item: { id: string; name?: string | undefined } | undefined) => item && (item.name ?? item.id);
export const nameBoundary = ({ boundary }: Face) => texts.say(`boundary.${boundary}`);

export function nameFace({ name, polygonId }: Face): Param {
  return polygonId === undefined ? name : texts.say('polygon', { name, polygonId });
}

export function facesOf(model: EnergyModel): (Surface & Window)[] {
  const { surfaces, windows } = takeOff(model);
  const faces = [...surfaces, ...windows];
  return [...faces.filter(carriesHeat), ...faces.filter((face) => !carriesHeat(face))];
}

export function constructionOf(model: EnergyModel, face: Surface & Window): Param | undefined {
  const links = linksOf(model);
  if (face.isOpening) return texts.say('opening');
  return nameOf(links.assembly(face.assemblyId) ?? links.windowType(face.windowTypeId));
}

const areaOf = (faces: readonly Face[]) => total(faces, ({ areaM2 }) => areaM2);

/** Weighted by area. None if any face lacks its own, since the rest would understate it. */
function meanU(faces: readonly Face[]) {
  const isKnown = areaOf(faces) > 0 && faces.every(({ u }) => u !== undefined);
  return isKnown ? figure(total(faces, ({ u = 0, areaM2 }) => u * areaM2) / areaOf(faces), 'W/m2K') : undefined;
}

/** One row for each polygon, under its face's id. */
export function surfacesTable(model: EnergyModel): ModelTable {
  const rows = facesOf(model).map((face) => ({
    id: face.id,
    cells: [
      nameFace(face),
      nameBoundary(face),
      texts.say(`facing.${facingOf(face)}`),
      figure(face.areaM2, 'm2'),
      figure(face.u, 'W/m2K'),
    ],
  }));
  return tableOf('surfaces', ['surface', 'boundary', 'facing', 'netArea', 'u'], rows);
}

export function componentsTable(model: EnergyModel): ModelTable {
  const rows = [...Map.groupBy(facesOf(model), ({ componentId }) => componentId)].flatMap(([id, faces]) =>
    faces.slice(0, 1).map((face) => ({
      id: inputKey('components', id),
      cells: [
        face.name,
        nameBoundary(face),
        constructionOf(model, face),
        figure(faces.length, 'count'),
        figure(areaOf(faces), 'm2'),
        meanU(faces),
      ],
    })),
  );
  return tableOf('components', ['name', 'boundary', 'construction', 'surfaces', 'netArea', 'meanU'], rows);
}

function layerRow(assembly: Assembly, layer: Layer): TableRow {
  const { framing, name = layer.id } = layer;
  const share = figure(framing?.share === undefined ? undefined : 100 * framing.share, 'percent');
  return {
    id: inputKey('assemblies', assembly.id, 'layers', layer.id),
    cells: [
      share ? texts.say('framed', { name, share, materials: framing?.materials ?? '–' }) : name,
      figure(layer.thicknessM === undefined ? undefined : 1000 * layer.thicknessM, 'mm'),
      figure(layer.conductivity, 'W/mK'),
    ],
  };
}

/** Those in use, each over its layers. */
export function assembliesTable(model: EnergyModel): ModelTable {
  const users = Map.groupBy(takeOff(model).surfaces, ({ assemblyId }) => assemblyId);
  const rows = model.assemblies.flatMap((assembly) => {
    const faces = users.get(assembly.id);
    if (!faces) return [];
    const isWhole = assembly.layers.every(({ thicknessM }) => thicknessM !== undefined);
    const thickness = figure(isWhole ? 1000 * total(assembly.layers, ({ thicknessM }) => thicknessM) : undefined, 'mm');
    const u = meanU(faces);
    const resistance = u && figure(1 / u.value, 'm2K/W');
    const cells = [nameOf(assembly), thickness, undefined, figure(areaOf(faces), 'm2'), resistance, u];
    const layers = assembly.layers.map((layer) => layerRow(assembly, layer));
    return [{ id: inputKey('assemblies', assembly.id), cells, isStrong: true }, ...layers];
  });
  const heads = ['assembly', 'thickness', 'conductivity', 'netArea', 'r', 'u'] as const;
  return tableOf('assemblies', [...heads], rows, 'assemblies.help');
}

const SIDES = ['left', 'right', 'top', 'bottom'] as const;

/** Those in use. A frame that is alike all round takes one row. */
export function windowTypesTable(model: EnergyModel): ModelTable {
  const users = Map.groupBy(takeOff(model).windows, ({ windowTypeId }) => windowTypeId);
  const rows = model.windowTypes.flatMap((type): TableRow[] => {
    const faces = users.get(type.id);
    if (!faces) return [];
    const isDetailed = type.isDetailed !== false;
    const glass = [figure(type.gValue, 'none', 2), figure(isDetailed ? type.uGlass : undefined, 'W/m2K')];
    const frames = SIDES.map((side) => {
      const { widthM, uFrame, psiSpacer, psiInstall } = type[side];
      const width = figure(widthM === undefined ? undefined : 1000 * widthM, 'mm');
      return [width, figure(uFrame, 'W/m2K'), figure(psiSpacer, 'W/mK'), figure(psiInstall, 'W/mK')];
    });
    const isAlike = new Set(frames.map((frame) => JSON.stringify(frame))).size === 1;
    const id = inputKey('windowTypes', type.id);
    const cells = [nameOf(type), meanU(faces), ...glass];
    if (!isDetailed || isAlike) return [{ id, cells: [...cells, ...(isDetailed ? (frames[0] ?? []) : [])] }];
    const sides = SIDES.map((side, at) => ({
      id: `${id}/${side}`,
      cells: [texts.say(`side.${side}`), undefined, undefined, undefined, ...(frames[at] ?? [])],
    }));
    return [{ id, cells, isStrong: true }, ...sides];
  });
  const heads = ['name', 'meanU', 'g', 'uGlass', 'frameWidth', 'uFrame', 'psiSpacer', 'psiInstall'] as const;
  return tableOf('windowTypes', [...heads], rows, 'windowTypes.help');
}

export function windowsTable(model: EnergyModel): ModelTable {
  const rows = takeOff(model).windows.map((face) => ({
    id: face.id,
    cells: [
      nameFace(face),
      constructionOf(model, face),
      texts.say(`facing.${facingOf(face)}`),
      figure(face.widthM, 'm', 2),
      figure(face.heightM, 'm', 2),
      figure(face.areaM2, 'm2', 2),
      figure(face.u, 'W/m2K'),
      figure(face.g, 'none', 2),
    ],
  }));
  return tableOf('windows', ['name', 'type', 'facing', 'width', 'height', 'area', 'u', 'g'], rows);
}
