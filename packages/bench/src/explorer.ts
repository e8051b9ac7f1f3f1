import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {type Browser, chromium} from 'playwright-core'
import {middle, program} from './measure.ts'

/** Runs `mod explore` for as long as `use` takes. */
async function serving<Result>(
  root: string,
  flags: string[],
  use: (address: string) => Promise<Result>,
): Promise<Result> {
  const child = spawn(process.execPath, [program, '-C', root, 'explore', '--port', '0', ...flags], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  try {
    return await use(/http\S+/.exec(String(await once(child.stdout, 'data')))?.[0] ?? '')
  } finally {
    if (child.kill()) await once(child, 'exit')
  }
}

async function visit(root: string, browser: Browser): Promise<{firstMap: number; search: number}> {
  const page = await browser.newPage({bypassCSP: true})
  const start = performance.now()
  return serving(root, [], async (address) => {
    await page.goto(address, {waitUntil: 'commit'})
    await page.waitForFunction("document.querySelector('.mark.system')")
    const firstMap = performance.now() - start
    const times: number[] = []
    for (const words of ['manhattan', 'e', 'li01', '196609', 'liberty navy', 'zzz', 'gold']) {
      // Timed in the page, so that the driver's own round trips do not count.
      const time = await page.evaluate(`new Promise((resolve) => {
        const [field, start] = [document.querySelector('header input'), performance.now()]
        const isShown = () => document.querySelector('main')?.dataset.found === ${JSON.stringify(words)}
        new MutationObserver(() => isShown() && resolve(performance.now() - start)).observe(document.body, {subtree: true, childList: true, attributes: true})
        field.value = ${JSON.stringify(words)}
        field.dispatchEvent(new Event('input'))
      })`)
      times.push(Number(time))
    }
    return {firstMap, search: middle(times)}
  }).finally(() => page.close())
}

/** The median time from a drop to the map that shows it, for each of some objects. */
export async function dropping(
  root: string,
  base: string,
  executablePath: string,
  things: [system: string, object: string][],
): Promise<number[]> {
  const browser = await chromium.launch({executablePath})
  return serving(root, ['--edit', '--base', base], async (address) => {
    const page = await browser.newPage({bypassCSP: true})
    await page.goto(address)
    const medians: number[] = []
    for (const [system, object] of things) {
      await page.goto(address.replace(/#.*/, `#/system/${system}`))
      const [mark, times] = [`[data-grip="object ${object}"] > g`, [] as number[]]
      for (let round = 0; round < 7; round++) {
        // A person looks at the map before the next drag.
        await page.waitForSelector('.editing[aria-busy=false]')
        await page.waitForTimeout(2000)
        const {x = 0, y = 0, width = 0, height = 0} = (await page.locator(`${mark} .shape`).boundingBox()) ?? {}
        await page.mouse.move(x + width / 2, y + height / 2)
        await page.mouse.down()
        await page.mouse.move(x + width / 2 + (round % 2 ? 20 : -20), y + height / 2, {steps: 2})
        await page.evaluate(`void (globalThis.redrawn = new Promise((resolve) => addEventListener('pointerup', () => {
          const start = performance.now()
          new MutationObserver(() => resolve(performance.now() - start)).observe(document.querySelector('${mark}'), {attributeFilter: ['transform']})
        }, {once: true})))`)
        await page.mouse.up()
        times.push(Number(await page.evaluate('redrawn')))
      }
      medians.push(middle(times))
    }
    return medians
  }).finally(() => browser.close())
}

/** Medians, in a browser that is already open. */
export async function exploring(root: string, executablePath: string): Promise<{firstMap: number; search: number}> {
  const browser = await chromium.launch({executablePath})
  try {
    const visits = [await visit(root, browser), await visit(root, browser), await visit(root, browser)]
    return {firstMap: middle(visits.map(({firstMap}) => firstMap)), search: middle(visits.map(({search}) => search))}
  } finally {
    await browser.close()
  }
}
