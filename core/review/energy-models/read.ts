import type { Message } from '../../base/messages.ts';
import { readField } from '../fields.ts';
import { listOf, type Project, type Thing } from '../project.ts';
import { parseCell } from './cell.ts';
import { submission, submissions } from './fields.ts';
import { energyModel, type EnergyModel } from './model/index.ts';
import { submissionTexts as texts } from './texts.ts';

/** One imported model. It is the same object for as long as its thing and its number are. */
export interface Submission {
  id: string;
  thing: Thing;
  /** From 1, in the order of import. */
  number: number;
  fileName: string;
  /** "Model 2: school.xml". */
  label: Message;
  /** Parsed when it is first asked for, and once. Undefined if the cell cannot be read: `problem` then says why. */
  readonly model: EnergyModel | undefined;
  readonly problem: Message | undefined;
}

type Unpacked = Pick<Submission, 'model' | 'problem'>;

function unpack(thing: Thing, file: string): Unpacked {
  const stored = parseCell(readField(thing, submission.model));
  const model = energyModel.safeParse(stored).data;
  const isNewer = Number(Reflect.get(Object(stored) as object, 'format')) > 1;
  return { model, problem: model ? undefined : texts.say(isNewer ? 'newer' : 'damaged', { file }) };
}

const known = new WeakMap<Thing, Submission>();

function submissionOf(thing: Thing, number: number): Submission {
  const earlier = known.get(thing);
  if (earlier?.number === number) return earlier;
  const fileName = readField(thing, submission.fileName) ?? '';
  let unpacked: Unpacked | undefined;
  const made: Submission = {
    id: thing.id,
    thing,
    number,
    fileName,
    label: texts.say('label', { number, file: fileName }),
    get model() {
      return (unpacked ??= unpack(thing, fileName)).model;
    },
    get problem() {
      return (unpacked ??= unpack(thing, fileName)).problem;
    },
  };
  known.set(thing, made);
  return made;
}

/** Oldest first. */
export function submissionsOf(project: Project): Submission[] {
  return listOf(project, submissions.kind).map((thing, index) => submissionOf(thing, index + 1));
}

export function currentSubmission(project: Project): Submission | undefined {
  return submissionsOf(project).at(-1);
}

/** The latest model. If that one is damaged there is none: an older one never stands in for it. */
export function currentModel(project: Project): EnergyModel | undefined {
  return currentSubmission(project)?.model;
}

export function submissionBefore(project: Project, { number }: Submission): Submission | undefined {
  return submissionsOf(project)[number - 2];
}
