import { ApiProperty } from '@nestjs/swagger';
import type { KeyOf } from '@x/enum-core';
import { IsEnum, IsString, Length } from 'class-validator';
import { Plan } from './user.entity';

export class CreateUserDto {
  @ApiProperty() @Length(1, 80) name!: string;
  @ApiProperty() @IsString() password!: string;
  @ApiProperty({ enum: Plan.enum, enumName: 'Plan' }) @IsEnum(Plan.enum) plan!: KeyOf<typeof Plan>;
}
