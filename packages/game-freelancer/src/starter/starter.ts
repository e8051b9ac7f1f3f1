/** What `mod init` writes: a new backdrop for the main menu. It needs no base to build. */
export const starter: Record<string, string> = {
  'src/DATA/SCRIPTS/INTRO/flyby.thn.yaml': `# A scene: a fighter flies past the camera.
duration: 30
entities:
  hero: {type: COMPOUND, category: Spaceship, template_name: li_elite}
  sun: {type: LIGHT, light: L_DIRECT, diffuse: '#fff4e0', pos: [500, 300, 0], look_at: hero}
  eye: {type: CAMERA, pos: [0, 8, 40], look_at: [0, 0, -100]}
  lap: {type: MOTION_PATH, points: [[-20, 0, 60], [10, 2, -100], [60, 20, -700]]}
events:
  - {at: 0, SET_CAMERA: eye}
  - {at: 0, START_PATH_ANIMATION: [hero, lap], ease: in}
`,
  'src/DATA/UNIVERSE/SYSTEMS/INTRO/BASES/ROOMS/intro1_cityscape.ini.yaml': `# The first of the menu's three backdrops. A file in src/ takes the place of the game's file of that path.
- Room_Info:
    scene: [ambient, Scripts\\Intro\\flyby.thn]

- Room_Sound:
    music: music_anticipation_light
`,
}
