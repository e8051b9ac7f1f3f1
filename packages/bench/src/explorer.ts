import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {type Browser, chromium} from 'playwright-core'
import {middle, program} from './measure.ts'

async function visit(root: string, browser: Browser): Promise<{firstMap: number; search: number}> {
  const page = await browser.newPage({bypassCSP: true})
  const start = performance.now()
  const child = spawn(process.execPath, [program, '-C', root, 'explore', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  try {
    await page.goto(/http\S+/.exec(String(await once(child.stdout, 'data')))?.[0] ?? '', {waitUntil: 'commit'})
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
  } finally {
    await page.close()
    if (child.kill()) await once(child, 'exit')
  }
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
