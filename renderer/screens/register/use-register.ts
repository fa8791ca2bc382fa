import { computed, reactive, shallowRef, watch } from 'vue';
import type { CertificateState } from '../../../core/review/register/entries.ts';
import type { CertificateRow } from '../../../electron/services/register.ts';
import { api, ask } from '../../api/client.ts';
import { useProject } from '../../stores/project.ts';

export const PAGE_SIZE = 50;

export function useRegister() {
  const project = useProject();
  const query = reactive<{ search: string; state: CertificateState | 'all'; offset: number }>({
    search: '',
    state: 'all',
    offset: 0,
  });
  const filter = computed(() => ({ search: query.search, ...(query.state !== 'all' && { state: query.state }) }));
  const page = shallowRef<{ total: number; rows: CertificateRow[] }>();
  let newestRequest: symbol | undefined;

  async function refresh(): Promise<void> {
    const request = (newestRequest = Symbol());
    await project.drain();
    const range = { offset: String(query.offset), limit: String(PAGE_SIZE) };
    const found = await ask(api.register.$get({ query: { ...filter.value, ...range } }));
    if (request !== newestRequest) return;
    if (query.offset > 0 && query.offset >= found.total) query.offset = 0;
    else page.value = found;
  }

  watch(filter, () => (query.offset = 0));
  watch(query, refresh, { immediate: true });
  return { query, filter, page, refresh };
}
