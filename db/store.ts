import { resolve } from 'node:path';
import { Refusal } from '../core/base/refusal.ts';
import { Backups } from './backups/backups.ts';
import { damageControl } from './backups/damage.ts';
import { STORE_FILE } from './backups/files.ts';
import { keepBackingUp } from './backups/schedule.ts';
import { storeState } from './backups/store-state.ts';
import { backupTexts } from './backups/texts.ts';
import { certificateQueries } from './certificates.ts';
import { connect, explain } from './connection.ts';
import { evidenceFolder } from './evidence.ts';
import { logQueries } from './log.ts';
import { MIGRATIONS } from './migrations/index.ts';
import { projectList } from './project-list.ts';
import { Projects } from './projects.ts';
import { settingQueries } from './settings.ts';
import { storeTexts } from './texts.ts';

function assemble(dataDir: string) {
  const db = connect(resolve(dataDir, STORE_FILE), MIGRATIONS);
  const log = logQueries(db);
  const state = storeState(db);
  const projects = new Projects(db, log, state.generation);
  const certificates = certificateQueries(db);
  const evidence = evidenceFolder(resolve(dataDir, 'evidence'));
  // Tidying up is never a reason not to start.
  evidence.scratch.sweep().catch(() => undefined);

  return {
    dataDir: resolve(dataDir),
    projects,
    log,
    listProjects: projectList(db, projects),
    certificates,
    backups: new Backups(db, state, () => certificates.startNewSeries()),
    evidence,
    settings: settingQueries(db),
    /** Several reads that see one state of the store. */
    read: <Outcome>(work: () => Outcome): Outcome => db.transaction(work)(),
    /** Several steps that are stored together or not at all. */
    write: <Outcome>(work: () => Outcome): Outcome => projects.write(work),
    close(): void {
      db.close();
    },
  };
}

export type Store = ReturnType<typeof assemble>;

/** Opens the store in a folder, creating both if need be. Other processes may have it open too. A damaged one is refused. */
export function openStore(dataDir: string): Store {
  const { file, isFound } = damageControl(resolve(dataDir));
  if (isFound()) throw new Refusal(storeTexts.say('damaged', { file }));
  const store = assemble(dataDir);
  if (store.backups.status().damagedFolder === null) return store;
  store.close();
  throw new Refusal(backupTexts.say('unanswered', { file }));
}

function keepDamagedAside(dataDir: string): void {
  const damage = damageControl(resolve(dataDir));
  try {
    if (damage.isFound()) {
      damage.setAside((folder) => {
        const db = connect(damage.file, MIGRATIONS);
        storeState(db).setDamagedFolder(folder);
        db.close();
      });
    }
    damage.clearSuspicion();
  } catch (error) {
    throw explain(error, damage.file);
  }
}

/** For a host with a window: a damaged store gives way to an empty one that offers a backup, and backups are made. */
export function openStoreForWindow(dataDir: string): Store {
  keepDamagedAside(dataDir);
  const store = assemble(dataDir);
  const stopBackups = keepBackingUp(store.backups);
  return {
    ...store,
    close(): void {
      stopBackups();
      store.close();
    },
  };
}
