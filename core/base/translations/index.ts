import type { Language } from '../messages.ts';
import deAirtightness from './de/airtightness.json' with { type: 'json' };
import deBalanceReview from './de/balance-review.json' with { type: 'json' };
import deDocuments from './de/documents.json' with { type: 'json' };
import deFrame from './de/frame.json' with { type: 'json' };
import deKlimahaus from './de/klimahaus.json' with { type: 'json' };
import deKlimahausServices from './de/klimahaus-services.json' with { type: 'json' };
import dePhiBuilding from './de/phi-building.json' with { type: 'json' };
import dePhiOpaque from './de/phi-opaque.json' with { type: 'json' };
import deModelInputs from './de/model-inputs.json' with { type: 'json' };
import deModelBrowser from './de/model-browser.json' with { type: 'json' };
import deModelChanges from './de/model-changes.json' with { type: 'json' };
import deBalanceMethod from './de/balance-method.json' with { type: 'json' };
import deModelImport from './de/model-import.json' with { type: 'json' };
import deModelAudit from './de/model-audit.json' with { type: 'json' };
import deModelFiles from './de/model-files.json' with { type: 'json' };
import deHourlyResults from './de/hourly-results.json' with { type: 'json' };
import deGlazings from './de/glazings.json' with { type: 'json' };
import deGlazingMethod from './de/glazing-method.json' with { type: 'json' };
import deWindowChecks from './de/window-checks.json' with { type: 'json' };
import deHourlyMethod from './de/hourly-method.json' with { type: 'json' };
import deHourlyEditor from './de/hourly-editor.json' with { type: 'json' };
import dePhysics from './de/physics.json' with { type: 'json' };
import deWindows from './de/windows.json' with { type: 'json' };
import deWindowFeeds from './de/window-feeds.json' with { type: 'json' };
import deModelTakeOff from './de/model-take-off.json' with { type: 'json' };
import itAirtightness from './it/airtightness.json' with { type: 'json' };
import itBalanceReview from './it/balance-review.json' with { type: 'json' };
import itDocuments from './it/documents.json' with { type: 'json' };
import itFrame from './it/frame.json' with { type: 'json' };
import itKlimahaus from './it/klimahaus.json' with { type: 'json' };
import itKlimahausServices from './it/klimahaus-services.json' with { type: 'json' };
import itModelInputs from './it/model-inputs.json' with { type: 'json' };
import itModelBrowser from './it/model-browser.json' with { type: 'json' };
import itModelChanges from './it/model-changes.json' with { type: 'json' };
import itBalanceMethod from './it/balance-method.json' with { type: 'json' };
import itModelImport from './it/model-import.json' with { type: 'json' };
import itModelAudit from './it/model-audit.json' with { type: 'json' };
import itModelFiles from './it/model-files.json' with { type: 'json' };
import itHourlyResults from './it/hourly-results.json' with { type: 'json' };
import itGlazings from './it/glazings.json' with { type: 'json' };
import itGlazingMethod from './it/glazing-method.json' with { type: 'json' };
import itWindowChecks from './it/window-checks.json' with { type: 'json' };
import itHourlyMethod from './it/hourly-method.json' with { type: 'json' };
import itHourlyEditor from './it/hourly-editor.json' with { type: 'json' };
import itPhysics from './it/physics.json' with { type: 'json' };
import itWindows from './it/windows.json' with { type: 'json' };
import itWindowFeeds from './it/window-feeds.json' with { type: 'json' };
import itModelTakeOff from './it/model-take-off.json' with { type: 'json' };
import jaFrame from './ja/frame.json' with { type: 'json' };
import jaAirtightness from './ja/airtightness.json' with { type: 'json' };
import jaBalanceReview from './ja/balance-review.json' with { type: 'json' };
import jaDocuments from './ja/documents.json' with { type: 'json' };
import jaModelInputs from './ja/model-inputs.json' with { type: 'json' };
import jaModelBrowser from './ja/model-browser.json' with { type: 'json' };
import jaModelChanges from './ja/model-changes.json' with { type: 'json' };
import jaBalanceMethod from './ja/balance-method.json' with { type: 'json' };
import jaModelImport from './ja/model-import.json' with { type: 'json' };
import jaModelAudit from './ja/model-audit.json' with { type: 'json' };
import jaModelFiles from './ja/model-files.json' with { type: 'json' };
import jaHourlyResults from './ja/hourly-results.json' with { type: 'json' };
import jaGlazings from './ja/glazings.json' with { type: 'json' };
import jaGlazingMethod from './ja/glazing-method.json' with { type: 'json' };
import jaWindowChecks from './ja/window-checks.json' with { type: 'json' };
import jaHourlyMethod from './ja/hourly-method.json' with { type: 'json' };
import jaHourlyEditor from './ja/hourly-editor.json' with { type: 'json' };
import jaPhysics from './ja/physics.json' with { type: 'json' };
import jaWindows from './ja/windows.json' with { type: 'json' };
import jaWindowFeeds from './ja/window-feeds.json' with { type: 'json' };
import jaModelTakeOff from './ja/model-take-off.json' with { type: 'json' };
import jaEnvelope from './ja/jp-envelope.json' with { type: 'json' };
import jaPrescriptive from './ja/jp-prescriptive.json' with { type: 'json' };
import jaEnergy from './ja/jp-energy.json' with { type: 'json' };
import jaBels from './ja/jp-bels.json' with { type: 'json' };
import jaLowCarbon from './ja/jp-low-carbon.json' with { type: 'json' };
import jaFees from './ja/jp-fees.json' with { type: 'json' };
import jaHousingSheet from './ja/jp-housing-sheet.json' with { type: 'json' };
import jaCec from './ja/jp-cec.json' with { type: 'json' };
import koRating from './ko/kr-rating.json' with { type: 'json' };
import koNeed from './ko/kr-need.json' with { type: 'json' };
import koChain from './ko/kr-chain.json' with { type: 'json' };
import koFrame from './ko/frame.json' with { type: 'json' };
import koKrHeating from './ko/kr-heating.json' with { type: 'json' };
import koKrEnvelope from './ko/kr-envelope.json' with { type: 'json' };
import koKrData from './ko/kr-data.json' with { type: 'json' };
import koKrCooling from './ko/kr-cooling.json' with { type: 'json' };
import koHourlyResults from './ko/hourly-results.json' with { type: 'json' };
import koGlazings from './ko/glazings.json' with { type: 'json' };
import koGlazingMethod from './ko/glazing-method.json' with { type: 'json' };
import koWindowChecks from './ko/window-checks.json' with { type: 'json' };
import koHourlyMethod from './ko/hourly-method.json' with { type: 'json' };
import koHourlyEditor from './ko/hourly-editor.json' with { type: 'json' };
import koPhysics from './ko/physics.json' with { type: 'json' };
import koWindows from './ko/windows.json' with { type: 'json' };
import koWindowFeeds from './ko/window-feeds.json' with { type: 'json' };
import koBalanceMethod from './ko/balance-method.json' with { type: 'json' };
import koBalanceReview from './ko/balance-review.json' with { type: 'json' };
import koModelAudit from './ko/model-audit.json' with { type: 'json' };
import koModelBrowser from './ko/model-browser.json' with { type: 'json' };
import koModelChanges from './ko/model-changes.json' with { type: 'json' };
import koModelFiles from './ko/model-files.json' with { type: 'json' };
import koModelImport from './ko/model-import.json' with { type: 'json' };
import koModelInputs from './ko/model-inputs.json' with { type: 'json' };
import koModelTakeOff from './ko/model-take-off.json' with { type: 'json' };
import koDocuments from './ko/documents.json' with { type: 'json' };
import koAirtightness from './ko/airtightness.json' with { type: 'json' };

/** Patterns by namespace and key. */
type Pack = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** All are model-made. */
export const TRANSLATIONS: Readonly<Partial<Record<Language, Pack>>> = {
  de: {
    ...deFrame,
    ...deAirtightness,
    ...deDocuments,
    ...dePhysics,
    ...deHourlyEditor,
    ...deHourlyMethod,
    ...deWindows,
    ...deWindowChecks,
    ...deWindowFeeds,
    ...deGlazingMethod,
    ...deGlazings,
    ...deHourlyResults,
    ...deModelFiles,
    ...deModelAudit,
    ...deModelImport,
    ...deBalanceMethod,
    ...deBalanceReview,
    ...deModelTakeOff,
    ...deModelChanges,
    ...deModelInputs,
    ...deModelBrowser,
    ...deKlimahaus,
    ...deKlimahausServices,
    ...dePhiOpaque,
    ...dePhiBuilding,
  },
  it: {
    ...itFrame,
    ...itAirtightness,
    ...itDocuments,
    ...itPhysics,
    ...itHourlyEditor,
    ...itHourlyMethod,
    ...itWindows,
    ...itWindowChecks,
    ...itWindowFeeds,
    ...itGlazingMethod,
    ...itGlazings,
    ...itHourlyResults,
    ...itModelFiles,
    ...itModelAudit,
    ...itModelImport,
    ...itBalanceMethod,
    ...itBalanceReview,
    ...itModelTakeOff,
    ...itModelChanges,
    ...itModelInputs,
    ...itModelBrowser,
    ...itKlimahaus,
    ...itKlimahausServices,
  },
  ja: {
    ...jaFrame,
    ...jaAirtightness,
    ...jaDocuments,
    ...jaPhysics,
    ...jaHourlyEditor,
    ...jaHourlyMethod,
    ...jaWindows,
    ...jaWindowChecks,
    ...jaWindowFeeds,
    ...jaGlazingMethod,
    ...jaGlazings,
    ...jaHourlyResults,
    ...jaModelFiles,
    ...jaModelAudit,
    ...jaModelImport,
    ...jaBalanceMethod,
    ...jaBalanceReview,
    ...jaModelTakeOff,
    ...jaModelChanges,
    ...jaModelInputs,
    ...jaModelBrowser,
    ...jaEnvelope,
    ...jaPrescriptive,
    ...jaEnergy,
    ...jaBels,
    ...jaLowCarbon,
    ...jaFees,
    ...jaHousingSheet,
    ...jaCec,
  },
  ko: {
    ...koFrame,
    ...koChain,
    ...koKrHeating,
    ...koKrEnvelope,
    ...koKrData,
    ...koKrCooling,
    ...koRating,
    ...koNeed,
    ...koDocuments,
    ...koAirtightness,
    ...koPhysics,
    ...koHourlyEditor,
    ...koHourlyMethod,
    ...koWindows,
    ...koWindowChecks,
    ...koWindowFeeds,
    ...koGlazingMethod,
    ...koGlazings,
    ...koHourlyResults,
    ...koBalanceMethod,
    ...koBalanceReview,
    ...koModelAudit,
    ...koModelBrowser,
    ...koModelChanges,
    ...koModelFiles,
    ...koModelImport,
    ...koModelInputs,
    ...koModelTakeOff,
  },
};
