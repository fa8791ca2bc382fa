import { strFromU8, strToU8 } from 'fflate';
import { z } from 'zod';
import type { Message } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { BLOCKER_KINDS, type Blocker } from '../blockers.ts';
import type { Signer } from '../certificate.ts';
import { evaluate } from '../evaluate.ts';
import { readField } from '../fields.ts';
import type { Model } from '../model.ts';
import { fromProjectData, toProjectData, type Project, type Thing, type Value } from '../project.ts';
import { OUTCOMES, type Comparison, type Result } from '../result.ts';
import { round } from './fields.ts';
import { labelRound } from './rounds.ts';
import { findingTexts as texts } from './texts.ts';

export interface KeptResult extends Pick<Result, 'id' | 'code' | 'title' | 'outcome'> {
  value?: Comparison['value'] | Message;
  limit?: Comparison['limit'];
}

export interface KeptReview {
  schemeId: string;
  name: Message;
  stage: Message;
  results: KeptResult[];
  blockers: Pick<Blocker, 'kind' | 'text' | 'codes'>[];
}

/** A project's inputs with the results that they give. */
export interface ProjectState {
  project: Project;
  reviews: KeptReview[];
}

/** What a round keeps when it is closed. Results are kept too, since a later version may judge differently. */
export interface Snapshot extends ProjectState {
  signer: Signer;
  appVersion: string;
}

const FORMAT = 'plumbline-round-1';
const anObject = <Shape>() => z.custom<Shape>((value) => typeof value === 'object' && value !== null);
const message = anObject<Message>();
const text = z.string();

const thingShape = z.object({ id: text, kind: text, values: anObject<Record<string, Value>>() });
const resultShape = z.object({
  id: text,
  code: text,
  title: message,
  outcome: z.enum(OUTCOMES),
  value: anObject<KeptResult['value']>().optional(),
  limit: anObject<KeptResult['limit']>().optional(),
});
const blockerShape = z.object({ kind: z.enum(BLOCKER_KINDS), text: message, codes: z.array(text) });
const snapshotShape = z.object({
  format: z.literal(FORMAT),
  project: z.object({ id: text, sample: z.boolean(), things: z.array(thingShape) }).transform(fromProjectData),
  reviews: z.array(
    z.object({
      schemeId: text,
      name: message,
      stage: message,
      results: z.array(resultShape),
      blockers: z.array(blockerShape),
    }),
  ),
  signer: z.object({ reviewerName: text, reviewerCredential: text, officeName: text, officeAddress: text }),
  appVersion: text,
});

function keepResult({ id, code, title, outcome, comparison, figure, rating }: Result): KeptResult {
  return { id, code, title, outcome, value: comparison?.value ?? figure ?? rating, limit: comparison?.limit };
}

export function currentState(model: Model, project: Project): ProjectState {
  const reviews = model.schemesOf(project).map((scheme): KeptReview => {
    const { stage, results, blockers } = evaluate(project, scheme);
    return {
      schemeId: scheme.id,
      name: scheme.name,
      stage,
      results: results.map(keepResult),
      blockers: blockers.map(({ kind, text: what, codes }) => ({ kind, text: what, codes })),
    };
  });
  return { project, reviews };
}

export function writeSnapshot(snapshot: Snapshot): Uint8Array {
  return strToU8(JSON.stringify({ format: FORMAT, ...snapshot, project: toProjectData(snapshot.project) }));
}

/** What a closed round kept. Throws a `Refusal` if that cannot be read. */
export function readSnapshot(project: Project, closed: Thing, readFile?: (sha256: string) => Uint8Array): Snapshot {
  try {
    const bytes = readFile?.(readField(closed, round.snapshot) ?? '') ?? new Uint8Array();
    return snapshotShape.parse(JSON.parse(strFromU8(bytes)));
  } catch {
    throw new Refusal(texts.say('snapshot.unreadable', { round: labelRound(project, closed.id) }));
  }
}
