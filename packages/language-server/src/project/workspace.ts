import path from 'node:path'
import {holdsGame, isWithin, loadGame} from '@modwright/core/internal'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {Copies} from './copies.ts'
import {Documents, fileOf, isBinary, keyOf} from './documents.ts'
import {isLaidOutAsGame, projectAbove, rootOf} from './find-root.ts'
import {ModFolder, type FolderListener} from './mod-folder.ts'
import {sourceIn, type Source} from './source.ts'

export interface Settings {
  /** The game's folder, for a mod that names no base. */
  game?: string | undefined
  /** Whether plugins may run. With no word on it, the user is asked. */
  trusted?: boolean | undefined
  /** Whether the editor has a prompt of its own for `game`. */
  asksForGame?: boolean | undefined
}

export interface Host {
  games: Record<string, URL | string>
  /** From the command line, in the place of every mod's own. */
  base: string[] | undefined
}

/** All the mods that the editor has a file of. */
export class Workspace {
  readonly documents = new Documents()
  readonly copies = new Copies()
  settings: Settings = {}
  private readonly folders = new Map<string, ModFolder>()
  private readonly trusted = new Set<string>()
  private impliedGame: string

  constructor(
    private readonly host: Host,
    private readonly listener: FolderListener & {onClose(folder: ModFolder): void},
  ) {
    this.impliedGame = Object.keys(host.games)[0] ?? ''
  }

  all(): ModFolder[] {
    return [...this.folders.values()]
  }

  async configure(settings: Settings): Promise<void> {
    const isSame = settings.game === this.settings.game && settings.trusted === this.settings.trusted
    this.settings = settings
    if (isSame) return
    for (const [name, url] of Object.entries(this.host.games))
      if (settings.game && holdsGame(settings.game, await loadGame(String(url)))) {
        this.impliedGame = name
        break
      }
    for (const folder of this.all()) this.reopen(folder)
  }

  trust(folder: ModFolder): void {
    this.trusted.add(folder.root)
    this.reopen(this.folders.get(keyOf(folder.root)) ?? folder)
  }

  /** A folder that the editor shows is checked before any file of it is opened, if it is a mod. */
  add(folder: string): void {
    const root = projectAbove(folder) ?? (isLaidOutAsGame(folder) ? folder : rootOf(path.join(folder, 'x')))
    if (root !== undefined) this.open(root)
  }

  remove(folder: string): void {
    for (const each of this.all()) if (isWithin(keyOf(folder), keyOf(each.root))) this.close(each)
  }

  /** A file of a game that a mod is built on belongs to that mod, and is no mod by itself. */
  folderOf(file: string): ModFolder | undefined {
    const owns = ({state}: ModFolder): boolean =>
      !!state && [state.config.src, ...state.config.base.folders].some((each) => isWithin(keyOf(each), keyOf(file)))
    const project = projectAbove(path.dirname(file))
    const known = (project !== undefined && this.folders.get(keyOf(project))) || this.all().find(owns)
    if (known) return known
    const root = project ?? rootOf(file)
    return root === undefined ? undefined : this.open(root)
  }

  openIn({root, state}: ModFolder): [file: string, TextDocument][] {
    return this.documents.open.all().flatMap((document): [string, TextDocument][] => {
      const file = fileOf(document.uri)
      const isInside =
        file !== undefined && [root, state?.config.src ?? root].some((each) => isWithin(keyOf(each), keyOf(file)))
      return isInside && keyOf(projectAbove(path.dirname(file)) ?? root) === keyOf(root) ? [[file, document]] : []
    })
  }

  /** With `isFresh`, it waits until all that was typed has been checked. */
  async sourceAt(uri: string, isFresh = false): Promise<Source | undefined> {
    const shown = fileOf(uri)
    if (shown === undefined) return undefined
    const file = this.copies.originalOf(shown) ?? shown
    const folder = this.folderOf(file)
    if (isFresh || !folder?.state) await folder?.settled()
    if (!folder?.state) return undefined
    const document = this.documents.read(shown, file === shown ? folder.state.config.settings.codePage : undefined)
    return isBinary(document.getText()) ? undefined : sourceIn(folder, folder.state, document, file)
  }

  private open(root: string): ModFolder {
    const known = this.folders.get(keyOf(root))
    if (known) return known
    const {game, trusted} = this.settings
    const isGameItself = !!game && keyOf(path.resolve(game)) === keyOf(root)
    const options = {
      ...this.host,
      root,
      impliedGame: this.impliedGame,
      defaultBase: isGameItself ? undefined : game,
      isUntrusted: !trusted && !this.trusted.has(root),
    }
    const folder = new ModFolder(options, this.documents, this.listener)
    this.folders.set(keyOf(root), folder)
    return folder
  }

  private close(folder: ModFolder): void {
    this.folders.delete(keyOf(folder.root))
    this.listener.onClose(folder)
    void folder.close()
  }

  private reopen(folder: ModFolder): void {
    this.close(folder)
    this.open(folder.root)
  }
}
