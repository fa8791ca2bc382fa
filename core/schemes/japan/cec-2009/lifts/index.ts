import { meets, quantity } from '../../../../base/quantity.ts';
import { building } from '../../../../review/building.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Topic } from '../../../../review/topic.ts';
import type { Trace } from '../../../../review/trace.ts';
import { fail, incomplete, notApplicable } from '../../../../review/verdicts.ts';
import { site } from '../../common/fields.ts';
import { mayBeFor, setup } from '../fields.ts';
import { award, defineSystem, isOn, judgeKwh, judgePoints, needRows, total } from '../system.ts';
import { lift, lifts, route, service } from './fields.ts';
import { liftTexts as texts } from './texts.ts';

const LIMIT = 1;
const JUDGED_FROM_LIFTS = 3;
const DRIVE_FACTORS = {
  regenerative: 1 / 45,
  vvvf: 1 / 40,
  'static-leonard': 1 / 35,
  'ward-leonard': 1 / 30,
  'ac-feedback': 1 / 20,
};
const DRIVE_POINTS: Partial<Record<string, number>> = { regenerative: 40, vvvf: 20 };
const STANDARD_HANDLING = { singleCompany: 0.25, office: 0.2, hotel: 0.15 };
const SMALL_OFFICE = { storeys: 4, areaM2: 4000, intervalS: 30 };

const fromThreeLifts = (judge: (trace: Trace) => Verdict) => (trace: Trace) => {
  const count = trace.needList(lifts).length;
  return count > 0 && count < JUDGED_FROM_LIFTS ? notApplicable(texts.say('few')) : judge(trace);
};

function needCapacityFactor(trace: Trace): number | 'refused' | undefined {
  const [use, by] = [trace.need(setup.use), trace.need(service.capacityBy)];
  if (!use || !by) return undefined;
  if (by === 'handling') {
    const [handling, isSingle] = [
      trace.need(service.handling),
      use === 'office' && trace.need(service.isSingleCompany),
    ];
    const standard = STANDARD_HANDLING[use === 'hotel' ? 'hotel' : isSingle ? 'singleCompany' : 'office'];
    return isSingle === undefined ? undefined : handling && standard / handling;
  }
  const given = trace.needAll({ storeys: building.storeys, areaM2: site.floorArea, intervalS: service.interval });
  if (!given) return undefined;
  const isSmall = given.storeys <= SMALL_OFFICE.storeys || meets(given.areaM2, '<=', SMALL_OFFICE.areaM2);
  return use === 'office' && isSmall ? Math.min(1, given.intervalS / SMALL_OFFICE.intervalS) : 'refused';
}

function byRatio(trace: Trace): Verdict {
  const factor = needCapacityFactor(trace);
  if (factor === 'refused') return fail(texts.say('noInterval'));
  const cars = needRows(trace, lifts, (row) => {
    const car = row.needAll({ kg: lift.load, speed: lift.speed, hours: lift.hours, drive: lift.drive });
    return car && { work: (car.kg * car.speed * car.hours) / 860, drive: DRIVE_FACTORS[car.drive] };
  });
  if (!cars || !factor) return incomplete();
  trace.step(texts.say('factor'), quantity(factor, 'none'));
  const referenceKwh = factor * DRIVE_FACTORS.vvvf * total(cars.map(({ work }) => work));
  return judgeKwh(trace, total(cars.map(({ work, drive }) => work * drive)), referenceKwh, LIMIT);
}

function byPoints(trace: Trace): Verdict {
  const drives = needRows(trace, lifts, (row) => row.need(lift.drive));
  const best = drives && Math.max(...drives.map((drive) => DRIVE_POINTS[drive] ?? 0));
  return judgePoints(trace, 80, [award(trace, lift.drive.label, best)]);
}

export const liftsTopic: Topic = {
  texts: [texts],
  ...defineSystem({
    id: 'lifts',
    code: 'EV',
    clause: '6',
    title: texts.say('title'),
    when: mayBeFor('hotel', 'office'),
    route,
    judges: { ratio: fromThreeLifts(byRatio), points: fromThreeLifts(byPoints) },
    fields: Object.values(service),
    lists: [{ list: lifts, when: isOn(route, 'ratio', 'points'), fields: Object.values(lift) }],
  }),
};
