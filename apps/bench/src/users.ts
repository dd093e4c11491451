import { enumerateMany } from '@x/enum-core';

export const userMacros = [enumerateMany('roles', ['reader', 'editor', 'admin'])] as const;

export const usersTables = `
  CREATE TABLE users (id serial PRIMARY KEY);
  CREATE TABLE user_roles (user_id integer REFERENCES users, role integer, PRIMARY KEY (user_id, role))`;
