// One month of a heat pump (DIN V 18599-5:2018, equations 118 to 142).

import { clamp, ratio, sum } from '../../common/arithmetic.ts';
import type { HeatPump } from './generators.ts';
import { copAtLoad, type OperatingRange } from './heat-pump-curve.ts';
import type { ClassShare } from './temperature-classes.ts';

export interface Month {
  outputKwh: number;
  hours: number;
  /** f_LG. */
  reach: number;
  classes: readonly (ClassShare & { range: OperatingRange })[];
  /** Hot water takes these first. */
  hotWaterHours: number;
  combinedHours: number;
  combined: NonNullable<HeatPump['hotWater']>['combined'];
  isDirect: boolean;
  hasInverter: boolean;
  partLoadFactor: number;
}

/** The share of the water's temperature rise that lies within the heat pump's reach. */
export function reachOf(flowC: number, returnC: number, highestC: number): number {
  return flowC <= highestC ? 1 : clamp(1 - (flowC - highestC) / (flowC - returnC), 0, 1);
}

function runClass(month: Month, { ofHeat, ofHours, toBackup, range }: Month['classes'][number]) {
  const askedKwh = month.outputKwh * ofHeat;
  const ownKwh = month.outputKwh * Math.max(0, ofHeat - toBackup) * month.reach;
  const classHours = month.hours * ofHours;
  const combinedKw = month.combined?.outputKw ?? 0;
  const combinedHours = Math.min(month.combinedHours * ofHours, ratio(ownKwh, combinedKw), classHours);
  const hotWaterHours = (month.hotWaterHours + month.combinedHours) * ofHours - combinedHours;
  const availableHours = Math.max(0, classHours - combinedHours - hotWaterHours);
  const combinedKwh = combinedKw * combinedHours;
  const wantedKwh = Math.max(0, ownKwh - combinedKwh);
  const singleKwh = Math.min(wantedKwh, range.mostKw * availableHours);
  const singleHours = Math.min(availableHours, wantedKwh / range.leastKw);
  return { range, askedKwh, availableHours, combinedHours, combinedKwh, singleHours, singleKwh };
}

export function runMonth(month: Month) {
  const runs = month.classes.map((one) => runClass(month, one));
  const total = (pick: (run: (typeof runs)[number]) => number) => sum(runs.map(pick));
  const runningHours = total((run) => run.singleHours + run.combinedHours);
  const loadFactor = month.isDirect
    ? ratio(
        total((run) => run.singleKwh),
        total((run) => run.range.mostKw * run.availableHours),
      )
    : ratio(
        runningHours,
        total((run) => run.availableHours + run.combinedHours),
      );
  const classes = runs.map((run) => {
    const { range } = run;
    const load = ratio(run.singleKwh, run.singleHours * range.mostKw);
    const waterCop = loadFactor < 1 || !month.hasInverter ? range.copAtLeast : copAtLoad(range, load);
    const cop = month.partLoadFactor * (month.isDirect ? range.copAtMost : waterCop);
    const restKwh = run.askedKwh - run.singleKwh - run.combinedKwh;
    return { ...run, cop, restKwh: restKwh > 1e-9 * run.askedKwh ? restKwh : 0 };
  });
  return {
    classes,
    loadFactor,
    runningHours,
    singleInputKwh: sum(classes.map(({ singleKwh, cop }) => singleKwh / cop)),
    combinedKwh: total((run) => run.combinedKwh),
    restKwh: sum(classes.map(({ restKwh }) => restKwh)),
    restAtOwnCopKwh: sum(classes.map(({ restKwh, cop }) => restKwh / cop)),
  };
}
export type MonthRun = ReturnType<typeof runMonth>;
