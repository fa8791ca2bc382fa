import type { Draft } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import type { SampleKind } from '../samples/kinds.ts';

export const fillServices: (kind: SampleKind, draft: Draft, review: ThingRef) => void = () => undefined;
