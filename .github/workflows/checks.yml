name: Checks

# The release workflow calls this one for each push to main.
on:
  pull_request:
  workflow_call:

permissions:
  contents: read

env:
  CHROMIUM_PATH: /usr/bin/google-chrome
  TURBO_TELEMETRY_DISABLED: 1

jobs:
  tests:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    services:
      postgres:
        image: postgres:15
        env:
          POSTGRES_HOST_AUTH_METHOD: trust
        ports: ["5432:5432"]
        options: --health-cmd "pg_isready --host 127.0.0.1" --health-interval 2s --health-retries 30
      mariadb:
        image: mariadb:10.11
        env:
          MARIADB_ALLOW_EMPTY_ROOT_PASSWORD: 1
        ports: ["3306:3306"]
        options: --health-cmd "healthcheck.sh --connect --innodb_initialized" --health-interval 2s --health-retries 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm test
      - run: npm run test:servers

  packages:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm run build
      - run: npm run lint
      - run: npm run typecheck
      - run: npm run test:nest
      - run: npm run check:docs
      - run: npm run check:api
      - run: npm run check:packages
      - run: npm run check:types
      - uses: mamba-org/setup-micromamba@v2
      - run: npm run check:installs
