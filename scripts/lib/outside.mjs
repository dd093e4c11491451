import { mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pnpm } from './pack.mjs';
import { run, scratchFolder } from './run.mjs';

export const scratch = scratchFolder();

const bin = join(scratch, 'bin');
mkdirSync(bin);
symlinkSync(pnpm, join(bin, 'pnpm'));

// `npm run` puts the checkout's tools on the PATH and describes the checkout in variables. A user has neither.
const inherited = Object.entries(process.env).filter(
  ([name]) =>
    !/^(npm_(package|lifecycle|command|execpath|config_(call|package|local_prefix|user_agent|loglevel))|INIT_CWD|NODE_PATH)/.test(
      name,
    ),
);
const path = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
const author = { NAME: 'Install check', EMAIL: 'install-check@example.invalid' };

const env = {
  ...Object.fromEntries(inherited),
  PATH: [bin, ...path].join(delimiter),
  GIT_AUTHOR_NAME: author.NAME,
  GIT_AUTHOR_EMAIL: author.EMAIL,
  GIT_COMMITTER_NAME: author.NAME,
  GIT_COMMITTER_EMAIL: author.EMAIL,
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};

/** Runs a program as a user would, with pnpm and none of the checkout's other tools. */
export const runOutside = (cwd, command, more = {}) => run(cwd, command, { ...env, ...more });
