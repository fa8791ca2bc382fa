import { readFile, realpath } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';

const MEDIA_TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.ico': 'image/x-icon',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
  '.ttf': 'font/ttf',
};

/** The file at a URL's path, if it lies inside the folder once links are resolved. Hidden files are left out. */
export async function staticFile(folder: string, urlPath: string): Promise<Response | undefined> {
  try {
    const name = urlPath === '/' ? 'index.html' : decodeURIComponent(urlPath);
    const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, name))]);
    if (!file.startsWith(root + sep) || file.includes(`${sep}.`, root.length)) return undefined;
    const headers = { 'Content-Type': MEDIA_TYPES[extname(file)] ?? 'application/octet-stream' };
    return new Response(await readFile(file), { headers });
  } catch {
    return undefined;
  }
}
