import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import type { Message } from '../../../core/base/messages.ts';
import { Refusal } from '../../../core/base/refusal.ts';
import { baseTexts } from '../../../core/base/texts.ts';
import { unitSymbol, type UnitSystem } from '../../../core/base/units.ts';
import { readModelFile } from '../../../core/formats/models/index.ts';
import { LARGEST_CLIMATE_BYTES, readClimateFile } from '../../../core/formats/monthly-climate.ts';
import { LARGEST_WORKBOOK_BYTES } from '../../../core/formats/workbook.ts';
import type { EnergyModel } from '../../../core/review/energy-models/model/index.ts';
import { evaluate } from '../../../core/review/evaluate.ts';
import { phiBuilding } from '../../../core/schemes/phi-building/index.ts';
import { translatorFor } from '../../services/texts.ts';
import { inputName, prepareOutput, readInput } from './files.ts';
import { inspectionData } from './inspect-json.ts';
import { attributeOf, FIGURE_NAMES } from './inspect-options.ts';
import { inspectModel, type BalanceInputs, type Inspection } from './inspect-project.ts';
import { inspectionLines } from './inspect-text.ts';
import { inspectTexts as texts } from './inspect.texts.ts';
import { joinLines, printJson } from './output.ts';
import type { ProjectOptions } from './project-input.ts';

/** The figures come under the names that `attributeOf` gives. */
export interface InspectOptions extends ProjectOptions, Record<string, unknown> {
  case?: string;
  balance?: boolean;
  climate?: string;
  pdf?: string;
}

const listCases = (cases: readonly EnergyModel[]) =>
  cases.map(({ source }, at) => texts.say('case', { number: at + 1, name: source.caseName ?? source.caseId }));

function chooseCase(cases: readonly EnergyModel[], wanted: string | undefined, warnings: Message[]): EnergyModel {
  const model = /^\d+$/.test(wanted ?? '1') ? cases[Number(wanted ?? 1) - 1] : undefined;
  if (!model) throw new Refusal(texts.say('noCase', { wanted: wanted ?? '' }), { details: listCases(cases) });
  if (wanted === undefined && cases.length > 1) {
    warnings.push(texts.say('severalCases', { count: cases.length }), ...listCases(cases));
  }
  return model;
}

async function readClimate(file: string, units: UnitSystem, warnings: Message[]): Promise<BalanceInputs['climate']> {
  const bytes = await readInput(file, LARGEST_CLIMATE_BYTES);
  const name = basename(inputName(file));
  const read = await readClimateFile(bytes, name, units).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(baseTexts.say('at', { place: name, problem: error.reason }), { details: error.details });
  });
  const { temperature, radiation } = read.units;
  warnings.push(texts.say('climateUnits', { temperature: unitSymbol(temperature), radiation: unitSymbol(radiation) }));
  return { table: read.table, name };
}

async function balanceInputs(options: InspectOptions, warnings: Message[]): Promise<BalanceInputs | undefined> {
  const given = FIGURE_NAMES.flatMap((name) => {
    const value = options[attributeOf(name)];
    return typeof value === 'number' ? [[name, value] as const] : [];
  });
  const { climate: file, units = 'si' } = options;
  const climate = file === undefined ? undefined : await readClimate(file, units, warnings);
  return options.balance || climate || given.length > 0 ? { figures: Object.fromEntries(given), climate } : undefined;
}

async function renderReport({ draft, audit }: Inspection, options: InspectOptions): Promise<Uint8Array> {
  const { withStore } = await import('./stored.ts');
  const { renderModelReport } = await import('../../documents/models/index.ts');
  const scheme = audit?.scheme ?? phiBuilding;
  draft.addReview(scheme.id);
  const evaluation = evaluate(draft.project, scheme);
  return withStore(evaluation, options, (context) => renderModelReport(evaluation, context));
}

/** Takes nothing into the store, and opens it only for a report's letterhead. */
export async function inspect(file: string, options: InspectOptions): Promise<void> {
  const bytes = await readInput(file, LARGEST_WORKBOOK_BYTES);
  const fileName = basename(inputName(file));
  const warnings: Message[] = [];
  const model = chooseCase(await readModelFile(bytes, fileName), options.case, warnings);
  const inputs = await balanceInputs(options, warnings);
  const original = createHash('sha256').update(bytes).digest('hex');
  const inspection = inspectModel(model, { fileName, original }, inputs);
  if (inputs?.climate && inspection.compared?.balance.usesTypedClimate === false)
    warnings.push(texts.say('ownClimate'));
  const units = options.units ?? (model.source.units === 'ip' ? 'us' : 'si');
  const words = translatorFor({ units });
  if (options.pdf !== undefined) {
    const write = prepareOutput(options.pdf, file);
    write(await renderReport(inspection, { ...options, units }));
  }
  warnings.push(...model.warnings);
  if (warnings.length > 0) console.error(joinLines(warnings.map((warning) => words.text(warning))));
  if (options.json) {
    printJson(inspectionData(inspection, words, inputs && words.text(texts.say('noAudit'))));
    return;
  }
  const written = options.pdf === undefined ? [] : ['', words.text(texts.say('written', { file: options.pdf }))];
  console.log(joinLines([...inspectionLines(inspection, fileName, words), ...written]));
}
