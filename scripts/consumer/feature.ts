// The install check rewrites this line to choose the feature.
export * from './features/all.js';
