import type { z } from 'zod';

/** Of lists and objects in JSON, and of elements in XML. Real files stay under 20. */
export const DEEPEST_NESTING = 100;

/** Small values take many times their bytes in memory, so a limit on size alone would not do. */
export const MOST_JSON_VALUES = 1_000_000;
export const MOST_XML_ELEMENTS = 500_000;

/** For zod. A long list of the wrong things would otherwise fill the memory with complaints. */
export const FIRST_FAULT_ONLY: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: true };
