import { describe, expect, test } from 'vitest';
import { TRANSLATIONS } from '../../../core/base/translations/index.ts';
import { allCatalogues, isWantedIn, LANGUAGES, parametersOf, untranslated } from '../../support/catalogues.ts';

const catalogues = await allCatalogues();
const english = new Map(catalogues.map(({ namespace, patterns }) => [namespace, patterns.en]));

test('no two catalogues share a namespace, which would hide one from the packs', () => {
  const namespaces = [...new Set(catalogues)].map(({ namespace }) => namespace);
  expect(namespaces.filter((name, index) => namespaces.indexOf(name) !== index)).toEqual([]);
});

describe.each(LANGUAGES)('%s', (language) => {
  const entries = Object.entries(TRANSLATIONS[language]).flatMap(([namespace, patterns]) =>
    Object.entries(patterns).map(([key, text]) => ({
      id: `${namespace}:${key}`,
      text,
      source: english.get(namespace)?.[key],
    })),
  );
  const idsWhere = (isWrong) => entries.filter(isWrong).map(({ id }) => id);

  test('has every text of the frame and of its schemes', () => {
    const wanted = catalogues.filter((catalogue) => isWantedIn(language, catalogue));
    expect(wanted.flatMap((one) => untranslated(language, one).map(([key]) => `${one.namespace}:${key}`))).toEqual([]);
  });

  test('has no text that English lacks', () => {
    expect(idsWhere(({ source }) => source === undefined)).toEqual([]);
  });

  test('reads the same parameters as English, with typographic apostrophes', () => {
    const differs = ({ text, source }) => parametersOf(text).join() !== parametersOf(source ?? text).join();
    expect(idsWhere((entry) => differs(entry) || entry.text.includes("'"))).toEqual([]);
  });
});
