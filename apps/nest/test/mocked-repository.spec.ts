import { Injectable } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { getRepositoryToken, InjectRepository } from '@nestjs/typeorm';
import { allOf } from '@x/typeorm';
import type { Repository } from 'typeorm';
import { Project } from '../src/project.entity';

const { where } = Project;

@Injectable()
class ProjectsService {
  constructor(@InjectRepository(Project) private readonly projects: Repository<Project>) {}

  active() {
    return this.projects.findBy(where.active());
  }

  approvedSince(time: Date) {
    return this.projects.findBy(
      allOf(where.notDraft(), where.notArchived(), where.approvedBetween(time, null)),
    );
  }
}

async function setUp() {
  const findBy = jest.fn();
  const repository = { provide: getRepositoryToken(Project), useValue: { findBy } };
  const module = await Test.createTestingModule({ providers: [ProjectsService, repository] }).compile();
  return { findBy, service: module.get(ProjectsService) };
}

test('a mocked repository is called with an equal scope, and with no other', async () => {
  const { findBy, service } = await setUp();
  await service.active();
  expect(findBy).toHaveBeenCalledWith(Project.where.active());
  expect(findBy).not.toHaveBeenCalledWith(Project.where.draft());
  expect(findBy).not.toHaveBeenCalledWith(Project.where.notActive());
});

test('joined scopes compare by their arguments', async () => {
  const { findBy, service } = await setUp();
  const since = (time: number) =>
    allOf<Project>(where.notDraft(), where.notArchived(), where.approvedBetween(new Date(time), null));
  await service.approvedSince(new Date(1000));
  expect(findBy).toHaveBeenCalledWith(since(1000));
  expect(findBy).not.toHaveBeenCalledWith(since(2000));
});
