import type { Component, Device, EnergyModel, Zone } from '../../../review/energy-models/model/index.ts';
import type { Audit } from './audit.ts';
import { auditTexts as texts } from './texts.ts';

// The parts of a model that several rules are about.

export const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

export const conditionedZones = ({ zones }: EnergyModel): Zone[] => zones.filter(({ kind }) => kind === 'conditioned');

/** A model without any cannot be checked. */
export function needZones(audit: Audit): Zone[] {
  const zones = conditionedZones(audit.model);
  audit.need('zones', zones[0]);
  return zones;
}

/** Between conditioned space and the outside air, whichever side was drawn as the inner one. */
export function componentsToAir(model: EnergyModel, kind: Component['kind']): Component[] {
  const attached = new Set(model.zones.filter((zone) => zone.kind === 'attached').map(({ id }) => id));
  const isConditioned = (side: Component['inner'], zoneId = '') => side === 'zone' && !attached.has(zoneId);
  return model.components.filter(
    (one) =>
      one.kind === kind &&
      ((isConditioned(one.inner, one.innerZoneId) && one.outer === 'outside') ||
        (isConditioned(one.outer, one.outerZoneId) && one.inner === 'outside')),
  );
}

/** A model without windows has nothing for the rule to check. */
export function windowsOf(audit: Audit): Component[] {
  const windows = componentsToAir(audit.model, 'transparent');
  if (windows.length === 0) audit.doesNotApply(texts.say('no.windows'));
  return windows;
}

export function ventilatorsOf(audit: Audit): Device[] {
  const ventilators = audit.model.devices.filter(({ kind }) => kind === 'ventilation');
  if (ventilators.length === 0) audit.doesNotApply(texts.say('no.ventilator'));
  return ventilators;
}

/** Whether the model is of the one kind of building that the rule is for. */
export function isFor(audit: Audit, category: 'residential' | 'non-residential'): boolean {
  const own = audit.need('category', audit.model.building.category);
  if (own !== undefined && own !== category) audit.doesNotApply(texts.say(`only.${category}`));
  return own === category;
}

/** The reviewer's count, or else the model's. */
export function needStoreys(audit: Audit): number | undefined {
  return audit.need('storeys', audit.supplied.storeys ?? audit.model.building.storeys);
}
