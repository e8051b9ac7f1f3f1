name: kestrel
version: 1.0.0
game: freelancer
description: A hidden system off Colorado, with a freeport that grows something worth hauling.

# A stand-in, so that the mod builds with no game. To build on yours, pass --base.
base: stand-in-base
