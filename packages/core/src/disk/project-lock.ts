import {randomUUID} from 'node:crypto'
import {mkdirSync, readdirSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {errorCode, Fault} from '@modwright/source/internal'

const patience = 120_000

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0)
    return true
  } catch (error) {
    return errorCode(error) === 'EPERM'
  }
}

/**
 * Lets one build at a time write into a project. Each contender leaves a ticket named after its process and holds the
 * lock when no other live ticket is there, so the ticket of a killed build blocks nobody.
 */
export async function lockProject(workFolder: string, onWait: () => void): Promise<() => void> {
  const folder = path.join(workFolder, 'running')
  const ticket = `${process.pid}-${randomUUID()}`
  const release = (): void => rmSync(path.join(folder, ticket), {force: true})
  mkdirSync(folder, {recursive: true})
  for (const start = Date.now(); ; await sleep(20 + Math.random() * 60)) {
    writeFileSync(path.join(folder, ticket), '')
    const others = readdirSync(folder).filter((name) => name !== ticket)
    const rival = others.find((name) => isRunning(parseInt(name)))
    if (rival === undefined) {
      for (const name of others) rmSync(path.join(folder, name), {force: true})
      return release
    }
    release()
    if (Date.now() - start > patience) {
      throw new Fault(`Another build (process ${parseInt(rival)}) is using this project. If none is, delete ${folder}.`)
    }
    onWait()
  }
}
