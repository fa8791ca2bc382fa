import type { Message } from '../../../base/messages.ts';
import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField, type NumberField } from '../../../review/fields.ts';
import { needLimit } from '../../../review/office-tables/read.ts';
import { tableIn } from '../../../review/office-tables/state.ts';
import type { Entry } from '../../../review/office-tables/table.ts';
import type { Trace } from '../../../review/trace.ts';
import { site } from '../common/fields.ts';
import { dwellingEnergy, isBlockAsOne } from '../energy/fields.ts';
import { dwellingEnvelope } from '../envelope/fields.ts';
import { certificationOf, fee, isChange, isDatesOnly } from './fields.ts';
import { commonRate, dwellingsRate, houseRate, nonResidentialRate, type Basis, type ByMethod } from './rates.ts';
import { entryFor, feesTable, RATES, type Rate } from './schedule.ts';
import { texts } from './texts.ts';

export const LINES = [
  'house',
  'dwellings',
  'common',
  'other',
  'addedDwellings',
  'addedCommon',
  'addedOther',
  'permit',
  'lift',
  'base',
  'inspection',
  'review',
] as const;
type LineName = (typeof LINES)[number];

export interface Line {
  name: LineName;
  /** The schedule's cell, unless the amount was typed. */
  entry?: Entry;
  isHalved: boolean;
  yen: number;
}

function typedLine(trace: Trace, name: LineName, amount: NumberField): Line[] {
  const yen = trace.need(amount);
  return yen === undefined ? [] : [{ name, isHalved: false, yen }];
}

function listedLine(trace: Trace, name: LineName, entry: Entry, isHalved: boolean, ifBlank?: NumberField): Line[] {
  const isBlank = readField(tableIn(trace.facts.project, feesTable), entry.field) === undefined;
  const typed = isBlank && ifBlank && trace.facts.shows(ifBlank) ? ifBlank : undefined;
  const fullYen = typed ? trace.need(typed) : needLimit(trace, feesTable, entry)?.value;
  if (fullYen === undefined) return [];
  return [{ name, entry: typed ? undefined : entry, isHalved, yen: isHalved ? fullYen / 2 : fullYen }];
}

/** As typed, or else from the dwellings’ routes. For an existing building only the energy route counts. */
function needIsCalculated(trace: Trace, { certification }: Basis): boolean | undefined {
  const { facts } = trace;
  const deciding =
    certification === 'existing' ? [dwellingEnergy.route] : [dwellingEnvelope.route, dwellingEnergy.route];
  const routes = facts.list(dwellings).flatMap((one) => deciding.map((route) => readField(one, route)));
  const isCalculated = isBlockAsOne(facts) || routes.includes('calculated');
  const isKnown = isCalculated || (routes.length > 0 && !routes.includes(undefined));
  if (!isKnown || facts.get(fee.method) !== undefined) {
    const typed = trace.need(fee.method);
    return typed && typed === 'calculated';
  }
  const method = fee.method.optionLabels[isCalculated ? 'calculated' : 'prescriptive'];
  if (method) trace.step(texts.say('methodFromRoutes'), method);
  if (isCalculated && facts.list(dwellings).length > 1 && routes.some((route) => route && route !== 'calculated')) {
    trace.note('own-reading', texts.say('mixedRoutes'));
  }
  return isCalculated;
}

function choose(rate: Rate | ByMethod, isDetailed: () => boolean | undefined): Rate | undefined {
  if ('row' in rate) return rate;
  const answer = isDetailed();
  return answer === undefined ? undefined : rate[answer ? 'detailed' : 'simple'];
}

function houseLines(trace: Trace, basis: Basis): Line[] {
  const { facts } = trace;
  const rate = choose(houseRate(basis), () => needIsCalculated(trace, basis));
  const areaM2 = basis.evidence === 'none' ? trace.need(site.floorArea) : 0;
  const isAdded = facts.shows(fee.isAddedHouse) && trace.need(fee.isAddedHouse);
  if (!rate || areaM2 === undefined || isAdded === undefined) return [];
  return listedLine(trace, 'house', entryFor(rate, areaM2), isChange(facts) && !isAdded);
}

/** The list cannot say how many of its dwellings an earlier plan covered. */
function needDwellingCount(trace: Trace): number | undefined {
  const { facts } = trace;
  const listed = facts.list(dwellings).length;
  if (listed === 0 || isChange(facts) || facts.get(fee.dwellings) !== undefined) return trace.need(fee.dwellings);
  trace.step(texts.say('countFromList'), listed);
  return listed;
}

function partLines(trace: Trace, basis: Basis): Line[] {
  const { facts } = trace;
  const parts = [
    {
      names: ['dwellings', 'addedDwellings'],
      sizes: [fee.dwellings, fee.addedDwellings],
      rate: () => choose(dwellingsRate(basis), () => needIsCalculated(trace, basis)),
    },
    {
      names: ['common', 'addedCommon'],
      sizes: [fee.commonArea, fee.addedCommonArea],
      rate: () => choose(commonRate(basis), () => trace.need(fee.isCommonCalculated)),
    },
    {
      names: ['other', 'addedOther'],
      sizes: [fee.otherArea, fee.addedOtherArea],
      amounts: [fee.otherAmount, fee.addedOtherAmount],
      rate: () =>
        choose(nonResidentialRate(basis), () => {
          const method = trace.need(fee.otherMethod);
          return method && method === 'standard';
        }),
    },
  ] as const;
  const existing = parts.flatMap((part) => {
    const [own, added] = part.sizes;
    const needOwn = () => (own === fee.dwellings ? needDwellingCount(trace) : trace.need(own));
    const sizes = [facts.shows(own) ? needOwn() : 0, facts.shows(added) ? (trace.optional(added) ?? 0) : 0];
    return sizes.every((size) => size === 0) ? [] : { part, sizes };
  });
  if (existing.length === 0) lackParts(trace, facts);
  return existing.flatMap(({ part, sizes }) => {
    const rate = part.rate();
    return part.names.flatMap((name, at) => {
      const size = sizes[at];
      const ifBlank = 'amounts' in part ? part.amounts[at] : undefined;
      return rate && size ? listedLine(trace, name, entryFor(rate, size), at === 0 && isChange(facts), ifBlank) : [];
    });
  });
}

function lackParts(trace: Trace, facts: Facts): void {
  const { key } = facts.shows(fee.dwellings) ? fee.dwellings : fee.otherArea;
  trace.lack(texts.say('noPart'), { thingId: facts.reviewId ?? '', key });
}

function permitLines(trace: Trace): Line[] {
  if (!trace.facts.shows(fee.hasPermit) || !trace.need(fee.hasPermit)) return [];
  if (isChange(trace.facts)) trace.note('own-reading', texts.say('permitWithChange'));
  return [...typedLine(trace, 'permit', fee.permitAmount), ...typedLine(trace, 'lift', fee.liftAmount)];
}

function inspectionLines(trace: Trace): Line[] {
  const base = typedLine(trace, 'base', fee.baseAmount);
  const isAlone = trace.need(fee.isExtensionAlone);
  if (isAlone === undefined) return base;
  if (!isAlone) return [...base, ...typedLine(trace, 'inspection', fee.inspectionAmount)];
  const areaM2 = trace.need(fee.extensionArea);
  if (areaM2 === undefined) return base;
  return [...base, ...listedLine(trace, 'inspection', entryFor(RATES.inspection, areaM2), false)];
}

/** The lines that can be priced so far. They are the whole estimate only if the trace lacks nothing. */
export function needLines(trace: Trace): Line[] {
  const { facts } = trace;
  const item = trace.need(fee.item);
  if (!item) return [];
  if (item === 'inspection') return inspectionLines(trace);
  const certification = certificationOf(facts);
  if (!certification) return typedLine(trace, 'review', fee.reviewAmount);
  if (certification === 'existing') trace.note('warning', texts.say('repealed'));
  if (isChange(facts)) trace.need(fee.isDatesOnly);
  if (isDatesOnly(facts)) return [];
  const given = trace.needAll({ evidence: fee.evidence, kind: site.kind });
  if (!given) return permitLines(trace);
  const basis = { certification, evidence: given.evidence };
  return [...(given.kind === 'house' ? houseLines : partLines)(trace, basis), ...permitLines(trace)];
}

export const labelOf = (name: LineName): Message => texts.say(`line.${name}`);
export const totalOf = (lines: readonly Line[]): number => lines.reduce((total, { yen }) => total + yen, 0);
