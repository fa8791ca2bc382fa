import { apart, isSame, meets, quantity, type Quantity } from '../../../base/quantity.ts';
import { dwelling, dwellings } from '../../../review/building.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { computed, incomplete, needsDecision, notApplicable } from '../../../review/verdicts.ts';
import { occupancy, results, setup } from '../fields.ts';
import { isDormitory, mayHouseDormitory } from '../scopes/building-fields.ts';
import { cite } from './cite.ts';
import { scopeTexts as texts } from './scope.texts.ts';

const HOURS_PER_DAY = 24;
/** A model may hold whole people where staff make the count fractional. */
const ROUNDING_PEOPLE = 0.5;

/** Staff can make a count fractional. */
const people = (count: number): Quantity => quantity(count, 'count', Number.isInteger(count) ? 0 : 2);

export function countBedrooms(trace: Trace): number | undefined {
  return trace.needEach(dwellings, dwelling.bedrooms)?.reduce((sum, bedrooms) => sum + bedrooms, 0);
}

export function modelledOccupants(trace: Trace): number | undefined {
  return trace.facts.shows(results.modelOccupants) ? trace.optional(results.modelOccupants) : undefined;
}

function countResidents(trace: Trace): number | undefined {
  if (isDormitory(trace.facts) && trace.need(occupancy.dormitoryBeds) === undefined) return undefined;
  const beds = mayHouseDormitory(trace.facts) ? trace.optional(occupancy.dormitoryBeds) : undefined;
  if (beds !== undefined) {
    trace.step(texts.say('occupants.beds'), beds);
    return beds;
  }
  const bedrooms = countBedrooms(trace);
  if (bedrooms === undefined) return undefined;
  const units = trace.facts.list(dwellings).length;
  trace.step(texts.say('occupants.dwellings'), units);
  trace.step(texts.say('occupants.bedrooms'), bedrooms);
  trace.step(texts.say('occupants.residents'), bedrooms + units);
  return bedrooms + units;
}

export function countOccupants(trace: Trace): number | undefined {
  const residents = countResidents(trace);
  if (residents === undefined) return undefined;
  const staff = (trace.optional(occupancy.staffHours) ?? 0) / HOURS_PER_DAY;
  const counted = residents + staff;
  if (staff > 0) {
    trace.step(texts.say('occupants.staff'), people(staff));
    trace.step(texts.say('occupants.total'), people(counted));
  }
  const modelled = modelledOccupants(trace);
  if (modelled !== undefined && !isSame(modelled, counted)) {
    const { value, limit } = apart(people(modelled), people(counted));
    trace.note('warning', texts.say('occupants.differ', { modelled: value, counted: limit }));
  }
  return counted;
}

export const occupantsRule: Rule = {
  id: 'occupants',
  code: 'P3',
  title: texts.say('occupants'),
  section: texts.say('section'),
  citation: cite('6.3.1.1', '6.3.1.2'),
  judge(trace) {
    if (trace.need(setup.use) === 'non-residential') return notApplicable(texts.say('occupants.nonResidential'));
    const count = countOccupants(trace);
    if (count === undefined) return incomplete();
    const modelled = modelledOccupants(trace);
    if (modelled === undefined || meets(count - modelled, '<=', ROUNDING_PEOPLE)) return computed(people(count));
    return { ...needsDecision(texts.say('occupants.tooFewModelled')), figure: people(count) };
  },
};
