import type {Context} from '../context.ts'
import {likenessesOf, type Likeness} from './likenesses.ts'

/** The lists of who offers and who fights in missions, what they build there, and what they drop. */
const lists = [
  {path: 'DATA/RANDOMMISSIONS/vignetteparams.ini', name: 'DataNode', key: 'offer_group'},
  {path: 'DATA/RANDOMMISSIONS/vignetteparams.ini', name: 'DataNode', key: 'hostile_group'},
  {path: 'DATA/RANDOMMISSIONS/killablesolars.ini', name: 'KillableSolar', key: 'faction'},
  {path: 'DATA/RANDOMMISSIONS/rmlootinfo.ini', name: 'RMBonusLoot', key: 'faction'},
]

const newCharacter = 'EXE/mpnewcharacter.fl'

function joinLists({world, patch, tag}: Context, likenesses: Likeness[]): void {
  for (const {path, name, key} of lists) {
    const lines = world.sectionsIn(path, name).flatMap((section) => section.lines(key))
    const listed = new Set(lines.flatMap(({values}) => values.map((value) => value.key)))
    for (const {faction, model, at} of likenesses) {
      // An author who has put the faction on any of these lists has chosen its places.
      if (listed.has(faction.key) || !listed.has(model.key)) continue
      const line = {[key]: tag('has', model.text)}
      patch(path, {edit: {[name]: line}, count: 'all', line, add_values: {[key]: faction.text}}, at)
      listed.add(faction.key)
    }
  }
}

/** How each faction sees a new player on a server. */
function greetPlayers({world, patch}: Context, likenesses: Likeness[]): void {
  for (const player of world.sectionsIn(newCharacter, 'Player')) {
    const standings = new Map(player.lines('house').map(({values: [amount, faction]}) => [faction?.key, amount?.text]))
    for (const {faction, model, at} of likenesses) {
      const amount = standings.get(model.key)
      if (amount === undefined || standings.has(faction.key)) continue
      patch(newCharacter, {edit: player, append: {house: [amount, faction.text]}}, at)
      standings.set(faction.key, amount)
    }
  }
}

/** Puts each new faction wherever its model is listed. */
export function listFactions(context: Context): void {
  const likenesses = likenessesOf(context.world)
  if (likenesses.length === 0) return
  joinLists(context, likenesses)
  greetPlayers(context, likenesses)
}
