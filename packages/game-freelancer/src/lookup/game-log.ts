import type {Definition, Span, World} from '@modwright/core/internal'
import {nicknameHash, sets} from '@modwright/freelancer-model/internal'
import {pushTo, once, quote, remember, sameName} from '@modwright/source/internal'
import {headingOf} from './describe.ts'
import type {Loaded} from './loaded.ts'
import {modelsDrawnWith, namesInModels} from './models.ts'
import {titleOf} from './sections.ts'
import {definitionsHashed, definitionsOf, usesOfId, usesOfNames} from './symbols.ts'
import {ownTextWith, textWith} from './texts.ts'

export const gameProgram = 'EXE/Freelancer.exe'
/** From the user's local data. */
export const gameLog = 'Freelancer/FLSpew.txt'

/** What a sound game logs too. */
const noise = [
  /Failed to get start location/i,
  /D3DERR_INVALIDCALL/i,
  /ArchDB::Get\(0\) failed/i,
  /Voice message .{0,80} is invalid for voice/i,
  /debris_type\s*\[0x0+\]/i,
  /texture verify failed/i,
  /trailing references/i,
]

export interface LogLine {
  /** Without the path of the game's own source that leads it. */
  text: string
  isNoise: boolean
  /** What its numbers and names stand for. */
  notes: string[]
}

const allSets = Object.keys(sets)
const mostListed = 5
const isLibrary = (path: string): boolean => /\.mat$/i.test(path)
const isHashShaped = (number: number): boolean => number >>> 30 === 2

/** The mod's lines come first, as they are the likely ones. */
function listed(spans: readonly Span[]): string {
  const isOwn = ({file, place}: Span): number => Number(file.owns(place))
  const sorted = spans.toSorted((left, right) => isOwn(right) - isOwn(left))
  const places = new Set(sorted.slice(0, mostListed).map(({file, place}) => file.describe(place)))
  return [...places].join(', ') + (spans.length > mostListed ? `, and ${spans.length - mostListed} more` : '')
}

/** Puts the lines of FLSpew.txt into the names of a mod. */
export class LogReader {
  private readonly world: World
  private readonly notes = new Map<string, string[]>()
  private readonly inModels = once(() => namesInModels(this.world))
  private readonly usesByHash = once(() => {
    const uses = new Map<number, (Span & {text: string})[]>()
    for (const use of usesOfNames(this.world, () => true)) pushTo(uses, this.hashOf(use.text), use)
    return uses
  })

  /** `formerNames` are nicknames that the mod may no longer have, and that a saved game still can. */
  constructor(
    private readonly loaded: Loaded,
    private readonly formerNames: string[] = [],
  ) {
    this.world = loaded.world
  }

  read(line: string): LogLine {
    const text = line.replace(/^.{0,260}?\.\w+\(\d+\) : /, '').trim()
    if (noise.some((pattern) => pattern.test(text))) return {text, isNoise: true, notes: []}
    const numbers = text.match(/(?<![\w.\\])(0x[\da-f]{1,8}|-?\d{1,10})(?![\w\\]|\.\d)/gi) ?? []
    const name = /\w\(([a-z_][^()]*)\) failed/i.exec(text)?.[1]
    const subject = /material/i.test(text)
      ? 'material'
      : /\b(ids?(_\w+)?|string|infocard|resource)\b/i.test(text)
        ? 'text'
        : ''
    const ofNumbers = [...new Set(numbers)].flatMap((written) =>
      remember(this.notes, `${subject} ${written}`, () => this.aboutNumber(written, subject)),
    )
    const ofName = name ? remember(this.notes, name, () => this.aboutName(name)) : []
    return {text, isNoise: false, notes: [...ofName, ...ofNumbers]}
  }

  private hashOf(name: string): number {
    return nicknameHash(name, this.world.settings.codePage)
  }

  private aboutName(name: string): string[] {
    const defined = definitionsOf(this.world, {to: 'name', sets: allSets}, name)
    if (defined.length > 0) return defined.slice(0, mostListed).map((each) => `${name} is ${this.described(each)}.`)
    return [
      this.aboutAbsent(name, this.hashOf(name)) ??
        `Nothing defines or names ${quote(name)}. A saved game or the engine itself may ask for it.`,
    ]
  }

  private aboutNumber(written: string, subject: 'material' | 'text' | ''): string[] {
    const number = Number(written) >>> 0
    if (subject === 'material' && number > 0xffff) return this.aboutMaterial(written, number)
    const defined = isHashShaped(number) ? definitionsHashed(this.world, number, allSets) : []
    if (defined.length > 0) return defined.slice(0, mostListed).map((each) => `${written} is ${this.described(each)}.`)
    const known =
      (isHashShaped(number) ? this.aboutAbsent(written, number) : undefined) ??
      (subject === 'text' || number > 0xffff ? this.aboutId(written, number) : undefined) ??
      (number >= 2 ** 24 ? this.aboutCrc(written, number) : undefined)
    if (known) return [known]
    // A code of Windows or DirectX has this shape too.
    const isAskedFor = isHashShaped(number) && !/^0x8(00|87)/i.test(written)
    return isAskedFor
      ? [`${written} is the hash of no name here. It may come from a saved game that was made with another mod.`]
      : []
  }

  private described(definition: Definition): string {
    const title = titleOf(this.loaded, definition)
    return `${headingOf(definition)}${title ? ` (${title})` : ''}, at ${definition.file.describe(definition.place)}`
  }

  private aboutAbsent(written: string, hash: number): string | undefined {
    const uses = this.usesByHash().get(hash) ?? []
    const [removed] = this.world.before ? definitionsHashed(this.world.before, hash, allSets) : []
    const name = uses[0]?.text ?? removed?.name ?? this.formerNames.find((each) => this.hashOf(each) === hash)
    if (name === undefined) return undefined
    const fate = removed
      ? `the mod has taken out of ${removed.file.unit.path}`
      : uses.length > 0
        ? 'nothing defines'
        : 'the mod had once'
    const users = uses.length > 0 ? `It is still named at ${listed(uses)}.` : 'No line names it, so a saved game may.'
    return `${sameName(written, name) ? `${quote(name)} is a name` : `${written} is ${quote(name)},`} which ${fate}. ${users}`
  }

  private aboutId(written: string, id: number): string | undefined {
    const text = textWith(this.loaded, 'either', id)
    const own = ownTextWith(this.world, 'either', id)
    const uses = own ? [own] : usesOfId(this.world, id)
    if (text === undefined)
      return uses.length > 0 ? `${written} is the id of no text. It is still named at ${listed(uses)}.` : undefined
    return `${written} is the text ${quote(text)}${uses.length > 0 ? `, at ${listed(uses)}` : ''}.`
  }

  private aboutCrc(written: string, crc: number): string | undefined {
    const [found] = this.inModels().get(crc) ?? []
    const loaders = found ? this.world.loadersOf(found.file) : []
    const loadedAt = loaders.length > 0 ? `, which is loaded at ${listed(loaders)}` : ''
    return found && `${written} is the ${found.what} ${quote(found.name)} of ${found.file.unit.path}${loadedAt}.`
  }

  private aboutMaterial(written: string, crc: number): string[] {
    const holders = (this.inModels().get(crc) ?? []).filter(({what}) => what === 'material')
    const paths = holders.map(({file}) => file.unit.path)
    const libraries = (paths.some(isLibrary) ? paths.filter(isLibrary) : paths).slice(0, mostListed)
    const users = modelsDrawnWith(this.world, crc)
      .filter((model) => !holders.some(({file}) => file === model))
      .flatMap((model) => this.world.loadersOf(model))
    return [
      holders[0]
        ? `${written} is the material ${quote(holders[0].name)}, in ${libraries.join(', ')}.`
        : `${written} is a material that no file of the game or the mod has.`,
      ...(users.length > 0
        ? [`A model that is drawn with it needs it as a \`material_library\`: see ${listed(users)}.`]
        : []),
    ]
  }
}
