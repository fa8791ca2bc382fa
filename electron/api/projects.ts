import { Hono } from 'hono';
import { z } from 'zod';
import { idShape } from '../../core/formats/project-file/shapes.ts';
import { changeShape } from '../../core/review/check-changes.ts';
import { toProjectData } from '../../core/review/project.ts';
import { addSamples } from '../services/samples.ts';
import { stampNow } from '../services/settings.ts';
import type { ApiContext } from './context.ts';
import { plainJson } from './plain-json.ts';
import { validate } from './validate.ts';

const count = z.coerce.number<string>().int().nonnegative();
const limit = count.min(1).max(1000).default(50);

const listShape = z.object({
  search: z.string().default(''),
  sort: z.enum(['updated', 'name']).default('updated'),
  archived: z.stringbool().default(false),
  offset: count.default(0),
  limit,
});
const editShape = z.object({ id: idShape, changes: z.array(changeShape) });
const samplesShape = z.object({ ids: z.array(z.string()).optional() });
const historyShape = z.object({ before: count.optional(), limit });

export function projectRoutes({ store, appVersion }: ApiContext) {
  const { projects } = store;
  return new Hono()
    .get('/projects', validate('query', listShape), (c) =>
      plainJson(c, store.listProjects(c.req.valid('query'), appVersion)),
    )
    .post('/projects', validate('json', editShape), (c) => {
      const { id, changes } = c.req.valid('json');
      projects.create(id, changes, stampNow(store));
      return c.json({ id });
    })
    .post('/samples', validate('json', samplesShape), (c) =>
      c.json({ projectIds: addSamples(store, c.req.valid('json').ids) }),
    )
    .get('/projects/:id', (c) => {
      const open = projects.open(c.req.param('id'));
      return c.json({ ...open, project: toProjectData(open.project) });
    })
    .put('/projects/:id/archived', validate('json', z.object({ archived: z.boolean() })), (c) => {
      const { archived } = c.req.valid('json');
      projects.setArchived(c.req.param('id'), archived);
      return c.json({ archived });
    })
    .post('/projects/:id/edits', validate('json', editShape), (c) =>
      c.json(projects.edit(c.req.param('id'), c.req.valid('json'), stampNow(store))),
    )
    .post('/projects/:id/undo', (c) => c.json(projects.reverse(c.req.param('id'), 'undo', stampNow(store))))
    .post('/projects/:id/redo', (c) => c.json(projects.reverse(c.req.param('id'), 'redo', stampNow(store))))
    .get('/projects/:id/history', validate('query', historyShape), (c) => {
      const { project } = projects.open(c.req.param('id'));
      const query = c.req.valid('query');
      return c.json(store.log.history(project.id, query.limit, query.before));
    });
}
