import {Console} from 'node:console'
import {patiently} from '@modwright/core/internal'
import {Fault, defaultCodePage} from '@modwright/source/internal'
import {
  createConnection,
  LSPErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
  type ServerCapabilities,
  type TextDocumentClientCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageserver/node'
import {about} from './features/about.ts'
import {complete} from './features/completion.ts'
import {Publisher} from './features/diagnostics.ts'
import {hover, inlayHints} from './features/hover.ts'
import {Locator} from './features/locator.ts'
import {definitions, references} from './features/navigation.ts'
import {quickFixes} from './features/quick-fixes.ts'
import {rename, renamingAt} from './features/rename.ts'
import {flatOutline, outline, search} from './features/symbols.ts'
import {Lifecycle} from './lifecycle.ts'
import {Notices} from './notices.ts'
import {fileOf} from './project/documents.ts'
import {knowsMeanings, type Source} from './project/source.ts'
import {Workspace, type Host, type Settings} from './project/workspace.ts'

const decodeCommand = 'modwright.decodedCopy'

const capabilities: ServerCapabilities = {
  textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental, save: true},
  completionProvider: {triggerCharacters: ['[', '{', ' ', '\\', '/', '"']},
  hoverProvider: true,
  inlayHintProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: {prepareProvider: true},
  codeActionProvider: {codeActionKinds: ['quickfix']},
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  executeCommandProvider: {commands: [decodeCommand]},
  workspace: {workspaceFolders: {supported: true, changeNotifications: true}},
}

function settingsFrom(given: unknown, before: Settings): Settings {
  const {game, trusted, asksForGame} = (given ?? {}) as Record<string, unknown>
  return {
    asksForGame: before.asksForGame ?? asksForGame === true,
    game: typeof game === 'string' ? game.trim().replace(/^"|"$/g, '') || undefined : before.game,
    trusted: typeof trusted === 'boolean' ? trusted : before.trusted,
  }
}

/** Speaks the Language Server Protocol on standard input and output, until the editor ends the process. */
export function serveLanguage(host: Host, version: string): void {
  // A plugin that prints would garble the protocol.
  globalThis.console = new Console(process.stderr)
  const lifecycle = new Lifecycle()
  const connection = createConnection(process.stdin, process.stdout, {messageStrategy: lifecycle})
  lifecycle.listen(connection)
  let asked: TextDocumentClientCapabilities = {}
  let mayCreateFiles = false
  const publisher = new Publisher(connection, () => workspace)
  const notices = new Notices(connection, () => workspace)
  const workspace: Workspace = new Workspace(host, {
    onDraft: (folder, draft, versions) => publisher.publish(folder, notices.sort(folder, draft), versions),
    onFault: (_, error) => notices.fault(error),
    onClose: (folder) => publisher.clear(folder),
  })
  for (const event of ['uncaughtException', 'unhandledRejection']) process.on(event, (error) => notices.fault(error))
  const folders = (list: {uri: string}[]): string[] => list.flatMap(({uri}) => fileOf(uri) ?? [])

  connection.onInitialize(async ({initializationOptions, workspaceFolders, rootUri, capabilities: client}) => {
    asked = client.textDocument ?? {}
    mayCreateFiles = !!client.workspace?.workspaceEdit?.resourceOperations?.includes('create')
    await workspace.configure(settingsFrom(initializationOptions, {}))
    connection.onInitialized(() => {
      for (const folder of folders(workspaceFolders ?? (rootUri ? [{uri: rootUri}] : []))) workspace.add(folder)
      if (!client.workspace?.workspaceFolders) return
      connection.workspace.onDidChangeWorkspaceFolders(({added, removed}) => {
        for (const folder of folders(removed)) workspace.remove(folder)
        for (const folder of folders(added)) workspace.add(folder)
      })
    })
    return {capabilities, serverInfo: {name: 'modwright', version}}
  })
  connection.onDidChangeConfiguration(({settings}: {settings?: {modwright?: unknown} | null}) => {
    void workspace.configure(settingsFrom(settings?.modwright, workspace.settings))
  })
  connection.onShutdown(async () => void (await Promise.all(workspace.all().map((folder) => folder.close()))))

  const {open} = workspace.documents
  const touch = (isOnDisk: boolean) => (event: {document: {uri: string}}) => {
    const file = fileOf(event.document.uri)
    if (file !== undefined && !workspace.copies.originalOf(file))
      void workspace.folderOf(file)?.touch(isOnDisk ? [file] : [])
  }
  for (const listen of [open.onDidOpen, open.onDidSave, open.onDidClose]) listen(touch(true))
  open.onDidChangeContent(touch(false))
  open.listen(connection)

  /** Answers from the last check at once, or with `isFresh` from the one that is under way. A `Fault` is a refusal. */
  function inDocument<Params extends {textDocument: TextDocumentIdentifier}, Answer>(
    answer: (source: Source, params: Params, locator: Locator) => Answer,
    isFresh = false,
  ): (params: Params) => Promise<Awaited<Answer> | undefined> {
    return async (params): Promise<Awaited<Answer> | undefined> => {
      try {
        const source = await workspace.sourceAt(params.textDocument.uri, isFresh)
        return (
          source &&
          (await patiently(() => answer(source, params, new Locator(workspace, source.loaded.world.settings.codePage))))
        )
      } catch (error) {
        if (error instanceof Fault) throw new ResponseError(LSPErrorCodes.RequestFailed, error.message)
        return void notices.fault(error)
      }
    }
  }
  const at = ({document}: Source, {position}: TextDocumentPositionParams): number => document.offsetAt(position)

  connection.onCompletion(inDocument((source, params) => complete(source, at(source, params))))
  connection.onHover(
    inDocument((source, params) => hover(source, at(source, params), asked.hover?.contentFormat?.[0] === 'markdown')),
  )
  connection.onDocumentSymbol(
    inDocument((source) => (asked.documentSymbol?.hierarchicalDocumentSymbolSupport ? outline : flatOutline)(source)),
  )
  connection.onCodeAction(
    inDocument((source, {context}, locator) => quickFixes(source, locator, context.diagnostics, mayCreateFiles)),
  )
  connection.languages.inlayHint.on(inDocument((source, {range}) => inlayHints(source, range), true))
  connection.onDefinition(
    inDocument((source, params, locator) => definitions(source, locator, at(source, params)), true),
  )
  connection.onReferences(
    inDocument(
      (source, params, locator) => references(source, locator, at(source, params), params.context.includeDeclaration),
      true,
    ),
  )
  connection.onPrepareRename(
    inDocument((source, params, locator) => renamingAt(source, locator, at(source, params)).range, true),
  )
  connection.onRenameRequest(
    inDocument((source, params, locator) => rename(source, locator, at(source, params), params.newName.trim()), true),
  )
  connection.onWorkspaceSymbol(async ({query}) => {
    await Promise.all(workspace.all().map((folder) => folder.settled()))
    return workspace
      .all()
      .flatMap(({state: loaded}) =>
        loaded && knowsMeanings({loaded})
          ? search(loaded, new Locator(workspace, loaded.world.settings.codePage), query)
          : [],
      )
  })
  connection.onExecuteCommand(({arguments: [uri] = []}) => {
    const file = fileOf(String(uri))
    const codePage = (file && workspace.folderOf(file)?.state?.world.settings.codePage) || defaultCodePage
    return file && new Locator(workspace, codePage).startOf(file).uri
  })
  connection.onRequest('modwright/about', ({uri}: {uri: string}) => about(workspace, uri))
  connection.listen()
}
