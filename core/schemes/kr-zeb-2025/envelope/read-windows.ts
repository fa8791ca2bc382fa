import type { Trace } from '../../../review/trace.ts';
import { site } from './fields.ts';
import type { LegalSun } from './legal-sun.ts';
import { allOrNone, isTaken, needChoiceOr, needEvery, once } from './reading.ts';
import { opticsOf } from './sun.ts';
import { legalGlazing, legalGlazings, shading, windowType as type, windowTypes } from './window-fields.ts';
import type { Shading, WindowParts, WindowType } from './window-input.ts';
import { partsAreaM2, windowUOf } from './window-u.ts';

function needFrame(trace: Trace): Pick<WindowParts, 'frameU' | 'edgePsi'> | undefined {
  if (trace.optional(type.frameBy) !== 'section') return trace.needAll({ frameU: type.frameU, edgePsi: type.edgePsi });
  const widths = { frameWidthM: type.frameWidth, infillWidthM: type.infillWidth };
  const frameU = trace.needAll({ couplingWmK: type.frameCoupling, ...widths, panelUWm2K: type.infillU });
  const edgePsi = trace.needAll({ couplingWmK: type.edgeCoupling, ...widths });
  return frameU && edgePsi && { frameU, edgePsi };
}

function needParts(trace: Trace): WindowParts | undefined {
  const sizes = trace.needAll({
    glassAreaM2: type.glassArea,
    frameAreaM2: type.frameArea,
    edgeLengthM: type.edgeLength,
  });
  const isOwnGlass = trace.optional(type.glazing) === 'typed';
  const glassUWm2K = isOwnGlass ? trace.need(type.glassU) : trace.optional(type.glassU);
  const frame = needFrame(trace);
  const panel = trace.optional(type.panel)
    ? trace.needAll({
        areaM2: type.panelArea,
        uWm2K: type.panelU,
        edgeLengthM: type.panelEdgeLength,
        psiWmK: type.panelPsi,
      })
    : null;
  if (!sizes || !frame || panel === undefined || (isOwnGlass && glassUWm2K === undefined)) return undefined;
  return { ...sizes, glassUWm2K, ...frame, panel: panel ?? undefined };
}

function needInstalled(trace: Trace, u: WindowType['u'] | undefined): WindowType['installed'] {
  const line = trace.needAll({ psiWmK: type.installPsi, lengthM: type.installLength });
  const points = allOrNone(trace, { chiWK: type.installChi, count: type.installCount });
  const partsM2 = typeof u === 'object' ? partsAreaM2(u) : undefined;
  const windowAreaM2 = trace.facts.shows(type.windowArea) ? trace.need(type.windowArea) : partsM2;
  if (!line || points === undefined || windowAreaM2 === undefined) return undefined;
  return { windowAreaM2, ...line, points: points ?? undefined };
}

function needBlind(trace: Trace): WindowType['blind'] | null {
  const control = trace.optional(type.control) ?? 'none';
  if (control === 'none') return null;
  const device = needChoiceOr(trace, type.blind, type.gTotal);
  return device === undefined ? undefined : { control, device };
}

/** At a window type. */
export const needWindowType = once((trace): WindowType | undefined => {
  const by = trace.need(type.by);
  const u = by === 'parts' ? needParts(trace) : by && trace.need(type.u);
  const glass = needChoiceOr(trace, type.glazing, type.g);
  const second = trace.optional(type.double)
    ? trace.needAll({ uWm2K: type.secondU, gapM2KW: type.gapResistance })
    : null;
  const installed = trace.optional(type.installed) ? needInstalled(trace, u) : null;
  const blind = needBlind(trace);
  if (u === undefined || glass === undefined || [second, installed, blind].includes(undefined)) return undefined;
  const read: WindowType = {
    u,
    second: second ?? undefined,
    installed: installed ?? undefined,
    glass,
    glassShare: trace.optional(type.glassShare),
    incidenceFactor: trace.optional(type.incidence),
    dirtFactor: trace.optional(type.dirt),
    blind: blind ?? undefined,
  };
  const taken = [
    isTaken(trace, windowTypes, type.by, () => windowUOf(read)),
    isTaken(trace, windowTypes, type.blind, () => opticsOf(read)),
  ];
  return taken.includes(false) ? undefined : { name: trace.facts.get(type.name), ...read };
});

function needGeometry(trace: Trace): Shading | undefined {
  const size = trace.needAll({ heightM: shading.height, widthM: shading.width });
  const overhang = allOrNone(trace, { depthM: shading.overhangDepth, gapM: shading.overhangGap });
  const fin = allOrNone(trace, { depthM: shading.finDepth, gapM: shading.finGap });
  const obstacle = allOrNone(trace, { heightM: shading.obstacleHeight, distanceM: shading.obstacleDistance });
  const [winter, summer] = (['winter', 'summer'] as const).map((season) =>
    trace.needAll({
      altitudeDeg: shading[`${season}Altitude`],
      azimuthDeg: shading[`${season}Azimuth`],
      directShare: shading[`${season}Direct`],
    }),
  );
  if (!size || !winter || !summer || [overhang, fin, obstacle].includes(undefined)) return undefined;
  return {
    by: 'geometry',
    ...size,
    overhang: overhang ?? undefined,
    fin: fin ?? undefined,
    obstacle: obstacle ?? undefined,
    winter,
    summer,
  };
}

/** At a shading. */
export const needShading = once((trace): Shading | undefined => {
  const by = trace.need(shading.by);
  if (by === 'geometry') return needGeometry(trace);
  if (by === 'typed') {
    const factors = trace.needAll({ winter: shading.winter, summer: shading.summer });
    return factors && { by, ...factors };
  }
  if (by !== 'angles') return by && { by };
  const angles = trace.needAll({ horizonDeg: shading.horizon, overhangDeg: shading.overhang, finDeg: shading.fin });
  return angles && { by, ...angles };
});

export function needLegalSun(trace: Trace): LegalSun | undefined {
  const envelopeM2 = trace.need(site.legalEnvelope);
  const glazings = needEvery(trace, legalGlazings, trace.needList(legalGlazings), (at) => {
    const { facade, area, irradiance, g, overhang, fin, blind } = legalGlazing;
    const typed = at.needAll({ facade, areaM2: area, irradianceWm2: irradiance, g });
    return (
      typed && { ...typed, overhangRatio: at.optional(overhang), finRatio: at.optional(fin), blind: at.optional(blind) }
    );
  });
  return envelopeM2 !== undefined && glazings?.length ? { envelopeM2, glazings } : undefined;
}
