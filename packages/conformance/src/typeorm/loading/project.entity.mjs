import { enumerate } from '@x/enum-core';
import { withMacros } from '@x/typeorm';
import { Entity, PrimaryGeneratedColumn } from 'typeorm';

export class Project extends withMacros([enumerate('status', ['draft', 'active'])]) {}
PrimaryGeneratedColumn()(Project.prototype, 'id');
Entity()(Project);
