import { readField, type Field, type ValueOf } from './fields.ts';
import type { List } from './lists.ts';
import { BUILDING, listOf, parentOf, REVIEW, type Project, type Thing } from './project.ts';

/** A project as seen from one review, and perhaps from one listed thing. Each field is looked up where it lives. */
export class Facts {
  readonly project: Project;
  readonly reviewId: string | undefined;
  readonly thing: Thing | undefined;

  constructor(project: Project, reviewId?: string, thing?: Thing) {
    this.project = project;
    this.reviewId = reviewId;
    this.thing = thing;
  }

  at(thing: Thing): Facts {
    return new Facts(this.project, this.reviewId, thing);
  }

  /** The building, the review, or the nearest thing of that kind from here outwards. */
  holder(kind: string): Thing | undefined {
    if (kind === BUILDING) return this.project.things.get(BUILDING);
    if (kind === REVIEW) return this.reviewId === undefined ? undefined : this.project.things.get(this.reviewId);
    let thing = this.thing;
    while (thing && thing.kind !== kind) thing = parentOf(this.project, thing);
    return thing;
  }

  get<F extends Field>(wanted: F): ValueOf<F> | undefined {
    return readField(this.holder(wanted.on), wanted);
  }

  list({ kind, parent }: List): readonly Thing[] {
    const holder = this.holder(parent);
    return holder ? listOf(this.project, kind, holder.id) : [];
  }

  /** For anything with a `when`: a field, a form, an item. */
  shows(conditional: { when?: (facts: Facts) => boolean }): boolean {
    return conditional.when?.(this) ?? true;
  }
}
