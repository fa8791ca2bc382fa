import { afterAll } from 'vitest';
import { removeTemporaryFolders } from './temporary-folder.ts';

// Vitest ends its workers without an exit event.
afterAll(removeTemporaryFolders);
