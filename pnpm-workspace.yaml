packages:
  - packages/*
# esbuild's binary comes in a package of its own, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
  # These two serve to publish an extension, and we only pack one.
  - keytar
  - '@vscode/vsce-sign'
# In Node 20, an object that starts with a spread and then gains keys has a shape of its own each time. The parser's
# state is one, which slows it from the tenth file on.
patchedDependencies:
  js-yaml@5.6.0: patches/js-yaml@5.6.0.patch
