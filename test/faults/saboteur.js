// Loaded into a real `mod` process with --import. At the MOD_FAULT_AT-th change to the disk it brings about MOD_FAULT:
// a signal, or the error of that code. With no fault, it prints how many changes there were.
import fs from 'node:fs'
import {syncBuiltinESMExports} from 'node:module'

const {MOD_FAULT: fault, MOD_FAULT_AT: moment, MOD_FAULT_IN: only = ''} = process.env
const real = {...fs}
let count = 0

const changes = ['writeFileSync', 'copyFileSync', 'renameSync', 'linkSync', 'mkdirSync', 'rmSync', 'rmdirSync']
for (const name of fault?.startsWith('E') ? changes.slice(0, 5) : changes) {
  fs[name] = (...args) => {
    const target = /copy|rename|link/.test(name) ? args[1] : args[0]
    if (!String(target).includes(only) || ++count !== Number(moment)) return real[name](...args)
    // A write that is cut off leaves a part of its bytes.
    if (name === 'writeFileSync') real.writeFileSync(target, args[1].slice(0, args[1].length >> 1))
    if (name === 'copyFileSync') real.writeFileSync(target, 'torn')
    if (fault.startsWith('E')) throw Object.assign(new Error(fault), {code: fault, path: target})
    process.kill(process.pid, fault)
    return real[name](...args)
  }
}
syncBuiltinESMExports()
if (!fault) process.on('exit', () => process.stderr.write(`changes: ${count}\n`))
