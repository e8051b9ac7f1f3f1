import {spawn} from 'node:child_process'
import path from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {expect, onTestFinished, test} from 'vitest'
import {createMessageConnection} from 'vscode-languageserver/node'
import {folderWith, under} from '../../../test/folders.js'
import {cleanEnvironment, config, modFolder, program} from '../../../test/mods.js'
import {smallGame} from '../../../test/small-game.js'
import {editorOn} from './editor.js'

const goods = 'src/DATA/EQUIPMENT/goods.ini'
const faulty = smallGame[goods.slice(4)].replace('price', 'prize')

function server() {
  const child = spawn(process.execPath, [program, 'lsp', '--stdio'], {env: cleanEnvironment})
  const connection = createMessageConnection(child.stdout, child.stdin)
  connection.listen()
  onTestFinished(() => child.kill())
  return connection
}

const spellings = {
  'VS Code, which escapes `:` and `@`': (uri) => `file://${uri.slice(7).replace(/[:@]/g, encodeURIComponent)}`,
  'Neovim, with escapes in small letters': (uri) => uri.replace(/%[\dA-F]{2}/g, (code) => code.toLowerCase()),
  'Eclipse, with one slash': (uri) => uri.replace('file:///', 'file:/'),
  'a client that escapes nothing': (uri) => decodeURI(uri),
}

test.each(Object.keys(spellings))('a file keeps its errors when it is opened and closed by %s', async (client) => {
  const files = {'mod.yaml': config, [goods]: faulty, ...under('base', smallGame)}
  const root = path.join(folderWith(under('é @ home', files)), 'é @ home')
  const file = path.join(root, goods)
  const uri = spellings[client](pathToFileURL(file).href)
  const connection = server()
  // An editor takes every spelling for one file, so only the last list counts.
  const lists = []
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    if (path.relative(fileURLToPath(params.uri), file) === '') lists.push(params)
  })
  await connection.sendRequest('initialize', {capabilities: {}, rootUri: spellings[client](pathToFileURL(root).href)})
  await connection.sendNotification('initialized', {})
  const lastOnce = async (look) => {
    await expect.poll(look, {timeout: 60_000}).toBe(true)
    await connection.sendRequest('workspace/symbol', {query: ''})
    return lists.at(-1).diagnostics.map(({code}) => code)
  }
  expect(await lastOnce(() => lists.length > 0)).toEqual(['unknown-key'])
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: {uri, languageId: '', version: 1, text: faulty},
  })
  expect(await lastOnce(() => lists.some(({version}) => version === 1))).toEqual(['unknown-key'])
  const count = lists.length
  await connection.sendNotification('textDocument/didClose', {textDocument: {uri}})
  expect(await lastOnce(() => lists.length > count)).toEqual(['unknown-key'])
})

test('a request is refused before `initialize` and after `shutdown`', async () => {
  const connection = server()
  const codeOf = (method, params) =>
    connection.sendRequest(method, params).then(
      () => 0,
      ({code}) => code,
    )
  const ask = () => codeOf('workspace/symbol', {query: ''})
  const start = () => codeOf('initialize', {capabilities: {}})
  expect([await ask(), await start(), await ask(), await start()]).toEqual([-32002, 0, 0, -32600])
  await connection.sendRequest('shutdown')
  expect(await ask()).toBe(-32600)
})

test('a client that asks for nothing gets plain text and flat symbols', async () => {
  const editor = await editorOn(modFolder({[goods]: faulty}), {}, {capabilities: {}})
  const at = editor.at(goods, 'equipment = commodity_|gold')
  expect((await editor.ask('hover', at)).contents).toEqual({
    kind: 'plaintext',
    value: expect.stringContaining('[Commodity] commodity_gold'),
  })
  const [first] = await editor.ask('documentSymbol', at)
  expect(first).toMatchObject({name: 'commodity_gold', location: {uri: at.textDocument.uri}})
  expect(first).not.toHaveProperty('selectionRange')
})
