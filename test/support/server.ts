import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { LAUNCHER } from '../../build/launcher/paths.js';
import { temporaryFolder } from './temporary-folder.ts';

interface ServerOptions {
  dataDir?: string;
  args?: string[];
  env?: NodeJS.ProcessEnv;
  nodeArgs?: string[];
}

/** Starts the built `plumbline serve`. `url` carries the token, and `pid` is the process that holds the store. */
export async function startServer(options: ServerOptions = {}) {
  const { dataDir = temporaryFolder(), args = ['serve'], env, nodeArgs = [] } = options;
  // With the channel, the server stops even if the test run is killed.
  const child = spawn(process.execPath, [...nodeArgs, LAUNCHER, ...args, '--data', dataDir], {
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    env: { ...process.env, ...env },
  });
  let stderr = '';
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
  const exited = new Promise<number | null>((resolve) => child.once('exit', resolve));
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).once('line', resolve);
    child.once('close', (status) => reject(new Error(`plumbline ended with status ${status}:\n${stderr}`)));
  });
  const end = (signal: NodeJS.Signals) => {
    child.kill(signal);
    return exited;
  };
  return { url, pid: child.pid, stderr: () => stderr, stop: () => end('SIGTERM'), kill: () => end('SIGKILL') };
}

/** A `fetch` that takes paths, and has traded the address's token for the cookie as a browser would. */
export async function signIn(url: string) {
  const welcome = await fetch(url, { redirect: 'manual' });
  const [cookie] = welcome.headers.getSetCookie()[0].split(';');
  return (path: string, init: RequestInit = {}) =>
    fetch(new URL(path, url), { ...init, headers: { cookie, ...init.headers } });
}
