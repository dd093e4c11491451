import { booleanize } from '@x/booleanize';
import { defineEnum, enumerate } from '@x/enum-core';
import { withMacros } from '@x/typeorm';
import { workflowStamps } from '@x/workflow-stamps';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

export const Status = defineEnum({ draft: 0, active: 1, archived: { value: 2, label: 'Filed away' } });

@Entity()
export class Project extends withMacros([
  enumerate('status', Status, { default: 'draft' }),
  booleanize('billable', { default: true }),
  workflowStamps(['approved']),
]) {
  @PrimaryGeneratedColumn() id!: number;
  @Column('varchar') title!: string;
}
