import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { Refusal } from '../../core/base/refusal.ts';
import { dataFolder } from '../data-folder.ts';
import { serveTexts } from '../serve/texts.ts';
import { wordsOf } from '../serve/words.ts';
import { shellTexts } from '../shell/texts.ts';
import { APP_VERSION } from '../version.ts';
import { registerCommands } from './commands/index.ts';

const BAD_INPUT = 2;
/** Our own fault. Node's usual 1 would read as a refused certificate. */
const INTERNAL_ERROR = 70;
const HIGHEST_PORT = 65_535;

const shellWords = wordsOf(shellTexts);
const serveWords = wordsOf(serveTexts);

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > HIGHEST_PORT) throw new InvalidArgumentError(serveWords.text('badPort'));
  return Number(text);
}

function createProgram(): Command {
  const program = new Command('plumbline')
    .description(shellWords.text('program'))
    .version(APP_VERSION, '-V, --version', shellWords.text('versionOption'))
    .helpOption('-h, --help', shellWords.text('helpOption'))
    .helpCommand('help [command]', shellWords.text('helpCommand'))
    .option('--data <dir>', shellWords.text('dataOption'))
    .configureHelp({ showGlobalOptions: true })
    .exitOverride();
  const dataDir = () => dataFolder(program.opts<{ data?: string }>().data);

  program
    .command('serve')
    .description(serveWords.text('command'))
    .option('--port <number>', serveWords.text('portOption'), parsePort)
    .action(async ({ port }: { port?: number }) => {
      const { serve } = await import('../serve/index.ts');
      await serve({ dataDir: dataDir(), port });
    });
  registerCommands(program);

  // Last, or the commands would inherit it.
  return program.allowExcessArguments().action(async () => {
    const [name] = program.args;
    if (name !== undefined) throw shellWords.refusal('unknownCommand', { name });
    const { openApp } = await import('../shell/open-app.ts');
    await openApp(dataDir());
  });
}

/** Says what went wrong, and returns the exit status. */
async function report(error: unknown): Promise<number> {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  const { explainStorageFailure } = await import('../services/storage-failure.ts');
  const storageFailure = explainStorageFailure(error);
  const refusal = storageFailure ? new Refusal(storageFailure) : error;
  if (!(refusal instanceof Refusal)) {
    console.error(error);
    return INTERNAL_ERROR;
  }
  const { refusalText } = await import('../shell/refusal-text.ts');
  console.error(refusalText(refusal));
  return BAD_INPUT;
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// No top-level await: lazy chunks import from this module, and would wait for it for ever.
createProgram()
  .parseAsync()
  .catch(async (error: unknown) => {
    process.exitCode = await report(error);
  });
