import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import type { Catalogue, Language } from '../../core/base/messages.ts';
import { TRANSLATIONS } from '../../core/base/translations/index.ts';
import { CORE_TEXTS, model } from '../../core/product.ts';

const ROOT = join(import.meta.dirname, '../..');
/** Beside English. The frame is in every one of them. */
const HOME_LANGUAGES: Record<string, Language[]> = {
  'klimahaus-2025': ['de', 'it'],
  'phi-opaque': ['de'],
  'phi-building': ['de'],
  'jp-compliance': ['ja'],
  'jp-bels': ['ja'],
  'jp-low-carbon': ['ja'],
  'jp-housing-sheet': ['ja'],
  'jp-cec-2009': ['ja'],
  'kr-zeb-2025': ['ko'],
};
export const LANGUAGES: Language[] = ['de', 'it', 'ja', 'ko'];

/** Every catalogue of the product. */
export async function allCatalogues(): Promise<Catalogue[]> {
  const files = globSync('{db,electron,renderer}/**/*texts.ts', { cwd: ROOT }).map((file) => join(ROOT, file));
  const declaring = files.filter((file) => readFileSync(file, 'utf8').includes('defineTexts('));
  const hiding = declaring.find((file) => /^const \w+ = defineTexts\(/m.test(readFileSync(file, 'utf8')));
  if (hiding) throw new Error(`${hiding} must export its catalogue, or nobody will translate it`);
  const modules = await Promise.all(declaring.map((file) => import(pathToFileURL(file).href) as Promise<object>));
  const exported = modules.flatMap((module) => Object.values(module) as Partial<Catalogue>[]);
  return [...CORE_TEXTS, ...exported.filter((one): one is Catalogue => one.namespace !== undefined)];
}

export function isWantedIn(language: Language, catalogue: Catalogue): boolean {
  const scheme = model.schemes.find(({ texts }) => texts.includes(catalogue));
  return !scheme || (HOME_LANGUAGES[scheme.id]?.includes(language) ?? false);
}

export function untranslated(language: Language, { namespace, patterns }: Catalogue): [string, string][] {
  return Object.entries(patterns.en).filter(([key]) => TRANSLATIONS[language]?.[namespace]?.[key] === undefined);
}

/** The parameters that a pattern reads, and the cases that it selects among. */
export function parametersOf(pattern: string): string[] {
  const walk = (elements: ReturnType<typeof parse>): string[] =>
    elements.flatMap((element) => {
      if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
      if (!('options' in element)) return [element.value];
      const cases = element.type === TYPE.select ? Object.keys(element.options) : [];
      const inner = Object.values(element.options).flatMap(({ value }) => walk(value));
      return [element.value, ...cases.map((name) => `${element.value}=${name}`), ...inner];
    });
  return [...new Set(walk(parse(pattern, { ignoreTag: true })))].sort();
}
