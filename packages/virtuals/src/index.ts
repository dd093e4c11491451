export { type AliasMacro, alias } from './alias.js';
export { asString } from './as-string.js';
export { type ClassifyRange, type ClassifyRule, classify } from './classify.js';
export { type CollectMacro, type CollectOptions, collect } from './collect.js';
export { computed } from './computed.js';
export { type DelegateMacro, delegate } from './delegate.js';
export type { ItemKey } from './identity.js';
export { type RankOptions, rank } from './rank.js';
export { type SentenceOptions, sentence } from './sentence.js';
