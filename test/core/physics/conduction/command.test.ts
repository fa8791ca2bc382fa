import { expect, test } from 'vitest';
import { runCli } from '../../../support/cli.ts';
import { box, CASE_2 } from './models.ts';

const calc = (input) => runCli(['calc', 'conduction', '-'], { input: JSON.stringify(input) });

test('calc conduction gives flows, temperatures, couplings and the check', () => {
  const { status, stdout } = calc({ ...CASE_2, probesMm: { A: [0, 47.5] } });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    heatFlow: { inside: expect.closeTo(9.5, 1), outside: expect.closeTo(-9.5, 1) },
    coldestSurfaceC: { inside: expect.closeTo(16.8, 1) },
    probesC: { A: expect.closeTo(7.1, 1) },
    couplings: { inside: { outside: expect.closeTo(0.475, 2) } },
    refinement: { outcome: 'passed' },
  });
});

test('calc conduction names the box that it refuses', () => {
  const { status, stderr } = calc({ ...CASE_2, boxes: [...CASE_2.boxes, box(1, 600, 700, 0, 10)] });
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/boxes\[8\].*is floating/);
});
