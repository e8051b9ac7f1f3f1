- edit: Properties
  set: {name: Courier Tug, mass: 700}

# This becomes template[1].
- edit: Subsims
  append:
    template: ini:/subsims/cannon
