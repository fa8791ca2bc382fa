import { energyTable } from '../energy/tables.ts';
import { envelopeTable } from '../envelope/index.ts';
import { feesTable } from '../fees/index.ts';
import { prescriptiveTable } from '../prescriptive/index.ts';

export const OFFICE_TABLES = [envelopeTable, prescriptiveTable, energyTable, feesTable];
