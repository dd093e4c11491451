import {
  Body,
  ConflictException,
  Controller,
  NotFoundException,
  Param,
  ParseIntPipe,
  Post,
} from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import type { Repository } from 'typeorm';
import { Project } from './project.entity';

@Controller('projects/:id/approval')
export class ApprovalsController {
  constructor(@InjectRepository(Project) private readonly projects: Repository<Project>) {}

  @Post()
  async approve(@Param('id', ParseIntPipe) id: number, @Body('userId', ParseIntPipe) userId: number) {
    const project = await this.projects.findOneBy({ id });
    if (!project) throw new NotFoundException();
    const when = Project.where.notApproved();
    if (await Project.change(this.projects, project, { approvedById: userId }, { when })) return project;
    throw new ConflictException('The project is approved already');
  }
}
