import {query, type ScannedFile, type Span, type World} from '@modwright/core/internal'
import {idsPerDll, type Table} from '@modwright/plugin-dll/internal'
import {certaintyOf} from './certainty.ts'
import type {Slot} from './dll-slots.ts'
import {dataIn, textMark, type TextRequest} from './file-data.ts'

export interface OwnText extends TextRequest, Span {}

const textsIn = query((file: ScannedFile) => (dataIn(file, 'texts') ?? []).map((text): OwnText => ({file, ...text})))

export function ownTextsOf(world: World): OwnText[] {
  return world.ownFilesWith('data:texts').flatMap((file) => textsIn(file))
}

const numbersIn = query((dll: ScannedFile, table: Table) => new Set(dataIn(dll, 'dll')?.[table]))

/** The id of every name and infocard that the game will have: those in its DLLs, and the mod's own. */
export class Texts {
  readonly own: Record<Table, Set<number>> = {name: new Set(), infocard: new Set()}
  /** By lower-case key. */
  readonly ids = new Map<string, number>()
  /** The slots whose DLLs the build makes or changes. */
  readonly written = new Set<number>()
  /** Whether a source of texts could not be read, so that any id or key may be in it. */
  readonly incomplete: boolean
  private readonly dlls: (ScannedFile | undefined)[]

  constructor(
    private readonly world: World,
    readonly slots: Slot[] | undefined,
  ) {
    this.dlls = slots?.map(({path}) => world.file(path)) ?? []
    this.incomplete = certaintyOf(world).unreadable.some(({format}) => format.name === 'texts')
  }

  /** The id that a value of an INI file stands for. */
  idOf(value: string | undefined): number | undefined {
    if (value?.startsWith(textMark)) return this.ids.get(value.slice(textMark.length).toLowerCase())
    return value !== undefined && /^[-+]?\d+$/.test(value) ? Number(value) : undefined
  }

  dllOf(id: number): ScannedFile | undefined {
    const slot = Math.floor(id / idsPerDll)
    return slot >= 0 && slot < this.dlls.length ? this.dlls[slot] : undefined
  }

  inDll(table: Table, id: number): boolean {
    const file = this.dllOf(id)
    return file !== undefined && numbersIn(file, table).has(id % idsPerDll)
  }

  /** Nothing, if that cannot be known. */
  has(table: Table, id: number): boolean | undefined {
    if (this.own[table].has(id) || this.inDll(table, id)) return true
    if (!this.slots || this.incomplete) return undefined
    const slot = Math.floor(id / idsPerDll)
    const file = this.dllOf(id)
    if (file) return file.facts.unreadable ? undefined : false
    return slot >= 0 && slot < this.slots.length && (!this.written.has(slot) || this.world.base === 'missing')
      ? undefined
      : false
  }
}

export interface PlacedTexts {
  texts: Texts
  own: Record<Table, Map<number, OwnText>>
}
