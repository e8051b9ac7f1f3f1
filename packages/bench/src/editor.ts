import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readFileSync} from 'node:fs'
import {setTimeout as sleep} from 'node:timers/promises'
import {pathToFileURL} from 'node:url'
import {createMessageConnection} from 'vscode-jsonrpc/node'
import {middle, program} from './measure.ts'
import {ms, row, startTime} from './report.ts'

interface Published {
  uri: string
  version?: number
}

interface Editor {
  /** Gives the line of the first text that matches. */
  lineOf(pattern: RegExp): number
  /** Types at the end of a line, and ends when the diagnostics of that text have come. */
  type(line: number, text: string): Promise<void>
  ask(method: string, line: number): Promise<unknown>
  close(): Promise<void>
}

/** Starts the server and opens a file. It ends when the first diagnostics have come. */
async function open(root: string, file: string, flags: string[] = []): Promise<Editor> {
  const child = spawn(process.execPath, [program, 'lsp', '--stdio', ...flags])
  const connection = createMessageConnection(child.stdout, child.stdin)
  const [uri, text] = [pathToFileURL(file).href, readFileSync(file, 'latin1')]
  const lines = text.split(/\r?\n/)
  const endOf = (line: number): object => ({line, character: lines[line]?.length})
  let version = 1
  let arrive = (): void => undefined
  connection.onNotification('textDocument/publishDiagnostics', (published: Published) => {
    if (published.uri === uri && published.version === version) arrive()
  })
  const checked = (method: string, params: object): Promise<void> =>
    new Promise((resolve) => {
      arrive = resolve
      void connection.sendNotification(`textDocument/${method}`, params)
    })
  connection.listen()
  await connection.sendRequest('initialize', {processId: null, rootUri: pathToFileURL(root).href, capabilities: {}})
  await connection.sendNotification('initialized', {})
  await checked('didOpen', {textDocument: {uri, languageId: '', version, text}})
  return {
    lineOf: (pattern) => lines.findIndex((line) => pattern.test(line)),
    type(line, typed) {
      const contentChanges = [{range: {start: endOf(line), end: endOf(line)}, text: typed}]
      lines[line] += typed
      return checked('didChange', {textDocument: {uri, version: ++version}, contentChanges})
    },
    async ask(method, line) {
      const answer = await connection.sendRequest(`textDocument/${method}`, {
        textDocument: {uri},
        position: endOf(line),
      })
      if (!answer) throw new Error(`There was no answer to ${method}.`)
      return answer
    },
    async close() {
      await connection.sendRequest('shutdown')
      await connection.sendNotification('exit')
      await once(child, 'exit')
    },
  }
}

async function measure(
  name: string,
  must: number,
  runs: number,
  run: () => Promise<unknown>,
  after?: () => Promise<unknown>,
): Promise<void> {
  const [times, starts]: [number[], number[]] = [[], []]
  for (let round = 0; round < runs; round++) {
    starts.push(startTime())
    await sleep(100)
    const start = performance.now()
    await run()
    times.push(performance.now() - start)
    await after?.()
  }
  row(name, ms(middle(times)), middle(times) / middle(starts), '× start', must)
}

export async function firstDiagnostics(root: string, file: string, base: string): Promise<void> {
  let editor: Editor | undefined
  const start = async (): Promise<unknown> => (editor = await open(root, file, ['--base', base]))
  await measure('the example on retail, `lsp` to its first diagnostics', 20, 5, start, async () => editor?.close())
}

/** Each key makes a new typo of a nickname, so each check has a message to word and a spelling to look for. */
export async function typing(root: string, file: string): Promise<void> {
  const editor = await open(root, file)
  const [archetype, faction] = [/^archetype *= *\w+$/i, /^reputation *= *\w+$/i].map(editor.lineOf) as [number, number]
  await sleep(2000)
  await measure('the install in `lsp`, from a key to its diagnostics', 2, 9, () => editor.type(archetype, 'x'))
  let checked: Promise<void> | undefined
  const afterKey = (method: string) => () => ((checked = editor.type(archetype, 'x')), editor.ask(method, faction))
  for (const method of ['completion', 'hover'])
    await measure(`the same, from a key to ${method}`, 0.5, 9, afterKey(method), async () => checked)
  await editor.close()
}
