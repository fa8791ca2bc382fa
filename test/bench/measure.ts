export interface Figure {
  work: string;
  value: number;
  unit: string;
  /** Without one, the figure is for information. */
  target?: number;
}

export function percentile(samples: number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.ceil(share * samples.length) - 1];
}

/** Milliseconds for each of some runs. */
export async function time(runs: number, work: (run: number) => unknown): Promise<number[]> {
  const samples = [];
  for (let run = 0; run < runs; run += 1) {
    const start = performance.now();
    await work(run);
    samples.push(performance.now() - start);
  }
  return samples;
}
