import { Hono } from 'hono';
import { Refusal } from '../../core/base/refusal.ts';
import { serviceTexts as texts } from '../services/service-texts.ts';
import { backupRoutes } from './backups.ts';
import { certificateRoutes } from './certificates.ts';
import type { ApiContext } from './context.ts';
import { documentRoutes } from './documents.ts';
import { answerError } from './errors.ts';
import { createEvents } from './events.ts';
import { evidenceRoutes } from './evidence.ts';
import { fileRoutes } from './files.ts';
import { findingRoutes } from './findings.ts';
import { hourlyRoutes } from './hourly.ts';
import { projectRoutes } from './projects.ts';
import { settingsRoutes } from './settings.ts';
import { signingRoutes } from './signing.ts';

export type { DocumentRequest } from '../services/documents.ts';
export type { ApiError } from './errors.ts';

/** The one door: every host hands its requests to `app.fetch`. */
export function createApi(context: ApiContext) {
  const events = createEvents();
  const app = new Hono()
    .basePath('/api')
    .use(async (c, next) => {
      c.header('Cache-Control', 'no-store');
      await next();
    })
    .route('/', settingsRoutes(context))
    .route('/', projectRoutes(context))
    .route('/', fileRoutes(context))
    .route('/', documentRoutes(context))
    .route('/', certificateRoutes(context))
    .route('/', evidenceRoutes(context))
    .route('/', findingRoutes(context))
    .route('/', hourlyRoutes(context))
    .route('/', signingRoutes(context))
    .route('/', backupRoutes(context))
    .route('/', events.routes)
    .notFound((c) => answerError(context.store, new Refusal(texts.say('request.notFound')), c))
    .onError((error, c) => answerError(context.store, error, c));
  return { app, emit: events.emit };
}

export type Api = ReturnType<typeof createApi>['app'];
