import {commands, languages, window, workspace, type ExtensionContext, type TextDocument, type Uri} from 'vscode'
import {LanguageClient, TransportKind} from 'vscode-languageclient/node'
import {chooseGame, gameSetting} from './game.ts'
import {Mods} from './mods.ts'
import {registerTasks} from './tasks.ts'

const iniLanguage = 'freelancer-ini'

let client: LanguageClient | undefined

export async function activate(context: ExtensionContext): Promise<void> {
  const program = context.asAbsolutePath('server/bin/mod.js')
  const settings = (): object => ({game: gameSetting() ?? '', trusted: workspace.isTrusted, asksForGame: true})
  const server = (client = new LanguageClient(
    'modwright',
    'Modwright',
    {module: program, args: ['lsp'], transport: TransportKind.stdio},
    {
      // The server answers only for files of a mod.
      documentSelector: [
        {scheme: 'file', pattern: '**/*.{[iI][nN][iI],[tT][hH][nN],[cC][sS][vV],yaml,yml,tsv,fl,frc,md,txt,lock}'},
      ],
      initializationOptions: settings,
      middleware: {
        async provideRenameEdits(document, position, name, token, next) {
          const edit = await next(document, position, name, token)
          for (const [uri] of edit?.entries() ?? []) await mods.openInItsEncoding(uri)
          return edit
        },
      },
    },
  ))
  const mods = new Mods(server)
  const tellSettings = (): Promise<void> =>
    server.sendNotification('workspace/didChangeConfiguration', {settings: {modwright: settings()}})

  async function adopt(document: TextDocument): Promise<void> {
    if (
      document.uri.scheme !== 'file' ||
      !/\.(ini|fl)$/i.test(document.fileName) ||
      document.languageId === iniLanguage
    )
      return
    if (!(await mods.about(document.uri))?.isFreelancer) return
    const opened = await mods.openInItsEncoding(document.uri)
    if (!opened.isClosed) await languages.setTextDocumentLanguage(opened, iniLanguage)
  }

  async function openDecoded(uri: Uri | undefined = activeFile()): Promise<void> {
    const copy = uri && (await mods.decodedCopy(uri))
    if (copy) await window.showTextDocument(copy)
  }

  context.subscriptions.push(
    workspace.onDidOpenTextDocument(adopt),
    workspace.onDidGrantWorkspaceTrust(tellSettings),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('modwright') && tellSettings()),
    commands.registerCommand('modwright.chooseGame', chooseGame),
    commands.registerCommand('modwright.openDecoded', openDecoded),
    server.onNotification('modwright/needsGame', async (message: string) => {
      if (await window.showWarningMessage(message, "Choose the Game's Folder")) await chooseGame()
    }),
    ...registerTasks(program, mods),
  )
  await server.start()
  await Promise.all(workspace.textDocuments.map(adopt))
}

/** A binary file has a tab, and no editor. */
function activeFile(): Uri | undefined {
  return (window.tabGroups.activeTabGroup.activeTab?.input as {uri?: Uri} | undefined)?.uri
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop()
}
