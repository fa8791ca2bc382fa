import { energyTable } from '../energy/tables.ts';
import { gradeTable } from '../envelope/limits.ts';
import { feesTable } from '../fees/index.ts';
import { prescriptiveTable } from '../prescriptive/index.ts';

export const OFFICE_TABLES = [gradeTable, prescriptiveTable, energyTable, feesTable];
