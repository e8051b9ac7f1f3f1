import type {World} from '@modwright/core/internal'
import {escapeXml, fromRdl, idsPerDll, toPlainText} from '@modwright/plugin-dll/internal'
import {isStatsCard, statsLabels} from '../formats/ship-stats.ts'
import {textsByNumber} from '../link/dll-texts.ts'
import {hasWords} from './phrases.ts'
const entities = {'&lt;': '<', '&gt;': '>', '&amp;': '&'}

/** Gives each piece of words in a card that the build has laid out to `change`. A row of the dealer's table is two. */
export function withRuns(rdl: string, change: (words: string, isLabel: boolean) => string): string {
  const isTable = isStatsCard(rdl)
  const changed = (words: string): string =>
    /\p{Ll}/u.test(words) || (!isTable && hasWords(words)) ? change(words, isTable) : words
  return rdl.replace(/(?<=<TEXT>)[^<]+/g, (run) => {
    const words = run.replace(/&(lt|gt|amp);/g, (entity) => entities[entity as keyof typeof entities])
    return escapeXml(isTable ? words.split(': ').map(changed).join(': ') : changed(words))
  })
}

/** The game's own card of labels for that table. */
const labelsCard = 66608

/** What a translated game calls the rows of the dealer's table. */
export function labelsOfBase(world: World, dlls: string[]): Map<string, string> {
  const dll = (world.before ?? world).file(dlls[Math.floor(labelsCard / idsPerDll)] ?? '')
  const card = dll && !dll.facts.unreadable ? textsByNumber(dll).get(`infocard${labelsCard % idsPerDll}`) : undefined
  const theirs = toPlainText(fromRdl(card ?? '').root)
    .split('\n')
    .map((line) => line.trim().replace(/\s*:$/, ''))
    .filter(Boolean)
  const ours = statsLabels()
  return new Map(
    theirs.length === ours.length && theirs[2] !== ours[2]
      ? ours.map((label, index) => [label, theirs[index] as string])
      : [],
  )
}
