import {existsSync} from 'node:fs'
import path from 'node:path'
import {chromium} from 'playwright-core'
import {afterAll, describe, expect, onTestFinished} from 'vitest'
import {exploring, patiently} from './exploring.js'

const onPath = process.env.PATH.split(path.delimiter).flatMap((folder) =>
  ['chromium', 'chromium-browser'].map((name) => path.join(folder, name)),
)
const executablePath = process.env.MOD_BROWSER || onPath.find(existsSync)
if (!executablePath)
  process.stderr.write('There is no chromium on the PATH or in MOD_BROWSER, so the browser tests are skipped.\n')

export const inBrowser = describe.skipIf(!executablePath)

let launching
afterAll(async () => (await launching)?.close())

/** Opens a page of `mod explore`. The test fails if the page throws, or asks any other server. */
export async function open(address, files, ...flags) {
  const explorer = await exploring(files, ...flags)
  const browser = await (launching ??= chromium.launch({executablePath, args: ['--enable-unsafe-swiftshader']}))
  const context = await browser.newContext({
    viewport: {width: 1280, height: 800},
    permissions: ['clipboard-read', 'clipboard-write'],
  })
  const page = await context.newPage()
  const [troubles, requests] = [[], []]
  page.on('pageerror', (error) => troubles.push(error))
  page.on('request', (request) => requests.push(request.url().replace(/^blob:/, '')))
  onTestFinished(async () => {
    await context.close()
    expect([...troubles, ...requests.filter((url) => !url.startsWith(explorer.url))]).toEqual([])
  })
  if (explorer.printed !== explorer.url) await page.goto(explorer.printed)
  await page.goto(explorer.url + address)
  const seen = (selector) => patiently(() => page.locator(selector).allTextContents())
  return {...explorer, page, context, seen, requests}
}
