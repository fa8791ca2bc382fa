import type { Evaluation } from '../../../core/review/evaluate.ts';
import { openStore, type Store } from '../../../db/store.ts';
import { dataFolder } from '../../data-folder.ts';
import type { DocumentContext } from '../../documents/context.ts';
import { parseInput } from '../../services/parse-input.ts';
import { serviceTexts } from '../../services/service-texts.ts';
import { documentContext, readSettings, settingsPatchShape } from '../../services/settings.ts';
import { translatorFor } from '../../services/texts.ts';
import { APP_VERSION } from '../../version.ts';
import type { ProjectOptions } from './project-input.ts';

/** Options come first, then stored settings, then the scheme's habits. Only a sample gets a made-up signer. */
function contextFor(store: Store, { scheme, facts }: Evaluation, options: ProjectOptions): DocumentContext {
  const stored = readSettings(store, { units: scheme.units, paper: scheme.paper });
  const given = parseInput(settingsPatchShape, { reviewerName: options.reviewer, officeName: options.office });
  const orSample = (name: string, key: 'sample.reviewer' | 'sample.office') =>
    name === '' && facts.project.sample ? translatorFor(stored).text(serviceTexts.say(key)) : name;
  const reviewerName = orSample(given.reviewerName ?? stored.reviewerName, 'sample.reviewer');
  const officeName = orSample(given.officeName ?? stored.officeName, 'sample.office');
  const settings = {
    ...stored,
    // One person's credential, or one office's address and logo, must not print under another's name.
    ...(reviewerName !== stored.reviewerName && { reviewerName, reviewerCredential: '' }),
    ...(officeName !== stored.officeName && { officeName, officeAddress: '', logo: null }),
    units: options.units ?? stored.units,
    paper: options.paper ?? stored.paper,
  };
  return documentContext(settings, APP_VERSION);
}

/** Opens the store for one command that makes a document, and closes it again. */
export async function withStore<Outcome>(
  evaluation: Evaluation,
  options: ProjectOptions,
  work: (context: DocumentContext, store: Store) => Promise<Outcome>,
): Promise<Outcome> {
  const store = openStore(dataFolder(options.data));
  try {
    return await work(contextFor(store, evaluation, options), store);
  } finally {
    store.close();
  }
}
