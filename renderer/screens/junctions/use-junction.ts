import { computed } from 'vue';
import { Facts } from '../../../core/review/facts.ts';
import { assessJunction, describeState } from '../../../core/review/junctions/assess.ts';
import { conditionsOf } from '../../../core/review/junctions/conditions.ts';
import { figuresOf } from '../../../core/charts/junction/figures.ts';
import type { Thing } from '../../../core/review/project.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSolving } from '../../stores/solving.ts';
import { junctionScreenTexts as texts } from './texts.ts';

const PROGRESS_TEXTS = { running: 'solving', waiting: 'waiting', stopped: 'stopped', done: 'solving' } as const;

/** How a junction stands, with whatever is being typed. */
export function useJunction(stored: () => Thing) {
  const project = useProject();
  const review = useReview();
  const solving = useSolving();
  const thing = computed(() => project.live.things.get(stored().id) ?? stored());
  const assessment = computed(() => {
    const conditions = conditionsOf(new Facts(project.live, review.scheme?.id), review.scheme);
    return assessJunction(project.live, thing.value, conditions);
  });
  const jobs = computed(() => [assessment.value.surfaceRun, assessment.value.flowRun].flatMap((run) => run?.job ?? []));
  const progress = computed(() => solving.progressOf(jobs.value));
  const figures = computed(() => figuresOf(thing.value, assessment.value));
  const standing = computed(() => {
    const { state } = assessment.value;
    if (state === 'unsolved') return texts.say(PROGRESS_TEXTS[progress.value.state]);
    const isSubmitted = state === 'empty' && figures.value.some(({ submitted }) => submitted);
    return isSubmitted ? texts.say('submittedOnly') : describeState(state);
  });
  /** Never that of a pass: being solved is no verdict. */
  const tone = computed(() => (['solved', 'empty'].includes(assessment.value.state) ? 'not-applicable' : 'incomplete'));
  return { assessment, jobs, progress, figures, standing, tone };
}
