import type {About} from '@modwright/core/internal'
import {encodeCodePage} from '@modwright/source/internal'

/** The manager reads no escapes, so a bracket that could start a tag becomes its look-alike. */
function inert(text = ''): string {
  return text.trim().replaceAll('<', '‹').replaceAll('>', '›')
}

/** A script that only names the mod. Whether saves outlive the mod is unknown, so it does not claim that they do. */
export function writeScript({name, version, author, description}: About, codePage: number): Uint8Array {
  const fields = {scriptversion: version, author, modurl: '', description}
  const elements = Object.entries(fields).map(([tag, text]) => `<${tag}>\n${inert(text)}\n</${tag}>\n`)
  const script = `<script>\n<header name="${name}" savesafe="false">\n${elements.join('')}</header>\n</script>\n`
  return encodeCodePage(script.replace(/\r\n?|\n/g, '\r\n'), codePage)
}
