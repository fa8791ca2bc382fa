import { quantity } from '../../../base/quantity.ts';
import { inputKey, type Component, type WindowType } from '../../../review/energy-models/model/index.ts';
import { fault, query, reading, type Audit } from './audit.ts';
import { envelopeTexts as texts } from './envelope.texts.ts';
import { checkFraming } from './framing.ts';
import { componentsToAir, windowsOf } from './parts.ts';
import { inGroup, inItem, nameOf, type Place } from './places.ts';
import { meetsPrinted, printed, shownBeside } from './printed.ts';
import type { AuditSection } from './rule.ts';
import { auditTexts } from './texts.ts';

const RADIATION_INPUTS = ['absorptance', 'emissivity', 'shadingFactor'] as const;
const SIDES = ['left', 'right', 'top', 'bottom'] as const;
const OWN_PSI = ['psiInstallLeft', 'psiInstallRight', 'psiInstallTop', 'psiInstallBottom'] as const;
const psi = (value: number) => printed(value, 'Btu/h/ft/F', 3);
const INSTALL_PSI = { usual: psi(0.03), midWall: psi(0.02), lowest: psi(0.015) };
/** What the derating leaves of a blind that lets nothing through. */
const LEAST_BLIND_FACTOR = { outside: printed(0.3, 'none', 1), inside: printed(0.6, 'none', 1) };

function checkRadiation(audit: Audit): void {
  const surfaces = componentsToAir(audit.model, 'opaque');
  audit.need('opaque', surfaces[0]);
  for (const surface of surfaces) {
    const blank = RADIATION_INPUTS.filter((member) => surface[member] === undefined);
    if (blank.length === 0) continue;
    const inputs = blank.map((member) => texts.say(`radiation.${member}`));
    audit.raise(fault('blank'), inItem('components', surface, ...blank), texts.say('radiation.value', { inputs }));
  }
}

function needTypes(audit: Audit, windows: readonly Component[]): Set<WindowType> {
  const byId = new Map(audit.model.windowTypes.map((one) => [one.id, one]));
  return new Set(
    windows.flatMap(
      (one) => audit.need('windowType', byId.get(one.windowTypeId ?? ''), inItem('components', one)) ?? [],
    ),
  );
}

function checkWindowDetail(audit: Audit): void {
  for (const type of needTypes(audit, windowsOf(audit))) {
    if (audit.need('detailed', type.isDetailed, inItem('windowTypes', type)) !== false) continue;
    audit.raise(fault('whole'), inItem('windowTypes', type), texts.say('window-detail.value'));
  }
}

/** The lowest of the four sides decides. */
function checkInstallPsi(audit: Audit, place: Place, sides: readonly (number | undefined)[]): void {
  const known = sides.flatMap((side) => audit.need('psiInstall', side, place) ?? []);
  if (known.length === 0) return;
  const least = reading('psiInstall', place, Math.min(...known), 'W/mK');
  const { usual, midWall, lowest } = INSTALL_PSI;
  const needsTherm = !meetsPrinted(quantity(Math.min(...known), least.unit), '>=', lowest);
  audit.expect(
    least,
    '>=',
    needsTherm ? lowest : usual,
    needsTherm ? query('therm') : query('detail', { midWall, lowest }),
  );
}

function checkInstall(audit: Audit): void {
  const { own = [], typed = [] } = Object.groupBy(windowsOf(audit), ({ usesTypePsiInstall }) =>
    usesTypePsiInstall === false ? 'own' : 'typed',
  );
  for (const type of needTypes(audit, typed)) {
    const inputs = SIDES.map((side) => inputKey('windowTypes', type.id, side, 'psiInstall'));
    const sides = SIDES.map((side) => type[side].psiInstall);
    checkInstallPsi(audit, { name: nameOf(type), inputs }, sides);
  }
  for (const window of own) {
    const sides = OWN_PSI.map((member) => window[member]);
    checkInstallPsi(audit, inItem('components', window, ...OWN_PSI, 'usesTypePsiInstall'), sides);
  }
}

function checkReveals(audit: Audit): void {
  for (const window of windowsOf(audit)) {
    const place = inItem('components', window, 'revealDepthM', 'revealDistanceM');
    const { revealDepthM } = window;
    if (revealDepthM === undefined) audit.raise(fault('blank'), place, auditTexts.say('notEntered'));
    else if (revealDepthM <= 0) audit.raise(query('zero'), place, quantity(1000 * revealDepthM, 'mm', 0));
  }
}

function checkBlinds(audit: Audit): void {
  const { outside, inside } = LEAST_BLIND_FACTOR;
  const usedIds = new Set(componentsToAir(audit.model, 'transparent').flatMap(({ blindId }) => blindId ?? []));
  if (usedIds.size === 0) audit.doesNotApply(texts.say('blinds.none'));
  for (const id of usedIds) {
    const blind = audit.model.blinds.find((one) => one.id === id);
    const place = inItem('blinds', blind ?? { id }, 'reductionFactor');
    const factor = reading('blindFactor', place, blind?.reductionFactor, 'none');
    audit.expect(factor, '>=', outside, query('low', LEAST_BLIND_FACTOR));
    if (!blind || factor.value === undefined) continue;
    const value = shownBeside(inside, quantity(factor.value, 'none'));
    if (meetsPrinted(value, '>=', outside) && !audit.holds(value, '>=', inside)) {
      audit.lack(texts.say('blinds.position', { name: nameOf(blind), value }));
    }
  }
}

function checkShading(audit: Audit): void {
  if (windowsOf(audit).length === 0) return;
  if (audit.need('monthlyShading', audit.model.building.usesMonthlyShading) !== false) return;
  audit.raise(query('off'), inGroup('building', 'usesMonthlyShading'), auditTexts.say('off'));
}

export const envelopeSection: AuditSection = {
  texts,
  rules: [
    { number: 20, id: 'framing', clauses: ['6.5.1'], check: checkFraming },
    { number: 21, id: 'radiation', clauses: ['6.5.1'], check: checkRadiation },
    { number: 22, id: 'window-detail', clauses: ['6.5.2'], check: checkWindowDetail },
    { number: 23, id: 'install', clauses: ['6.1.4', '6.5.2'], check: checkInstall },
    { number: 24, id: 'reveal', clauses: ['6.5.3.1'], check: checkReveals },
    { number: 25, id: 'blinds', clauses: ['6.5.3.2', 'N-8'], check: checkBlinds },
    { number: 26, id: 'shading', clauses: ['6.5.3.5'], check: checkShading },
  ],
};
