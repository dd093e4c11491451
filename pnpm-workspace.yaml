packages:
  - packages/*
  - packages/conformance/other-versions
  - apps/*

# Optional ORM peers must not leak into packages that never asked for them.
autoInstallPeers: false

onlyBuiltDependencies:
  - esbuild

# These take minutes to compile and only `npm run test:all` needs them (scripts/build-sqlite3.mjs).
ignoredBuiltDependencies:
  - better-sqlite3
  - sqlite3
