import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {expect, onTestFinished} from 'vitest'
import {createMessageConnection} from 'vscode-languageserver/node'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {cleanEnvironment, program} from '../../../test/mods.js'

const patience = {timeout: Number(process.env.P ?? 60_000), interval: 10}

const modern = {
  textDocument: {
    hover: {contentFormat: ['markdown', 'plaintext']},
    documentSymbol: {hierarchicalDocumentSymbolSupport: true},
  },
}

/** The real `mod lsp`, with a folder open in it. In a text, `|` marks the cursor. */
export async function editorOn(
  root,
  settings = {},
  {answer, command = [process.execPath, program], capabilities = modern} = {},
) {
  const child = spawn(command[0], [...command.slice(1), 'lsp', '--stdio'], {env: cleanEnvironment})
  const connection = createMessageConnection(child.stdout, child.stdin)
  const [published, said, open] = [new Map(), [], new Map()]
  const uriOf = (name) => (name.startsWith('file:') ? name : pathToFileURL(path.resolve(root, name)).href)
  const textAt = (uri) => open.get(uri)?.text ?? readFileSync(fileURLToPath(uri), 'latin1')
  const documentAt = (uri) => TextDocument.create(uri, '', 0, textAt(uri))
  connection.onNotification('textDocument/publishDiagnostics', (params) => void published.set(params.uri, params))
  connection.onNotification('window/showMessage', ({message}) => void said.push(message))
  connection.onRequest('window/showMessageRequest', ({message, actions}) => {
    said.push(message)
    return actions.find(({title}) => title === answer) ?? null
  })
  connection.listen()
  onTestFinished(async () => {
    await connection.sendRequest('shutdown')
    await connection.sendNotification('exit')
    expect(await once(child, 'exit')).toEqual([0, null])
  })
  await connection.sendRequest('initialize', {
    processId: process.pid,
    capabilities,
    workspaceFolders: [{uri: uriOf('.'), name: 'mod'}],
    initializationOptions: settings,
  })
  await connection.sendNotification('initialized', {})

  /** Types without saving, and waits until that text has been checked. */
  async function type(name, marked = textAt(uriOf(name)), waits = true) {
    const [uri, text] = [uriOf(name), marked.replace('|', '')]
    const version = (open.get(uri)?.version ?? 0) + 1
    open.set(uri, {version, text})
    if (version === 1)
      await connection.sendNotification('textDocument/didOpen', {textDocument: {uri, languageId: '', version, text}})
    else
      await connection.sendNotification('textDocument/didChange', {
        textDocument: {uri, version},
        contentChanges: [{text}],
      })
    if (waits) await expect.poll(() => published.get(uri)?.version, patience).toBe(version)
    return {textDocument: {uri}, position: documentAt(uri).positionAt(marked.indexOf('|'))}
  }

  const editor = {
    said,
    type,
    uriOf,
    ask: (method, params) => connection.sendRequest(method.includes('/') ? method : `textDocument/${method}`, params),
    tell: (method, params) => connection.sendNotification(method, params),
    until: (look) => expect.poll(look, patience),
    diagnostics: (name) => published.get(uriOf(name))?.diagnostics,
    /** Every diagnostic there is, as its rule, its file's name and what it underlines. */
    problems: () =>
      [...published.values()].flatMap(({uri, diagnostics}) =>
        diagnostics.map(({code, range}) => `${code} ${path.basename(uri)} ${documentAt(uri).getText(range)}`),
      ),
    /** The first place where a file has `marked`. */
    at(name, marked) {
      const uri = uriOf(name)
      const start = textAt(uri).indexOf(marked.replace('|', ''))
      expect(start, marked).toBeGreaterThanOrEqual(0)
      return {textDocument: {uri}, position: documentAt(uri).positionAt(start + marked.indexOf('|'))}
    },
    /** A location as its file's name and its line, with `<` and `>` around its range. */
    show({uri, range}) {
      const line = textAt(uri).split(/\r?\n/)[range.start.line]
      const [start, end] = [range.start.character, range.end.character]
      return `${path.basename(uri)}: ${`${line.slice(0, start)}<${line.slice(start, end)}>${line.slice(end)}`.trim()}`
    },
    async complete(name, marked) {
      return (await editor.ask('completion', await type(name, marked)))?.items ?? []
    },
    /** The texts that an edit leaves, by their paths from the folder. */
    applied: ({changes}) =>
      Object.fromEntries(
        Object.entries(changes).map(([uri, edits]) => [
          path.relative(root, fileURLToPath(uri)).replaceAll('\\', '/'),
          TextDocument.applyEdits(documentAt(uri), edits),
        ]),
      ),
  }
  return editor
}
