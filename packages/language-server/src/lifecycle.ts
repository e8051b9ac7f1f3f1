import {ErrorCodes, ResponseError, type Connection, type MessageStrategy} from 'vscode-languageserver'

const refusal = 'modwright/refusal'

/** Lets messages through only between `initialize` and `shutdown`, as the protocol asks. */
export class Lifecycle implements MessageStrategy {
  private state: 'new' | 'running' | 'ended' = 'new'

  readonly handleMessage: MessageStrategy['handleMessage'] = (message, next) => {
    const {method, id} = message as {method?: string; id?: unknown}
    const isAllowed = this.state === (method === 'initialize' ? 'new' : 'running')
    if (isAllowed && method === 'initialize') this.state = 'running'
    if (isAllowed && method === 'shutdown') this.state = 'ended'
    if (isAllowed || method === undefined || method === 'exit') return next(message)
    // A request must have an answer, and a notification is dropped.
    return id === undefined
      ? undefined
      : next(Object.assign({}, message, {method: refusal, params: {state: this.state}}))
  }

  listen(connection: Connection): void {
    connection.onRequest(refusal, ({state}: {state: Lifecycle['state']}) => {
      if (state === 'new') throw new ResponseError(ErrorCodes.ServerNotInitialized, 'Send `initialize` first.')
      throw new ResponseError(
        ErrorCodes.InvalidRequest,
        `The server has ${state === 'ended' ? 'shut down' : 'started already'}.`,
      )
    })
  }
}
