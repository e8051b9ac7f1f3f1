import {hashOf, type Job, type ModName} from '@modwright/core/internal'
import {keyOfMod, textMark, type FileData} from '@modwright/freelancer-model/internal'
import type {TextNode} from '@modwright/plugin-dll'
import {isCardPath, Text, textTags} from '@modwright/plugin-dll/internal'
import type {IniEntry, IniRoot, IniSection} from '@modwright/plugin-ini'
import {copyOfEntry, placeOfValue, scopeOfEntries, taggedSections} from '@modwright/plugin-ini/internal'
import {chained, lateCard, once, scopeOfValues, type Scope} from '@modwright/source/internal'
import {computeAssetTags} from '../assets/tags.ts'
import {computeTags} from './computed-tags.ts'
import {writeStats} from './ship-stats.ts'

type TextReferences = NonNullable<FileData['textReferences']>

/** A section's lower-case nickname, and how often it has each key. */
interface Census {
  owner: string | undefined
  counts: Map<string, number>
}

function censusOf({children}: IniSection): Census {
  const counts = new Map<string, number>()
  for (const {key} of children) counts.set(key.toLowerCase(), (counts.get(key.toLowerCase()) ?? 0) + 1)
  return {owner: children.find(({key}) => /^nickname$/i.test(key))?.values[0]?.toLowerCase(), counts}
}

/**
 * A text's key is where it is used. Where that does not single it out, as among an NPC's rumours, the card's file or
 * else the text itself does, so that no key depends on the order of the lines.
 */
function keyFor(section: IniSection, {owner, counts}: Census, entry: IniEntry, index: number, mod: ModName): string {
  const value = entry.values[index] ?? ''
  const key = entry.key.toLowerCase()
  const isAlone = entry.values.length === 1 && counts.get(key) === 1
  const where = [section.name, owner, key].filter((part) => part !== undefined).join('/')
  if (isAlone && owner !== undefined) return where
  const isFile = entry.tags?.[index] === 'card' && isCardPath(value)
  const file = value
    .toLowerCase()
    .replaceAll('\\', '/')
    .replace(/^(\.\.?\/)+/, '')
  return `${where}/${isFile ? (owner === undefined && mod !== undefined ? `${mod}:${file}` : file) : Buffer.from(hashOf(`${entry.tags?.[index]} ${value}`), 'base64url').toString('hex', 0, 5)}`
}

/** Gives the sections that a gun is made of beside its own: its shot, and the shot's motor and explosion. */
function partsIn({children}: IniRoot): (section: IniSection) => IniSection[] {
  const byNickname = once(() => new Map(children.map((each) => [censusOf(each).owner, each])))
  return (section) => {
    const parts = new Set([section])
    for (const part of parts)
      for (const {key, values} of part.children)
        if (/^(projectile_archetype|motor|explosion_arch)$/i.test(key))
          parts.add(byNickname().get(values[0]?.toLowerCase() ?? '') ?? section)
    return [...parts].slice(1)
  }
}

/** Works out the tags that need nothing but this file, and puts a text's key in the place of each text. */
export function markTexts(
  root: IniRoot,
  job: Job,
): {texts: TextNode[]; textReferences: TextReferences; scopes: Map<TextNode, Scope>} {
  const scopes = new Map<TextNode, Scope>()
  const texts: TextNode[] = []
  const textReferences: TextReferences = []
  const partsOf = partsIn(root)
  const tagged = {...root, children: taggedSections(root)}
  writeStats(tagged, job)
  computeAssetTags(tagged, job)
  computeTags(tagged, job.settings.codePage, (diagnostic) => job.report(diagnostic), job.plugins)
  for (const section of taggedSections(tagged)) {
    let census: Census | undefined
    // A card sees the words of the other texts, and not their marks.
    const written = section.children.map((entry) => (entry.tags ? copyOfEntry(entry, 0) : entry))
    for (const entry of section.children) {
      if (!entry.tags) continue
      entry.values = entry.values.map((value, index) => {
        const tag = entry.tags?.[index]
        if (!tag) return value
        const place = placeOfValue(entry, index)
        const type = tag === lateCard ? 'card' : textTags[tag]
        const key = type
          ? keyFor(section, (census ??= censusOf(section)), entry, index, job.modAt(place))
          : keyOfMod(job.modAt(place), value)
        if (type)
          texts.push(Object.assign(new Text(type, value, undefined, place), {key, isTemplate: tag === lateCard}))
        else textReferences.push({key, place})
        if (type === 'card')
          scopes.set(
            texts.at(-1) as TextNode,
            chained(
              scopeOfValues(entry.row),
              scopeOfEntries(written),
              ...partsOf(section).map(({children}) => scopeOfEntries(children)),
            ),
          )
        return textMark + key
      })
    }
  }
  return {texts, textReferences, scopes}
}
