import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { z } from 'zod';

const secondInstance = z.object({ files: z.array(z.string()) });

/** What the system or a shortcut asked for. Chromium's own switches and the app's folder are passed over. */
export function readArguments(argv: readonly string[], workingFolder: string): { data?: string; files: string[] } {
  const { values, positionals } = parseArgs({
    args: argv.slice(1),
    options: { data: { type: 'string' } },
    strict: false,
  });
  return {
    data: typeof values.data === 'string' ? values.data : undefined,
    files: positionals.filter((name) => /\.plumbline$/i.test(name)).map((name) => resolve(workingFolder, name)),
  };
}

/** The files that a second instance handed over with its request for the lock. */
export function filesHandedOver(additionalData: unknown): string[] {
  return secondInstance.safeParse(additionalData).data?.files ?? [];
}
