import { existsSync } from 'node:fs';
import { copyFile, open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Refusal } from '../../core/base/refusal.ts';
import { codeOf, type Connection } from '../connection.ts';
import { backupName, backupsIn, countProjects, thin, type BackupFile } from './catalogue.ts';
import { damageControl } from './damage.ts';
import { publish } from './files.ts';
import { backupFolderIn, copyEvidence, withScratch, type Watch } from './folder.ts';
import { backupJournal } from './journal.ts';
import { replaceContents, type CarriedOver } from './replace.ts';
import { keepPresentStore, prepareWorkingCopy } from './restore.ts';
import { isDamageCode, isWhole, snapshot } from './snapshot.ts';
import type { StoreState } from './store-state.ts';
import { backupTexts as texts } from './texts.ts';

export interface ListedBackup extends BackupFile {
  /** Null if it cannot be read. */
  projects: number | null;
}

export interface Restored {
  carriedOver: CarriedOver;
  /** Photos and documents that were left out. */
  damagedFiles: number;
}

/** A store's backups. Where a method takes `chosen`, that is a folder of the reviewer's; without it, our own. */
export class Backups {
  readonly #db: Connection;
  readonly #state: StoreState;
  readonly #startNewSeries: () => void;
  readonly #dataDir: string;
  readonly #own: string;
  readonly #journal: ReturnType<typeof backupJournal>;

  constructor(db: Connection, state: StoreState, startNewSeries: () => void) {
    this.#db = db;
    this.#state = state;
    this.#startNewSeries = startNewSeries;
    this.#dataDir = dirname(db.name);
    this.#own = join(this.#dataDir, 'backups');
    this.#journal = backupJournal(this.#own);
  }

  status() {
    const { automatic, folder, chosenFolder } = this.#journal.read();
    return { automatic, folder, chosenFolder, damagedFolder: this.#state.damagedFolder() };
  }

  /** Newest first. */
  list(chosen?: string): ListedBackup[] {
    const folder = this.#folderOf(chosen);
    const found = backupsIn(folder);
    if (chosen !== undefined && found.length === 0) throw new Refusal(texts.say('noneThere', { folder: chosen }));
    return found.map((backup) => ({ ...backup, projects: countProjects(join(folder, backup.name)) }));
  }

  /** The newest of our own that passes the full check. */
  async lastGood(): Promise<ListedBackup | undefined> {
    for (const backup of this.list()) {
      const prepare = (scratch: string) => prepareWorkingCopy(join(this.#own, backup.name), scratch);
      if (await withScratch(this.#own, prepare).catch(() => undefined)) return backup;
    }
    return undefined;
  }

  /** Answers the offer of a backup after damage with no. */
  startEmpty(): void {
    this.#state.setDamagedFolder(null);
  }

  /** Makes an automatic backup, unless the last one still holds all there is. */
  async backUpIfChanged(): Promise<void> {
    await this.#recording('automatic', this.#own, async () => {
      // An empty store must never pass for the last good backup.
      if (this.#state.isEmpty() || this.#state.damagedFolder() !== null) return;
      const fingerprint = this.#state.fingerprint();
      const { latest, origin, automatic } = this.#journal.read();
      const isCovered = latest?.fingerprint === fingerprint && existsSync(join(this.#own, latest.name));
      if (isCovered && !automatic.failure) return;
      const name = backupName('automatic', origin);
      await withScratch(this.#own, async (scratch) => {
        publish(await this.#snapshot(scratch), join(this.#own, name));
      });
      this.#journal.note({ latest: { name, fingerprint }, automatic: { madeAt: new Date().toISOString() } });
      thin(this.#own, name);
    });
  }

  /** A complete backup, with evidence. Files that the folder has already are not copied again. */
  async backUpTo(chosen: string, watch: Watch): Promise<{ damagedFiles: number }> {
    // A mistyped path is no attempt, but a remembered drive that is not there is a failed one.
    if (chosen !== this.#journal.read().chosenFolder) this.#folderOf(chosen);
    return this.#recording('folder', chosen, async () => {
      const folder = this.#folderOf(chosen);
      const name = backupName('folder', this.#journal.read().origin);
      const damagedFiles = await withScratch(folder, async (scratch) => {
        const copy = join(scratch, name);
        await withScratch(this.#own, async (near) => copyFile(await this.#snapshot(near), copy));
        // Flushed here, since a slow drive would hold up edits if `publish` had to.
        const handle = await open(copy, 'r+');
        await handle.sync().finally(() => handle.close());
        if (!(await isWhole(copy))) throw new Refusal(texts.say('copyDamaged', { folder }));
        // After the snapshot, so that every file that it names is among them.
        const damaged = await copyEvidence(join(this.#dataDir, 'evidence'), join(folder, 'evidence'), scratch, watch);
        publish(copy, join(folder, name));
        return damaged;
      });
      this.#journal.note({ chosenFolder: chosen, folder: { madeAt: new Date().toISOString() } });
      thin(folder, name);
      return { damagedFiles };
    });
  }

  async restore(name: string, chosen: string | undefined, watch: Watch): Promise<Restored> {
    const folder = this.#folderOf(chosen);
    if (!backupsIn(folder).some((backup) => backup.name === name)) throw new Refusal(texts.say('notFound'));
    return withScratch(this.#own, async (scratch) => {
      const workingCopy = await prepareWorkingCopy(join(folder, name), scratch);
      // Evidence is only ever added, so it can go first.
      const evidence = [join(folder, 'evidence'), join(this.#dataDir, 'evidence')] as const;
      const damagedFiles = await copyEvidence(...evidence, scratch, watch);
      const kept = join(this.#own, backupName('before-restore', this.#journal.read().origin));
      try {
        const carriedOver = replaceContents(this.#db, workingCopy, {
          before: () => {
            if (!this.#state.isEmpty()) keepPresentStore(this.#db.name, scratch, kept);
          },
          after: () => {
            this.#state.renew();
            this.#startNewSeries();
          },
        });
        return { carriedOver, damagedFiles };
      } catch (error) {
        throw isDamageCode(codeOf(error)) ? this.#suspectStore() : error;
      }
    });
  }

  #folderOf(chosen: string | undefined): string {
    return chosen === undefined ? this.#own : backupFolderIn(chosen, this.#dataDir);
  }

  async #snapshot(scratch: string): Promise<string> {
    const file = join(scratch, 'snapshot.sqlite');
    if (!(await snapshot(this.#db.name, file))) throw this.#suspectStore();
    return file;
  }

  #suspectStore(): Refusal {
    damageControl(this.#dataDir).suspect();
    return new Refusal(texts.say('storeDamaged'));
  }

  #explain(error: unknown, folder: string): Refusal {
    if (error instanceof Refusal) return error;
    const cause = codeOf(error) || String(error);
    if (isDamageCode(cause)) return this.#suspectStore();
    return new Refusal(texts.say(/^(ENOSPC|SQLITE_FULL)/.test(cause) ? 'diskFull' : 'cannotWrite', { folder, cause }));
  }

  async #recording<Outcome>(kind: 'automatic' | 'folder', folder: string, work: () => Promise<Outcome>) {
    try {
      return await work();
    } catch (error) {
      if (isCancellation(error)) throw error;
      const refusal = this.#explain(error, folder);
      const failure = { at: new Date().toISOString(), reason: refusal.reason };
      this.#journal.note({ [kind]: { ...this.#journal.read()[kind], failure } });
      throw refusal;
    }
  }
}

export const isCancellation = (error: unknown) => error instanceof Error && error.name === 'AbortError';
