import type {Section, Value} from '@modwright/freelancer-model'
import {quote, sameWord} from '../context.ts'
import type {Draft} from '../making/draft.ts'
import {isMap, valueAfterSet} from '../making/make.ts'
import type {Lines, Thing} from '../making/thing.ts'
import type {Ship} from './kinds.ts'
const gamePathOf = ({text}: Value): string => `DATA/${text.replaceAll('\\', '/')}`

const valueIn = (edit: Lines, key: string): Lines[string] | undefined =>
  Object.entries(edit).find(([each]) => sameWord(each, key))?.[1]

const isMount = ([key]: Draft['lines'][number]): boolean => sameWord(key, 'hp_type')

function typesOf(ship: Draft, hardpoint: string): string[] {
  return ship.lines
    .filter(isMount)
    .flatMap(([, [type, ...names]]) => (names.some((name) => sameWord(String(name), hardpoint)) ? String(type) : []))
}

/** A mount takes a class only if it is listed under that class, so it is listed under each up to its own. */
function typesUpTo(type: string): string[] {
  const [, stem, highest] = /^(hp_(?:gun|turret|\w+_shield)_special_)(\d\d?)$/i.exec(type) ?? []
  return stem ? Array.from({length: Number(highest)}, (_, index) => `${stem}${index + 1}`) : [type]
}

function listUnder(ship: Draft, hardpoint: string, types: string[]): void {
  const lacking = new Set(types.map((type) => type.toLowerCase()))
  ship.lines = ship.lines.flatMap((line): Draft['lines'] => {
    if (!isMount(line)) return [line]
    const [key, [type = '', ...names]] = line
    const kept = names.filter((name) => !sameWord(String(name), hardpoint))
    if (lacking.delete(String(type).toLowerCase())) kept.push(hardpoint)
    return kept.length > 0 ? [[key, [type, ...kept]]] : []
  })
  for (const type of lacking) ship.append('hp_type', type, hardpoint)
}

function changeHardpoint(
  thing: Thing<Ship>,
  path: string,
  [name, edit]: [string, Lines[string]],
  ship: Draft,
  bundle: Draft | undefined,
): void {
  const at = thing.at('hardpoints', name, '!')
  if (!isMap(edit)) {
    listUnder(ship, name, [])
    if (bundle)
      bundle.lines = bundle.lines.filter(
        ([key, [, mount]]) => !sameWord(key, 'addon') || !sameWord(String(mount), name),
      )
    return thing.context.patch(path, {hardpoints: {[name]: edit}}, at)
  }
  const [type, model] = [valueIn(edit, 'type'), valueIn(edit, 'like') ?? valueIn(edit, 'mirror')]
  if (type !== undefined && (typeof type !== 'string' || !/^hp_\w+$/i.test(type)))
    thing.refuse(
      ['hardpoints', name, 'type'],
      'This must be a type of mount.',
      'Write one such as `hp_gun_special_5`, which takes the classes 1 to 5.',
    )
  if (type ?? model) listUnder(ship, name, typeof type === 'string' ? typesUpTo(type) : typesOf(ship, String(model)))
  const rest = Object.entries(edit).filter(([key]) => !sameWord(key, 'type'))
  if (rest.length > 0 || type === undefined)
    thing.context.patch(path, {hardpoints: {[name]: Object.fromEntries(rest)}}, at)
}

/** A hardpoint that is named like a mount is meant as one. Others hold lights, engines and the like. */
function warnOfIdleMounts(thing: Thing<Ship>, ship: Draft): void {
  const {hardpoints = {}} = thing.values
  if (!isMap(hardpoints) || valueAfterSet(thing, ship, 'hp_type') !== ship.get('hp_type')) return
  for (const [name, edit] of Object.entries(hardpoints)) {
    const isPlaced = isMap(edit) && valueIn(edit, 'pos') !== undefined
    if (isPlaced && /^Hp(Weapon|Turret|Torpedo|Mine|CM|Shield|Thruster)\d/i.test(name) && !typesOf(ship, name)[0])
      thing.context.report(thing.at('hardpoints', name, '!'), `A player can mount nothing on ${quote(name)}.`, {
        severity: 'warning',
        fix: 'Say what it takes, as in `type: hp_gun_special_5`, or start it `like` another mount.',
      })
  }
}

/** Gives a ship a copy of its original's model, if it or a thing that it is like has `hardpoints` or `paint`. */
export function remodel(thing: Thing<Ship>, original: Section, ship: Draft, bundle: Draft | undefined): void {
  const givers = thing.lineage.filter(({values}) => values.hardpoints !== undefined || values.paint !== undefined)
  const [giver] = givers
  if (!giver) return
  const key = giver.values.hardpoints === undefined ? 'paint' : 'hardpoints'
  const model =
    original.get('da_archetype') ?? giver.refuse([key], `${quote(thing.values.like)} has no model of its own.`)
  if (valueAfterSet(thing, ship, 'da_archetype') !== ship.get('da_archetype'))
    giver.refuse(
      [key],
      `${quote(key)} changes the model of the original, and \`set\` names another.`,
      'Write a patch of that model.',
    )

  const written = model.text.replace(/[^\\/]*(\.\w+)$/, `${thing.values.nickname}$1`)
  if (thing.world.hasFile(`DATA/${written}`))
    thing.refuse(['nickname'], `Its model would take the place of ${written}.`, 'Choose another nickname.')
  const path = `DATA/${written.replaceAll('\\', '/')}`
  const libraries = original.lines('material_library').flatMap(({values}) => values.map(gamePathOf))
  ship.set({da_archetype: written})
  thing.context.patch(
    path,
    {from: gamePathOf(model), libraries: libraries.filter((each) => thing.world.hasFile(each))},
    giver.at(key),
  )
  for (const each of givers) {
    const {hardpoints = {}, paint} = each.values
    if (!isMap(hardpoints))
      return each.refuse(
        ['hardpoints'],
        'This takes hardpoints by their names.',
        'Write it as `{HpWeapon06: {like: HpWeapon01, pos: [0, -1, -4]}}`.',
      )
    for (const change of Object.entries(hardpoints)) changeHardpoint(each, path, change, ship, bundle)
    if (paint !== undefined && !isMap(paint)) thing.context.patch(path, {textures: paint}, each.at('paint'))
    for (const [name, picture] of paint !== undefined && isMap(paint) ? Object.entries(paint) : [])
      thing.context.patch(path, {textures: {[name]: picture}}, each.at('paint', name, '!'))
  }
  if (bundle) warnOfIdleMounts(thing, ship)
}
