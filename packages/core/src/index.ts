// Running a project, and the types of a plugin. This much is promised to stay.
export {Fault} from './fault.ts'
export type {Severity} from './messages/finding.ts'
export {codeFrames, type CodeFrame, type Message} from './messages/message.ts'
export type {
  ModPlugin,
  PluginFile,
  PluginFormat,
  PluginParts,
  PluginReport,
  PluginRule,
  PluginSpot,
  PluginTransformer,
} from './plugins/api.ts'
export {Project, type BuildOptions, type CheckOptions, type Progress, type ProjectOptions} from './project.ts'
export type {Result} from './result.ts'
