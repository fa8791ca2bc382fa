import type { Facts } from './facts.ts';
import type { Target } from './project.ts';
import type { Result } from './result.ts';
import type { Form, ListUse, Scheme, Worksheet } from './scheme.ts';
import { isListUse } from './topic.ts';

/** Groups that can block come before those that only inform. */
export function worksheetsOn(screen: Worksheet['screen'], scheme: Scheme | undefined, facts: Facts): Worksheet[] {
  const sheets = (scheme?.worksheets ?? []).filter((sheet) => sheet.screen === screen && facts.shows(sheet));
  const canBlock = ({ ruleIds }: Worksheet) => scheme?.rules.some(({ id, advice }) => !advice && ruleIds.includes(id));
  const groups = [...Map.groupBy(sheets, ({ group }) => group?.id).values()];
  return groups.sort((a, b) => Number(b.some(canBlock)) - Number(a.some(canBlock))).flat();
}

export function worksheetWith(part: Form | ListUse, scheme: Scheme): Worksheet | undefined {
  return scheme.worksheets?.find(({ parts }) => parts.includes(part));
}

/** Whether a part is shown for one of the worksheet's things at a time. */
function isPerThing({ per }: Worksheet, part: Form | ListUse): boolean {
  return per !== undefined && (isListUse(part) ? part.list.parent : part.fields[0]?.on) === per.kind;
}

interface SplitParts extends Record<'before' | 'after' | 'own', (Form | ListUse)[]> {
  /** The lists among `own`. */
  inner: ListUse[];
}

/** The parts before, among and after those that are shown for one thing. Without `per`, all come after. */
export function splitParts(sheet: Worksheet): SplitParts {
  const first = Math.max(
    0,
    sheet.parts.findIndex((part) => isPerThing(sheet, part)),
  );
  return {
    before: sheet.parts.slice(0, first),
    own: sheet.parts.filter((part) => isPerThing(sheet, part)),
    inner: sheet.parts.filter(isListUse).filter((part) => isPerThing(sheet, part)),
    after: sheet.parts.slice(first).filter((part) => !isPerThing(sheet, part)),
  };
}

/** The results of a worksheet's rules, a repeated rule's included. */
export function resultsOn({ ruleIds }: Worksheet, results: readonly Result[]): Result[] {
  return results.filter(({ id }) => ruleIds.includes(id.split('@')[0] ?? ''));
}

/** Whether a target is edited in this form or grid. */
export function partHolds(part: Form | ListUse, facts: Facts, { thingId, key, list }: Target): boolean {
  const kind = facts.project.things.get(thingId)?.kind;
  if (key !== undefined) return part.fields.some((field) => field.on === kind && key.split('#')[0] === field.key);
  return isListUse(part) && (list ?? kind) === part.list.kind;
}

/** Where a target is edited, unless the building's screen has it. */
export function worksheetHolding(scheme: Scheme, facts: Facts, target: Target): Worksheet | undefined {
  const parts = [...scheme.forms, ...scheme.lists].filter((part) => partHolds(part, facts, target));
  const sheets = parts.map((part) => worksheetWith(part, scheme));
  if (sheets.includes(undefined)) return undefined;
  return sheets.find((sheet) => sheet && facts.shows(sheet)) ?? sheets[0];
}
