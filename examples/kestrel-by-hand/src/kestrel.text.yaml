# Texts that are used in more than one place.
system: !name Kestrel
ring: !name Guild Lane
ring_card: !card Second-hand rings from Liberty.
jump_hole: !card |
  This hole is **not on any chart**. It drifts a little every week, and the locals would like it to keep doing so.
