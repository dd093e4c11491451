// Saves a row with the built packages, and entities from a glob. With an argument, it loads TypeORM a second time.
import { createRequire } from 'node:module';
import { MacroSubscriber } from '@x/typeorm';

const require = createRequire(import.meta.url);
if (process.argv[2]) for (const path of Object.keys(require.cache)) delete require.cache[path];
const { DataSource } = require('typeorm');
const entities = [`${import.meta.dirname}/*.entity.mjs`];
const source = new DataSource({ type: 'sqljs', entities, subscribers: [MacroSubscriber], synchronize: true });
await source.initialize();
await source.getRepository('Project').save({ status: 'Active' });
console.log(JSON.stringify(await source.query('SELECT status FROM project')));
