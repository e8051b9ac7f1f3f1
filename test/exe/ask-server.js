// Given a `mod` program and a project, asks its language server for a thing by name, and prints the answer.
// It runs beside that program, under Wine too, where only two Windows programs can share a pipe.
import {spawn} from 'node:child_process'
import {pathToFileURL} from 'node:url'

const [program, root] = process.argv.slice(2)
const server = spawn(program, ['lsp', '--stdio'])

function send(message, answer) {
  const body = JSON.stringify({jsonrpc: '2.0', ...message})
  server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  let said = ''
  return new Promise((resolve) =>
    server.stdout.on('data', (text) => answer?.test((said += text)) && resolve(answer.exec(said)[0])),
  )
}

const params = {processId: null, rootUri: pathToFileURL(root).href, capabilities: {}}
await send({id: 1, method: 'initialize', params}, /modwright/)
send({method: 'initialized', params: {}})
console.log(
  await send({id: 2, method: 'workspace/symbol', params: {query: 'kestrel station'}}, /Ks01_01 \(.*?\)|"result":\[\]/),
)
server.stdin.end()
