import type { ChecklistItem } from '../checklist.ts';

const LEAD = /^[^:.]{1,60}:(?= )/;

export interface HelpParagraph {
  /** "Boilers:", which is set in bold. */
  lead: string;
  rest: string;
}

/** A help has a paragraph to each line. Where there are several, one may open with its subject and a colon. */
export function helpParagraphs(help: string): HelpParagraph[] {
  const lines = help.split('\n');
  return lines.map((line) => {
    const lead = (lines.length > 1 && LEAD.exec(line)?.[0]) || '';
    return { lead, rest: line.slice(lead.length) };
  });
}

/** A line without a box is set in bold, unless its wording is a requirement in whole sentences. */
export const isTitle = ({ kind }: Pick<ChecklistItem, 'kind'>, wording: string) =>
  kind === 'heading' && !wording.endsWith('.');
