import type { Param } from '../../../base/messages.ts';
import { inputKey, type Assembly, type EnergyModel, type Layer } from '../model/index.ts';
import { carriesHeat, takeOff, type Face, type Surface, type Window } from '../take-off/index.ts';
import { linksOf } from '../take-off/links.ts';
import { total } from '../take-off/vectors.ts';
import { facingOf } from './orientation.ts';
import { figure, NOT_APPLICABLE, tableOf, type ModelTable, type TableRow } from './table.ts';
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
    const cells = [nameOf(assembly), thickness, NOT_APPLICABLE, figure(areaOf(faces), 'm2'), resistance, u];
    const layers = assembly.layers.map((layer) => layerRow(assembly, layer));
    return [{ id: inputKey('assemblies', assembly.id), cells, isStrong: true }, ...layers];
  });
  const heads = ['assembly', 'thickness', 'conductivity', 'netArea', 'r', 'u'] as const;
  return tableOf('assemblies', [...heads], rows, 'assemblies.help');
}

const SIDES = ['left', 'right', 'top', 'bottom'] as const;

/** Those in use. Sides whose frames are alike share a row. */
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
      const cells = [width, figure(uFrame, 'W/m2K'), figure(psiSpacer, 'W/mK'), figure(psiInstall, 'W/mK')];
      return { label: texts.say(`side.${side}`), cells };
    });
    const alike = [...Map.groupBy(frames, ({ cells }) => JSON.stringify(cells)).values()];
    const id = inputKey('windowTypes', type.id);
    const own = [nameOf(type), meanU(faces), ...glass];
    if (!isDetailed) return [{ id, cells: own, isStrong: true }];
    if (alike.length === 1) return [{ id, cells: [...own, ...(frames[0]?.cells ?? [])], isStrong: true }];
    const sides = alike.map((group, at) => ({
      id: `${id}/${at}`,
      cells: [group.map(({ label }) => label), ...own.slice(1).map(() => NOT_APPLICABLE), ...(group[0]?.cells ?? [])],
    }));
    return [{ id, cells: own, isStrong: true }, ...sides];
  });
  const heads = ['name', 'meanU', 'g', 'uGlass', 'frameWidth', 'uFrame', 'psiSpacer', 'psiInstall'] as const;
  return tableOf('windowTypes', [...heads], rows, 'windowTypes.help');
}

/** A schedule: windows of one component that are alike in size and facing share a row. */
export function windowsTable(model: EnergyModel): ModelTable {
  const alike = Map.groupBy(takeOff(model).windows, (face) =>
    JSON.stringify([
      face.componentId,
      facingOf(face),
      ...[face.widthM, face.heightM, face.u].map((one) => one?.toFixed(3)),
    ]),
  );
  const rows = [...alike.values()].flatMap((faces) =>
    faces.slice(0, 1).map((face) => ({
      id: face.id,
      cells: [
        face.name,
        constructionOf(model, face),
        texts.say(`facing.${facingOf(face)}`),
        figure(faces.length, 'count'),
        figure(face.widthM, 'm', 2),
        figure(face.heightM, 'm', 2),
        figure(areaOf(faces), 'm2', 2),
        meanU(faces),
        figure(face.g, 'none', 2),
      ],
    })),
  );
  return tableOf('windows', ['name', 'type', 'facing', 'quantity', 'width', 'height', 'totalArea', 'u', 'g'], rows);
}
