# Texts that are used in more than one place.
system: !name Kestrel
jump_hole: !card |
  This hole is **not on any chart**. It drifts a little every week, and the locals would like it to keep doing so.
