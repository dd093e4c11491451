import { MacroSubscriber, withMacros } from '@x/typeorm';
import { DataSource, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { input, macros } from './feature.js';
import { verify } from './verify.js';

@Entity()
export class Project extends withMacros(macros) {
  @PrimaryGeneratedColumn() id!: number;
}

export const { where, enums } = Project;
export const schema = Project.schema(...(Object.keys(input) as (keyof typeof input)[]));
export const copy = (project: Project) => ({ ...project, json: project.toJSON() });

// @ts-expect-error The types must not have decayed to `any`.
export type Missing = Project['missing'];

async function main() {
  const source = new DataSource({
    type: 'sqljs',
    entities: [Project],
    subscribers: [MacroSubscriber],
    synchronize: true,
  });
  await source.initialize();
  const projects = source.getRepository(Project);
  const { id } = await projects.save(projects.create(input));
  verify(await projects.findOneByOrFail({ id }));
  await source.destroy();
}

void main();
