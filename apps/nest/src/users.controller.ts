import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Get,
  Post,
  UseInterceptors,
  ValidationPipe,
} from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import type { Repository } from 'typeorm';
// biome-ignore lint/style/useImportType: ValidationPipe finds the class in the parameter's metadata.
import { CreateUserDto } from './create-user.dto';
import { User } from './user.entity';

@Controller('users')
@UseInterceptors(ClassSerializerInterceptor)
export class UsersController {
  constructor(@InjectRepository(User) private readonly users: Repository<User>) {}

  @Post()
  create(@Body(new ValidationPipe({ whitelist: true, transform: true })) body: CreateUserDto) {
    return this.users.save(this.users.create(body));
  }

  @Get()
  list() {
    return this.users.find({ order: { id: 'ASC' } });
  }
}
