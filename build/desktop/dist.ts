// `npm run dist`: the desktop app's installers, for one system and processor at a time.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { downloadElectron, electronPackage, findElectron } from '../../electron/shell/electron-binary.ts';
import { ROOT } from '../launcher/paths.js';
import { reportSetupError, SetupError } from '../launcher/setup-error.js';
import { builderConfig, type Packing } from './config.ts';
import { writeIcons } from './icons.ts';
import { stageApp, type Target } from './stage.ts';

type Options = Target & Omit<Packing, 'app' | 'icons'> & { dir?: true };

const DOWNLOAD_DEADLINE_MS = 10 * 60_000;

function readOptions(): Options {
  const choice = (flags: string, names: string[], usual: string) => new Option(flags).choices(names).default(usual);
  const path = (typed: string) => resolve(process.env.INIT_CWD ?? '', typed);
  return new Command('npm run dist --')
    .addOption(choice('--platform <name>', ['win32', 'darwin', 'linux'], process.platform))
    .addOption(choice('--arch <name>', ['x64', 'arm64'], process.arch))
    .option('--dir', 'only the unpacked app, with no installer')
    .option('--output <folder>', 'where the installers go', path, join(ROOT, 'release'))
    .option('--electron-dist <folder>', 'an unpacked Electron, in place of the download', path)
    .option('--maintainer <name>', 'for the deb', 'Plumbline <maintainer@plumbline.invalid>')
    .option('--homepage <address>', 'for the deb', 'https://plumbline.invalid')
    .parse()
    .opts<Options>();
}

async function checkMachine({ platform, electronDist }: Options): Promise<void> {
  if (platform === 'darwin' && process.platform !== 'darwin') {
    throw new SetupError('No installer was built: the macOS app can be built only on macOS.');
  }
  if (electronDist ?? findElectron(electronPackage())) return;
  console.error('Downloading Electron…');
  if (await downloadElectron(electronPackage(), DOWNLOAD_DEADLINE_MS)) return;
  throw new SetupError(
    'No installer was built: the Electron binary could not be downloaded. It comes from Electron’s releases on ' +
      'GitHub, not from the npm registry. Set ELECTRON_MIRROR, or give an unpacked Electron with --electron-dist.',
  );
}

async function pack(options: Options): Promise<void> {
  const { Arch, build, Platform } = await import('electron-builder');
  const scratch = mkdtempSync(join(tmpdir(), 'plumbline-dist-'));
  const [app, icons] = [join(scratch, 'app'), join(scratch, 'icons')];
  try {
    stageApp(app, options);
    await writeIcons(icons);
    const installers = await build({
      // Not the repository, whose packages electron-builder would fall back on.
      projectDir: app,
      targets: Platform.fromString(options.platform).createTarget(options.dir ? 'dir' : null, Arch[options.arch]),
      config: builderConfig({ ...options, app, icons }),
      publish: 'never',
    });
    console.log(options.dir ? options.output : installers.join('\n'));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

try {
  const options = readOptions();
  await checkMachine(options);
  await pack(options);
} catch (error) {
  reportSetupError(error);
}
