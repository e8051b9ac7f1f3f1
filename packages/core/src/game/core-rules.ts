import type {Rule} from './rule.ts'

/** The rules that core itself raises, whatever the game. */
export const coreRules: readonly Rule[] = [
  {
    id: 'yaml-syntax',
    severity: 'error',
    fatal: true,
    summary: 'A YAML file is well formed.',
    effect: 'The file cannot be read.',
    examples: {file: 'mod.local.yaml', wrong: 'base: [./base', right: 'base: [./base]'},
  },
  {
    id: 'invalid-config',
    severity: 'error',
    fatal: true,
    summary: '`mod.yaml` has only known keys, with values that they can take.',
    effect: 'It is not clear what is to be built.',
    examples: {file: 'mod.local.yaml', wrong: 'bsae: ./base', right: 'base: ./base'},
  },
  {
    id: 'missing-base',
    severity: 'error',
    fatal: true,
    summary:
      'The base is a folder that holds the game. A release needs one if the build must add a line to a file of the game.',
    effect: 'Patches have nothing to change, and names cannot be checked.',
    examples: {file: 'mod.local.yaml', wrong: 'base: ./nowhere', right: 'base: ./base'},
  },
  {
    id: 'invalid-lock',
    severity: 'error',
    fatal: true,
    summary: '`mod.lock` gives each text one id of its own. With `--frozen`, it already has every text.',
    effect: 'One text would show in the place of another.',
    examples: {
      file: 'mod.lock',
      wrong: 'format: 1\nids:\n  bar: 131073\n  dock: 131073',
      right: 'format: 1\nids:\n  bar: 131073\n  dock: 131074',
    },
  },
  {
    id: 'invalid-baseline',
    severity: 'error',
    fatal: true,
    summary: '`mod.baseline` is as `mod check --update-baseline` wrote it.',
    effect: 'Old messages cannot be told from new ones.',
    examples: {file: 'mod.baseline', wrong: 'format: 99', right: 'format: 1'},
  },
  {
    id: 'unclear-encoding',
    severity: 'error',
    summary: 'A source is Unicode throughout, or in the code page that `mod.yaml` names.',
    effect: 'Its letters would come out as others.',
    examples: {file: 'src/words.text.yaml', wrong: 'bar: CafÃ©', right: 'bar: Café'},
  },
  {
    id: 'unapplied-edit',
    severity: 'warning',
    summary:
      'An imported mod has all the edits of its scripts. Those that did not fit are in `unapplied-edits.xml`, until you delete it.',
    effect: 'The mod may be only half made.',
  },
  {
    id: 'total-row',
    severity: 'warning',
    summary: 'The last row of a table is not a sum.',
    effect: 'It is made into a thing like any other row.',
    examples: {
      file: 'src/notes.csv',
      wrong: 'name,price\ntea,5\nTotal,5',
      right: 'name,price\ntea,5\n# Total,5',
      beside: {'src/notes.ini.yaml': '- each: ./notes.csv\n  make: [Note: {title: $(name)}]'},
    },
  },
  {
    id: 'unclear-meaning',
    severity: 'warning',
    summary:
      'A source can mean only one thing. An expression names only what there can be, and compares a var only with its choices.',
    effect: 'The build takes it in a way that was probably not meant.',
    examples: {
      file: 'src/notes.ini.yaml',
      wrong: "- Note: {title: Beware}\n  when: difficulty == 'hrad'",
      right: "- Note: {title: Beware}\n  when: difficulty == 'hard'",
      beside: {'mod.yaml': 'vars: {difficulty: {choices: [easy, hard]}}'},
    },
  },
  {
    id: 'no-effect',
    severity: 'warning',
    summary: 'Each line of a source does something.',
    effect: 'The mod is built as if the line were not there.',
    examples: {
      file: 'src/notes.ini.yaml',
      wrong: '- Note: {price: 5}\n- edit: Note\n  when: price > 10\n  set: {dear: true}',
      right: '- Note: {price: 15}\n- edit: Note\n  when: price > 10\n  set: {dear: true}',
    },
  },
  {
    id: 'two-sources',
    severity: 'error',
    fatal: true,
    summary: 'Each output has one source. Two paths that differ only in letter case are one file on Windows.',
    effect: 'One file would overwrite the other.',
    examples: {
      file: 'src/DATA/notes.ini',
      rightFile: 'src/DATA/notes.txt',
      wrong: '; notes',
      right: '; notes',
      beside: {'src/DATA/notes.ini.yaml': '[]'},
    },
  },
  {
    id: 'generated-twice',
    severity: 'error',
    fatal: true,
    summary: 'Two generators do not give one key, or one file, different values. A patch that sets the key settles it.',
    effect: 'One of them would be lost.',
    examples: {
      file: 'src/a.things.yaml',
      wrong: '- Gold: {price: 500}\n- Gold: {price: 600}',
      right: '- Gold: {price: 500}',
      beside: {
        'mod.yaml': 'plugins: [./gold.mjs]',
        'gold.mjs':
          "const run = ({patch}, {values}) =>\n  patch('DATA/EQUIPMENT/goods.ini', {edit: {Good: {nickname: 'commodity_gold'}}, set: values})\nexport default () => ({expand: [{kind: 'Gold', keys: {price: 'number'}, run}]})",
      },
    },
  },
  {
    id: 'mods-conflict',
    severity: 'error',
    fatal: true,
    summary:
      'Two required mods do not give one key, one nickname, one text or one file different contents, and neither removes what the other changes.',
    effect: 'What one of them does would be lost.',
  },
  {
    id: 'layers-undo',
    severity: 'warning',
    summary: 'No layer of `base` hides the changes of another.',
    effect: "The lower mod's changes to that file are lost.",
  },
  {
    id: 'invalid-translation',
    severity: 'error',
    fatal: true,
    summary: 'A file in `lang/` is whole, and each translation has the placeholders and the markup of its text.',
    effect: 'The text would show wrongly, or not at all.',
  },
  {
    id: 'untranslated',
    severity: 'note',
    summary: 'Each text has a translation that is not marked as needing work.',
    effect: 'Players read it as the author wrote it.',
  },
  {
    id: 'plugin-failed',
    severity: 'error',
    fatal: true,
    summary: "A plugin's code runs without an error.",
    effect: 'What it should have made or checked is missing.',
    examples: {
      file: 'mine.mjs',
      wrong: "export default () => ({formats: [{from: '.loud', to: '.txt', parse: ({text}) => text.upperCase()}]})",
      right: "export default () => ({formats: [{from: '.loud', to: '.txt', parse: ({text}) => text.toUpperCase()}]})",
      beside: {'mod.yaml': 'plugins: [./mine.mjs]', 'src/hello.loud': 'Hello'},
    },
  },
  {
    id: 'unusable-file',
    severity: 'error',
    fatal: true,
    summary: 'A source has a name that Windows can hold, lies within the project, and is not too large to read.',
    effect: 'The mod could not be installed, or would pack a file that is not its own.',
    examples: {file: 'src/DATA/aux.txt', rightFile: 'src/DATA/auxiliary.txt', wrong: 'Notes', right: 'Notes'},
  },
]
