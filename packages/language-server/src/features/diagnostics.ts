import {defaultCodePage, Message, pushTo, underlinedLength, type RelatedPlace} from '@modwright/source/internal'
import {
  DiagnosticSeverity,
  type Connection,
  type Diagnostic,
  type DiagnosticRelatedInformation,
  type PublishDiagnosticsParams,
} from 'vscode-languageserver'
import {keyOf} from '../project/documents.ts'
import type {ModFolder} from '../project/mod-folder.ts'
import type {Workspace} from '../project/workspace.ts'
import {lineEnd, lineStart} from '../syntax/block.ts'
import {Locator, rangeOf} from './locator.ts'

const severities = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
}

export const textOf = ({reason, note}: Message): string => (note ? `${reason}\n${note}` : reason)

function relatedOf(locator: Locator, place: RelatedPlace): DiagnosticRelatedInformation {
  const {document, offset} = locator.find(place.absolutePath, place)
  const range = rangeOf(document, {start: offset, end: lineEnd(document.getText(), offset)})
  return {location: {uri: document.uri, range}, message: place.text}
}

function diagnosticOf(
  workspace: Workspace,
  folder: ModFolder,
  locator: Locator,
  message: Message,
): [uri: string, Diagnostic] {
  const {document, offset, isDecoded} = locator.find(message.absolutePath, message)
  const text = document.getText()
  const line = text.slice(lineStart(text, offset), lineEnd(text, offset))
  const length = isDecoded || message.length === 0 ? line.length : Math.max(1, underlinedLength(message, line))
  const rule = folder.state?.config.rules.get(message.ruleId)
  return [
    document.uri,
    {
      range: rangeOf(document, {start: offset, end: Math.min(offset + length, lineEnd(text, offset))}),
      severity: severities[message.severity],
      source: 'modwright',
      code: message.ruleId,
      codeDescription: rule && {href: workspace.copies.pageOf(rule)},
      message: textOf(message),
      relatedInformation:
        message.related.length > 0 ? message.related.map((place) => relatedOf(locator, place)) : undefined,
    },
  ]
}

/** Sends the messages of each file whose messages or text have changed. */
export class Publisher {
  /** By the key of a source. Its messages may stand in its decoded copy, so it can have two addresses. */
  private readonly sent = new Map<ModFolder, Map<string, {signature: string; uris: string[]}>>()

  constructor(
    private readonly connection: Connection,
    private readonly workspace: () => Workspace,
  ) {}

  publish(folder: ModFolder, messages: Message[], versions: Map<string, number>): void {
    const workspace = this.workspace()
    const locator = new Locator(workspace, folder.state?.config.settings.codePage ?? defaultCodePage)
    const before = this.sent.get(folder)
    const now = new Map<string, {signature: string; uris: string[]}>()
    const open = new Map(workspace.openIn(folder).map(([file, document]) => [keyOf(file), document]))
    const byKey = new Map<string, Message[]>([...open.keys()].map((key) => [key, []]))
    for (const message of messages) pushTo(byKey, keyOf(message.absolutePath), message)
    const fresh: PublishDiagnosticsParams[] = []
    for (const [key, ofFile] of byKey) {
      const document = open.get(key)
      const version = document && versions.get(document.uri)
      const signature = `${document?.uri} ${version} ${ofFile.map((each) => `${each.line} ${each.column} ${each.offset} ${each.severity} ${textOf(each)} ${JSON.stringify(each.related)}`).join()}`
      const last = before?.get(key)
      // Another check is on its way for a text that has changed since.
      if (last?.signature === signature || version !== document?.version) {
        if (last) now.set(key, last)
        continue
      }
      const byUri = new Map<string, Diagnostic[]>(document ? [[document.uri, []]] : [])
      for (const message of ofFile) pushTo(byUri, ...diagnosticOf(workspace, folder, locator, message))
      for (const [uri, diagnostics] of byUri)
        fresh.push({uri, diagnostics, version: uri === document?.uri ? version : undefined})
      now.set(key, {signature, uris: [...byUri.keys()]})
    }
    // First, because an address that goes may be another spelling of one that comes: `c:` and `c%3A` are one drive.
    this.clear(folder, new Set([...now.values()].flatMap(({uris}) => uris)))
    for (const params of fresh) void this.connection.sendDiagnostics(params)
    this.sent.set(folder, now)
  }

  clear(folder: ModFolder, kept?: Set<string>): void {
    for (const {uris} of this.sent.get(folder)?.values() ?? [])
      for (const uri of uris) if (!kept?.has(uri)) void this.connection.sendDiagnostics({uri, diagnostics: []})
    this.sent.delete(folder)
  }
}
