import {readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {contentsOf, folderWith, repository} from '../folders.js'
import {openMod, sketched, wholeness} from '../mods.js'
import {mediaOf, recipeNames} from '../recipes.js'
import {corpus, retail} from './corpus.js'

const page = (name) => readFileSync(path.join(repository, 'docs', name), 'utf8')
const blocksOf = (name) => [...page(name).matchAll(/^```yaml\n(.*?)^```/gms)].map(([, text]) => text)
const filesOf = (name) =>
  Object.fromEntries(
    [...page(name).matchAll(/^`(src\/.*)`\n\n```\w+\n([^`]*)```/gm)].map(([, file, text]) => [file, text]),
  )

/** The example of a page that has some text in it. */
const example = (name, text) => blocksOf(name).find((block) => block.includes(text))

const head = `name: trial\ngame: freelancer\nroutes: auto\n# ${wholeness.join(' ')}\n`
/** For an example that shows one part of a thing. */
const partial = sketched({'mod.yaml': 'name: trial\ngame: freelancer\n'})
const equipment = 'src/DATA/EQUIPMENT'
const [goods, weapons] = ['goods', 'weapon_equip'].map((name) => `${equipment}/${name}.ini.patch.yaml`)
const loads = (key, file) => ({'src/EXE/freelancer.ini.patch.yaml': `- {edit: Data, append: {${key}: ${file}}}`})
const language = (text) => example('language.md', text)

/** Each is the manual's own files, and then what they need beside them. */
const projects = {
  tutorial: () => [filesOf('tutorial.md')],
  'by hand': () => [filesOf('by-hand.md')],
  ...Object.fromEntries(recipeNames.map((name) => [name, () => [filesOf(`recipes/${name}.md`), mediaOf(name)]])),
  'a first patch': () => [{[goods]: example('ini.md', 'set: {price: 600}\n')}],
  'a copy': () => [{[weapons]: language('talon_ammo')}],
  'a copy from another file': () => [
    {'src/DATA/more.ini.yaml': language('commodity_tin')},
    {...partial, ...loads('goods', 'more.ini')},
  ],
  'vars and `when`': () => [
    {
      'mod.yaml': language('vars:') + language('overlays:'),
      [weapons]: language('has(hull_damage)'),
    },
    {'options/hard/notes.txt': 'Hard'},
    {difficulty: 'hard'},
  ],
  tables: () => [
    {
      [weapons]: language('variants.csv')
        .replace('guns.xlsx', 'guns.csv')
        .replace(/ +sheet.*\n/, ''),
    },
    {
      ...partial,
      [`${equipment}/guns.csv`]: 'id,model,status\na,li_gun01_mark01,done\nb,li_gun01_mark01,draft',
      [`${equipment}/variants.csv`]: 'id,speed\nfast,2',
    },
  ],
  texts: () => [
    {'src/a.text.yaml': example('texts.md', 'Waterloo')},
    {
      'src/hole.card.md': 'A hole.',
      [goods]: '- edit: {Good: {nickname: commodity_gold}}\n  set: {ids_name: !text system}',
    },
  ],
  settings: () => [{'mod.yaml': ['rules:', 'limits:'].map((text) => example('messages.md', text)).join('')}],
  scenes: () => [{'src/DATA/SCRIPTS/INTRO/intro_waterplanet.thn.yaml': example('scenes.md', 'hero')}],
}

/** Each word outside the comments, with a stray letter in it. */
function* misspellings(text) {
  for (const {0: word, index} of text.matchAll(/(?<=^|\s)#.*|[a-z][a-z\d_]+/gim)) {
    const middle = index + Math.ceil(word.length / 2)
    if (word[0] !== '#') yield [word, `${text.slice(0, middle)}q${text.slice(middle)}`, text.slice(0, index)]
  }
}

/** What stands before a word that the author is free to choose: a text, a new thing's name, or a state in a table. */
const beforeFreeWord =
  /(\n +\w+: !card .*|!(name|card) ([^,}\n]*|"[^"]*)|nickname: |(name|card): [^,}\n]*|(card|rumors): .*|status != '|\d, name: |^system: |entities:\n(.*\n)* {2})$/

/** Nothing else uses these, and the game does not read a `pop_type`, so any word is as good. */
const free = {
  'by hand': ['single_base_law'],
  paint: ['HpWeapon07'],
  settings: ['hp_cloak'],
  texts: ['hole', 'dock'],
  voice: ['em_welcome'],
}

describe.skipIf(!corpus)(
  "each misspelt word of the manual's examples raises a message, or changes what was free to choose",
  () => {
    test.each(Object.keys(projects))('%s', {timeout: 600_000}, async (name) => {
      const [files, beside = {}, vars] = projects[name]()
      const withHead = (file, text) => ({[file]: file === 'mod.yaml' ? head + text : text})
      const mod = openMod(folderWith({'mod.yaml': head, 'src/.keep': '', ...beside}), {base: [retail], vars})
      for (const [file, text] of Object.entries(files)) mod.write(withHead(file, text))
      const told = ({messages}) => messages.map(({ruleId, line}) => `${ruleId} ${line}`).join()
      const outputs = () => JSON.stringify([contentsOf(path.join(mod.root, 'dist')), mod.text('mod.lock')])
      mod.write({'mod.lock': 'format: 1', 'dist/.keep': ''})
      expect(told(await mod.build())).toBe('')
      const [right, lock] = [outputs(), mod.text('mod.lock')]
      const idle = []
      for (const [file, text] of Object.entries(files)) {
        for (const [word, misspelt, before] of misspellings(text)) {
          mod.write({...withHead(file, misspelt), 'mod.lock': lock})
          const result = await mod.build().catch((fault) => ({messages: [fault]}))
          if (result.messages.length === 0 && (outputs() === right || !beforeFreeWord.test(before))) idle.push(word)
        }
        mod.write(withHead(file, text))
      }
      expect([...new Set(idle)]).toEqual(free[name] ?? [])
    })
  },
)
