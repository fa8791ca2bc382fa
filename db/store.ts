import { resolve } from 'node:path';
import { certificateQueries } from './certificates.ts';
import { connect } from './connection.ts';
import { evidenceFolder } from './evidence.ts';
import { logQueries } from './log.ts';
import { MIGRATIONS } from './migrations/index.ts';
import { projectList } from './project-list.ts';
import { Projects } from './projects.ts';
import { settingQueries } from './settings.ts';

/** Opens the store in a folder, creating both if need be. Other processes may have it open too. */
export function openStore(dataDir: string) {
  const db = connect(resolve(dataDir, 'plumbline.sqlite'), MIGRATIONS);
  const log = logQueries(db);
  const projects = new Projects(db, log);
  const evidence = evidenceFolder(resolve(dataDir, 'evidence'));
  // Tidying up is never a reason not to start.
  evidence.scratch.sweep().catch(() => undefined);

  return {
    dataDir: resolve(dataDir),
    projects,
    log,
    listProjects: projectList(db, projects),
    certificates: certificateQueries(db),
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

export type Store = ReturnType<typeof openStore>;
