import { NestFactory } from '@nestjs/core';
import { AppModule } from './app.module';
import { serveSwagger } from './serve-swagger';

async function main() {
  const app = await NestFactory.create(AppModule);
  serveSwagger(app);
  await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
  console.log(`Swagger UI is on ${await app.getUrl()}/api`);
}

void main();
