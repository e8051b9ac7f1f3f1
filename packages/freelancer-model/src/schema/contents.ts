interface Content {
  /** What a message calls it. */
  label: string
  endings: string[]
  /** The game reads it whatever its ending, so only that of another content is wrong. */
  mayHaveAnyEnding?: boolean
}

const content = (label: string, endings: string, mayHaveAnyEnding = false): Content => ({
  label,
  endings: endings.split(' '),
  mayHaveAnyEnding,
})

/** What a file can hold. The endings are those that the retail game and the mods of the corpus give each. */
export const contents = {
  model: content('a model', '3db cmp sph dfm'),
  // A model can have its materials inside it.
  library: content('a library of materials or textures', 'mat txm cmp 3db sph'),
  particles: content('a file of effects', 'ale'),
  animations: content('a library of animations', 'anm'),
  sound: content('a sound', 'wav'),
  movie: content('a film', 'wmv', true),
  scene: content('a scene', 'thn', true),
  ini: content('an INI file', 'ini', true),
  picture: content('a picture', 'png jpg jpeg gif bmp tga dds'),
  recording: content('a sound that the game cannot play', 'mp3 ogg flac'),
  hitbox: content('a hitbox', 'sur'),
}

export type ContentName = keyof typeof contents | 'any'
