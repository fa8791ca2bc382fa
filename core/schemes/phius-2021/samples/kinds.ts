import type { Draft } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';

/** All but `apartments`, which is a real design report, are made up and certifiable. */
export type SampleKind = 'apartments' | 'house' | 'cottage' | 'block' | 'office';

/** What one topic adds to each sample, once the building and its review are there. */
export type SampleFillers = Partial<Record<SampleKind, (draft: Draft, review: ThingRef) => void>>;
