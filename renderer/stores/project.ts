import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { model } from '../../core/product.ts';
import { applyChanges, logChanges, type Change, type LoggedEdit } from '../../core/review/changes.ts';
import { withConflictsSettled } from '../../core/review/conflicts/settle.ts';
import { Draft } from '../../core/review/draft.ts';
import { emptyProject, fromProjectData, type Project, type Stamp } from '../../core/review/project.ts';
import { withVisitRecord } from '../../core/review/visits/record.ts';
import { api, ApiError, ask } from '../api/client.ts';
import { useNotices } from './notices.ts';
import { Outbox, type Outgoing } from './outbox.ts';
import { useSettings } from './settings.ts';

const UNSENT_KEY = 'unsent-edits';
/** The store has read the edit and will not take it. Anything else may pass, such as a full disk or a restart. */
const REFUSALS = [400, 404, 409, 413, 422];
const isRefusal = (error: unknown) => error instanceof ApiError && REFUSALS.includes(error.status);

/** A copy outside the main process, for edits that it died before storing. Sending one twice is harmless. */
function keepUnsent(unsent: readonly Outgoing[]): void {
  try {
    if (unsent.length === 0) localStorage.removeItem(UNSENT_KEY);
    else localStorage.setItem(UNSENT_KEY, JSON.stringify(unsent));
  } catch (error) {
    console.warn('Unsent edits are held in memory only', error);
  }
}

/** The open project. An edit shows at once and is then stored; there is no Save. */
export const useProject = defineStore('project', () => {
  const settings = useSettings();
  const notices = useNotices();
  const stored = shallowRef<Project>(emptyProject(''));
  const log = shallowRef({ revision: 0, canUndo: false, canRedo: false });
  const unsent = shallowRef<readonly Outgoing[]>([]);
  const trouble = ref<string>();
  /** What is being typed, so that results follow each key. It is stored when the field is left. */
  const preview = shallowRef<readonly Change[]>();
  const live = computed(() => (preview.value ? applyChanges(stored.value, preview.value) : stored.value));
  const param = computed(() => ({ id: stored.value.id }));
  let wantedId = '';
  /** Travels with each edit, so that the store refuses one from before a restore, however late it arrives. */
  let generation: string | undefined;

  const outbox = new Outbox({
    async send({ projectId, edit }) {
      const after = await ask(api.projects[':id'].edits.$post({ param: { id: projectId }, json: edit }));
      if (projectId === stored.value.id) advance(after);
    },
    isRefusal,
    onRefusal(error) {
      notices.report(error);
      reload();
    },
    onChange(waiting, error) {
      unsent.value = waiting;
      trouble.value = error === undefined ? undefined : notices.describe(error);
      keepUnsent(waiting);
    },
    retryMs: 2000,
  });
  for (const outgoing of JSON.parse(localStorage.getItem(UNSENT_KEY) ?? '[]') as Outgoing[]) outbox.add(outgoing);

  /** A gap in the revisions means that another window or the command line has written too. */
  function advance({ revision, canUndo, canRedo }: typeof log.value): void {
    if (revision > log.value.revision + 1) reload();
    log.value = { revision, canUndo, canRedo };
  }

  async function open(id: string): Promise<void> {
    wantedId = id;
    const opened = await ask(api.projects[':id'].$get({ param: { id } }));
    const { project, revision, canUndo, canRedo } = opened;
    if (wantedId !== id) return;
    const wasRestored = generation !== undefined && generation !== opened.generation;
    generation = opened.generation;
    // An edit was stored while this answer was on its way.
    if (!wasRestored && id === stored.value.id && revision < log.value.revision) return open(id);
    const pending = unsent.value.flatMap(({ projectId, edit }) => (projectId === id ? edit.changes : []));
    stored.value = applyChanges(fromProjectData(project), pending);
    log.value = { revision, canUndo, canRedo };
    preview.value = undefined;
  }

  function reload(): void {
    if (wantedId !== '') open(wantedId).catch(notices.report);
  }

  function commit(made: readonly Change[]): void {
    preview.value = undefined;
    if (logChanges(stored.value, made).length === 0) return;
    const changes = withVisitRecord(model, stored.value, withConflictsSettled(stored.value, made, stamp()), stamp());
    stored.value = applyChanges(stored.value, changes);
    const edit = { id: crypto.randomUUID(), changes: [...changes], generation };
    outbox.add({ projectId: stored.value.id, edit });
  }

  async function reverse(direction: 'undo' | 'redo'): Promise<LoggedEdit | null> {
    const { id } = stored.value;
    await outbox.drain();
    const request = api.projects[':id'][direction].$post({ param: { id }, query: { generation } });
    const { edit, ...after } = await ask(request).catch((error: unknown) => {
      if (isRefusal(error)) reload();
      throw error;
    });
    if (id !== stored.value.id) return edit;
    if (edit) stored.value = applyChanges(stored.value, edit.changes);
    advance(after);
    // An edit made while the undo was on its way came after it in the store, and before it here.
    if (unsent.value.length > 0) reload();
    return edit;
  }

  function stamp(): Stamp {
    return { by: settings.values?.reviewerName ?? '', at: new Date().toISOString() };
  }

  /** Commits whatever is done to a draft, as one edit. */
  function build<Built>(work: (draft: Draft) => Built): Built {
    const draft = new Draft(stored.value, () => crypto.randomUUID(), stamp());
    const built = work(draft);
    commit(draft.changes);
    return built;
  }

  return {
    build,
    stored,
    live,
    preview,
    log,
    unsent,
    trouble,
    param,
    open,
    commit,
    reverse,
    stamp,
    drain: () => outbox.drain(),
  };
});
