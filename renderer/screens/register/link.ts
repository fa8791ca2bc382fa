import type { RouteLocationRaw } from 'vue-router';
import type { CertificateRow } from '../../../electron/services/register.ts';

/** The certificate among its project's documents. */
export function linkToCertificate(
  { projectId, schemeId, id }: CertificateRow,
  more: { supersede?: string } = {},
): RouteLocationRaw {
  return { name: 'documents', params: { projectId }, query: { review: schemeId, document: id, ...more } };
}
