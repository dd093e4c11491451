import type { INestApplication, ModuleMetadata } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { AppModule } from '../src/app.module';
import { serveSwagger } from '../src/serve-swagger';

/** The app on an empty database and a free port, with any further controllers. */
export async function startApp(controllers: ModuleMetadata['controllers'] = []): Promise<INestApplication> {
  const module = await Test.createTestingModule({ imports: [AppModule], controllers }).compile();
  const app = module.createNestApplication();
  serveSwagger(app);
  await app.listen(0, '127.0.0.1');
  return app;
}
