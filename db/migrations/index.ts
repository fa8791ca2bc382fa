import { projects } from './001-projects.ts';

/** Migration n takes the store to `user_version` n. Add to the end; never change one that has been released. */
export const MIGRATIONS: readonly string[] = [projects];
