# A fighter comes home to Kestrel Station, while the camera drifts.
duration: 90
entities:
  space: {type: SCENE, ambient: '#283430'}
  stars: {type: COMPOUND, category: Prop, template_name: starsphere_li03, usr_flg: 1, srt_grp: -100, lt_grp: 1}
  station: {type: COMPOUND, category: Solar, template_name: smallstation1, pos: [250, -40, -1100], rotate: [0, 35, 0]}
  hero: {type: COMPOUND, category: Spaceship, template_name: li_elite}
  sun: {type: LIGHT, light: L_DIRECT, diffuse: '#ffecc8', pos: [-4000, 1500, 2000], look_at: station}
  eye: {type: CAMERA, pos: [0, 20, 60], look_at: [0, 0, -1100], fovh: 35}
  approach: {type: MOTION_PATH, points: [[-30, 10, 120], [-10, 5, -200], [120, -20, -750], [240, -40, -1040]]}
events:
  - {at: 0, SET_CAMERA: eye}
  - {at: 0, START_SPATIAL_PROP_ANIM: eye, pos: [60, 35, -40], ease: in-out}
  - {at: 0, START_PATH_ANIMATION: [hero, approach], duration: 45, ease: out}
