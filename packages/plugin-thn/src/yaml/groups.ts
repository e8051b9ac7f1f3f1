/** The keys of each group of properties. In the short form they may stand by themselves. */
export const groupKeys: Record<string, string[]> = {
  spatialprops: ['pos', 'orient', 'q_orient', 'axisrot'],
  cameraprops: ['fovh', 'hvaspect', 'nearplane', 'farplane', 'aspect', 'near', 'far'],
  lightprops: ['on', 'color', 'diffuse', 'specular', 'ambient', 'direction', 'range', 'cutoff', 'theta', 'atten'],
  psysprops: ['sparam'],
  audioprops: ['attenuation', 'pan', 'dmin', 'dmax', 'ain', 'aout', 'atout', 'rmix'],
  compoundprops: ['floor_height'],
  pathprops: ['path_type', 'path_data'],
  fogprops: ['fogon', 'fogmode', 'fogtable', 'fogcolor', 'fogstart', 'fogend', 'fogdensity'],
  userprops: ['category', 'actor', 'loadout', 'speaker', 'nofog', 'main_object', 'running_lights'],
}

export function groupOf(key: string, groups: string[]): string | undefined {
  return groups.find((group) => groupKeys[group]?.includes(key))
}
