import { randomUUID } from 'node:crypto';
import { canonicalJson } from '../core/base/fingerprint.ts';
import { Refusal } from '../core/base/refusal.ts';
import { changesToLog, NOTHING_TO_UNDO, stacksAfter, type UndoStacks } from '../core/formats/change-log.ts';
import { model } from '../core/product.ts';
import {
  applyChanges,
  logChanges,
  reverseChanges,
  type Change,
  type Edit,
  type LoggedEdit,
} from '../core/review/changes.ts';
import { checkAllowed } from '../core/review/check-changes.ts';
import { LIBRARY_ID, libraryTexts } from '../core/review/library.ts';
import { emptyProject, type Project, type Stamp } from '../core/review/project.ts';
import type { Connection } from './connection.ts';
import type { Log } from './log.ts';
import { projectRows } from './project-rows.ts';
import { storeTexts as texts } from './texts.ts';

export interface EditState {
  /** The number of entries in the project's log. */
  revision: number;
  canUndo: boolean;
  canRedo: boolean;
}

export interface OpenProject extends EditState {
  project: Project;
  archived: boolean;
}

interface Loaded {
  project: Project;
  revision: number;
  stacks: UndoStacks;
}

const MOST_CACHED = 8;

function stateOf({ revision, stacks }: Loaded): EditState {
  return { revision, canUndo: stacks.undo !== undefined, canRedo: stacks.redo !== undefined };
}

function refuseLibrary(id: string): void {
  if (id === LIBRARY_ID) throw new Refusal(libraryTexts.say('notAProject'));
}

/** Projects and their edits. Each method is one transaction. */
export class Projects {
  readonly #db: Connection;
  readonly #log: Log;
  readonly #rows: ReturnType<typeof projectRows>;
  /** Least recently used first. An entry counts only while its revision is the stored one. */
  readonly #cache = new Map<string, Loaded>();

  /** Changes when a backup is restored. */
  readonly generation: () => string;
  #cachedGeneration = '';

  constructor(db: Connection, log: Log, generation: () => string) {
    this.generation = generation;
    this.#db = db;
    this.#log = log;
    this.#rows = projectRows(db);
  }

  /** Runs synchronous work under the write lock: all of it is stored, or none. */
  write<Outcome>(work: () => Outcome): Outcome {
    try {
      return this.#db.transaction(work).immediate();
    } catch (error) {
      // The cache may hold what was just rolled back.
      this.#cache.clear();
      throw error;
    }
  }

  open(id: string): OpenProject {
    if (id === LIBRARY_ID && !this.#rows.head(id)) this.#createLibrary();
    return this.#db.transaction(() => {
      const loaded = this.#load(id);
      return { project: loaded.project, ...stateOf(loaded), archived: this.#head(id).archived === 1 };
    })();
  }

  /** As `open`, without pushing the projects that are being worked on out of the cache. */
  peek(id: string): Pick<OpenProject, 'project' | 'revision'> {
    return this.#db.transaction(() => {
      const { revision, sample } = this.#head(id);
      const cached = this.#cached(id);
      return { revision, project: cached?.revision === revision ? cached.project : this.#rows.load(id, sample === 1) };
    })();
  }

  /** Where a file of this id belongs: its project and the copies made of it, oldest first, deleted ones too. */
  family(id: string): string[] {
    return this.#rows.family(id);
  }

  /** Runs a write unless a backup has been restored since the caller saw `generation`. */
  writeIn<Outcome>(generation: string | undefined, work: () => Outcome): Outcome {
    return this.write(() => {
      if (generation !== undefined && generation !== this.generation()) throw new Refusal(texts.say('restoredSince'));
      return work();
    });
  }

  /** Sending the same request twice is harmless. */
  create(id: string, changes: readonly Change[], stamp: Stamp): void {
    refuseLibrary(id);
    const empty = emptyProject(id);
    const logged = changesToLog(model, empty, changes);
    this.write(() => {
      const [first] = this.#log.history(id, 1, 2).entries;
      if (!first) this.add(empty, [{ id: randomUUID(), action: 'create', ...stamp, changes: logged }]);
      else if (canonicalJson(first.changes) !== canonicalJson(logged)) throw new Refusal(texts.say('projectExists'));
    });
  }

  /** Takes in a project by its whole log, which the caller has checked. */
  add({ id, sample }: Pick<Project, 'id' | 'sample'>, log: readonly LoggedEdit[], copyOf?: string): void {
    refuseLibrary(copyOf ?? id);
    const project = emptyProject(id, sample);
    this.write(() => {
      this.#rows.insert(project, copyOf);
      this.#append({ project, revision: 0, stacks: NOTHING_TO_UNDO }, log);
    });
  }

  /** Continues a project's log with entries made elsewhere, which the caller has checked. */
  extend(id: string, entries: readonly LoggedEdit[]): void {
    refuseLibrary(id);
    this.write(() => this.#append(this.#load(id), entries));
  }

  edit(id: string, edit: Edit, stamp: Stamp): EditState {
    return this.write(() => {
      const loaded = this.#load(id);
      const changes = this.#log.find(id, edit.id) ? [] : changesToLog(model, loaded.project, edit.changes);
      if (changes.length === 0) return stateOf(loaded);
      checkAllowed(model, loaded.project, changes);
      return this.#append(loaded, [{ id: edit.id, action: 'edit', ...stamp, changes }]);
    });
  }

  /** `edit` is the new entry, or null if there was nothing to reverse. */
  reverse(id: string, action: 'undo' | 'redo', stamp: Stamp): EditState & { edit: LoggedEdit | null } {
    return this.write(() => {
      const loaded = this.#load(id);
      const top = loaded.stacks[action];
      const reversed = top && this.#log.find(id, top.entryId);
      if (!reversed) return { ...stateOf(loaded), edit: null };
      const changes = logChanges(loaded.project, reverseChanges(reversed.changes));
      const edit: LoggedEdit = { id: randomUUID(), action, reverses: reversed.id, ...stamp, changes };
      return { ...this.#append(loaded, [edit]), edit };
    });
  }

  setArchived(id: string, archived: boolean): void {
    refuseLibrary(id);
    this.write(() => {
      this.#head(id);
      this.#rows.setArchived(id, archived);
    });
  }

  /** Moves a project to or from the Deleted shelf. Nothing is erased. */
  setDeleted(id: string, deleted: boolean): void {
    refuseLibrary(id);
    this.write(() => {
      this.#head(id);
      this.#rows.setDeleted(id, deleted);
    });
  }

  /** After a restore, by any process, the same revision may stand for other contents. */
  #cached(id: string): Loaded | undefined {
    const generation = this.generation();
    if (generation !== this.#cachedGeneration) this.#cache.clear();
    this.#cachedGeneration = generation;
    return this.#cache.get(id);
  }

  #createLibrary(): void {
    this.write(() => {
      // Another process may have got there first.
      if (!this.#rows.head(LIBRARY_ID)) this.#rows.insert(emptyProject(LIBRARY_ID), undefined);
    });
  }

  #head(id: string) {
    const head = this.#rows.head(id);
    if (!head) throw new Refusal(texts.say('projectNotFound'));
    return head;
  }

  #load(id: string): Loaded {
    const cached = this.#cached(id);
    if (cached?.revision === this.#head(id).revision) return this.#remember(cached);
    return this.#remember({ ...this.peek(id), stacks: this.#log.heads(id).reduce(stacksAfter, NOTHING_TO_UNDO) });
  }

  #append({ project, revision, stacks }: Loaded, entries: readonly LoggedEdit[]): EditState {
    const changes = entries.flatMap((entry) => entry.changes);
    const after = applyChanges(project, changes);
    this.#rows.append(after, revision, entries);
    const loaded = { project: after, revision: revision + entries.length, stacks: entries.reduce(stacksAfter, stacks) };
    return stateOf(this.#remember(loaded));
  }

  #remember(loaded: Loaded): Loaded {
    this.#cache.delete(loaded.project.id);
    this.#cache.set(loaded.project.id, loaded);
    for (const id of [...this.#cache.keys()].slice(0, -MOST_CACHED)) this.#cache.delete(id);
    return loaded;
  }
}
