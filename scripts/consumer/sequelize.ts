import { withMacros } from '@x/sequelize';
import {
  type CreationOptional,
  DataTypes,
  type InferAttributes,
  type InferCreationAttributes,
  Sequelize,
} from 'sequelize';
import { input, macros } from './feature.js';
import { verify } from './verify.js';

export class Project extends withMacros(macros)<InferAttributes<Project>, InferCreationAttributes<Project>> {
  declare id: CreationOptional<number>;
}

export const { where, enums } = Project;
export const schema = Project.schema(...(Object.keys(input) as (keyof typeof input)[]));
export const plain = (project: Project) => project.get({ plain: true });

// @ts-expect-error The types must not have decayed to `any`.
export type Missing = Project['missing'];

async function main() {
  const sequelize = new Sequelize(String(process.argv[2]), { logging: false });
  Project.init(
    { ...Project.columns, id: { type: DataTypes.INTEGER, primaryKey: true, autoIncrement: true } },
    { sequelize },
  );
  await Project.sync();
  const { id } = await Project.create(input);
  verify(await Project.findByPk(id, { rejectOnEmpty: true }));
  await sequelize.close();
}

void main();
