#!/usr/bin/env node
// The `plumbline` command. This file and launcher/ are plain JavaScript, since they start on Node 20.
import { existsSync } from 'node:fs';
import module from 'node:module';
import { pathToFileURL } from 'node:url';
import { CLI_BUNDLE, isClone, LAUNCHER } from './launcher/paths.js';
import { isNodeRecent, runOnRecentNode, stopWithParent } from './launcher/runtime.js';
import { reportSetupError } from './launcher/setup-error.js';

try {
  if (!existsSync(CLI_BUNDLE) && isClone()) {
    const { prepare } = await import('./launcher/prepare.js');
    await prepare();
  }
  stopWithParent();
  if (isNodeRecent()) {
    module.enableCompileCache();
    await import(pathToFileURL(CLI_BUNDLE).href);
  } else process.exitCode = await runOnRecentNode([LAUNCHER, ...process.argv.slice(2)], { stdio: [0, 1, 2, 'ipc'] });
} catch (error) {
  reportSetupError(error);
}
