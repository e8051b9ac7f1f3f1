import {once as next} from 'node:events'
import {readFileSync} from 'node:fs'
import {createServer, type IncomingMessage, type ServerResponse} from 'node:http'
import type {AddressInfo} from 'node:net'
import {json} from 'node:stream/consumers'
import {Fault} from '@modwright/core'
import {explainFailure} from '@modwright/source/internal'
import {iconOf} from './answers/entity-page.ts'
import type {Edit, Editor} from './edit/editor.ts'
import {questions, type Question} from './questions.ts'
import type {Site} from './site.ts'

const address = '127.0.0.1'
const usualPort = 4747
const largestEdit = 2 ** 16

const assets = new Map([
  ['/', {file: 'page.html', type: 'text/html'}],
  ['/page.js', {file: 'page.js', type: 'text/javascript'}],
  ['/stage.js', {file: 'stage.js', type: 'text/javascript'}],
  ['/page.css', {file: 'page.css', type: 'text/css'}],
])

const headers = {
  // Infocards carry their colors in style attributes, and a model's textures are blobs. No script runs but our own file.
  'content-security-policy':
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; connect-src 'self' blob:; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
}

function send(response: ServerResponse, status: number, type: string, body: string | Uint8Array): void {
  response.writeHead(status, {
    ...headers,
    'content-type': /^(image|model)/.test(type) ? type : `${type}; charset=utf-8`,
  })
  response.end(body)
}

/** No address names a file on disk: each is a page of ours, or a question for the `Site`. */
export class ExplorerServer {
  private readonly http = createServer((request, response) => {
    this.answer(request, response).catch((error: unknown) => {
      const explained = explainFailure(error)
      const text = explained instanceof Error ? explained.message : String(explained)
      send(response, !(explained instanceof Fault) ? 500 : request.method === 'GET' ? 404 : 409, 'text/plain', text)
    })
  })
  private readonly listeners = new Set<ServerResponse>()
  private hosts: string[] = []
  private version = Date.now()

  constructor(
    public site: Site,
    readonly editor: Editor | undefined,
  ) {}

  /** Gives the page's address. The usual port keeps links good from one start to the next. */
  async listen(asked: number | undefined): Promise<string> {
    try {
      await next(this.http.listen(asked ?? usualPort, address), 'listening')
    } catch (error) {
      if (asked === undefined) return this.listen(0)
      throw new Fault(`Port ${asked} is taken or not allowed. Choose another with --port.`, {cause: error})
    }
    const {port} = this.http.address() as AddressInfo
    this.hosts = [address, 'localhost'].map((name) => new URL(`http://${name}:${port}`).host)
    return `http://${address}:${port}/`
  }

  show(site: Site): void {
    this.site = site
    this.version++
    for (const listener of this.listeners) listener.write(`data: ${this.version}\n\n`)
  }

  close(): void {
    this.http.close()
    this.http.closeAllConnections()
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // A web page can point a name of its own at this address, and would then read the mod as its own site.
    const host = request.headers.host?.toLowerCase() ?? ''
    if (!this.hosts.includes(host)) return send(response, 403, 'text/plain', `This server is ${this.hosts[0]}.`)
    if (request.method === 'POST' && request.url === '/edit' && this.editor)
      return this.edit(this.editor, request, response)
    if (request.method !== 'GET') return send(response, 405, 'text/plain', 'The explorer only reads.')
    const {pathname, searchParams} = new URL(request.url ?? '/', `http://${host}`)
    const asset = assets.get(pathname)
    if (asset) return send(response, 200, asset.type, readFileSync(new URL(asset.file, import.meta.url)))
    if (pathname === '/events') return this.subscribe(response)
    const asked = Object.fromEntries(searchParams)
    if (pathname === '/icon') return send(response, 200, 'image/png', iconOf(this.site.entity(asked)))
    if (pathname === '/model') return send(response, 200, 'model/gltf-binary', (await this.site.preview(asked)).bytes)
    const name = /^\/api\/(\w+)$/.exec(pathname)?.[1] ?? ''
    if (!Object.hasOwn(questions, name)) throw new Fault('There is no such page.')
    send(response, 200, 'application/json', JSON.stringify(await questions[name as Question](this.site, asked)))
  }

  /** Any page in the browser can send a request here, so a write must come from ours, and with the secret. */
  private async edit(editor: Editor, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const {origin, host, authorization = '', 'content-length': length} = request.headers
    if (origin !== `http://${host}` || !editor.accepts(authorization.replace(/^Bearer /, '')))
      return send(
        response,
        403,
        'text/plain',
        'To change the mod, open the address that `mod explore --edit` has printed.',
      )
    if (!(Number(length) <= largestEdit)) return send(response, 413, 'text/plain', 'A change may have at most 64 KB.')
    const edit = await json(request).catch(() => undefined)
    if (typeof edit !== 'object' || edit === null) return send(response, 400, 'text/plain', 'That is no change.')
    send(response, 200, 'application/json', JSON.stringify(editor.apply(this.site, edit as Edit)))
  }

  private subscribe(response: ServerResponse): void {
    response.writeHead(200, {...headers, 'content-type': 'text/event-stream'})
    response.write(`retry: 1000\ndata: ${this.version}\n\n`)
    this.listeners.add(response.on('close', () => this.listeners.delete(response)))
  }
}
