import { randomUUID } from 'node:crypto';
import { measure } from '../../../core/base/quantity.ts';
import { Refusal } from '../../../core/base/refusal.ts';
import { baseTexts } from '../../../core/base/texts.ts';
import { setClimate, type ClimateTable } from '../../../core/review/balances/climate.ts';
import { compareBalance, type Compared } from '../../../core/review/balances/compare.ts';
import { groundOverride, overridden, supplied } from '../../../core/review/balances/fields.ts';
import { openSheet } from '../../../core/review/balances/sheet.ts';
import { building } from '../../../core/review/building.ts';
import { checkValue } from '../../../core/review/check-value.ts';
import { Draft } from '../../../core/review/draft.ts';
import { addSubmission, asLine, type Provenance } from '../../../core/review/energy-models/build.ts';
import { auditModel, type ModelAuditResult } from '../../../core/review/energy-models/hits/audit.ts';
import type { EnergyModel } from '../../../core/review/energy-models/model/index.ts';
import { currentModel, currentSubmission } from '../../../core/review/energy-models/read.ts';
import { Facts } from '../../../core/review/facts.ts';
import { emptyProject } from '../../../core/review/project.ts';
import { SCHEMES } from '../../../core/schemes/index.ts';
import { FIGURE_FLAGS, FIGURE_NAMES, type FigureName } from './inspect-options.ts';

export const FIGURE_FIELDS = { ...overridden, ...groundOverride, ...supplied };

export interface BalanceInputs {
  figures: Partial<Record<FigureName, number>>;
  climate?: { table: ClimateTable; name: string };
}

export interface Inspection {
  /** A project that is never stored, so that the figures and the report are the app's own. */
  draft: Draft;
  model: EnergyModel;
  /** Neither for a file that holds only results. */
  audit?: ModelAuditResult;
  compared?: Compared;
}

function addInputs(draft: Draft, { figures, climate }: BalanceInputs): void {
  for (const name of FIGURE_NAMES) {
    const [field, value] = [FIGURE_FIELDS[name], figures[name]];
    const problem = value === undefined ? undefined : checkValue(field, measure(value, field.unit));
    if (problem) throw new Refusal(baseTexts.say('at', { place: FIGURE_FLAGS[name], problem }));
  }
  draft.set(openSheet(draft, currentSubmission(draft.project)), FIGURE_FIELDS, figures);
  if (climate) setClimate(draft, climate.table, asLine(climate.name) ?? '');
}

/** Without `inputs` there is no balance. */
export function inspectModel(read: EnergyModel, from: Provenance, inputs?: BalanceInputs): Inspection {
  const draft = new Draft(emptyProject(randomUUID()), randomUUID, { by: '', at: new Date().toISOString() });
  draft.set(draft.building, building, { name: asLine(read.source.buildingName ?? from.fileName) });
  addSubmission(draft, read, from);
  if (inputs) addInputs(draft, inputs);
  const { project } = draft;
  const model = currentModel(project);
  if (!model) throw new Error('A model that was read cannot be read back');
  if (model.source.kind === 'phpp') return { draft, model };
  const compared = inputs && compareBalance(new Facts(project), undefined);
  return { draft, model, audit: auditModel(SCHEMES, project, model), compared };
}
