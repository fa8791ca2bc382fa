import { installedWindow, type FrameSide } from '../../../physics/balance/window-u.ts';
import type { Component, WindowType } from '../model/index.ts';
import type { Window } from './types.ts';

type Glazing = Pick<Window, 'u' | 'g' | 'glassAreaM2'>;
type Size = Pick<Window, 'areaM2' | 'widthM' | 'heightM'>;

function sideOf(given: WindowType['left'], ownInstallPsi: number | undefined): FrameSide | undefined {
  const { widthM, uFrame, psiSpacer = 0, psiInstall = 0 } = given;
  if (widthM === undefined || (widthM > 0 && uFrame === undefined)) return undefined;
  return { widthM, uValue: uFrame ?? 0, spacerPsi: psiSpacer, installPsi: ownInstallPsi ?? psiInstall };
}

function detailed(component: Component, type: WindowType, { areaM2, widthM, heightM }: Size): Glazing {
  const own: Partial<Component> = component.usesTypePsiInstall === false ? component : {};
  const left = sideOf(type.left, own.psiInstallLeft);
  const right = sideOf(type.right, own.psiInstallRight ?? own.psiInstallLeft);
  const top = sideOf(type.top, own.psiInstallTop ?? own.psiInstallLeft);
  const bottom = sideOf(type.bottom, own.psiInstallBottom ?? own.psiInstallLeft);
  if (!left || !right || !top || !bottom || !widthM || !heightM || type.uGlass === undefined) return { g: type.gValue };
  const sides = { left, right, top, bottom };
  const { uValue, glassAreaM2 } = installedWindow({ widthM, heightM, glassUValue: type.uGlass, sides });
  return { u: uValue, g: type.gValue, glassAreaM2: (glassAreaM2 * areaM2) / (widthM * heightM) };
}

/** The U of a window depends on its size, so it is worked out for each polygon. */
export function glazingOf(component: Component, type: WindowType | undefined, size: Size): Glazing {
  // A whole window's g already allows for its frame.
  if (!type) return { u: component.uValue, g: component.gValue, glassAreaM2: size.areaM2 };
  if (type.isDetailed ?? type.uGlass !== undefined) return detailed(component, type, size);
  const glassAreaM2 = type.glassShare === undefined ? undefined : type.glassShare * size.areaM2;
  return { u: type.uWindow, g: type.gValue, glassAreaM2 };
}
