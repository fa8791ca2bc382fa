// `node run-desktop.js ENTRY PDF`: starts the desktop entry under plain Node, and issues a sample's certificate.
import { writeFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { pathToFileURL } from 'node:url';
import { handler } from './electron-stand-in.js';

const [entry, pdfFile] = process.argv.slice(2);
const standIn = import.meta.resolve('./electron-stand-in.js');
registerHooks({ resolve: (name, context, next) => next(name === 'electron' ? standIn : name, context) });
await import(pathToFileURL(entry).href);

async function ask(path, method = 'GET', json = undefined) {
  const init = { method, body: JSON.stringify(json), headers: { 'Content-Type': 'application/json' } };
  const response = await (await handler)(new Request(`app://plumbline${path}`, init));
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  return response;
}

await ask('/');
// The names need all three fonts, in both weights.
await ask('/api/settings', 'PATCH', { reviewerName: 'Sample 審査 검토', officeName: 'Office 事務所 사무소' });
const { projectIds } = await (await ask('/api/samples', 'POST', { ids: ['phius-house'] })).json();
const project = `/api/projects/${projectIds[0]}`;
const { id, number } = await (await ask(`${project}/certificates`, 'POST', { schemeId: 'phius-2021' })).json();
writeFileSync(pdfFile, await (await ask(`${project}/document?kind=certificate&certificateId=${id}`)).bytes());
process.stdout.write(number, () => process.exit(0));
