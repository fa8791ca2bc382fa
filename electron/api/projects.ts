import { Hono } from 'hono';
import { z } from 'zod';
import { idShape } from '../../core/formats/project-file/shapes.ts';
import { changeShape } from '../../core/review/check-changes.ts';
import { toProjectData } from '../../core/review/project.ts';
import { addSamples } from '../services/samples.ts';
import { stampNow } from '../services/settings.ts';
import { solveInBackground } from '../services/solving.ts';
import { APP_BUILD } from '../version.ts';
import type { ApiContext } from './context.ts';
import { plainJson } from './plain-json.ts';
import { validate } from './validate.ts';

const count = z.coerce.number<string>().int().nonnegative();
const limit = count.min(1).max(1000).default(50);

const listShape = z.object({
  search: z.string().default(''),
  sort: z.enum(['updated', 'name']).default('updated'),
  archived: z.stringbool().default(false),
  deleted: z.stringbool().default(false),
  offset: count.default(0),
  limit,
});
const editShape = z.object({ id: idShape, changes: z.array(changeShape) });
/** The generation in which the window opened the project. */
const seenShape = z.object({ generation: z.string().optional() });
const samplesShape = z.object({ ids: z.array(z.string()).optional() });
const historyShape = z.object({ before: count.optional(), limit });

export function projectRoutes({ store }: ApiContext) {
  const { projects } = store;
  const reverse = (id: string, action: 'undo' | 'redo', { generation }: z.infer<typeof seenShape>) =>
    projects.writeIn(generation, () => projects.reverse(id, action, stampNow(store)));
  return new Hono()
    .get('/projects', validate('query', listShape), (c) =>
      plainJson(c, store.listProjects(c.req.valid('query'), APP_BUILD, solveInBackground)),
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
      // Read first: were a restore to fall between the two, edits would be refused rather than misplaced.
      const generation = projects.generation();
      const open = projects.open(c.req.param('id'));
      return c.json({ ...open, generation, project: toProjectData(open.project) });
    })
    .put('/projects/:id/archived', validate('json', z.object({ archived: z.boolean() })), (c) => {
      const { archived } = c.req.valid('json');
      projects.setArchived(c.req.param('id'), archived);
      return c.json({ archived });
    })
    .put('/projects/:id/deleted', validate('json', z.object({ deleted: z.boolean() })), (c) => {
      const { deleted } = c.req.valid('json');
      projects.setDeleted(c.req.param('id'), deleted);
      return c.json({ deleted });
    })
    .post('/projects/:id/edits', validate('json', editShape.extend(seenShape.shape)), (c) => {
      const { generation, ...edit } = c.req.valid('json');
      return c.json(projects.writeIn(generation, () => projects.edit(c.req.param('id'), edit, stampNow(store))));
    })
    .post('/projects/:id/undo', validate('query', seenShape), (c) =>
      c.json(reverse(c.req.param('id'), 'undo', c.req.valid('query'))),
    )
    .post('/projects/:id/redo', validate('query', seenShape), (c) =>
      c.json(reverse(c.req.param('id'), 'redo', c.req.valid('query'))),
    )
    .get('/projects/:id/history', validate('query', historyShape), (c) => {
      const { project } = projects.open(c.req.param('id'));
      const query = c.req.valid('query');
      return c.json(store.log.history(project.id, query.limit, query.before));
    });
}
