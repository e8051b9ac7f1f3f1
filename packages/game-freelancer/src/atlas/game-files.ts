import {posix} from 'node:path'
import {Fault} from '@modwright/core'
import type {Job, Snapshot, Unit} from '@modwright/core/internal'
import {gamePath, guessKind, roots, schemaFor, startupFile} from '@modwright/freelancer-model/internal'
import {idsPerDll, isCardPath, isText, type Table} from '@modwright/plugin-dll/internal'
import type {IniSection} from '@modwright/plugin-ini'
import type {IniRoot} from '@modwright/plugin-ini/internal'
import {Container, texturesOf} from '@modwright/plugin-utf/internal'
import {Unreadable, byteOf, remember} from '@modwright/source/internal'
import {encode} from 'fast-png'
import {readDll, type DllAmendment} from '../formats/dll.ts'
import {amendIni, type IniAmendment} from '../formats/ini-amendment.ts'
import {isAuthored} from '../formats/ini-source.ts'
import {markTexts} from '../formats/ini-tags.ts'
import {ini} from '../formats/ini.ts'
import {Section} from './section.ts'

export interface Picture {
  name: string
  width: number
  height: number
  /** Four bytes a pixel, red first, from the top left. */
  rgba: Uint8Array
  png(): Uint8Array
}

/** Reads the files of a game as a build would write them, each when it is first asked for. */
export class GameFiles {
  private readonly amendments: Map<string, unknown>
  private readonly amended = new Map<string, Section[]>()

  constructor(
    readonly snapshot: Snapshot,
    /** Files that link leaves as they are. The mod and its base share them. */
    private readonly plain = new WeakMap<Unit, Section[]>(),
  ) {
    this.amendments = new Map([...snapshot.amendments].map(([path, amendment]) => [path.toLowerCase(), amendment]))
  }

  /** The same for the base alone. */
  below(): GameFiles | undefined {
    const {baseView: view} = this.snapshot
    return view && new GameFiles({...this.snapshot, view, baseView: undefined, amendments: new Map()}, this.plain)
  }

  /** A file that is missing has none, and one that is broken has those that could be read. */
  sections(path: string, kind: string): Section[] {
    const unit = this.snapshot.view.get(path)
    const amendment = this.amendments.get(path.toLowerCase()) as IniAmendment | undefined
    if (amendment) return remember(this.amended, path.toLowerCase(), () => this.read(unit ?? path, kind, amendment))
    return unit ? remember(this.plain, unit, () => this.read(unit, kind, {})) : []
  }

  /** The sections of every file of a kind that the game loads, by itself or from `[Data]`. */
  ofKind(kind: string, name?: string): Section[] {
    const fixed = roots(this.snapshot.view).flatMap((root) => (root.kind === kind ? root.path : []))
    const listed = this.startup('data', kind).map((path) => gamePath('DATA', path))
    // With no freelancer.ini, only their sections tell what the files are.
    const paths =
      this.snapshot.view.get(startupFile) || fixed.length > 0 ? [...fixed, ...listed] : this.lookingLike(kind)
    const sections = [...new Set(paths.map((path) => path.toLowerCase()))].flatMap((path) => this.sections(path, kind))
    return name === undefined ? sections : sections.filter((section) => section.name === name)
  }

  startup(section: string, key: string): string[] {
    return this.sections(startupFile, 'freelancer')
      .flatMap((each) => (each.name === section ? each.all(key) : []))
      .flatMap(([value]) => value || [])
  }

  texts(path: string): DllAmendment {
    const unit = this.snapshot.view.get(path)
    const nodes = unit ? readDll(this.snapshot.open(unit, ['resources'])).children.filter(isText) : []
    const own = (this.amendments.get(path.toLowerCase()) ?? []) as DllAmendment
    return [
      ...nodes.map(({type, id = 0, value}): DllAmendment[number] => [type as Table, id % idsPerDll, value]),
      ...own,
    ]
  }

  pictures(path: string): Picture[] {
    const unit = this.snapshot.view.get(path)
    try {
      const job = unit && this.snapshot.open(unit, [])
      const textures = job?.readRanges((read, size) => (size > 0 ? texturesOf(new Container(read, size)) : [])) ?? []
      return textures.map((each) => ({
        ...each,
        png: () => encode({width: each.width, height: each.height, data: each.rgba}),
      }))
    } catch (error) {
      throw error instanceof Unreadable ? new Fault(`${path}, byte ${byteOf(error.place)}: ${error.message}`) : error
    }
  }

  private lookingLike(kind: string): string[] {
    const schema = schemaFor(this.snapshot.settings.options)
    const paths = [...this.snapshot.view.units.keys()].filter((path) => path.endsWith('.ini'))
    const nodesOf = (path: string): IniSection[] => this.sections(path, kind).map(({node}) => node)
    return paths.filter((path) => guessKind({type: 'root', children: nodesOf(path)}, schema) === kind)
  }

  /** A path in the place of a unit is a file that link makes from nothing. */
  private read(file: Unit | string, kind: string, amendment: IniAmendment): Section[] {
    const unit = typeof file === 'string' ? {path: file, source: undefined, patch: undefined} : file
    const {tree, job} = this.snapshot.read(unit, ini, [kind])
    const [root, mayHaveTags] = [tree as IniRoot, isAuthored(job)]
    const written = root.children.map((node) => ({
      entries: node.children,
      cards: mayHaveTags ? cardsIn(node, job) : [],
    }))
    if (mayHaveTags) markTexts(root, job)
    if (mayHaveTags || Object.keys(amendment).length > 0) amendIni(root, amendment)
    return root.children.map((node, index) => new Section(node, job, written[index] ?? {entries: [], cards: []}))
  }
}

function cardsIn({children}: IniSection, job: Job): string[] {
  return children.flatMap(({values, tags, place = 0}) => {
    const folder = posix.dirname(job.nameAt(place))
    const paths = values.filter((value, index) => tags?.[index] === 'card' && isCardPath(value))
    return paths.map((path) => posix.join(folder, path.replaceAll('\\', '/')).toLowerCase())
  })
}
