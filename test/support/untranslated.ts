// Prints, as JSON, the English of what a language still lacks: node test/support/untranslated.ts de [namespace pattern]
import type { Language } from '../../core/base/messages.ts';
import { allCatalogues, isWantedIn, untranslated } from './catalogues.ts';

const [language = 'de', pattern = ''] = process.argv.slice(2) as [Language?, string?];
const lacking = (await allCatalogues())
  .filter((catalogue) => isWantedIn(language, catalogue) && new RegExp(pattern).test(catalogue.namespace))
  .map((catalogue) => [catalogue.namespace, untranslated(language, catalogue)] as const)
  .filter(([, entries]) => entries.length > 0)
  .map(([namespace, entries]) => [namespace, Object.fromEntries(entries)] as const);
console.log(JSON.stringify(Object.fromEntries(lacking), null, 1));
