import { Body, Controller, Get, Post } from '@nestjs/common';
import { ApiBody, ApiQuery } from '@nestjs/swagger';
import { InjectRepository } from '@nestjs/typeorm';
import { allOf } from '@x/typeorm';
import { Paginate, type PaginateQuery, paginate } from 'nestjs-paginate';
import type { Repository } from 'typeorm';
import { z } from 'zod';
import { filterByKey } from './filter-by-key';
import { Project } from './project.entity';

const form = Project.schema('status', 'billable').and(z.object({ title: z.string().min(1).max(80) }));
const view = (project: Project) => project.toJSON({ include: ['statusLabel'] });

@Controller('projects')
export class ProjectsController {
  constructor(@InjectRepository(Project) private readonly projects: Repository<Project>) {}

  @Post()
  @ApiBody({ schema: form['~standard'].jsonSchema.input({ target: 'openapi-3.0' }) })
  async create(@Body() body: unknown) {
    return view(await this.projects.save(this.projects.create(await form.parseAsync(body))));
  }

  @Get()
  @ApiQuery({ name: 'filter.status', required: false, example: '$not:$in:draft,archived' })
  async list(@Paginate() query: PaginateQuery) {
    const filters = filterByKey(query.filter?.status, Project.where.status, Project.where.notStatus);
    const builder = this.projects.createQueryBuilder('project').where(allOf<Project>(...filters));
    const page = await paginate(query, builder, {
      sortableColumns: ['id'],
      filterableColumns: { title: true },
    });
    return { ...page, data: page.data.map(view) };
  }
}
