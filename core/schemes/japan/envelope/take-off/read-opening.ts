import { exact, product, ratio, type Exact } from '../../../../base/exact.ts';
import type { Trace } from '../../../../review/trace.ts';
import { isFed } from '../../../../review/window-feeds/fields.ts';
import { noteOnce } from '../../../../review/windows/read.ts';
import { site } from '../../common/fields.ts';
import { bySeason, type Compass, type Seasonal } from '../method/exposure.ts';
import { NO_SUN, opaqueEta } from '../method/indices.ts';
import { areaMean, attachedU, doubleWindowEta, doubleWindowU, type Attachment } from '../method/openings.ts';
import { shadingFactors, type Shading } from '../method/shading.ts';
import { needWindowType } from '../products/read.ts';
import { envelopeTexts as texts } from '../texts.ts';
import {
  computedWindow,
  hasSidelights,
  hasType,
  isDouble,
  isMostlyGlazed,
  isWindow,
  opening,
  openings,
} from './opening.fields.ts';
import { needComputedUnit } from './read-computed.ts';
import { follow, lackBetter, needExposure, readSurface, type Row } from './row.ts';

/** The whole unit. `u` is before any attachment; `eta` is ηd, where it gains sun as a window. */
interface Unit {
  u: Exact;
  eta: Exact;
  /** Where the heating season has an ηd of its own. */
  etaHeating?: Exact;
  panes?: number;
}

export interface OpeningRow extends Row {
  etaD?: Exact;
  f?: Seasonal<Exact>;
}

function needTypedUnit(trace: Trace, wantsEta: boolean): Unit | undefined {
  const u = trace.need(opening.u);
  const eta = wantsEta ? trace.need(opening.eta) : 0;
  return u === undefined || eta === undefined ? undefined : { u: exact(u), eta: exact(eta) };
}

/** Which figure a row takes, where it has a computed window and a typed figure too. */
type First = 'computed' | 'typed';

function needFedUnit(trace: Trace, attachment: Attachment, wantsEta: boolean, first: First): Unit | undefined {
  // A computed η is that of the bare window, so one behind shoji or a blind has to be typed.
  const isScreened = wantsEta && (attachment === 'shoji' || attachment === 'blind');
  const unit = needComputedUnit(trace, wantsEta && !isScreened);
  const eta = isScreened || (first === 'typed' && wantsEta) ? trace.optional(opening.eta) : undefined;
  if (isScreened && eta === undefined) {
    lackBetter(trace, openings, opening.eta, texts.say('lack.screenedEta'));
    return undefined;
  }
  if (!unit) return undefined;
  if (isScreened) noteOnce(trace, 'information', texts.say('note.screenedEta'));
  const u = first === 'typed' ? trace.optional(opening.u) : undefined;
  const gain =
    eta === undefined && unit.eta ? { eta: unit.eta.cooling, etaHeating: unit.eta.heating } : { eta: exact(eta ?? 0) };
  return { u: u === undefined ? unit.u : exact(u), ...gain };
}

function needListedUnit(trace: Trace, attachment: Attachment): Unit | undefined {
  const typeAt = (reference: typeof opening.type, ...screens: ('shoji' | 'blind')[]) => {
    const there = follow(trace, openings, reference);
    return (
      there &&
      needWindowType(
        there,
        screens.find((screen) => screen === attachment),
      )
    );
  };
  if (!isDouble(trace.facts)) return typeAt(opening.type, 'shoji', 'blind');
  const outer = typeAt(opening.type, 'blind');
  const inner = typeAt(opening.inner, 'shoji');
  const area = trace.need(opening.area);
  if (!outer || !inner || area === undefined) return undefined;
  const u = doubleWindowU(outer.u, inner.u, ratio(area, trace.optional(opening.innerArea) ?? area));
  return { u, eta: doubleWindowEta(outer, inner), panes: outer.panes + inner.panes };
}

function needSidelitUnit(trace: Trace, attachment: Attachment, wantsEta: boolean): Unit | undefined {
  const typed = needTypedUnit(trace, wantsEta);
  const given = trace.needAll({ area: opening.area, glazed: opening.glazedArea, u: opening.glazedU });
  if (!typed || !given) return undefined;
  if (given.glazed >= given.area) {
    lackBetter(trace, openings, opening.glazedArea, texts.say('lack.glazedArea'));
    return undefined;
  }
  if (2 * given.glazed === given.area) trace.note('own-reading', texts.say('note.tie'));
  const share = ratio(given.glazed, given.area);
  const leafEta = opaqueEta(attachedU(typed.u, attachment)).cooling;
  return { u: areaMean(typed.u, exact(given.u), share), eta: areaMean(leafEta, typed.eta, share) };
}

function needShading(trace: Trace, listedPanes: number | undefined): Shading | undefined {
  const method = trace.need(opening.shading);
  if (method === undefined || method === 'fixed') return method && { method };
  if (method === 'detailed') {
    const panes = hasType(trace.facts) ? listedPanes : trace.need(opening.panes);
    const { shade } = readSurface(trace, opening);
    return panes === undefined ? undefined : { method, panes, shade: bySeason((season) => shade?.[season] ?? 1) };
  }
  const sizes = { y1Mm: opening.y1, y2Mm: opening.y2, projectionMm: opening.projection };
  // A schedule gives every window's height, whether or not it has an overhang.
  if ([opening.y1, opening.projection].every((size) => trace.facts.get(size) === undefined)) return { method };
  const overhang = trace.needAll(sizes);
  return overhang && { method, overhang };
}

function needFactors(trace: Trace, facing: Compass | 'top', panes: number | undefined): Seasonal<Exact> | undefined {
  const region = trace.need(site.region);
  const shading = needShading(trace, panes);
  if (!region || !shading) return undefined;
  const factors = shadingFactors(region, facing, shading);
  if (!factors) lackBetter(trace, openings, opening.shading, texts.say('lack.skylight'));
  return factors;
}

export function needOpening(trace: Trace, first: First = 'computed'): OpeningRow | undefined {
  const { facts } = trace;
  const size = trace.need(opening.area);
  const exposure = needExposure(trace, opening.adjacent);
  const facing = exposure?.isOutdoors ? trace.need(opening.facing) : 'none';
  const sunlit = facing === 'none' || facing === 'bottom' ? undefined : facing;
  const attachment = trace.optional(opening.attachment) ?? 'none';
  const isGlazed = sunlit !== undefined && isMostlyGlazed(facts);
  const unit = hasType(facts)
    ? needListedUnit(trace, attachment)
    : hasSidelights(facts)
      ? needSidelitUnit(trace, attachment, isGlazed)
      : isFed(facts, computedWindow)
        ? needFedUnit(trace, attachment, isGlazed, first)
        : needTypedUnit(trace, isGlazed);
  const f = isGlazed ? needFactors(trace, sunlit, unit?.panes) : undefined;
  if (size === undefined || !exposure || !facing || !unit) return undefined;

  const transmittance = attachedU(unit.u, attachment);
  const row = { group: isWindow(facts) ? 'window' : 'door', size, transmittance, h: exposure.h } as const;
  if (!sunlit) return { ...row, ...NO_SUN };
  if (!isGlazed) return { ...row, facings: [sunlit], eta: opaqueEta(transmittance, readSurface(trace, opening)) };
  const etaD = { cooling: unit.eta, heating: unit.etaHeating ?? unit.eta };
  return (
    f && { ...row, facings: [sunlit], eta: bySeason((season) => product(etaD[season], f[season])), etaD: unit.eta, f }
  );
}
