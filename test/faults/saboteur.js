// Loaded into a real `mod` process with --import. At the MOD_FAULT_AT-th change to the disk it brings about MOD_FAULT:
// a signal, or the error of that code. With no fault, it prints how many changes there were.
import fs from 'node:fs'
import {syncBuiltinESMExports} from 'node:module'

const {MOD_FAULT: fault, MOD_FAULT_AT: moment, MOD_FAULT_IN: only = ''} = process.env
const real = {...fs}
let count = 0

const opened = new Map()
fs.openSync = (file, ...rest) => {
  const descriptor = real.openSync(file, ...rest)
  opened.set(descriptor, file)
  return descriptor
}

const changes = ['writeFileSync', 'writeSync', 'copyFileSync', 'renameSync', 'linkSync', 'mkdirSync']
for (const name of fault?.startsWith('E') ? changes : [...changes, 'rmSync', 'rmdirSync']) {
  fs[name] = (...args) => {
    const target = /copy|rename|link/.test(name) ? args[1] : (opened.get(args[0]) ?? args[0])
    // A bare descriptor is the terminal's.
    if (typeof target === 'number' || !String(target).includes(only) || ++count !== Number(moment))
      return real[name](...args)
    // A write that is cut off leaves a part of its bytes.
    if (name.startsWith('write')) real[name](args[0], args[1].slice(0, args[1].length >> 1))
    if (name === 'copyFileSync') real.writeFileSync(target, 'torn')
    if (fault.startsWith('E')) throw Object.assign(new Error(fault), {code: fault, path: target})
    process.kill(process.pid, fault)
    return real[name](...args)
  }
}
syncBuiltinESMExports()
if (!fault) process.on('exit', () => process.stderr.write(`changes: ${count}\n`))
