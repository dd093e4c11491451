import { type ArgumentsHost, Catch, UnprocessableEntityException } from '@nestjs/common';
import { BaseExceptionFilter } from '@nestjs/core';
import { ValidationError } from '@x/typeorm';

@Catch(ValidationError)
export class ValidationErrorFilter extends BaseExceptionFilter {
  override catch({ issues }: ValidationError, host: ArgumentsHost) {
    super.catch(new UnprocessableEntityException({ statusCode: 422, issues }), host);
  }
}
