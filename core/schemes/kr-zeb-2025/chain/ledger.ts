// Steps 5 to 7: the services of all zones, summed by use and by carrier, and weighed as primary energy.

import { sum } from '../common/arithmetic.ts';
import { addMonths, NO_MONTHS, scaleMonths, yearOf, type Monthly } from '../common/months.ts';
import { CARRIERS, USES, type Carrier, type Production, type Service, type Supply, type Use } from '../common/types.ts';

export type ByCarrier<Figure> = Record<Carrier, Figure>;

export interface UseAccount {
  /** Of the zones that have the use. */
  areaM2: number;
  needKwh: Monthly;
  lossesKwh: Monthly;
  /** Auxiliary electricity included. */
  deliveredKwh: ByCarrier<Monthly>;
  auxiliaryKwh: Monthly;
  /** Renewable heat by which the delivered energy is already the less. It is put back for G. */
  nettedKwh: ByCarrier<number>;
  /** Before renewables, by the use's own area. */
  primaryKwhM2: number;
}

export interface Ledger {
  uses: Record<Use, UseAccount>;
  evaluatedAreaM2: number;
  /** G. */
  totalKwhM2: number;
  onSiteKwhM2: number;
  offSiteKwhM2: number;
  producedKwh: Monthly;
  /** G, part by part. */
  shares: { zoneId: string; use: Use; kwhM2: number }[];
}

export const byCarrier = <Figure>(figure: (carrier: Carrier) => Figure) =>
  Object.fromEntries(CARRIERS.map((carrier) => [carrier, figure(carrier)])) as ByCarrier<Figure>;

export function deliveredOf(services: readonly Service[], carrier: Carrier): Monthly {
  const auxiliaries = carrier === 'electricity' ? services.map(({ auxiliaryKwh }) => auxiliaryKwh) : [];
  return addMonths([...services.map(({ deliveredKwh }) => deliveredKwh[carrier] ?? NO_MONTHS), ...auxiliaries]);
}

function primaryOf({ deliveredKwh, auxiliaryKwh }: Service, factors: ByCarrier<number>): number {
  const generators = CARRIERS.map((carrier) => yearOf(deliveredKwh[carrier] ?? NO_MONTHS) * factors[carrier]);
  return sum(generators) + yearOf(auxiliaryKwh) * factors.electricity;
}

/** What spends more than it produces counts as nothing. */
function netProductionKwh(productions: readonly Production[], factors: ByCarrier<number>): number {
  const net = productions.map(
    ({ producedKwh, spentKwh, carrier }) =>
      yearOf(producedKwh) * factors[carrier] - yearOf(spentKwh) * factors.electricity,
  );
  return Math.max(0, sum(net));
}

export function ledgerOf(
  { services, productions }: Supply,
  zoneAreasM2: ReadonlyMap<string, number>,
  factors: ByCarrier<number>,
  typedAreaM2?: number,
): Ledger {
  const areaOf = (some: readonly Service[]) =>
    sum([...new Set(some.map(({ zoneId }) => zoneId))].map((id) => zoneAreasM2.get(id) ?? NaN));
  const shares: Ledger['shares'] = [];

  function account(use: Use): UseAccount {
    const own = services.filter((service) => service.use === use);
    const netted = productions.filter(({ nettedFrom }) => nettedFrom?.use === use);
    const areaM2 = areaOf(own);
    const parts = [
      ...own.map((service) => ({ zoneId: service.zoneId, kwh: primaryOf(service, factors) })),
      ...netted.map(({ nettedFrom, producedKwh, carrier }) => ({
        zoneId: nettedFrom?.zoneId ?? '',
        kwh: yearOf(producedKwh) * factors[carrier],
      })),
    ].map(({ zoneId, kwh }) => ({ zoneId, use, kwhM2: kwh / areaM2 }));
    shares.push(...parts);
    return {
      areaM2,
      needKwh: addMonths(own.map(({ needKwh }) => needKwh)),
      lossesKwh: addMonths(own.map(({ lossesKwh }) => lossesKwh)),
      deliveredKwh: byCarrier((carrier) => deliveredOf(own, carrier)),
      auxiliaryKwh: addMonths(own.map(({ auxiliaryKwh }) => auxiliaryKwh)),
      nettedKwh: byCarrier((carrier) =>
        sum(netted.map((one) => (one.carrier === carrier ? yearOf(one.producedKwh) : 0))),
      ),
      primaryKwhM2: sum(parts.map(({ kwhM2 }) => kwhM2)),
    };
  }

  const uses = Object.fromEntries(USES.map((use) => [use, account(use)])) as Ledger['uses'];
  const evaluatedAreaM2 = typedAreaM2 ?? areaOf(services);
  const produced = (isOnSite: boolean) =>
    netProductionKwh(
      productions.filter((one) => one.isOnSite === isOnSite),
      factors,
    ) / evaluatedAreaM2;
  return {
    uses,
    evaluatedAreaM2,
    totalKwhM2: sum(USES.map((use) => uses[use].primaryKwhM2)),
    onSiteKwhM2: produced(true),
    offSiteKwhM2: produced(false),
    producedKwh: addMonths(productions.map(({ producedKwh }) => producedKwh)),
    shares,
  };
}

/** All carriers together. */
export const deliveredInAll = ({ deliveredKwh }: UseAccount): Monthly => addMonths(Object.values(deliveredKwh));

export const perArea = ({ areaM2 }: UseAccount, kwh: Monthly): number =>
  areaM2 > 0 ? yearOf(scaleMonths(kwh, 1 / areaM2)) : 0;
