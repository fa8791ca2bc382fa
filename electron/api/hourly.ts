import { Hono } from 'hono';
import { Refusal } from '../../core/base/refusal.ts';
import { hourlyModels } from '../../core/review/hourly/fields.ts';
import { poseHourly } from '../../core/review/hourly/pose.ts';
import { hourlyCsv } from '../../core/review/hourly/results/csv.ts';
import { outcomeOf } from '../../core/review/hourly/results/outcome.ts';
import { hourlyResultTexts as texts } from '../../core/review/hourly/results/texts.ts';
import { subjectOf } from '../services/documents.ts';
import { fileNameFor } from '../services/file-names.ts';
import { readSettings } from '../services/settings.ts';
import { solveCrossCheck } from '../services/solving.ts';
import { translatorFor } from '../services/texts.ts';
import type { ApiContext } from './context.ts';

export function hourlyRoutes({ store, host }: ApiContext) {
  return new Hono().post('/projects/:id/hourly/:modelId/csv', async (c) => {
    const { project } = store.projects.open(c.req.param('id'));
    const thing = subjectOf(project, hourlyModels, c.req.param('modelId'));
    const { job } = poseHourly(project, thing);
    if (job) await solveCrossCheck(job);
    const { name, run, reasons } = outcomeOf(project, thing);
    if (!run) throw new Refusal(reasons[0] ?? texts.say('unsolved'));
    const words = translatorFor(readSettings(store));
    const bytes = new TextEncoder().encode(hourlyCsv(run, words));
    const fileName = fileNameFor(project, words, 'csv', words.text(name));
    return c.json(await host.saveFile({ name: fileName, mediaType: 'text/csv', bytes }));
  });
}
