import type { BalanceBridge, BalanceInput, BalanceSurface, BalanceWindow } from './input.ts';
import { irradiationOf } from './irradiation.ts';
import { byMonth, inMonth, sum } from './series.ts';
import { weatherOf, type Spell, type Weather } from './weather.ts';

const DIRT = 0.95;
const OBLIQUE = { heating: 0.85, cooling: 0.9 };
const OUTER_RESISTANCE = 0.04;

type Mode = keyof typeof OBLIQUE;

export interface SunnySpell extends Spell {
  windowSolarW: number;
  unshadedSolarW: number;
  opaqueSolarW: number;
}

/** All that does not depend on the air change, so that a what-if need not work it out again. In W/K. */
export interface Envelope {
  opaque: number;
  windows: number;
  bridges: number;
  ground: number;
  perimeterBridges: number;
  sky: number;
  skyCorrection: number;
  months: SunnySpell[];
  coolingSpells: SunnySpell[];
  heatingDays: SunnySpell[];
  coolingDays: SunnySpell[];
}

/** The areas that face one way, reduced to those of perfect collectors. */
interface Aperture {
  tiltDeg: number;
  azimuthDeg: number;
  opaqueM2: number;
  unshadedM2: number;
  shadedM2: Record<Mode, number[]>;
}

function radiativeBalance({ areaM2, uValue, tiltDeg, emissivity, absorptance, shading = 1 }: BalanceSurface) {
  if (emissivity === undefined && absorptance === undefined) return undefined;
  const radiant = 5 * (emissivity ?? 0);
  const total = 15 + radiant;
  const toSky = (radiant * shading * (1 + Math.cos((tiltDeg * Math.PI) / 180))) / 2;
  const damping = 1 + total * (1 / uValue - OUTER_RESISTANCE);
  return {
    sky: (areaM2 * toSky) / damping,
    correction: areaM2 * ((total - toSky) / damping - uValue),
    apertureM2: (areaM2 * (absorptance ?? 0) * shading) / damping,
  };
}

function shadingOf(window: BalanceWindow, mode: Mode, month: number, override: BalanceInput['shadingOverride']) {
  const given = override?.[mode] ?? (mode === 'heating' ? window.shadingHeating : window.shadingCooling);
  const blinds = mode === 'cooling' ? (window.blinds ?? 1) : 1;
  return blinds * (typeof given === 'number' ? given : inMonth(given, month));
}

function radiativeSums(input: BalanceInput, weather: Weather) {
  const byFacing = new Map<string, Aperture>();
  const apertureOf = ({ tiltDeg, azimuthDeg }: BalanceSurface | BalanceWindow) => {
    const key = `${tiltDeg} ${azimuthDeg}`;
    const aperture = byFacing.get(key) ?? {
      tiltDeg,
      azimuthDeg,
      opaqueM2: 0,
      unshadedM2: 0,
      shadedM2: { heating: byMonth(() => 0), cooling: byMonth(() => 0) },
    };
    byFacing.set(key, aperture);
    return aperture;
  };
  let sky = 0;
  let skyCorrection = 0;
  for (const surface of input.surfaces) {
    const radiative = weather.hasSky && surface.boundary === 'air' && radiativeBalance(surface);
    if (!radiative) continue;
    sky += radiative.sky;
    skyCorrection += radiative.correction;
    apertureOf(surface).opaqueM2 += radiative.apertureM2;
  }
  for (const window of input.windows) {
    const aperture = apertureOf(window);
    const clearM2 = window.glassAreaM2 * window.gValue * DIRT;
    aperture.unshadedM2 += clearM2;
    for (const mode of ['heating', 'cooling'] as const) {
      aperture.shadedM2[mode] = aperture.shadedM2[mode].map(
        (areaM2, month) => areaM2 + clearM2 * shadingOf(window, mode, month, input.shadingOverride),
      );
    }
  }
  return { sky, skyCorrection, apertures: [...byFacing.values()] };
}

function inSun(spell: Spell, mode: Mode, apertures: readonly Aperture[]): SunnySpell {
  const on = irradiationOf(spell.radiationWM2);
  const sunny = { ...spell, windowSolarW: 0, unshadedSolarW: 0, opaqueSolarW: 0 };
  for (const { tiltDeg, azimuthDeg, opaqueM2, unshadedM2, shadedM2 } of apertures) {
    const sunWM2 = on(tiltDeg, azimuthDeg);
    sunny.opaqueSolarW += sunWM2 * opaqueM2;
    sunny.unshadedSolarW += sunWM2 * OBLIQUE[mode] * unshadedM2;
    sunny.windowSolarW += sunWM2 * OBLIQUE[mode] * inMonth(shadedM2[mode], spell.month);
  }
  return sunny;
}

export function envelopeOf(input: BalanceInput): Envelope {
  const weather = weatherOf(input.climate);
  const { sky, skyCorrection, apertures } = radiativeSums(input, weather);
  const through = (parts: readonly (BalanceSurface | BalanceWindow)[]) =>
    sum(parts.map(({ areaM2, uValue, reduction = 1 }) => areaM2 * uValue * reduction));
  const along = (kind: BalanceBridge['kind']) =>
    sum(input.bridges.filter((bridge) => bridge.kind === kind).map(({ lengthM, psi }) => lengthM * psi));
  const sunlit = (spells: readonly Spell[], mode: Mode) => spells.map((spell) => inSun(spell, mode, apertures));
  return {
    opaque: through(input.surfaces.filter(({ boundary }) => boundary !== 'ground')),
    windows: through(input.windows),
    bridges: along('ambient'),
    ground:
      through(input.surfaces.filter(({ boundary }) => boundary === 'ground')) + along('perimeter') + along('slab'),
    perimeterBridges: along('perimeter'),
    sky,
    skyCorrection,
    months: sunlit(weather.months, 'heating'),
    coolingSpells: sunlit(weather.coolingSpells, 'cooling'),
    heatingDays: sunlit(weather.heatingDays, 'heating'),
    coolingDays: sunlit(weather.coolingDays, 'cooling'),
  };
}

export function withoutShading(envelope: Envelope): Envelope {
  const open = (spells: readonly SunnySpell[]) =>
    spells.map((spell) => ({ ...spell, windowSolarW: spell.unshadedSolarW }));
  const { months, coolingSpells, heatingDays, coolingDays } = envelope;
  return {
    ...envelope,
    months: open(months),
    coolingSpells: open(coolingSpells),
    heatingDays: open(heatingDays),
    coolingDays: open(coolingDays),
  };
}
