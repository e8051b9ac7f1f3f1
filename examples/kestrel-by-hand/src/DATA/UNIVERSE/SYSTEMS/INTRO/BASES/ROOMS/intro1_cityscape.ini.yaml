# The first of the menu's three backdrops.
- Room_Info:
    scene: [ambient, Scripts\Intro\kestrel.thn]

- Room_Sound:
    music: music_anticipation_light
