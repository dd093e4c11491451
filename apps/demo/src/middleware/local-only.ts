import type { MiddlewareHandler } from 'hono';

const localHosts = ['127.0.0.1', 'localhost', '[::1]'];

/** The demo has no sign-in, so it keeps other sites from using it through the visitor's browser. */
export const localOnly: MiddlewareHandler = async (c, next) => {
  const { hostname, origin } = new URL(c.req.url);
  // Another site can point its own name at 127.0.0.1.
  if (!localHosts.includes(hostname)) return c.text('The demo answers at 127.0.0.1 and localhost only.', 403);

  // A browser sends one of these headers with every post. A client such as curl sends neither.
  const isCrossSite =
    (c.req.header('sec-fetch-site') ?? 'same-origin') !== 'same-origin' ||
    (c.req.header('origin') ?? origin) !== origin;
  if (isCrossSite && !['GET', 'HEAD'].includes(c.req.method)) {
    return c.text('A post from another site is refused.', 403);
  }
  return next();
};
