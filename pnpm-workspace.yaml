packages:
  - packages/*
  - packages/conformance/oldest-versions
  - packages/conformance/other-versions
  - apps/*
  - apps/nest/nest-12

# Optional ORM peers must not leak into packages that never asked for them.
autoInstallPeers: false

# drizzle-kit 0.31 imports drizzle-orm without declaring it, and would get whichever version is hoisted.
packageExtensions:
  drizzle-kit@0:
    peerDependencies:
      drizzle-orm: "*"

onlyBuiltDependencies:
  - esbuild

# The SQLite drivers take minutes to compile and only `npm run test:all` needs them (scripts/build-sqlite3.mjs).
# The others come with their binaries, or only report installs (@scarf/scarf).
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@scarf/scarf"
  - argon2
  - bcrypt
  - better-sqlite3
  - sqlite3
  - workerd
