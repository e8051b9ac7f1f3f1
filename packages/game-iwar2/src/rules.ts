import type {Examples, Rule} from '@modwright/core/internal'

const file = 'src/resource/mine.ini'
const inSection = (wrong: string, right: string): Examples => ({
  file,
  wrong: `[Mine]\n${wrong}`,
  right: `[Mine]\n${right}`,
})

export const missingResource: Rule = {
  id: 'missing-resource',
  severity: 'error',
  summary:
    'A value such as `ini:/path` names a file of the mod or the base. It is a warning for a scheme whose ending is not known.',
  effect: 'The game cannot load it.',
  examples: inSection('ship = ini:/sims/tugg', 'ship = ini:/sims/tug'),
}

export const numberingGap: Rule = {
  id: 'numbering-gap',
  severity: 'warning',
  summary:
    'Numbered entries start at 0 and leave no number out. A list that goes with another, as `null` does with `template`, may.',
  effect: 'A script takes the gap for the end, and reads nothing after it.',
  examples: inSection('name[0] = Ann\nname[2] = Bob', 'name[0] = Ann\nname[1] = Bob'),
}

export const numberingRepeat: Rule = {
  id: 'numbering-repeat',
  severity: 'warning',
  summary: 'No two entries of a list have one number.',
  effect: 'Only one of them is read.',
  examples: inSection('name[0] = Ann\nname[0] = Bob', 'name[0] = Ann\nname[1] = Bob'),
}

export const unnumberedList: Rule = {
  id: 'unnumbered-list',
  severity: 'warning',
  summary: '`name[]` does not stand where the base has numbers for that list, or beside items that have them.',
  effect: 'A script cannot read such a list.',
  examples: inSection('template[] = Ann', 'template[0] = Ann'),
}

export const unquotedString: Rule = {
  id: 'unquoted-string',
  severity: 'warning',
  summary: 'A string with spaces is between double quotes.',
  effect: 'The game does not read it whole.',
  examples: inSection('name = Old Faithful', 'name = "Old Faithful"'),
}

export const noSection: Rule = {
  id: 'no-section',
  severity: 'error',
  summary: 'A file has a section, and each entry is in one.',
  effect: 'The game finds an entry only by its section.',
  examples: {file, wrong: 'speed = 1', right: '[Mine]\nspeed = 1'},
}

export const headerCase: Rule = {
  id: 'header-case',
  severity: 'error',
  summary:
    "A header does not differ from the base's only in letter case. It is a warning in a file that the base lacks.",
  effect: 'The game tells them apart, and does not find the section.',
  examples: {file: 'src/resource/sims/tug.ini', wrong: '[properties]', right: '[Properties]'},
}

export const commentAfterValue: Rule = {
  id: 'comment-after-value',
  severity: 'note',
  summary: 'A comment starts its line.',
  effect: "The game's documentation allows no other, though some of its own files have them.",
  examples: inSection('speed = 1 ; slow', '; slow\nspeed = 1'),
}

export const notChecked: Rule = {
  id: 'not-checked',
  severity: 'note',
  summary: 'A mod that names files has a base to look for them in.',
  effect: 'A misspelt path goes unnoticed.',
  examples: {
    file: 'mod.yaml',
    wrong: 'name: a\ngame: iwar2',
    right: 'name: a\ngame: iwar2\nbase: ./base',
    beside: {[file]: '[Mine]\nship = ini:/sims/tug'},
  },
}

export const outsideResource: Rule = {
  id: 'outside-resource',
  severity: 'warning',
  summary: 'A release has only files in `resource/`, which is all that a zip for `mods/` can hold.',
  effect: 'The zip for mods/ lacks it.',
}

const always = {severity: 'error', fatal: true} as const

export const rules: Rule[] = [
  missingResource,
  numberingGap,
  numberingRepeat,
  unnumberedList,
  unquotedString,
  noSection,
  headerCase,
  commentAfterValue,
  notChecked,
  outsideResource,
  {
    id: 'invalid-source',
    ...always,
    summary: 'A YAML source is a list of sections, or of changes.',
    effect: 'No INI file can be made of it.',
    examples: {file: `${file}.yaml`, wrong: '- Mine', right: '- Mine: {speed: 1}'},
  },
  {
    id: 'patch-mismatch',
    ...always,
    summary: 'A patch names a file, sections and entries that the base has.',
    effect: 'The change cannot be made.',
    examples: {
      file: 'src/resource/sims/tug.ini.patch.yaml',
      wrong: '- {edit: properties, set: {mass: 9}}',
      right: '- {edit: Properties, set: {mass: 9}}',
    },
  },
  {
    id: 'unwritable-value',
    ...always,
    summary: 'A value has no `"`, no line break, and no character that the code page lacks.',
    effect: 'The game would read something else.',
    examples: {file: `${file}.yaml`, wrong: '- Mine: {name: The "Hulk"}', right: "- Mine: {name: The 'Hulk'}"},
  },
  {
    id: 'damaged-file',
    ...always,
    summary: 'An INI file is text, and a saved game is whole.',
    effect: 'It cannot be read.',
    examples: {file, wrong: '[Mine]\n\0speed = 1', right: '[Mine]\nspeed = 1'},
  },
]
