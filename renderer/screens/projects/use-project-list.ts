import { reactive, shallowRef, watch } from 'vue';
import type { ProjectSummary } from '../../../core/review/summary.ts';
import { api, ask } from '../../api/client.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';

export const PAGE_SIZE = 25;
const ASK_AGAIN_MS = 1000;

interface Query {
  search: string;
  sort: 'updated' | 'name';
  shelf: 'active' | 'archived' | 'deleted';
  offset: number;
}

function fetchPage({ search, sort, shelf, offset }: Query) {
  const archived = shelf === 'archived' ? 'true' : 'false';
  const deleted = shelf === 'deleted' ? 'true' : 'false';
  return ask(
    api.projects.$get({ query: { search, sort, archived, deleted, offset: String(offset), limit: String(PAGE_SIZE) } }),
  );
}

type Reply = Awaited<ReturnType<typeof fetchPage>>;
/** Hono's type for a reply cannot follow a message's parameters all the way down, so the summary's own is put back. */
export type ProjectRow = Omit<Reply['rows'][number], 'reviews'> & ProjectSummary;
type Page = Pick<Reply, 'total'> & { rows: ProjectRow[] };

export function useProjectList() {
  const project = useProject();
  const notices = useNotices();
  const query = reactive<Query>({ search: '', sort: 'updated', shelf: 'active', offset: 0 });
  const page = shallowRef<Page & { areDeleted: boolean }>();
  let latest = 0;

  async function refresh(): Promise<void> {
    const ticket = (latest += 1);
    await project.drain();
    const answer = (await fetchPage(query)) as Page;
    if (ticket !== latest) return;
    if (answer.rows.length === 0 && query.offset > 0) query.offset -= PAGE_SIZE;
    else page.value = { ...answer, areDeleted: query.shelf === 'deleted' };
  }

  watch(page, (shown, _before, onCleanup) => {
    if (!shown?.rows.some(({ isSolving }) => isSolving)) return;
    const timer = setTimeout(() => void refresh().catch(notices.report), ASK_AGAIN_MS);
    onCleanup(() => clearTimeout(timer));
  });
  watch([() => query.search, () => query.sort, () => query.shelf], () => (query.offset = 0));
  watch(query, refresh, { immediate: true });
  return { query, page, refresh };
}
