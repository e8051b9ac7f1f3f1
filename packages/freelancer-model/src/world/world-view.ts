import {posix} from 'node:path'
import type {PluginPlace} from '@modwright/core'
import {
  isScanned,
  sees,
  type GameFile,
  type GameFiles,
  type Generation,
  type SourcePlace,
  type Span,
  type World as ScannedWorld,
} from '@modwright/core/internal'
import {once, sameName} from '@modwright/source/internal'
import {Atlas} from '../atlas/atlas.ts'
import {unplacedTexts} from '../atlas/own-texts.ts'
import {Registry} from '../atlas/registry.ts'
import {nicknameHash} from '../engine/hashes.ts'
import {certaintyOf} from '../model/certainty.ts'
import {dataIn, textMark, type FileData} from '../model/file-data.ts'
import {GameModel, isWalked} from '../model/game-model.ts'
import type {SectionRecord, Token} from '../model/record.ts'
import {allSectionsIn, keptKeysOf, sectionsIn, touchedIn} from '../model/sections.ts'
import {splitKey} from '../model/text-keys.ts'
import {guessedKind} from '../schema/guess-kind.ts'
import {startupFile} from '../schema/roots.ts'
import {schemaFor} from '../schema/schema.ts'
import type {Section, Value, World} from './api.ts'
import {SectionView} from './section-view.ts'

const normalized = (path: string): string => posix.normalize(path.replaceAll('\\', '/'))

const viewsOf = (records: readonly SectionRecord[]): Section[] => records.map((record) => new SectionView(record))

/** The model as generators get it. */
class WorldView implements World {
  readonly options: World['options']
  private readonly registry = once(
    (): Registry => new Registry(this.model, unplacedTexts(this.model.game), {below: () => this.base?.registry()}),
  )

  constructor(
    readonly model: GameModel,
    private readonly unscanned: GameFiles,
    readonly base: WorldView | undefined,
  ) {
    this.options = model.game.settings.options
  }

  get atlas(): Atlas {
    return new Atlas(this.registry())
  }

  files(kind: string): string[] {
    return this.model.filesOf(kind).map(({unit}) => unit.path)
  }

  hasFile(path: string): boolean {
    return !!this.model.game.view.get(normalized(path))?.source
  }

  changes(path: string): boolean {
    return !!this.model.game.view.get(normalized(path))?.own
  }

  hasAll(...kinds: string[]): boolean {
    const {game} = this.model
    if (isWalked(game)) return certaintyOf(game).hasAll(...kinds)
    const isSound = (file: GameFile): boolean => !!file.unit.source && !file.view().job.hasErrors
    return this.hasFile(startupFile) && kinds.every((kind) => this.model.filesOf(kind).every(isSound))
  }

  sections(kind: string, name: string): Section[] {
    return viewsOf(this.model.sections(kind, name.toLowerCase()))
  }

  ownSections(kind: string, name: string, key: string): Section[] {
    const [section, wanted] = [name.toLowerCase(), key.toLowerCase()]
    const records = this.ownFiles(kind, section, wanted).flatMap((file) => touchedIn(file, section))
    return viewsOf(records.filter((record) => record.has(wanted)))
  }

  sectionsIn(path: string, name: string): Section[] {
    const file = this.fileAt(path)
    return viewsOf(file && name === '*' ? allSectionsIn(file) : sectionsIn(file, name.toLowerCase()))
  }

  find(kind: string, name: string, value: string | Value | undefined, key = 'nickname'): Section | undefined {
    const token = typeof value === 'string' ? {key: value.toLowerCase()} : value
    const record = this.model.find(kind, name === '*' ? undefined : name.toLowerCase(), token, key.toLowerCase())
    return record && new SectionView(record)
  }

  authorOf(at: PluginPlace): ReturnType<World['authorOf']> {
    const {file, place} = at as Span
    return !file.owns(place) ? 'base' : file.originAt(place)?.at ? 'generator' : 'mod'
  }

  sourceOf(at: PluginPlace): string {
    return (at as Span).file.sourceAt(at.place).name
  }

  canChange(at: PluginPlace, written: PluginPlace): boolean {
    const {file, place} = written as Span
    const source = file.sourceAt(place)
    const {mod} = (at as {spot?: SourcePlace}).spot?.source ?? (at as Span).file.sourceAt(at.place)
    return (
      !file.unit.layers.includes(source) ||
      sees(this.model.game.settings, mod, source.mod) ||
      (!!source.isWhole && source.mod === mod)
    )
  }

  idOf(value: Value | undefined): number | undefined {
    const text = value && this.registry().strings.resolve(value.text)
    return text !== undefined && /^[-+]?\d+$/.test(text) ? Number(text) : undefined
  }

  nameOf(name: Value | number | string | undefined): string | undefined {
    const key = typeof name === 'object' && this.isText(name) ? name.text.slice(textMark.length) : name
    if (typeof key !== 'string')
      return this.registry().strings.get('name', typeof key === 'object' ? Number(key.text) : key)
    const sources = [...this.unscanned.view.units.values()].filter(({format}) => format?.name === 'texts')
    const paths = [
      ...(typeof name === 'object' ? [(name as Token).file.unit.path] : []),
      ...sources.map(({path}) => path),
    ]
    return paths
      .flatMap((path) => (this.unscanned.file(path)?.view().job.facts.data as FileData | undefined)?.texts ?? [])
      .find(
        (text) =>
          text.table === 'name' &&
          [text.key, splitKey(this.model.game.settings, text.key ?? '')[1]].some((each) => sameName(each ?? '', key)),
      )?.value
  }

  keysOf(kind: string, name: string): string[] {
    return schemaFor(this.options)
      .sectionsFor([kind], name)
      .flatMap(({keys}) => [...keys.keys()])
  }

  isText(value: Value | undefined): boolean {
    return !!value?.text.startsWith(textMark)
  }

  hashOf(nickname: string): number {
    return nicknameHash(nickname, this.model.game.settings.codePage)
  }

  effectsIn(path: string): string[] | undefined {
    const file = this.model.game.file(normalized(path))
    return file && isScanned(file) ? (dataIn(file, 'model')?.effects ?? []) : undefined
  }

  /** A file that the game does not load by its data, such as a new character's, has not been scanned. */
  private fileAt(path: string): GameFile | undefined {
    const normal = normalized(path)
    const file = this.model.game.file(normal)
    return file?.format.keeps && file.kinds.length > 0 ? file : this.unscanned.file(normal)
  }

  private ownFiles(kind: string, section: string, key: string): readonly GameFile[] {
    const {game} = this.model
    if (!isWalked(game)) return this.model.filesOf(kind).filter(({unit}) => unit.own)
    const guessed = game.filesOf(guessedKind).filter((file) => dataIn(file, 'looksLike') === kind)
    const all = [...game.filesOf(kind), ...guessed].filter(({unit}) => unit.own)
    // Few files have a key that is only for generators, and the facts say which.
    const isMarked =
      all[0] &&
      keptKeysOf(all[0], section)?.has(key) &&
      schemaFor(this.options).unwrittenIn([kind], section).includes(key)
    return isMarked ? game.ownFilesWith('data:unwritten').filter((file) => all.includes(file)) : all
  }
}

export const worldForGenerators: Generation['worldOf'] = ({game, base, scanned}): World => {
  const below = base && new WorldView(new GameModel(scanned?.before ?? base), base, undefined)
  return new WorldView(new GameModel(scanned ?? game), game, below)
}

/** For our own generators that derive, which may read facts. */
export const scannedWorldOf = (world: unknown): ScannedWorld => (world as WorldView).model.game as ScannedWorld
