import { Option, type Command } from 'commander';
import { createTranslator } from '../../../core/base/translator.ts';
import { airtightnessOptions } from './airtightness-options.ts';
import type { AirtightnessOptions } from './airtightness.ts';
import type { CalcOptions } from './calc.ts';
import { inspectHelp, inspectOptions } from './inspect-options.ts';
import type { InspectOptions } from './inspect.ts';
import type { IssueOptions } from './issue.ts';
import type { ReviewOptions } from './review.ts';
import type { SamplesOptions } from './samples.ts';
import { commandTexts } from './texts.ts';
import type { VerifyOptions } from './verify.ts';

const translator = createTranslator([commandTexts]);
const help = (key: Parameters<typeof commandTexts.say>[0]) => translator.text(commandTexts.say(key));

function projectCommand(program: Command, name: 'review' | 'issue'): Command {
  return program
    .command(name)
    .description(help(name))
    .argument('<file>', help('argument.project'))
    .option('--scheme <id>', help('option.scheme'))
    .option('--reviewer <name>', help('option.reviewer'))
    .option('--office <name>', help('option.office'))
    .addOption(new Option('--units <system>', help('option.units')).choices(['si', 'us']))
    .addOption(new Option('--paper <size>', help('option.paper')).choices(['a4', 'letter']))
    .option('--json', help('option.json'));
}

/** `--data` is the program's own option. Each command loads its code only when it runs. */
export function registerCommands(program: Command): void {
  program
    .command('samples')
    .description(help('samples'))
    .requiredOption('--out <dir>', help('samples.out'))
    .option('--json', help('option.json'))
    .action(async (options: SamplesOptions) => {
      const { writeSamples } = await import('./samples.ts');
      writeSamples(options);
    });

  projectCommand(program, 'review')
    .option('--pdf <out>', help('review.pdf'))
    .action(async (file: string, _own: unknown, command: Command) => {
      const { review } = await import('./review.ts');
      await review(file, command.optsWithGlobals<ReviewOptions>());
    });

  projectCommand(program, 'issue')
    .requiredOption('--out <pdf>', help('issue.out'))
    .option('--passphrase-file <file>', help('issue.passphraseFile'))
    .action(async (file: string, _own: unknown, command: Command) => {
      const { issue } = await import('./issue.ts');
      await issue(file, command.optsWithGlobals<IssueOptions>());
    });

  program
    .command('verify')
    .description(help('verify'))
    .argument('<pdf>', help('verify.file'))
    .option('--require-trusted', help('verify.requireTrusted'))
    .option('--json', help('option.json'))
    .action(async (file: string, _own: unknown, command: Command) => {
      const { verify } = await import('./verify.ts');
      await verify(file, command.optsWithGlobals<VerifyOptions>());
    });

  const readings = program
    .command('airtightness')
    .description(help('airtightness'))
    .argument('<file>', help('airtightness.file'))
    .action(async (file: string, options: AirtightnessOptions) => {
      const { airtightness } = await import('./airtightness.ts');
      await airtightness(file, options);
    });
  for (const option of airtightnessOptions()) readings.addOption(option);

  const models = program
    .command('inspect')
    .description(inspectHelp('command'))
    .argument('<file>', inspectHelp('file'))
    .action(async (file: string, _own: unknown, command: Command) => {
      const { inspect } = await import('./inspect.ts');
      await inspect(file, command.optsWithGlobals<InspectOptions>());
    });
  for (const option of inspectOptions()) models.addOption(option);

  program
    .command('calc')
    .description(help('calc'))
    .argument('[method]', help('calc.method'))
    .argument('[file]', help('calc.file'))
    .option('--list', help('calc.list'))
    .option('--schema', help('calc.schema'))
    .option('--json', help('calc.json'))
    .action(async (method: string | undefined, file: string | undefined, options: CalcOptions) => {
      const { calc } = await import('./calc.ts');
      await calc(method, file, options);
    });
}
