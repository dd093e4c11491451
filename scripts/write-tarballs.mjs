// Packs every published package into the folder that the argument names, or into tarballs/.
import { join, resolve } from 'node:path';
import { pack } from './lib/pack.mjs';
import { root } from './lib/workspace.mjs';

const [named] = process.argv.slice(2);
const folder = named ? resolve(process.env.INIT_CWD ?? '.', named) : join(root, 'tarballs');
console.log(Object.values(await pack(folder)).join('\n'));
