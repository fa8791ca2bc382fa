import { workerConfig } from './vite.worker.ts';

export default workerConfig('electron/services/solver-worker.ts');
