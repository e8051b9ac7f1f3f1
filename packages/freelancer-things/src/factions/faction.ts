import type {PluginLines} from '@modwright/core'
import {quote, sameWord, type Context} from '../context.ts'
import {Draft} from '../making/draft.ts'
import {isFromPatch, isMap, refuseTaken} from '../making/make.ts'
import {fileOfKind} from '../making/originals.ts'
import {sameText, titleCard} from '../making/texts.ts'
import {fromEach, thingNamed, type Thing} from '../making/thing.ts'
import {checkFaction} from './factions.ts'
import {factionKind, type Faction} from './kinds.ts'

/** What most allies and all enemies of the retail game have. */
const standings = {friends: 0.65, enemies: -0.65}

function relationsOf(thing: Thing<Faction>): [other: string, amount: number][] {
  const seen = new Set<string>()
  return (['friends', 'enemies'] as const).flatMap((key) =>
    Object.entries(thing.values[key] ?? {}).map(([other, given]): [string, number] => {
      const [keys, amount] = [[key, other], given ?? standings[key]]
      checkFaction(thing, [...keys, '!'], other)
      if (sameWord(other, thing.values.nickname)) thing.refuse(keys, 'This is the faction itself.')
      if (seen.has(other.toLowerCase())) thing.refuse(keys, `${quote(other)} is among its friends too.`)
      if (Math.abs(amount) > 1 || amount * standings[key] <= 0)
        thing.refuse(keys, `This must be between 0 and ${Math.sign(standings[key])}.`)
      seen.add(other.toLowerCase())
      return [other, amount]
    }),
  )
}

/** The keys of its `set`. They go into the copy of its model's properties, which is made with those of all factions. */
export const propertiesSetFor = (context: Context, faction: string): PluginLines =>
  fromEach(context, factionKind, (thing) => [checkedSet(thing)], 'nickname', faction)[0] ?? {}

function checkedSet(thing: Thing<Faction>): PluginLines {
  const known = thing.world.keysOf('faction_prop', 'FactionProps').filter((key) => key !== 'affiliation')
  for (const [key, value] of Object.entries(thing.values.set ?? {})) {
    if (!known.includes(key.toLowerCase()) || isMap(value))
      thing.refuse(
        ['set', key, '!'],
        `A faction's [FactionProps] have no key ${quote(key)}.`,
        thing.context.suggest(key, known),
      )
  }
  return thing.values.set as PluginLines
}

export function makeFaction(thing: Thing<Faction>): void {
  const {world, context, values} = thing
  const {nickname, like, name, card} = values
  refuseTaken(thing, world.find('groups', 'Group', nickname))
  checkFaction(thing, ['like'], like)
  checkedSet(thing)
  const relations = relationsOf(thing)
  const path = fileOfKind(thing, 'groups')
  const group = new Draft({kind: 'groups', path}, 'Group', {
    nickname,
    like,
    ids_name: name,
    ids_info: card ?? titleCard(context, name),
    ids_short_name: values.short_name ?? (name && sameText(context, name, 'Group', nickname, 'ids_name')),
    rep: relations.map(([other, amount]) => [amount, other]),
  })
  group.add(context, thing.at())
  for (const [other, amount] of relations) {
    const [declared, section] = [thingNamed(context, factionKind, other)?.values, world.find('groups', 'Group', other)]
    const named = [
      ...Object.keys({...declared?.friends, ...declared?.enemies}),
      ...(section?.lines('rep').map((line) => line.values[1]?.text) ?? []),
    ]
    if (named.some((each) => sameWord(each, nickname))) continue
    if (isFromPatch(thing, section?.get('nickname')))
      context.report(
        thing.at(amount > 0 ? 'friends' : 'enemies', other),
        `${quote(other)} is added by a patch, so this cannot say how it sees ${quote(nickname)}.`,
        {
          severity: 'warning',
          fix: `Give its [Group] \`rep: [${amount}, ${nickname}]\`.`,
        },
      )
    else context.patch(path, {edit: {Group: {nickname: other}}, append: {rep: [amount, nickname]}}, thing.at())
  }
}
