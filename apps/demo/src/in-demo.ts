import { fileURLToPath } from 'node:url';

/** The absolute path of a file in apps/demo, from `src` and from `dist` alike. */
export const inDemo = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
