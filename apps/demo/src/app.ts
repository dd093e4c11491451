import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { serveStatic } from '@hono/node-server/serve-static';
import { ValidationError } from '@x/core';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { secureHeaders } from 'hono/secure-headers';
import type { Env, Stores } from './env.js';
import { texts } from './i18n.js';
import { inDemo } from './in-demo.js';
import { actAs } from './middleware/act-as.js';
import { beginVisit } from './middleware/begin-visit.js';
import { localOnly } from './middleware/local-only.js';
import { oneAtATime } from './middleware/one-at-a-time.js';
import { readForm } from './middleware/read-form.js';
import { invoiceRoutes } from './routes/invoices.js';
import { projectRoutes } from './routes/projects.js';
import { showError } from './routes/show-error.js';
import { userRoutes } from './routes/users.js';
import { hideHashes } from './sql-log.js';

const fontFile = '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2';

export function createApp(options: { stores: Stores; oneAtATime: boolean }): Hono<Env> {
  const font = readFileSync(createRequire(import.meta.url).resolve(fontFile));
  const app = new Hono<Env>();

  app.use(localOnly);
  app.use(
    secureHeaders({
      contentSecurityPolicy: { defaultSrc: ["'self'"], formAction: ["'self'"], frameAncestors: ["'none'"] },
      // With the default, `no-referrer`, a browser sends `Origin: null` with the demo's own forms.
      referrerPolicy: 'same-origin',
      strictTransportSecurity: false,
    }),
  );
  app.get('/inter.woff2', (c) =>
    c.body(font, 200, { 'content-type': 'font/woff2', 'cache-control': 'max-age=86400' }),
  );
  app.get('/:file{[a-z]+\\.(?:css|js|svg)}', serveStatic({ root: inDemo('public') }));

  app.use(beginVisit(options.stores));
  app.use(bodyLimit({ maxSize: 32 * 1024, onError: (c) => showError(c, 413, texts().tooLarge) }));
  app.use(readForm);
  // This comes after the body is read, so that a slow client holds nobody up.
  if (options.oneAtATime) app.use(oneAtATime());
  app.use(actAs);

  app.route('/', projectRoutes);
  app.route('/', invoiceRoutes);
  app.route('/users', userRoutes);

  app.notFound((c) => showError(c, 404, texts().notFound));
  app.onError((error, c) => {
    if (error instanceof HTTPException) return showError(c, error.status, error.message);
    if (error instanceof ValidationError) return showError(c, 400, error.message);
    // An ORM's error holds the statement's parameters.
    console.error(hideHashes(inspect(error)));
    return showError(c, 500, texts().failed);
  });
  return app;
}
