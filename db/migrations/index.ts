import { projects } from './001-projects.ts';
import { merges } from './002-merges.ts';
import { register } from './003-register.ts';
import { bin } from './004-bin.ts';

/** Migration n takes the store to `user_version` n. Add to the end; never change one that has been released. */
export const MIGRATIONS: readonly string[] = [projects, merges, register, bin];
