import type { Calculation } from './base/calculation.ts';
import type { Catalogue } from './base/messages.ts';
import { dateTexts } from './base/date.texts.ts';
import { baseTexts } from './base/texts.ts';
import { assemblyChartTexts } from './charts/assembly/texts.ts';
import { balanceChartTexts } from './charts/balance/texts.ts';
import { junctionChartTexts } from './charts/junction/texts.ts';
import { modelChartTexts } from './charts/model/texts.ts';
import { simulationChartTexts } from './charts/simulation/texts.ts';
import { chartTexts } from './charts/texts.ts';
import { hourlyCalculation } from './formats/epw/calculation.ts';
import { epwTexts } from './formats/epw/texts.ts';
import { hpxmlTexts } from './formats/models/hpxml/texts.ts';
import { phppTexts } from './formats/models/phpp/texts.ts';
import { wufiTexts } from './formats/models/wufi/texts.ts';
import { readingsTexts } from './formats/readings/texts.ts';
import { airSeriesTexts } from './formats/air-series.texts.ts';
import { climateTableTexts } from './formats/monthly-climate.texts.ts';
import { tableFileTexts } from './formats/table-file.texts.ts';
import { formatTexts } from './formats/texts.ts';
import { airtightnessCalculation } from './physics/airtightness/calculation.ts';
import { ASSEMBLY_CALCULATIONS, ASSEMBLY_TEXTS } from './physics/assembly/index.ts';
import { balanceCalculation } from './physics/balance/calculation.ts';
import { balanceMethodTexts } from './physics/balance/texts.ts';
import { CONDUCTION_CALCULATIONS, CONDUCTION_TEXTS } from './physics/conduction/index.ts';
import { hourlyMethodTexts } from './physics/hourly/texts.ts';
import { GLAZING_CALCULATIONS, GLAZING_METHOD_TEXTS } from './physics/glazing/calculations.ts';
import { HYGROTHERMAL_CALCULATIONS, HYGROTHERMAL_TEXTS } from './physics/hygrothermal/index.ts';
import { WINDOW_CALCULATIONS } from './physics/window/calculations.ts';
import { windowPhysicsTexts } from './physics/window/texts.ts';
import { airtightnessFeature } from './review/airtightness/feature.ts';
import { assembliesFeature } from './review/assemblies/feature.ts';
import { balancesFeature } from './review/balances/feature.ts';
import { commonTexts } from './review/building.ts';
import { conflictsFeature } from './review/conflicts/feature.ts';
import { dwellingTestsFeature } from './review/dwelling-tests/feature.ts';
import { modelHitsFeature } from './review/energy-models/hits/fields.ts';
import { modelChangesFeature } from './review/energy-models/changes/fields.ts';
import { energyModelsFeature } from './review/energy-models/feature.ts';
import { modelReportTexts } from './review/energy-models/browser/report.texts.ts';
import { browserTexts } from './review/energy-models/browser/texts.ts';
import { MODEL_INPUT_TEXTS } from './review/energy-models/model/texts.ts';
import { whatIfFeature } from './review/energy-models/what-if/fields.ts';
import { evidenceFeature } from './review/evidence/feature.ts';
import { findingsFeature } from './review/findings/feature.ts';
import { hourlyFeature } from './review/hourly/feature.ts';
import { hourlyResultTexts } from './review/hourly/results/texts.ts';
import { glazingsFeature } from './review/glazings/feature.ts';
import { instrumentsFeature } from './review/instruments/feature.ts';
import { junctionsFeature } from './review/junctions/feature.ts';
import { createModel } from './review/model.ts';
import { officeTablesFeature } from './review/office-tables/feature.ts';
import { reviewTexts } from './review/texts.ts';
import { signOffFeature } from './review/sign-off/feature.ts';
import { simulationsFeature } from './review/simulations/feature.ts';
import { visitsFeature } from './review/visits/feature.ts';
import { windowChecksFeature } from './review/window-checks/feature.ts';
import { windowsFeature } from './review/windows/feature.ts';
import { feedTexts } from './review/window-feeds/texts.ts';
import { workingTexts } from './review/working.texts.ts';
import { SCHEMES } from './schemes/index.ts';

const FEATURES = [
  airtightnessFeature,
  instrumentsFeature,
  dwellingTestsFeature,
  visitsFeature,
  evidenceFeature,
  findingsFeature,
  modelHitsFeature,
  conflictsFeature,
  signOffFeature,
  assembliesFeature,
  junctionsFeature,
  simulationsFeature,
  hourlyFeature,
  glazingsFeature,
  windowsFeature,
  windowChecksFeature,
  energyModelsFeature,
  modelChangesFeature,
  whatIfFeature,
  officeTablesFeature,
  balancesFeature,
];

export const model = createModel(SCHEMES, FEATURES);

/** The texts of every message that a project, a rule or a calculation can give. */
export const CORE_TEXTS: readonly Catalogue[] = [
  baseTexts,
  dateTexts,
  tableFileTexts,
  reviewTexts,
  workingTexts,
  feedTexts,
  commonTexts,
  chartTexts,
  assemblyChartTexts,
  junctionChartTexts,
  simulationChartTexts,
  hourlyResultTexts,
  modelChartTexts,
  browserTexts,
  modelReportTexts,
  ...ASSEMBLY_TEXTS,
  ...CONDUCTION_TEXTS,
  ...HYGROTHERMAL_TEXTS,
  ...GLAZING_METHOD_TEXTS,
  windowPhysicsTexts,
  balanceMethodTexts,
  hourlyMethodTexts,
  epwTexts,
  formatTexts,
  airSeriesTexts,
  climateTableTexts,
  balanceChartTexts,
  readingsTexts,
  wufiTexts,
  ...MODEL_INPUT_TEXTS,
  hpxmlTexts,
  phppTexts,
  ...new Set([...FEATURES, ...SCHEMES].flatMap(({ texts }) => texts)),
];

export const CALCULATIONS: readonly Calculation[] = [
  airtightnessCalculation,
  ...ASSEMBLY_CALCULATIONS,
  ...CONDUCTION_CALCULATIONS,
  ...HYGROTHERMAL_CALCULATIONS,
  ...GLAZING_CALCULATIONS,
  ...WINDOW_CALCULATIONS,
  balanceCalculation,
  hourlyCalculation,
  ...SCHEMES.flatMap((scheme) => scheme.calculations),
];
