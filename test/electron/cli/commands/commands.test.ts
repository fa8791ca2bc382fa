import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { writeProjectFile } from '../../../../core/formats/project-file/write.ts';
import { CALCULATIONS } from '../../../../core/product.ts';
import { importProject } from '../../../../electron/services/project-files.ts';
import { makeKey } from '../../../../electron/signing/manage-key.ts';
import { editOf, sampleContents, SCHEME_ID, setFact, STAMP, testStore } from '../../../fixtures/store.ts';
import { runCli } from '../../../support/cli.ts';
import { pdfText } from '../../../support/pdf-text.ts';
import { temporaryFolder } from '../../../support/temporary-folder.ts';

const SIGNER = ['--reviewer', 'Ada Example', '--office', 'Example Office'];

/** A folder with one project file and a store of its own. */
function workplace(contents = sampleContents()) {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'p.plumbline'), writeProjectFile(contents));
  const run = (...args) => runCli([...args, '--data', 'data'], { cwd });
  const issue = (...more) => run('issue', 'p.plumbline', '--out', 'out.pdf', '--json', ...more);
  return { cwd, run, issue, contents, out: join(cwd, 'out.pdf') };
}

describe('samples and review', () => {
  test('every scheme has a sample that reviews as certifiable', () => {
    const written = JSON.parse(runCli(['samples', '--out', join(temporaryFolder(), 'new'), '--json']).stdout);
    const isCertifiable = ({ file }) => JSON.parse(runCli(['review', file, '--json']).stdout).certifiable;
    const lacking = [...Map.groupBy(written, ({ scheme }) => scheme)].filter(([, own]) => !own.some(isCertifiable));
    expect(written.map(({ scheme }) => scheme)).toContain(SCHEME_ID);
    expect(lacking).toEqual([]);
  }, 180_000);

  test('a review is a table with its blockers, read from standard input too', () => {
    const { status, stdout } = runCli(['review', '-'], { input: writeProjectFile(sampleContents('phius-apartments')) });
    expect(status).toBe(0);
    expect(stdout).toMatch(/S1 +Heating demand +2\.25 kBtu\/\(ft²·yr\) +≤ 5\.30 \S+ +Pass/);
    expect(stdout).toContain('  - Missing: Address');
  });

  test('--pdf writes the report', async () => {
    const { run, out } = workplace();
    const { results } = JSON.parse(run('review', 'p.plumbline', '--pdf', 'out.pdf', '--json', ...SIGNER).stdout);
    expect(results[0]).toMatchObject({ id: expect.any(String), outcome: 'pass' });
    expect((await pdfText(readFileSync(out))).join(' ')).toContain('Ada Example');
  });

  test.each([
    [['absent.plumbline'], /Cannot read “absent.plumbline”: there is no such file/],
    [['.'], /it is a folder/],
    [['p.plumbline', '--scheme', 'other'], /not reviewed under “other”/],
    [['p.plumbline', '--pdf', './p.plumbline'], /the project file itself/],
  ])('review %j is bad input', (args, reason) => {
    expect(workplace().run('review', ...args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(reason),
    });
  });
});

describe('issue', () => {
  test('a sample is issued on a fresh store, under a sample identity', async () => {
    const { issue, out } = workplace(sampleContents('phius-house', true));
    const { number } = JSON.parse(issue().stdout);
    expect(number).toMatch(/^SAMPLE-\d{4}-\w{6}-0001$/);
    expect((await pdfText(readFileSync(out)))[0]).toContain('Sample Reviewer');
  });

  test('an unchanged file gives the same certificate again, over the old output', () => {
    const { issue, out, cwd } = workplace();
    const first = issue(...SIGNER);
    const pdf = readFileSync(out);
    writeFileSync(out, 'old');
    expect(issue()).toEqual({ status: 0, stdout: first.stdout, stderr: expect.stringMatching(/issued earlier/) });
    expect(readFileSync(out).equals(pdf)).toBe(true);
    expect(readdirSync(cwd).sort()).toEqual(['data', 'out.pdf', 'p.plumbline']);
  });

  test.each([
    [
      'blockers',
      'phius-apartments',
      SIGNER,
      /cannot be issued yet\.\n {2}- Needs a decision: .*\(M4\)\n {2}- Missing: Address/,
    ],
    ['no signer', 'phius-house', [], /--reviewer and --office/],
  ])('%s: exit status 1 and no PDF', (_name, sample, args, reason) => {
    const { issue, out } = workplace(sampleContents(sample));
    expect(issue(...args)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(reason) });
    expect(existsSync(out)).toBe(false);
  });

  test('an output that cannot be written spends no number', () => {
    const { run, issue } = workplace();
    const refused = run('issue', 'p.plumbline', '--out', 'absent/out.pdf', ...SIGNER);
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(/Cannot write “absent\/out.pdf”/) });
    expect(issue(...SIGNER)).toMatchObject({ stdout: expect.stringMatching(/"\d{4}-\w{6}-0001"/), stderr: '' });
  });

  test('a stored credential never prints under another reviewer’s name', () => {
    const { issue, cwd, contents } = workplace();
    const store = testStore(join(cwd, 'data'));
    store.settings.set({
      reviewerName: 'Stored',
      reviewerCredential: 'No. 7',
      officeName: 'Office',
      officeAddress: 'Here',
    });
    issue('--reviewer', 'Other');
    expect(store.certificates.of(contents.project.id)[0].signer).toEqual({
      reviewerName: 'Other',
      reviewerCredential: '',
      officeName: 'Office',
      officeAddress: 'Here',
    });
  });

  test('a file that is older than the store’s project is refused', () => {
    const { issue, cwd, contents } = workplace();
    const store = testStore(join(cwd, 'data'));
    store.projects.edit(importProject(store, contents).projectId, editOf(setFact('client', 'Later')), STAMP);
    expect(issue(...SIGNER)).toMatchObject({ status: 1, stderr: expect.stringMatching(/later changes/) });
  });
});

describe('calc', () => {
  const INPUT = '{"tier": "core", "country": "US", "electricityKwh": 0, "gasKbtu": 0}';

  test('every listed method has a schema', () => {
    const names = JSON.parse(runCli(['calc', '--list']).stdout);
    expect(names).toEqual(CALCULATIONS.map(({ name }) => name));
    expect(JSON.parse(runCli(['calc', 'phius-energy', '--schema']).stdout)).toHaveProperty('properties.tier');
    // A process for each would take a minute.
    for (const { input } of CALCULATIONS) expect(z.toJSONSchema(input, { io: 'input' })).toHaveProperty('$schema');
  });

  test('reads UTF-16, and loads neither SQLite nor pdfkit', () => {
    const input = Buffer.from(`\ufeff${INPUT}`, 'utf16le');
    const { stdout, stderr } = runCli(['calc', 'phius-energy', '-'], { input, env: { NODE_DEBUG: 'esm,module' } });
    expect(JSON.parse(stdout).netSourceKwh).toBe(0);
    expect(stderr).toMatch(/calc[^/\\]*\.[jt]s/);
    expect(stderr).not.toMatch(/better-sqlite3|pdfkit/);
  });

  test.each([
    [[], '', /^Name a method: .*phius-energy/],
    [['phius', '-'], INPUT, /^There is no method “phius”/],
    [['phius-energy'], INPUT, /^Name the input file/],
    [['phius-energy', '-'], '{\n"tier": core}', /^Not valid JSON at line 2/],
    [
      ['phius-energy', '-'],
      '{"tier": "core", "renewables": [{"kind": "rec", "kwh": -1}]}',
      /^renewables\[0\]\.kwh: Must be at least 0\.\n$/,
    ],
  ])('calc %j with %j is bad input', (args, input, reason) => {
    expect(runCli(['calc', ...args], { input })).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(reason),
    });
  });
});

describe('issue under the office’s safeguards', () => {
  test('a protected key signs only with its passphrase, from a file or the environment', async () => {
    const { cwd, issue, out } = workplace();
    await makeKey(testStore(join(cwd, 'data')), 'Example Office', 'open sesame');
    expect(issue(...SIGNER)).toMatchObject({ status: 1, stderr: expect.stringMatching(/passphrase/i) });
    writeFileSync(join(cwd, 'phrase'), 'close sesame\n');
    expect([issue(...SIGNER, '--passphrase-file', 'phrase').status, existsSync(out)]).toEqual([1, false]);
    const env = { PLUMBLINE_PASSPHRASE: 'open sesame' };
    expect(runCli(['issue', 'p.plumbline', '--out', 'out.pdf', '--data', 'data', ...SIGNER], { cwd, env }).status).toBe(
      0,
    );
  });

  test('a required sign-off is required here too', () => {
    const { cwd, issue, out } = workplace();
    testStore(join(cwd, 'data')).settings.set({ requireSignOff: true });
    expect(issue(...SIGNER)).toMatchObject({ status: 1, stderr: expect.stringMatching(/second reviewer/i) });
    expect(existsSync(out)).toBe(false);
  });
});
