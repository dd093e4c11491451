import { defineEnum, enumerate } from '@x/enum-core';
import { withMacros } from '@x/typeorm';
import { password } from '@x/virtuals/password';
import { Expose } from 'class-transformer';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

export const Plan = defineEnum({ free: 0, team: { value: 1, label: 'For teams' } });

@Entity()
export class User extends withMacros([enumerate('plan', Plan, { default: 'free' }), password()]) {
  @PrimaryGeneratedColumn() id!: number;
  @Column('varchar') name!: string;
}

// A decorated field would hide the member, so the decorator is called by name.
Expose({ toPlainOnly: true })(User.prototype, 'planLabel');
