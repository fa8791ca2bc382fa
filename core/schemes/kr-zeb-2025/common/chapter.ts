import type { z } from 'zod';
import type { Calculation } from '../../../base/calculation.ts';
import type { Message } from '../../../base/messages.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Trace } from '../../../review/trace.ts';
import { Steps, workOut, type Working } from '../../../review/working.ts';
import { noteClimateOf } from '../data/names.ts';
import { krTexts as texts } from './texts.ts';

/** One chapter of the course, as a calculator. */
export interface Chapter<Input> {
  /** "A.2". */
  code: string;
  /** For `plumbline calc`; it begins with `kr-`. */
  name: string;
  title: Message;
  input: z.ZodType<Input>;
  /** Takes its steps down only if it is given somewhere to. */
  compute(input: Input, steps?: Steps): object;
}

type Heading = Pick<Chapter<never>, 'code' | 'title'>;

export const titleOf = ({ code, title }: Heading): Message => texts.say('chapter', { code, title });

export function calculationOf<Input>(chapter: Chapter<Input>): Calculation<Input> {
  return {
    name: chapter.name,
    title: titleOf(chapter),
    input: chapter.input,
    run(input) {
      const trace = new Steps();
      noteClimateOf(input, trace);
      return { ...chapter.compute(input, trace), trace };
    },
  };
}

type Work = (trace: Trace, steps: Steps) => unknown;

/** Shows why a method refuses the project's figures, in place of the steps that it got to. */
export function refusing(work: Work): Work {
  return (trace, steps) => {
    try {
      work(trace, steps);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      steps.figures.length = steps.months.length = steps.notes.length = 0;
      steps.note('warning', error.reason);
    }
  };
}

/** A chapter's working in the app. It always says that it is a reviewer's check. */
export function workingOf(chapter: Heading, facts: Facts, work: Work): Working {
  return workOut(
    facts,
    { title: titleOf(chapter), citation: texts.say('citation', { code: chapter.code }) },
    refusing(work),
  );
}
