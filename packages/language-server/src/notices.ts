import path from 'node:path'
import {holdsGame, type Draft} from '@modwright/core/internal'
import {addsNew, Message} from '@modwright/source/internal'
import {MessageType, ShowMessageNotification, type Connection} from 'vscode-languageserver'
import {textOf} from './features/diagnostics.ts'
import type {ModFolder} from './project/mod-folder.ts'
import type {Workspace} from './project/workspace.ts'

/** What the user must know, and no line of a source can say. */
export class Notices {
  private readonly said = new Set<string>()

  constructor(
    private readonly connection: Connection,
    private readonly workspace: () => Workspace,
  ) {}

  /** Gives the messages that belong on lines. */
  sort(folder: ModFolder, {messages, state}: Draft): Message[] {
    const workspace = this.workspace()
    const file = path.join(folder.root, 'mod.yaml')
    if (
      state?.config.base.state === 'none' &&
      !workspace.settings.game &&
      !holdsGame(state.config.src, state.config.game)
    )
      this.askForGame()
    if (folder.isImplied) {
      const {game} = workspace.settings
      for (const message of messages.filter(({absolutePath}) => absolutePath === file)) {
        if (message.severity === 'note') continue
        const isBase = message.ruleId === 'missing-base' && game
        this.say(isBase ? `${game} is not a copy of the game. Correct the setting modwright.game.` : textOf(message))
      }
      return messages.filter(({absolutePath}) => absolutePath !== file)
    }
    if (!state)
      this.say(
        `The mod cannot be checked until ${messages[0]?.file} is fixed: ${messages[0]?.reason}`,
        MessageType.Warning,
        `broken ${folder.root}`,
      )
    else this.said.delete(`broken ${folder.root}`)
    const place = state?.config.skippedPlugins
    if (place === undefined) return messages
    if (workspace.settings.trusted === undefined) void this.askForTrust(folder)
    const text =
      'These plugins are programs, and do not run until you trust this folder. Messages may be missing or wrong.'
    return [...messages, new Message({rule: 'untrusted-plugins', place, text}, {file, name: 'mod.yaml'}, 'note')]
  }

  fault(error: unknown): void {
    this.connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error))
    this.say(`Modwright failed: ${error instanceof Error ? error.message : String(error)}`)
  }

  private askForGame(): void {
    const why = "Without the game's folder, names that come from the game are not checked."
    if (!this.workspace().settings.asksForGame)
      this.say(`${why} Put it in the setting modwright.game.`, MessageType.Warning)
    else if (this.isNew(why)) void this.connection.sendNotification('modwright/needsGame', why)
  }

  private say(message: string, type: MessageType = MessageType.Error, key = message): void {
    if (this.isNew(key)) void this.connection.sendNotification(ShowMessageNotification.type, {type, message})
  }

  private isNew(key: string): boolean {
    return addsNew(this.said, key)
  }

  private async askForTrust(folder: ModFolder): Promise<void> {
    if (!this.isNew(`trust ${folder.root}`)) return
    const yes = {title: 'Run them'}
    const question = `The mod in ${folder.root} has plugins, which are programs. Run them only if you trust its authors.`
    const answer = await this.connection.window
      .showWarningMessage(question, yes, {title: 'Not now'})
      .catch(() => undefined)
    if (answer?.title === yes.title) this.workspace().trust(folder)
  }
}
