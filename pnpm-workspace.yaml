packages:
  - packages/*
  - packages/conformance/other-versions
  - apps/*

# Optional ORM peers must not leak into packages that never asked for them.
autoInstallPeers: false

onlyBuiltDependencies:
  - esbuild

# sqlite3 takes minutes to compile and only `npm run test:all` needs it (scripts/build-sqlite3.mjs).
ignoredBuiltDependencies:
  - sqlite3
