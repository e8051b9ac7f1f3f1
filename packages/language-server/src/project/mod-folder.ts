import path from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {Session, draftOf, follow, isWithin, statOf, type Draft} from '@modwright/core/internal'
import {keyOf, type Documents} from './documents.ts'

export interface FolderOptions {
  root: string
  games: Record<string, URL | string>
  /** The game of a folder that has no `mod.yaml`. */
  impliedGame: string
  base: string[] | undefined
  defaultBase: string | undefined
  isUntrusted: boolean
}

export interface FolderListener {
  /** `versions` are those of the open documents that were checked, by their addresses. */
  onDraft(folder: ModFolder, draft: Draft, versions: Map<string, number>): void
  onFault(folder: ModFolder, error: unknown): void
}

/** A key brings a change and often a request for completion, which is answered first. */
const headStart = 4

/** One mod, checked anew whenever it is typed in or changes on the disk. */
export class ModFolder {
  readonly root: string
  /** Of the last check that got as far as the mod's files. It outlasts a broken `mod.yaml`. */
  state: Draft['state']
  messages: Draft['messages'] = []
  private readonly session: Session
  private readonly stop = new AbortController()
  /** The paths that have changed since the last check began; `all` if any may have. */
  private waiting: string[] | 'all' | undefined
  private working: Promise<void> | undefined
  private hasFailed = false

  constructor(
    private readonly options: FolderOptions,
    private readonly documents: Documents,
    private readonly listener: FolderListener,
  ) {
    this.root = options.root
    this.session = new Session({...options, writesNothing: true})
    const run = async (changed: string[] | undefined): Promise<boolean> => {
      await this.touch(changed ?? 'all')
      return !this.hasFailed && !this.messages.some(({ruleId}) => ruleId === 'missing-base')
    }
    follow(this.session, {signal: this.stop.signal, run}).catch((error: unknown) => listener.onFault(this, error))
  }

  get isImplied(): boolean {
    return !statOf(path.join(this.root, 'mod.yaml'))
  }

  /** Asks for a check, and ends when none is left to do. */
  touch(changed: string[] | 'all' = []): Promise<void> {
    this.waiting = this.waiting === 'all' || changed === 'all' ? 'all' : [...(this.waiting ?? []), ...changed]
    return (this.working ??= this.work())
  }

  async settled(): Promise<void> {
    await this.working
  }

  /** Checks the mod as it would be with other texts in some files, and tells nobody. `look` must not keep the world. */
  async trial<Seen>(texts: Record<string, string>, look: (draft: Draft) => Seen): Promise<Seen> {
    try {
      return look(await draftOf(this.session, [], {...this.unsaved().texts, ...texts}))
    } finally {
      await this.touch()
    }
  }

  async close(): Promise<void> {
    this.stop.abort()
    await this.working
    await this.session.close()
  }

  private unsaved(): {texts: Record<string, string>; versions: Map<string, number>} {
    const [texts, versions]: [Record<string, string>, Map<string, number>] = [{}, new Map()]
    const src = this.state?.config.src ?? this.root
    for (const [file, document] of this.documents.unsaved()) {
      const folder = [this.root, src].find((each) => isWithin(keyOf(each), keyOf(file)))
      if (folder !== undefined) texts[folder + file.slice(folder.length)] = document.getText()
    }
    for (const {uri, version} of this.documents.open.all()) versions.set(uri, version)
    if (this.isImplied)
      texts[path.join(this.root, 'mod.yaml')] = `name: mod\ngame: ${this.options.impliedGame}\nsrc: .\n`
    return {texts, versions}
  }

  private async work(): Promise<void> {
    for (await sleep(headStart); this.waiting && !this.stop.signal.aborted;) {
      const changed = this.waiting
      this.waiting = undefined
      try {
        const {texts, versions} = this.unsaved()
        const draft = await draftOf(this.session, changed === 'all' ? undefined : changed, texts)
        ;[this.state, this.messages, this.hasFailed] = [draft.state ?? this.state, draft.messages, false]
        if (!this.stop.signal.aborted) this.listener.onDraft(this, draft, versions)
      } catch (error) {
        this.hasFailed = true
        if (!this.stop.signal.aborted) this.listener.onFault(this, error)
      }
    }
    this.working = undefined
  }
}
