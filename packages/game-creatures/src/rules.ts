import type {Examples, Rule} from '@modwright/core/internal'

const chemicals = (wrong: string, right: string): Examples => ({file: 'src/chemicals.yaml', wrong, right})
const themes = (wrong: string, right: string): Examples => ({
  file: 'src/themes.yaml',
  wrong: `- {name: Needs, chemicals: [${wrong}]}`,
  right: `- {name: Needs, chemicals: [${right}]}`,
})
const ale = '- {number: 90, name: Ale}'
const always = {severity: 'error', fatal: true} as const

export const chemicalNumber: Rule = {
  id: 'chemical-number',
  ...always,
  summary: "A chemical's number is from 0 to 255.",
  effect: "The game's files have no place for it.",
  examples: chemicals('- {number: 256, name: Ale}', ale),
}

export const givenTwice: Rule = {
  id: 'given-twice',
  severity: 'error',
  summary: 'No two chemicals have one number, and no two themes one name.',
  effect: 'The later one hides the earlier.',
  examples: chemicals(`${ale}\n- {number: 90, name: Mead}`, `${ale}\n- {number: 91, name: Mead}`),
}

export const nameTooLong: Rule = {
  id: 'name-too-long',
  severity: 'error',
  summary: 'A name has at most 254 bytes.',
  effect: 'Its length no longer fits one byte, and a program that expects that misreads every name after it.',
  examples: chemicals(`- {number: 90, name: ${'Ale '.repeat(64)}Ale}`, ale),
}

export const unwritableValue: Rule = {
  id: 'unwritable-value',
  ...always,
  summary: 'A text has only characters of the code page, and at most 65,533 bytes.',
  effect: 'It would come out as something else.',
  examples: chemicals('- {number: 90, name: β-Ale}', '- {number: 90, name: Beta-Ale}'),
}

export const themeTooLarge: Rule = {
  id: 'theme-too-large',
  ...always,
  summary: 'A theme has at most four chemicals.',
  effect: 'themes.str has places for four.',
  examples: themes('1, 2, 3, 4, 5', '1, 2, 3, 4'),
}

export const unknownChemical: Rule = {
  id: 'unknown-chemical',
  severity: 'error',
  summary: 'A theme names chemicals of the mod or the base, or gives their numbers.',
  effect: 'Its place in the theme stays empty.',
  examples: themes('Pain, Hungre', 'Pain, Hunger'),
}

export const filesDisagree: Rule = {
  id: 'files-disagree',
  severity: 'error',
  summary:
    "`allchemicals.str`, `chemicals.str` and `Chemicals.txt` have the same names. It is a warning if the files are the base's, or the build fixes them.",
  effect: 'The kits show the wrong names, and can crash the game.',
  examples: {file: 'src/chemicals.str', wrong: '\x04Pain\x03Ale', rightFile: 'src/chemicals.yaml', right: ale},
}

export const namesLost: Rule = {
  id: 'names-lost',
  severity: 'note',
  summary: "A `chemicals.yaml` that does not name the game's own chemicals has a base that does.",
  effect: "Copied over the game, the output takes the game's names away.",
  examples: {
    file: 'mod.yaml',
    wrong: 'name: a\ngame: creatures',
    right: 'name: a\ngame: creatures\nbase: ./base',
    beside: {'src/chemicals.yaml': ale},
  },
}

export const unknownSource: Rule = {
  id: 'unknown-source',
  severity: 'warning',
  summary: 'A YAML file among the sources is `chemicals.yaml` or `themes.yaml`, at their top.',
  effect: 'It is copied, and changes nothing in the game.',
  examples: {file: 'src/chemical.yaml', rightFile: 'src/chemicals.yaml', wrong: ale, right: ale},
}

export const rules: Rule[] = [
  chemicalNumber,
  givenTwice,
  nameTooLong,
  unwritableValue,
  themeTooLarge,
  unknownChemical,
  filesDisagree,
  namesLost,
  unknownSource,
  {
    id: 'invalid-source',
    ...always,
    summary:
      'A chemical has a `number`, and may have a `name` and a `description`. A theme has a `name` and `chemicals`.',
    effect: 'It is not clear what is meant.',
    examples: chemicals('- {number: 90, nmae: Ale}', ale),
  },
  {
    id: 'damaged-file',
    ...always,
    summary: "One of the game's files is whole.",
    effect: 'It cannot be read.',
    examples: {file: 'src/chemicals.str', wrong: '\x04Pai', right: '\x04Pain'},
  },
]
