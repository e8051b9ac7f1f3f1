name: brewery
version: 1.0.0
game: creatures
description: Two new chemicals, and a theme that tracks them.

# A stand-in, so that the mod builds with no game. To build on yours, pass --base.
base: stand-in-base
