import { z } from 'zod';
import type { Calculation } from '../../../core/base/calculation.ts';
import { Refusal } from '../../../core/base/refusal.ts';
import { readJson } from '../../../core/formats/json.ts';
import { CALCULATIONS } from '../../../core/product.ts';
import { parseInput, writePath } from '../../services/parse-input.ts';
import { translatorFor } from '../../services/texts.ts';
import { readInput } from './files.ts';
import { printJson } from './output.ts';
import { commandTexts as texts } from './texts.ts';

export interface CalcOptions {
  list?: boolean;
  schema?: boolean;
}

const LARGEST_INPUT_BYTES = 64 * 2 ** 20;
const NAMES = CALCULATIONS.map(({ name }) => name);

function findCalculation(method: string | undefined): Calculation {
  const methods = NAMES.join(', ');
  if (method === undefined) throw new Refusal(texts.say('calc.noMethod', { methods }));
  const calculation = CALCULATIONS.find(({ name }) => name === method);
  if (!calculation) throw new Refusal(texts.say('calc.unknownMethod', { method, methods }));
  return calculation;
}

/** JSON would print such a figure as null, which reads as "does not apply". */
function refuseNonFinite(data: unknown, path: (string | number)[] = []): void {
  if (typeof data === 'number' && !Number.isFinite(data)) {
    throw new Refusal(texts.say('calc.notFinite', { path: writePath(path) }));
  }
  if (typeof data !== 'object' || data === null) return;
  for (const [step, part] of Array.isArray(data) ? data.entries() : Object.entries(data)) {
    refuseNonFinite(part, [...path, step]);
  }
}

async function answer(method: string | undefined, file: string | undefined, options: CalcOptions): Promise<unknown> {
  if (options.list) return NAMES;
  const calculation = findCalculation(method);
  if (options.schema) {
    return { title: translatorFor().text(calculation.title), ...z.toJSONSchema(calculation.input, { io: 'input' }) };
  }
  if (file === undefined) throw new Refusal(texts.say('calc.noFile'));
  const input = parseInput(calculation.input, readJson(await readInput(file, LARGEST_INPUT_BYTES)));
  const result = calculation.run(input);
  refuseNonFinite(result);
  return result;
}

export async function calc(method: string | undefined, file: string | undefined, options: CalcOptions): Promise<void> {
  printJson(await answer(method, file, options));
}
