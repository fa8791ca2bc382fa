// What a certificate's PDF embeds: the inputs and results that it rests on.
import { z } from 'zod';
import { canonicalJson } from '../base/fingerprint.ts';
import type { Message } from '../base/messages.ts';
import { Refusal } from '../base/refusal.ts';
import { inputsOf, type Issuance, type Signer } from '../review/certificate.ts';
import { BLOCKER_OUTCOMES } from '../review/blockers.ts';
import { setCell } from '../review/changes.ts';
import { checkChanges } from '../review/check-changes.ts';
import { LONGEST_LINE } from '../review/check-value.ts';
import { evaluate, type Evaluation } from '../review/evaluate.ts';
import type { Model } from '../review/model.ts';
import { emptyProject, PLACE, type Project, type ProjectData } from '../review/project.ts';
import { OUTCOMES, type Outcome, type Result } from '../review/result.ts';
import { ISSUES, type Coverage } from '../review/scheme.ts';
import { visitsFeature } from '../review/visits/feature.ts';
import { visit, visits } from '../review/visits/fields.ts';
import { projectShape } from './project-file/shapes.ts';

export const RECORD_FILE_NAME = 'plumbline-certificate.json';
const RECORD_VERSION = 1;
const FORMAT = 'plumbline-certificate';

const line = z.string().max(LONGEST_LINE);

/** All that every version has, so that an older Plumbline can still say whose certificate it is. */
const headShape = z.object({
  format: z.literal(FORMAT),
  version: z.int().positive(),
  appVersion: line,
  number: line.min(1),
  issuedAt: z.iso.datetime(),
  supersedes: line.optional(),
  alsoSupersedes: z.array(line).optional(),
  keyFingerprint: z.hex().length(64).optional(),
  signOff: z.object({ by: line, at: z.iso.datetime() }).optional(),
  signer: z.object({ reviewerName: line, officeName: line }),
  schemeId: line,
  sample: z.boolean(),
});

const bodyShape = z.object({
  issues: z.enum(ISSUES),
  coverage: z.int().positive().default(1),
  award: z.unknown().optional(),
  inputs: projectShape,
  results: z.array(z.object({ id: line, outcome: z.enum(OUTCOMES) })),
});

export type RecordHead = z.infer<typeof headShape>;

export interface CertificateRecord {
  head: RecordHead;
  /** Unchecked until it is recomputed. */
  body: unknown;
}

/** An outcome is left out where only the other side has the rule. */
export interface OutcomeDifference {
  id: string;
  title?: Message;
  stated?: Outcome;
  recomputed?: Outcome;
}

export type Recomputation =
  | { state: 'same'; evaluation: Evaluation; isEarlierCoverage?: boolean }
  | { state: 'different'; evaluation: Evaluation; isSameAward: boolean; differences: OutcomeDifference[] }
  | { state: 'newer-format' | 'unknown-scheme' | 'malformed' }
  | { state: 'refused'; reason: Message };

/** Rules read no more of a visit than this. Its drawn signatures must not go to everyone who gets the PDF. */
const JUDGED_OF_VISIT = [PLACE, visit.name.key, visit.date.key, visit.inspector.key];

function withoutVisitRecords(inputs: ProjectData): ProjectData {
  const things = inputs.things.flatMap((thing) => {
    if (thing.kind !== visits.kind) return visitsFeature.lists.some(({ kind }) => kind === thing.kind) ? [] : thing;
    const judged = Object.entries(thing.values).filter(([key]) => JUDGED_OF_VISIT.includes(key));
    return { ...thing, values: Object.fromEntries(judged) };
  });
  return { ...inputs, things };
}

export function writeRecord(evaluation: Evaluation, issuance: Issuance, signer: Signer, appVersion: string): string {
  const { scheme, facts, issues, award, results } = evaluation;
  const { number, issuedAt, supersedes, alsoSupersedes, keyFingerprint, signOff } = issuance;
  return JSON.stringify({
    format: FORMAT,
    version: RECORD_VERSION,
    appVersion,
    number,
    issuedAt,
    supersedes,
    alsoSupersedes,
    keyFingerprint,
    signOff,
    signer,
    schemeId: scheme.id,
    sample: facts.project.sample,
    issues,
    coverage: (scheme.earlierCoverage?.length ?? 0) + 1,
    award,
    inputs: withoutVisitRecords(inputsOf(facts.project, scheme.id)),
    results,
  });
}

/** Undefined where the data is no record of any version. */
export function readRecord(data: unknown): CertificateRecord | undefined {
  const head = headShape.safeParse(data).data;
  return head && { head, body: data };
}

function compareOutcomes(stated: z.infer<typeof bodyShape>['results'], { results }: Evaluation): OutcomeDifference[] {
  const ours = new Map(results.map((result) => [result.id, result]));
  const statedIds = new Set(stated.map(({ id }) => id));
  return [
    ...stated.flatMap(({ id, outcome }) => {
      const own = ours.get(id);
      return own?.outcome === outcome ? [] : [{ id, title: own?.title, stated: outcome, recomputed: own?.outcome }];
    }),
    // A rule that was added since, and does not apply, changes nothing.
    ...results
      .filter(({ id, outcome }) => !statedIds.has(id) && outcome !== 'not-applicable')
      .map(({ id, title, outcome }) => ({ id, title, recomputed: outcome })),
  ];
}

const covers = ({ ruleIds }: Coverage, resultId: string) => ruleIds.some((id) => id === resultId.split('@')[0]);

/** A requirement that came later counts against a certificate only if its inputs show it to fail. */
function countsUnder(coverage: Coverage, { id, recomputed }: OutcomeDifference): boolean {
  return recomputed === 'fail' || covers(coverage, id);
}

function isCertifiableUnder(coverage: Coverage, { results, blockers }: Evaluation): boolean {
  const isSettled = ({ id, binding, outcome }: Result) =>
    !binding || !covers(coverage, id) || outcome === 'pass' || outcome === 'not-applicable';
  return (
    results.every(isSettled) && !blockers.some(({ kind }) => kind === 'stage' || BLOCKER_OUTCOMES[kind] === 'fail')
  );
}

function checkedInputs(model: Model, { id, sample, things }: z.infer<typeof bodyShape>['inputs']): Project {
  const changes = things.flatMap((thing) => Object.entries(thing.values).map(([key, to]) => setCell(thing, key, to)));
  return checkChanges(model, emptyProject(id, sample), changes);
}

/** The project that a record embeds, to solve before recomputing. What is wrong with it, `recomputeRecord` says. */
export function recordedProject(model: Model, { head, body }: CertificateRecord): Project | undefined {
  try {
    const stated = head.version > RECORD_VERSION ? undefined : bodyShape.safeParse(body).data;
    return stated && checkedInputs(model, stated.inputs);
  } catch (error) {
    if (error instanceof Refusal || error instanceof RangeError) return undefined;
    throw error;
  }
}

function recomputeBody(model: Model, { head, body }: CertificateRecord): Recomputation {
  const stated = bodyShape.safeParse(body).data;
  if (stated?.inputs.sample !== head.sample) return { state: 'malformed' };
  const project = checkedInputs(model, stated.inputs);
  const scheme = model.schemesOf(project).find((one) => one.id === head.schemeId);
  if (!scheme) return { state: 'malformed' };

  const evaluation = evaluate(project, scheme);
  const earlier = scheme.earlierCoverage?.[stated.coverage - 1];
  const differences = compareOutcomes(stated.results, evaluation).filter(
    (one) => !earlier || countsUnder(earlier, one),
  );
  const isCertifiable = earlier ? isCertifiableUnder(earlier, evaluation) : evaluation.certifiable;
  const isSameAward =
    evaluation.issues === stated.issues && canonicalJson([evaluation.award]) === canonicalJson([stated.award]);
  return isCertifiable && isSameAward && differences.length === 0
    ? { state: 'same', evaluation, isEarlierCoverage: earlier !== undefined }
    : { state: 'different', evaluation, isSameAward, differences };
}

/** Checks the embedded inputs as any edit is checked, evaluates them, and compares that with what is stated. */
export function recomputeRecord(model: Model, record: CertificateRecord): Recomputation {
  if (record.head.version > RECORD_VERSION) return { state: 'newer-format' };
  if (!model.scheme(record.head.schemeId)) return { state: 'unknown-scheme' };
  try {
    return recomputeBody(model, record);
  } catch (error) {
    if (error instanceof Refusal) return { state: 'refused', reason: error.reason };
    // Values nested deeply enough to overflow the stack.
    if (error instanceof RangeError) return { state: 'malformed' };
    throw error;
  }
}
