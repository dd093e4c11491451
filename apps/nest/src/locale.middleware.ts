import { AsyncLocalStorage } from 'node:async_hooks';
import { configure, dictionary } from '@x/typeorm';
import type { NextFunction, Request, Response } from 'express';

const requestLocale = new AsyncLocalStorage<string>();
const pt = {
  labels: { status: { draft: 'Rascunho', active: 'Ativo', archived: 'Arquivado' } },
  errors: { required: 'é obrigatório', 'not-one-of': '{value} não é um de {allowed}' },
};
configure({ locale: () => requestLocale.getStore() ?? 'en', translate: dictionary({ pt }) });

export function localeMiddleware(request: Request, response: Response, next: NextFunction) {
  response.vary('Accept-Language');
  requestLocale.run(request.acceptsLanguages('en', 'pt') || 'en', next);
}
