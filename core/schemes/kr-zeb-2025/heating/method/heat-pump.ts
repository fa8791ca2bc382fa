import { quantity } from '../../../../base/quantity.ts';
import type { Unit } from '../../../../base/units.ts';
import type { Steps } from '../../../../review/working.ts';
import { ratio } from '../../common/arithmetic.ts';
import { at, DAYS, yearOf, type Monthly } from '../../common/months.ts';
import type { HeatPump, HeatPumpHeating } from './generators.ts';
import { drawsOnAir, groundSourceC, operatingRange } from './heat-pump-curve.ts';
import { reachOf, runMonth, type MonthRun } from './heat-pump-month.ts';
import { isDirect } from './heat-pump-tables.ts';
import { refusal, type Load, type StepKey } from './shared.ts';
import { CLASSES_C, classShares, DEFAULT_SWITCH_C, WHOLE_MONTH } from './temperature-classes.ts';
import { stepTexts as texts } from './texts.ts';

const DEFAULT_HIGHEST_SUPPLY_C = 60;
const DEFAULT_ENGINE_RECOVERY = 0.4;
const GROSS_OVER_NET = 1.11;

type ClassRun = MonthRun['classes'][number];

export const needsWeather = (machine: HeatPump['machine'], mode = 'shortfall') =>
  drawsOnAir(machine) || mode !== 'shortfall';

function showClasses(pump: HeatPump, runs: readonly MonthRun[], steps: Steps): void {
  runs[0]?.classes.forEach(({ range }, index, all) => {
    const label = (key: StepKey) =>
      all.length > 1 ? texts.say('inClass', { figure: texts.say(key), celsius: at(CLASSES_C, index) }) : texts.say(key);
    const months = (pick: (run: ClassRun) => number) =>
      runs.flatMap(({ classes }) => classes.slice(index, index + 1).map(pick));
    const points: [StepKey, 'outputKw' | 'mostKw' | 'leastKw' | 'cop', Unit][] = [
      ['capacity', 'outputKw', 'kW'],
      ['most', 'mostKw', 'kW'],
      ['least', 'leastKw', 'kW'],
      ['cop', 'cop', 'none'],
    ];
    for (const [key, figure, unit] of points) {
      if (drawsOnAir(pump.machine)) steps.add(label(key), quantity(range[figure], unit, 2));
      else if (index === 0)
        steps.levels(
          texts.say(key),
          unit,
          months((run) => run.range[figure]),
          2,
        );
    }
    steps.sums(
      label('classLoad'),
      'kWh-heat',
      months((run) => run.askedKwh),
    );
    steps.sums(
      label('classHours'),
      'hours',
      months((run) => run.availableHours),
    );
    steps.sums(
      label('classHeat'),
      'kWh-heat',
      months((run) => run.singleKwh + run.combinedKwh),
    );
    steps.levels(
      label('partLoadCop'),
      'none',
      months((run) => run.cop),
      2,
    );
  });
  steps.levels(
    texts.say('loadFactor'),
    'none',
    runs.map(({ loadFactor }) => loadFactor),
    2,
  );
}

function showReadings({ machine, drive }: HeatPump, heating: HeatPumpHeating, steps: Steps): void {
  const { backup, rating, weather, engineRecovery } = heating;
  const note = (key: StepKey) => {
    steps.note('own-reading', texts.say(key));
  };
  if (backup && backup.mode !== 'shortfall') {
    if (backup.switchC === undefined)
      steps.add(texts.say('switchPoint'), quantity(DEFAULT_SWITCH_C, 'celsius'), 'table');
    if (weather && 'classes' in weather) note('note.classMean');
  }
  if (drive === 'gas' && engineRecovery === undefined) {
    steps.add(texts.say('engineRecovery'), quantity(100 * DEFAULT_ENGINE_RECOVERY, 'percent'), 'table');
  }
  if (!isDirect(machine)) note('note.curve');
  if (weather) note('note.classes');
  if (rating.basis === 'one' && drive === 'electric') note('note.oneRating');
  if (rating.basis === 'table') note('note.tableEdge');
}

/** `hotWaterDays` are the days on which it also makes hot water. */
export function heatPumpHeating(pump: HeatPump, load: Load, outdoorC: Monthly, hotWaterDays: Monthly, steps?: Steps) {
  const { machine, drive, heating, hotWater } = pump;
  if (!heating) throw refusal('refuse.heatPump', 'generator', 'heating');
  const {
    weather,
    backup,
    highestSupplyC = DEFAULT_HIGHEST_SUPPLY_C,
    engineRecovery = DEFAULT_ENGINE_RECOVERY,
  } = heating;
  const isAir = drawsOnAir(machine);
  if (!weather && needsWeather(machine, backup?.mode))
    throw refusal('refuse.weather', 'generator', 'heating', 'weather');
  if (!isAir && heating.sourcePumpW === undefined)
    throw refusal('refuse.sourcePump', 'generator', 'heating', 'sourcePumpW');
  const heater = { ...heating, machine, drive };
  const airRanges = isAir ? CLASSES_C.map((sourceC) => operatingRange(heater, sourceC)) : [];
  const water = isDirect(machine) ? undefined : load.water;
  const reach = DAYS.map((_, month) =>
    water ? reachOf(at(water.flowC, month), at(water.returnC, month), highestSupplyC) : 1,
  );
  const runs = load.outputKwh.map((outputKwh, month) =>
    runMonth({
      outputKwh,
      hours: at(load.hours, month),
      reach: at(reach, month),
      classes: (weather ? classShares(weather, backup, month) : [WHOLE_MONTH]).map((share, index) => ({
        ...share,
        range: airRanges[index] ?? operatingRange(heater, groundSourceC(machine, at(outdoorC, month))),
      })),
      hotWaterHours: (hotWater?.hoursPerDay ?? 0) * at(hotWaterDays, month),
      combinedHours: (hotWater?.combined?.hoursPerDay ?? 0) * at(hotWaterDays, month),
      combined: hotWater?.combined,
      isDirect: isDirect(machine),
      hasInverter: heating.hasInverter,
      partLoadFactor: heating.partLoadFactor,
    }),
  );
  const fuelFactor = drive === 'gas' ? GROSS_OVER_NET / (1 + engineRecovery) : 1;
  const combinedKwh = runs.map((run) => run.combinedKwh);
  const halfCombinedKwh = combinedKwh.map((kwh) => fuelFactor * ratio(kwh / 2, hotWater?.combined?.cop ?? 0));
  const restKwh = runs.map((run) => run.restKwh);
  if (steps) {
    showReadings(pump, heating, steps);
    if (!isAir)
      steps.levels(
        texts.say('source'),
        'celsius',
        outdoorC.map((meanC) => groundSourceC(machine, meanC)),
      );
    if (water && heating.highestSupplyC === undefined)
      steps.add(texts.say('highestSupply'), quantity(highestSupplyC, 'celsius'), 'table');
    if (water) steps.levels(texts.say('reach'), 'none', reach, 2);
    showClasses(pump, runs, steps);
    if (yearOf(combinedKwh) > 0) {
      steps.sums(texts.say('combinedHeat'), 'kWh-heat', combinedKwh);
      steps.note('own-reading', texts.say('note.combined'));
    }
    if (backup || yearOf(restKwh) > 0) steps.sums(texts.say(backup ? 'backupHeat' : 'unmetHeat'), 'kWh-heat', restKwh);
    if (!backup && yearOf(restKwh) > 0) steps.note('warning', texts.say('note.unmet'));
  }
  return {
    inputKwh: runs.map(
      (run, month) =>
        fuelFactor * (run.singleInputKwh + (backup ? 0 : run.restAtOwnCopKwh)) + at(halfCombinedKwh, month),
    ),
    halfCombinedKwh,
    ownHeatKwh: load.outputKwh.map((kwh, month) => Math.max(0, kwh - at(restKwh, month))),
    restKwh,
    sourcePumpKwh: runs.map(({ runningHours }) => (runningHours * (isAir ? 0 : (heating.sourcePumpW ?? 0))) / 1000),
  };
}
