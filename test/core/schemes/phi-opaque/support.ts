import { addAssembly } from '../../../../core/review/assemblies/build.ts';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { Facts } from '../../../../core/review/facts.ts';
import { addJunction } from '../../../../core/review/junctions/build.ts';
import { system } from '../../../../core/schemes/phi-opaque/fields.ts';
import { phiOpaque } from '../../../../core/schemes/phi-opaque/index.ts';
import { elementRows, junctionRows } from '../../../../core/schemes/phi-opaque/matrix/fields.ts';
import { solved } from '../../../support/solve.ts';
import { draftOf, si, wordsOf } from '../support.ts';

export const words = (result) => wordsOf(result, si);

/** A wall system in zone 3 with nothing in it yet. */
export function systemOf(entries = {}) {
  const draft = draftOf();
  const review = draft.addReview(phiOpaque.id);
  draft.set(review, system, { maker: 'Maker', category: 'wall', zone: '3', ...entries });
  const results = (id) =>
    evaluate(solved(draft.project), phiOpaque).results.filter((one) => one.id.split('@')[0] === id);
  return {
    draft,
    review,
    results,
    result: (id) => results(id)[0],
    outcome: (id) => results(id)[0]?.outcome,
    facts: () => new Facts(draft.project, review.id),
    junction(code, figures, row = {}) {
      const { id } = addJunction(draft, { name: code, ...figures });
      draft.add(junctionRows, { code, junction: id, ...row }, review);
      return this;
    },
    element(code, figures, row = {}, layers = []) {
      const { id } = addAssembly(draft, { name: code, ...figures }, layers);
      draft.add(elementRows, { code, assembly: id, ...row }, review);
      return this;
    },
    set(fields, values) {
      draft.set(review, fields, values);
      return this;
    },
  };
}
