import {readFileSync} from 'node:fs'

const {version} = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as {version: string}

// A reader such as `head` may close the pipe early, and that is no failure.
process.stdout.on('error', () => undefined)

// Answered before anything else is loaded, because scripts ask it often.
if (process.argv.length === 3 && process.argv[2] === '--version') process.stdout.write(`${version}\n`)
else process.exitCode = await (await import('./program.ts')).run(process.argv, version)

// Once all is written, there is no need to take the engine's heap apart.
process.once('beforeExit', () => process.exit())
