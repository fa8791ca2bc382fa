import { startDocumentThread } from '../services/document-thread.ts';
import type { Door } from './site.ts';

const ONE_PROJECT = /\/api\/projects\/[^/?]+$/;

/** Starts the document thread once a project has been opened: neither at start-up, nor while someone waits for a PDF. */
export function warmingDocuments(api: Door): Door {
  return {
    async fetch(request) {
      const response = await api.fetch(request);
      if (request.method === 'GET' && response.ok && ONE_PROJECT.test(request.url)) startDocumentThread();
      return response;
    },
  };
}
