packages:
  - packages/*
# esbuild's binary comes in a package of its own, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
  # These two serve to publish an extension, and we only pack one.
  - keytar
  - '@vscode/vsce-sign'
