// How a month's heat and hours fall on the temperature classes, and on the backup.

import { Refusal } from '../../../../base/refusal.ts';
import { ratio, sum } from '../../common/arithmetic.ts';
import { at, DAYS } from '../../common/months.ts';
import type { HeatPumpHeating, Weather } from './generators.ts';
import { refusal } from './shared.ts';
import { stepTexts as texts } from './texts.ts';

export const CLASSES_C = [-7, 2, 7];
export const DEFAULT_SWITCH_C = -2;
const ROOM_C = 20;
/** Each class's bounds, with half a degree for the rounding of its bins. */
const BOUNDS_C = [-50.5, -2.5, 4.5, 15.5];

/** Some hours at one outdoor temperature. */
interface Spell {
  outdoorC: number;
  hours: number;
}

export interface ClassShare {
  ofHeat: number;
  ofHours: number;
  /** Of the month's heat. */
  toBackup: number;
}

export const WHOLE_MONTH: ClassShare = { ofHeat: 1, ofHours: 1, toBackup: 0 };
const EMPTY: ClassShare = { ofHeat: 0, ofHours: 0, toBackup: 0 };

function spellsByClass(weather: Weather, month: number): Spell[][] {
  const path = ['generator', 'heating', 'weather'];
  const all = 'bins' in weather ? weather.bins : weather.classes;
  // Published tables are rounded, and may run over by an hour.
  if (sum(all.map(({ hours }) => at(hours, month))) > 24 * at(DAYS, month) + 1) {
    throw new Refusal(texts.say('refuse.hours', { month: month + 1 }), { path });
  }
  const isIn = (index: number, outdoorC: number) =>
    outdoorC >= at(BOUNDS_C, index) && outdoorC <= at(BOUNDS_C, index + 1);
  if ('bins' in weather) {
    const spells = weather.bins
      .filter(({ outdoorC }) => outdoorC <= weather.heatingLimitC)
      .map(({ outdoorC, hours }) => ({
        outdoorC,
        hours: at(hours, month) / (outdoorC === weather.heatingLimitC ? 2 : 1),
      }));
    return CLASSES_C.map((_, index) => spells.filter(({ outdoorC }) => isIn(index, outdoorC)));
  }
  return weather.classes.map((one, index) => {
    const [hours, degreeHours] = [at(one.hours, month), at(one.degreeHoursKh, month)];
    if (hours === 0 && degreeHours === 0) return [];
    const outdoorC = ROOM_C - degreeHours / hours;
    // The mildest class also holds hours above the heating limit, which have no degree hours.
    if (isIn(index, outdoorC) || (index === 2 && outdoorC > at(BOUNDS_C, 2))) return [{ outdoorC, hours }];
    throw new Refusal(texts.say('refuse.degreeHours', { month: month + 1, celsius: at(CLASSES_C, index) }), { path });
  });
}

const degreeHoursOf = ({ outdoorC, hours }: Spell) => hours * (ROOM_C - outdoorC);

function backupDegreeHours(backup: HeatPumpHeating['backup'], spell: Spell): number {
  if (!backup || backup.mode === 'shortfall') return 0;
  const { mode, switchC = DEFAULT_SWITCH_C, cutOffC = Infinity } = backup;
  if (mode === 'part-parallel' && cutOffC > switchC) throw refusal('refuse.cutOff', 'generator', 'heating', 'backup');
  if (spell.outdoorC > switchC) return 0;
  const isAlone = mode === 'alternative' || (mode === 'part-parallel' && spell.outdoorC <= cutOffC);
  return isAlone ? degreeHoursOf(spell) : spell.hours * (switchC - spell.outdoorC);
}

export function classShares(weather: Weather, backup: HeatPumpHeating['backup'], month: number): ClassShare[] {
  const classes = spellsByClass(weather, month);
  const degreeHours = sum(classes.flat().map(degreeHoursOf));
  const hours = sum(classes.flat().map((spell) => spell.hours));
  if (degreeHours === 0) return [EMPTY, EMPTY, WHOLE_MONTH];
  return classes.map((spells) => ({
    ofHeat: sum(spells.map(degreeHoursOf)) / degreeHours,
    ofHours: ratio(sum(spells.map((spell) => spell.hours)), hours),
    toBackup: sum(spells.map((spell) => backupDegreeHours(backup, spell))) / degreeHours,
  }));
}
