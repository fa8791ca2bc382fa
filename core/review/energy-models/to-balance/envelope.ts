import { quantity } from '../../../base/quantity.ts';
import type { BalanceBridge, BalanceSurface, BalanceWindow } from '../../../physics/balance/input.ts';
import { carriesHeat, type Face, type Window } from '../take-off/index.ts';
import { isConditioned, linksOf } from '../take-off/links.ts';
import { total } from '../take-off/vectors.ts';
import type { Notes } from './notes.ts';
import { shadingOf } from './shading.ts';

const itemOf = ({ componentId, name }: Face) => ({ id: componentId, name });
const counts = (face: Face) => carriesHeat(face) && face.areaM2 > 0;

function uOf(notes: Notes, face: Face): number {
  if (face.u !== undefined) return face.u;
  const { missingU } = notes.overrides;
  if (missingU === undefined) notes.lack('u', 'why.absent', 'missingU', itemOf(face));
  else notes.assume('u', 'why.reviewer', 'reviewer', quantity(missingU, 'W/m2K'), itemOf(face));
  return missingU ?? 0;
}

function reductionOf(notes: Notes, face: Face): number | undefined {
  if (face.boundary !== 'attached') return undefined;
  const factor = face.reductionFactor ?? notes.typed('reductionFactor', 'none');
  if (factor === undefined) notes.assume('reductionFactor', 'why.asOutdoors', 'default', quantity(1, 'none', 2));
  return factor ?? 1;
}

/** The ways that a face looks, each with its share. One whose bearing is not given looks all four ways. */
function bearingsOf(notes: Notes, face: Face): { azimuthDeg: number; share: number }[] {
  const isLevel = face.tiltDeg < 1 || face.tiltDeg > 179;
  if (face.azimuthDeg !== undefined || isLevel || face.boundary !== 'air') {
    return [{ azimuthDeg: face.azimuthDeg ?? 0, share: 1 }];
  }
  notes.assume('bearing', 'why.allWays', 'default', undefined, itemOf(face));
  return [0, 90, 180, 270].map((azimuthDeg) => ({ azimuthDeg, share: 0.25 }));
}

function radiationOf(notes: Notes, face: Face): Partial<BalanceSurface> {
  const component = linksOf(notes.model).component(face.componentId);
  if (face.boundary !== 'air' || !component) return {};
  return {
    absorptance: notes.orDefault(component.absorptance, 'absorptance', quantity(0, 'none', 2), 'default', component),
    emissivity: notes.orDefault(component.emissivity, 'emissivity', quantity(0.9, 'none', 2)),
    shading: notes.orDefault(component.shadingFactor, 'opaqueShading', quantity(1, 'none', 2)),
  };
}

export function surfacesOf(notes: Notes): BalanceSurface[] {
  const { surfaces, windows } = notes.measured;
  const holesM2 = total(surfaces.filter(counts), ({ isOpening, areaM2 }) => (isOpening ? areaM2 : 0));
  if (holesM2 > 0) notes.assume('openings', 'why.notReproduced', 'default', quantity(holesM2, 'm2'));
  const buried = windows.filter(({ boundary }) => boundary === 'ground');
  return [...surfaces.filter(({ isOpening }) => !isOpening), ...buried].filter(counts).flatMap((face) => {
    const { name, tiltDeg } = face;
    const boundary = face.boundary === 'air' || face.boundary === 'ground' ? face.boundary : 'unheated';
    const common = {
      name,
      tiltDeg,
      uValue: uOf(notes, face),
      reduction: reductionOf(notes, face),
      ...radiationOf(notes, face),
    };
    return bearingsOf(notes, face).map(({ azimuthDeg, share }) => ({
      ...common,
      boundary,
      azimuthDeg,
      areaM2: face.areaM2 * share,
    }));
  });
}

/** The take-off counts a blank Ψ as 0, which flatters the window. */
function nameBlankPsi(notes: Notes, window: Window): void {
  const links = linksOf(notes.model);
  const [component, type] = [links.component(window.componentId), links.windowType(window.windowTypeId)];
  if (!type || !(type.isDetailed ?? type.uGlass !== undefined)) return;
  const hasOwn = component?.usesTypePsiInstall === false && component.psiInstallLeft !== undefined;
  const none = quantity(0, 'W/mK');
  for (const { psiSpacer, psiInstall } of [type.left, type.right, type.top, type.bottom]) {
    notes.orDefault(psiSpacer, 'psiSpacer', none, 'default', type);
    if (!hasOwn) notes.orDefault(psiInstall, 'psiInstall', none, 'default', type);
  }
}

export function windowsOf(notes: Notes, globalKwhM2?: readonly number[]): BalanceWindow[] {
  const windows = notes.measured.windows.filter((window) => counts(window) && window.boundary !== 'ground');
  const shadings = shadingOf(notes, windows, globalKwhM2);
  return windows.flatMap((window, at) => {
    const { name, tiltDeg, g: gValue = 0, glassAreaM2 = 0 } = window;
    if (window.g === undefined || window.glassAreaM2 === undefined)
      notes.lack('glass', 'why.absent', undefined, itemOf(window));
    if (window.isRectangle === false)
      notes.assume('windowShape', 'why.notRectangle', 'general-knowledge', undefined, itemOf(window));
    nameBlankPsi(notes, window);
    const shading = shadings[at] ?? { shadingHeating: 0, shadingCooling: 0 };
    const common = {
      name,
      tiltDeg,
      gValue,
      uValue: uOf(notes, window),
      reduction: reductionOf(notes, window),
      ...shading,
    };
    return bearingsOf(notes, window).map(({ azimuthDeg, share }) => ({
      ...common,
      azimuthDeg,
      areaM2: window.areaM2 * share,
      glassAreaM2: glassAreaM2 * share,
    }));
  });
}

export function bridgesOf(notes: Notes): BalanceBridge[] {
  return notes.model.bridges.flatMap((bridge) => {
    const { name, kind, lengthM, psi, zoneId } = bridge;
    if (!isConditioned(notes.model, zoneId)) return [];
    if (kind && lengthM !== undefined && psi !== undefined) return { name, kind, lengthM, psi };
    notes.assume('bridge', kind ? 'why.leftOut' : 'why.zoneBridge', 'default', undefined, bridge);
    return [];
  });
}
