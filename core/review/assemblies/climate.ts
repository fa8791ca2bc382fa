import { monthlyClimate, MONTHS } from '../../physics/assembly/climate.ts';
import { climateRemarks } from '../../physics/assembly/remarks.ts';
import type { ClimateInput, MonthClimate } from '../../physics/assembly/types.ts';
import type { NumberField } from '../fields.ts';
import { buildingOf, isPresent, type Project, type Thing } from '../project.ts';
import { climate, climateMonth, climateMonthId, climateMonths } from './fields.ts';
import { heldUp, Reader, worked, type Part } from './problems.ts';

/** The rows that there are, from January. */
export function monthsOf(project: Project): Thing[] {
  return MONTHS.map((month) => project.things.get(climateMonthId(month))).filter((row) => isPresent(project, row));
}

/** The air on both sides in each month, from January. */
export function assessClimate(project: Project): Part<MonthClimate[]> {
  const reader = new Reader(project);
  const building = buildingOf(project);
  const rows = monthsOf(project);
  const isBegun = rows.some((row) => Object.values(climateMonth).some((one) => reader.get(row, one) !== undefined));
  if (!isBegun || rows.length < MONTHS.length) {
    reader.add(building, climateMonths);
    return heldUp(reader.problems, isBegun);
  }
  const column = (wanted: NumberField) => {
    const values = rows.flatMap((row) => reader.need(row, wanted) ?? []);
    return values.length > 0 ? values : undefined;
  };
  const input: ClimateInput = {
    outdoorC: column(climateMonth.outdoorTemperature) ?? [],
    outdoorRh: column(climateMonth.outdoorHumidity) ?? [],
    indoor: reader.get(building, climate.indoorModel),
    indoorC: column(climateMonth.indoorTemperature),
    indoorRh: column(climateMonth.indoorHumidity),
    highOccupancy: reader.get(building, climate.highOccupancy),
    humidityClass: reader.need(building, climate.humidityClass),
    summerExcessPa: reader.get(building, climate.summerExcess),
  };
  return reader.problems.length > 0 ? heldUp(reader.problems) : worked(monthlyClimate(input), climateRemarks(input));
}
