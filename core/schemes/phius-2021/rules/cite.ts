import { schemeTexts } from '../texts.ts';

export const cite = (...clauses: string[]) => schemeTexts.say('citation', { clauses });
