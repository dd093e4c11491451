import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { texts } from '../i18n.js';
import { Layout } from '../pages/layout.js';

export function showError(c: Context, status: ContentfulStatusCode, message: string) {
  return c.html(
    <Layout title={message} here="/">
      <section class="card empty">
        <p class="status-code">{status}</p>
        <h1>{message}</h1>
        <a class="button" href="/">
          {texts().allProjects}
        </a>
      </section>
    </Layout>,
    status,
  );
}
