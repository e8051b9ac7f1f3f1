/** At this reputation or below, a faction attacks and refuses docking. */
export const hostile = -0.6
