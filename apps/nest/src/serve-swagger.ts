import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';

/** Serves Swagger UI on `/api`, and the OpenAPI document on `/api-json`. */
export function serveSwagger(app: INestApplication): void {
  const config = new DocumentBuilder().setTitle('Projects').build();
  SwaggerModule.setup('api', app, () => SwaggerModule.createDocument(app, config));
}
