import type { Calculation } from '../base/calculation.ts';
import type { Drawing, Size } from '../base/drawing.ts';
import type { Catalogue, Message, Param } from '../base/messages.ts';
import type { Translator } from '../base/translator.ts';
import type { Unit, UnitSystem } from '../base/units.ts';
import type { MethodId } from '../physics/airtightness/types.ts';
import type { Submitted } from './balances/submitted.ts';
import type { Checklist } from './checklist.ts';
import type { Draft } from './draft.ts';
import type { DwellingTesting, ZoneTesting } from './dwelling-tests/testing.ts';
import type { EnergyModelUse } from './energy-models/import/fills.ts';
import type { ModelAudit } from './energy-models/hits/hit.ts';
import type { AirFigures } from './energy-models/what-if/air-figures.ts';
import type { Facts } from './facts.ts';
import type { ChoiceField, Field } from './fields.ts';
import type { JunctionConditions } from './junctions/conditions.ts';
import type { List } from './lists.ts';
import type { OfficeTable } from './office-tables/table.ts';
import type { Result, Verdict } from './result.ts';
import type { Rule } from './rule.ts';
import type { SchemeDocument } from './scheme-document.ts';
import type { Trace } from './trace.ts';
import type { Working } from './working.ts';

/** A figure that is worked out and shown beside the inputs. */
export interface Derived {
  label: Message;
  /** For the head of a column of quantities. */
  unit?: Unit;
  /** A column of words, which is wider and starts at the left. */
  isText?: boolean;
  value(facts: Facts): Param | undefined;
}

/** A titled group of fields of the building or the review, or of the things that its worksheet is `per`. */
export interface Form {
  id: string;
  title: Message;
  help?: Message;
  when?: (facts: Facts) => boolean;
  fields: readonly Field[];
  derived?: readonly Derived[];
}

/** A list that a scheme uses, and the columns that it needs, whether the list's own or the scheme's additions. */
export interface ListUse {
  list: List;
  /** In place of the list's own, where it has several grids. */
  title?: Message;
  help?: Message;
  when?: (facts: Facts) => boolean;
  fields: readonly Field[];
  /** For a grid of exceptions: documents leave it out until it has one. */
  isPrinted?: (facts: Facts) => boolean;
  /** Read-only columns. */
  derived?: readonly Derived[];
  /** One row's verdict, for the last column. It informs: only rules block. */
  verdict?: (row: Trace) => Verdict;
  /** Fields that a new row takes over from the one above. */
  carried?: readonly Field[];
  /** Rows that the reviewer can add at one stroke, such as one for each dwelling that has none. */
  propose?: { label: Message; when?: (facts: Facts) => boolean; add(draft: Draft, facts: Facts): void };
}

/** A scheme's own drawing, such as a scale of classes, for the screen and the page alike. */
export interface Illustration {
  /** At a width of 720, in the drawing's units. It is scaled to fit. */
  height(facts: Facts): number;
  draw(subject: { facts: Facts; results: readonly Result[] }, size: Size, words: Translator): Drawing;
}

export const ILLUSTRATION_WIDTH = 720;

export const WORKSHEET_SCREENS = ['calculations', 'site-tests', 'process'] as const;

/** A page of its own for one subject: its inputs, with the results that follow from them. */
export interface Worksheet {
  id: string;
  screen: (typeof WORKSHEET_SCREENS)[number];
  /** Heads it and its neighbours in the screen's index. */
  group?: Message;
  title: Message;
  help?: Message;
  when?: (facts: Facts) => boolean;
  /** Each is also among the scheme's forms or lists. */
  parts: readonly (Form | ListUse)[];
  /** A list of the building. The forms of its things, the lists in them, and the illustration show one thing at a time. */
  per?: List;
  ruleIds: readonly string[];
  illustration?: Illustration;
  /** Calculations beside the rules. With `per`, they are those of one thing. */
  workings?(facts: Facts): Working[];
}

/** A PDF of some worksheets, with their inputs and results. */
export interface WorksheetReport {
  /** Stable: requests name it. */
  id: string;
  title: Message;
  when?: (facts: Facts) => boolean;
  worksheets: readonly Worksheet[];
  /** Adds the annex of the project's assemblies and junctions. */
  withPhysics?: boolean;
  /** Where the worksheets' grids sum the results up, they come first. */
  resultsLast?: boolean;
  /** Ends each worksheet with its results' steps, where its grids do not show the working. */
  withSteps?: boolean;
}

/** A letter gives a verdict on a stage before the last. A statement carries figures and no verdict. */
export const ISSUES = ['certificate', 'letter', 'statement'] as const;
export type Issue = (typeof ISSUES)[number];

export interface Sample {
  /** Unique among all schemes; it names the sample's file. */
  id: string;
  title: Message;
  description: Message;
  build(draft: Draft): void;
}

/** What a release checked, before a later one came to ask for more. */
export interface Coverage {
  /** The rules that it had, and that still need no more input than they did. */
  ruleIds: readonly string[];
}

/** One edition of one scheme. Screens, documents and the command line need nothing of it but this. */
export interface Scheme {
  id: string;
  name: Message;
  /** The document that its rules follow. */
  source: Message;
  /** Printed on every document: whose certificate this is, and whose it is not. */
  disclaimer: Message;
  /** What it certifies, if not a building. A product has no site to visit, and its address is its maker's. */
  subject?: 'product';
  texts: readonly Catalogue[];
  /** For documents that are made where no preference is set. */
  units: UnitSystem;
  paper: 'a4' | 'letter';
  /** A field of the review, with the stages in order. Until it is set, a review is at the first. */
  stage: ChoiceField;
  /** What each stage ends in, if anything. */
  issues: Readonly<Record<string, Issue>>;
  /** Fields of the review that a new project asks for, such as the tier or the route. */
  setup: readonly ChoiceField[];
  forms: readonly Form[];
  lists: readonly ListUse[];
  rules: readonly Rule[];
  checklists: readonly Checklist[];
  /** Forms and lists that are in none of these stand on the building's screen. */
  worksheets?: readonly Worksheet[];
  reports?: readonly WorksheetReport[];
  /** Labels and the like, which stand beside the certificate. */
  documents?: readonly SchemeDocument[];
  /** Limits that the office edits and confirms. A project takes a copy of each. */
  officeTables?: readonly OfficeTable[];
  /** The rules that judge airtightness tests, whose verdicts show beside the tests. */
  airtightnessRuleIds: readonly string[];
  /** The method that a new test starts with, if not ISO 9972. */
  testMethod?: MethodId;
  /** Left out by a scheme that does not judge single dwellings. */
  dwellingTesting?: DwellingTesting;
  /** Left out by a scheme that accepts no sum of zones. */
  zoneTesting?: ZoneTesting;
  /** Oldest first. A certificate names its coverage by number, and is verified against no more than that. */
  earlierCoverage?: readonly Coverage[];
  /** What the certificate is for: a tier, a class, a number of stars. */
  award(facts: Facts, results: readonly Result[]): Message | undefined;
  /** How long a certificate lasts, for its face. A draft has no day of issue. */
  validity?(facts: Facts, issuedOn?: string): Message;
  /** Stands on the overview and on the certificate's face. */
  emblem?: Illustration;
  /** Under which its rules judge a junction's surface temperatures. Nothing while an input for them is missing. */
  junctionConditions?(facts: Facts): JunctionConditions | undefined;
  /** The applicant's results with their floor area and limits, for the balance to stand beside. */
  submitted?(facts: Facts): Submitted | undefined;
  /** The air that those results rest on, and the ventilation as measured, for a what-if. */
  airFigures?(facts: Facts): AirFigures | undefined;
  /** Left out by a scheme whose applicants hand in no energy model. */
  energyModel?: EnergyModelUse;
  /** Its rules for an applicant's energy model. They inform the reviewer, and block only through findings. */
  modelAudit?: ModelAudit;
  /** Facts for the certificate's face, beside the building's name and address. */
  certificateFields: readonly Field[];
  /** At least one is complete and certifiable. */
  samples: readonly Sample[];
  calculations: readonly Calculation[];
}
