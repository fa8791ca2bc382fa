import type { Message } from '../../base/messages.ts';
import type { Quantity } from '../../base/quantity.ts';
import type { Facts } from '../facts.ts';
import type { Field } from '../fields.ts';
import type { Thing } from '../project.ts';
import type { MissingInput, Verdict } from '../result.ts';

/** A scheme's verdict on one test of one dwelling. */
export interface DwellingVerdict extends Verdict {
  /** At 50 Pa, as the scheme counts it. */
  flow?: Quantity;
  /** The readings are valid and miss the limit, even if a gap keeps the outcome incomplete. */
  isMiss?: boolean;
  missing: readonly MissingInput[];
}

/** A scheme's own choice of dwellings. Each gets a full test in the editor, and no sampling plan applies. */
export interface OwnSample {
  /** Of a dwelling, in place of its shell area. */
  fields: readonly Field[];
  /** The ids of untested dwellings that would complete the sample, and how the testing stands. */
  follow(facts: Facts): { proposed: readonly string[]; progress: Message[] };
}

/** How a scheme judges single dwellings. */
export interface DwellingTesting {
  /** The rule that sums them up. */
  ruleId: string;
  /** For the screen's header, where that is more than one rule. Those that give a result are shown. */
  headerRuleIds?: readonly string[];
  /** The scheme's own fields that bear on them. */
  settings: readonly Field[];
  ownSample?: OwnSample;
  limit(facts: Facts): Quantity;
  judge(facts: Facts, dwelling: Thing, test: Thing): DwellingVerdict;
}

/** What one zone adds to the building's leakage. */
export interface ZoneShare {
  zone: Thing;
  /** The one that governs. */
  test: Thing | undefined;
  flow: Quantity | undefined;
  counted: Quantity | undefined;
}

export interface ZoneSum {
  pressure: Quantity;
  shares: ZoneShare[];
  /** Once every zone has a share. */
  total: Quantity | undefined;
}

/** How a scheme adds up the tests of zones. */
export interface ZoneTesting {
  /** The rules that judge the zones and their sum. */
  ruleIds: readonly string[];
  sum(facts: Facts): ZoneSum;
}
