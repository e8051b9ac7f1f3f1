import {render, type VNode} from 'preact'
import {useEffect} from 'preact/hooks'
import {useAddress} from './address.ts'
import {CanEdit, Revision, useAnswer, useServerState} from './ask.ts'
import {takeSecret} from './edit/send.ts'
import {Header} from './header.tsx'
import {Messages} from './messages.tsx'
import {withCode} from './parts.tsx'
import {Scenes} from './scenes.tsx'
import {Search, Shown} from './search.tsx'
import {World} from './world.tsx'

function Page({isConnected}: {isConnected: boolean}): VNode {
  const {page, subject} = useAddress()
  const overview = useAnswer('overview').value
  const trouble = isConnected ? overview?.fault : 'The server has stopped. Start `mod explore` again.'
  useEffect(() => {
    document.title = [subject || page, overview?.name, 'Modwright'].filter(Boolean).join(' · ')
  })
  const pages = new Map([
    ['search', <Search words={subject} />],
    ['show', <Shown word={subject} />],
    ['messages', <Messages />],
    ['scene', <Scenes path={subject} />],
  ])
  return (
    <>
      <Header overview={overview} page={page} subject={subject} />
      {trouble && (
        <p class="banner" role="alert">
          {withCode(trouble)}
        </p>
      )}
      <CanEdit.Provider value={overview?.canEdit ?? false}>
        {pages.get(page) ?? <World page={page} subject={subject} />}
      </CanEdit.Provider>
    </>
  )
}

function App(): VNode {
  const {revision, isConnected} = useServerState()
  return (
    <Revision.Provider value={revision}>
      <Page isConnected={isConnected} />
    </Revision.Provider>
  )
}

takeSecret()
addEventListener('hashchange', takeSecret)
render(<App />, document.body)
