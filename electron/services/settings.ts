import { z } from 'zod';
import type { Language } from '../../core/base/messages.ts';
import { Refusal } from '../../core/base/refusal.ts';
import type { UnitSystem } from '../../core/base/units.ts';
import type { Signer } from '../../core/review/certificate.ts';
import { LONGEST_LINE } from '../../core/review/check-value.ts';
import type { Stamp } from '../../core/review/project.ts';
import { checkPattern, DEFAULT_PATTERN } from '../../core/review/register/numbering.ts';
import type { Store } from '../../db/store.ts';
import type { DocumentContext } from '../documents/context.ts';
import { checkLogo, logoBytes } from './logo.ts';

export interface Settings extends Signer {
  /** A data URL of a PNG or JPEG image. */
  logo: string | null;
  language: Language;
  units: UnitSystem;
  paper: 'a4' | 'letter';
  theme: 'system' | 'light' | 'dark';
  /** What certificates' numbers look like. */
  numberPattern: string;
  /** Whether a second reviewer must sign off before a certificate is issued. */
  requireSignOff: boolean;
}

const DEFAULTS: Settings = {
  reviewerName: '',
  reviewerCredential: '',
  officeName: '',
  officeAddress: '',
  logo: null,
  language: 'en',
  units: 'si',
  paper: 'a4',
  theme: 'system',
  numberPattern: DEFAULT_PATTERN,
  requireSignOff: false,
};

const text = z
  .string()
  .trim()
  .max(LONGEST_LINE)
  .refine((typed) => typed.isWellFormed());

export const settingsPatchShape = z
  .strictObject({
    reviewerName: text,
    reviewerCredential: text,
    officeName: text,
    officeAddress: text,
    logo: z.string().nullable(),
    language: z.enum(['en', 'de', 'it', 'ja', 'ko']),
    units: z.enum(['si', 'us']),
    paper: z.enum(['a4', 'letter']),
    theme: z.enum(['system', 'light', 'dark']),
    numberPattern: text,
    requireSignOff: z.boolean(),
  })
  .partial() satisfies z.ZodType<Partial<Settings>>;

/** `fallbacks` stand in for settings that have never been chosen. */
export function readSettings(store: Store, fallbacks: Partial<Settings> = {}): Settings {
  return { ...DEFAULTS, ...fallbacks, ...store.settings.all() };
}

export async function updateSettings(store: Store, patch: Partial<Settings>): Promise<Settings> {
  const problem = patch.numberPattern === undefined ? undefined : checkPattern(patch.numberPattern);
  if (problem) throw new Refusal(problem);
  if (typeof patch.logo === 'string') await checkLogo(patch.logo, documentContext(DEFAULTS, ''));
  store.settings.set(patch);
  return readSettings(store);
}

export function stampNow(store: Store): Stamp {
  const name = store.settings.get('reviewerName');
  return { by: typeof name === 'string' ? name : '', at: new Date().toISOString() };
}

export function documentContext(settings: Settings, appVersion: string): DocumentContext {
  const { reviewerName, reviewerCredential, officeName, officeAddress, logo, language, units, paper } = settings;
  return {
    signer: { reviewerName, reviewerCredential, officeName, officeAddress },
    logo: logo === null ? undefined : logoBytes(logo),
    language,
    units,
    paper,
    now: new Date().toISOString(),
    appVersion,
  };
}
