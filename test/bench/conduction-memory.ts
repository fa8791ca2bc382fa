// Run as a process of its own, with --expose-gc: prints the most bytes that one solve holds at a time.
import { readFileSync } from 'node:fs';
import { solveConduction } from '../../core/physics/conduction/solve.ts';

function heldBytes(): number {
  // The second collection waits for the first to free its buffers.
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const { problem, level } = JSON.parse(readFileSync(0, 'utf8'));
solveConduction(problem);
const before = heldBytes();
let most = 0;
solveConduction(problem, { level, onProgress: () => (most = Math.max(most, heldBytes() - before)) });
console.log(most);
