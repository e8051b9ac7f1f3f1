import {patchOf, type Definition, type World} from '@modwright/core/internal'
import {
  consequences,
  describeValues,
  gamePath,
  keyNotes,
  modelOf,
  nicknameHash,
  sectionConstraints,
  siteOf,
} from '@modwright/freelancer-model/internal'
import type {Loaded} from './loaded.ts'
import {hashedSets, sectionSchemaAt, type Meaning} from './meaning.ts'
import {sectionDefining, titleOf} from './sections.ts'
import {definitionsHashed, definitionsOf} from './symbols.ts'
import {ownTextsByKey, shownText, textWith} from './texts.ts'

/** Plain text, so that whoever shows it can escape it. */
export interface Description {
  heading: string
  paragraphs: string[]
}

export function noteOn(section: string, key: string): string | undefined {
  const name = [`${section} ${key}`, key]
    .map((each) => each.toLowerCase())
    .find((each) => Object.hasOwn(keyNotes, each))
  return name && keyNotes[name]
}

export function describeKey(world: World, path: string, sectionName: string, keyName: string): Description | undefined {
  const section = sectionSchemaAt(world, path, sectionName)
  const key = section?.keys.get(keyName.toLowerCase())
  if (!section || !key) return undefined
  const site = key.values.flatMap((value) => (value.site ? siteOf(value.site) : []))[0]
  const constraints = (sectionConstraints[section.kind]?.[section.name.toLowerCase()] ?? []).filter(({says}) =>
    says.toLowerCase().includes(`\`${keyName.toLowerCase()}\``),
  )
  return {
    heading: `${key.name}, of a [${section.name}]`,
    paragraphs: [
      noteOn(section.name, key.name) ?? [],
      `It takes: ${describeValues(key)}.`,
      site ? `If what it names is missing: ${consequences[site.ifMissing].effect}` : [],
      constraints.map(({says}) => `A [${section.name}] ${says}.`),
    ].flat(),
  }
}

/** As in `[Gun] li_gun01_mark01`. */
export function headingOf(definition: Definition): string {
  const section = sectionDefining(definition)?.node
  return `${section ? `[${section.name}] ` : ''}${definition.name}`
}

function describeThings(loaded: Loaded, definitions: Definition[]): Description | undefined {
  const [first] = definitions
  if (!first) return undefined
  const {world} = loaded
  const isHashed = hashedSets.some((set) => world.find(set, first.name).length > 0)
  return {
    heading: definitions.map((each) => titleOf(loaded, each)).find(Boolean) ?? first.name,
    paragraphs: [
      ...definitions.slice(0, 5).map((each) => `${headingOf(each)}, in ${each.file.sourceAt(each.place).name}`),
      ...(isHashed ? [`Its hash is ${nicknameHash(first.name, world.settings.codePage)}.`] : []),
    ],
  }
}

export function describeValue(loaded: Loaded, meaning: Meaning, text: string): Description | undefined {
  const {world} = loaded
  const ofText = (id: number | undefined, shown: string | undefined): Description | undefined =>
    shown === undefined ? undefined : {heading: `Text ${id ?? ''}`.trim(), paragraphs: shown.split(/\n+/)}
  switch (meaning.to) {
    case 'name':
      return describeThings(loaded, definitionsOf(world, meaning, text))
    case 'hash':
      return describeThings(loaded, definitionsHashed(world, Number(text)))
    case 'text':
      return ofText(Number(text), textWith(loaded, meaning.table, Number(text)))
    case 'textKey': {
      const own = ownTextsByKey(world).get(text.toLowerCase())
      return ofText(modelOf(world).texts.ids.get(text.toLowerCase()), own && shownText(own))
    }
    case 'file': {
      const unit = world.view.get(gamePath(meaning.from, text))
      const from = unit?.own
        ? `The mod makes it from ${(patchOf(unit) ?? unit.source)?.name}.`
        : "It is the game's own."
      return unit && {heading: unit.path, paragraphs: [from]}
    }
    default:
      return undefined
  }
}

const longestHint = 40

/** A few words to show after a number that says nothing by itself. */
export function hintFor(loaded: Loaded, meaning: Meaning, text: string): string | undefined {
  const said =
    meaning.to === 'text'
      ? textWith(loaded, meaning.table, Number(text))
      : meaning.to === 'hash'
        ? definitionsHashed(loaded.world, Number(text))[0]?.name
        : undefined
  const flat = said?.replace(/\s+/g, ' ').trim()
  return flat && (flat.length > longestHint ? `${flat.slice(0, longestHint - 1).trimEnd()}…` : flat)
}
