import { computed } from 'vue';
import { model } from '../../../core/product.ts';
import { removeThing } from '../../../core/review/changes.ts';
import { REVIEW } from '../../../core/review/project.ts';
import type { Scheme } from '../../../core/review/scheme.ts';
import { api, ask } from '../../api/client.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useTexts } from '../../use-texts.ts';
import { reviewsTexts } from './texts.ts';

const isOfProduct = ({ subject }: Scheme) => subject === 'product';

export function useReviews() {
  const project = useProject();
  const review = useReview();
  const notices = useNotices();
  const t = useTexts(reviewsTexts);

  /** A project is a building or a product, and has each scheme once. */
  const addable = computed(() =>
    model.schemes.filter((one) =>
      review.schemes.every((held) => held.id !== one.id && isOfProduct(held) === isOfProduct(one)),
    ),
  );

  const fetchCertificates = () => ask(api.projects[':id'].certificates.$get({ param: project.param }));

  async function remove({ id, name }: Scheme): Promise<void> {
    const projectId = project.stored.id;
    const issued = (await fetchCertificates()).find(({ schemeId }) => schemeId === id);
    if (issued) notices.warn(t('hasCertificate', { review: name, number: issued.number }));
    if (issued || project.stored.id !== projectId || review.schemes.length < 2) return;
    project.commit([removeThing({ id, kind: REVIEW })]);
    notices.tell(t('removed', { review: name }));
  }

  return { addable, fetchCertificates, remove };
}
