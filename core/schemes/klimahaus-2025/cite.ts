import type { Param } from '../../base/messages.ts';
import { schemeTexts } from './texts.ts';

/** Clauses are numbers such as "4.5.2", or what `table` and `annex` give. */
export const cite = (...clauses: Param[]) => schemeTexts.say('citation', { clauses });
export const table = (number: string) => schemeTexts.say('table', { number });
export const annex = (number: string) => schemeTexts.say('annex', { number });
