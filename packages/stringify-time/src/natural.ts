export { parseTime } from './natural/parse-time.js';
export { stringifyTime } from './natural/stringify-time.js';
