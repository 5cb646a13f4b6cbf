packages:
  - packages/*
  - packages/dev/*
  - examples

# Lets `pnpm test` and `pnpm demo` work in a fresh clone.
verifyDepsBeforeRun: install

# So that the first run shows its own result, and not the install's progress and list of packages.
loglevel: error

# Adapters test themselves with packages/dev/testing, which starts hosts with the adapters.
ignoreWorkspaceCycles: true

# Hosts are optional peers of the root package; only the packages that test them install them.
autoInstallPeers: false

ignoredBuiltDependencies:
  - '@nestjs/core'
  - '@parcel/watcher'
  - esbuild
  - msgpackr-extract
  - nice-napi
  - protobufjs
  - unrs-resolver
  - zookeeper
