import { type MiddlewareConsumer, Module, type NestModule } from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { MacroSubscriber } from '@x/typeorm';
import { ApprovalsController } from './approvals.controller';
import { localeMiddleware } from './locale.middleware';
import { Project } from './project.entity';
import { ProjectsController } from './projects.controller';
import { User } from './user.entity';
import { UsersController } from './users.controller';
import { ValidationErrorFilter } from './validation-error.filter';

@Module({
  imports: [
    TypeOrmModule.forRoot({
      type: 'sqljs',
      synchronize: true,
      entities: [`${__dirname}/**/*.entity.{ts,js}`],
      subscribers: [MacroSubscriber],
    }),
    TypeOrmModule.forFeature([Project, User]),
  ],
  controllers: [ProjectsController, ApprovalsController, UsersController],
  providers: [{ provide: APP_FILTER, useClass: ValidationErrorFilter }],
})
export class AppModule implements NestModule {
  configure(consumer: MiddlewareConsumer) {
    consumer.apply(localeMiddleware).forRoutes('{*path}');
  }
}
