import { soon } from '../results/deferred.tsx';
import { Window } from '../windows/Window.tsx';
import { t } from '../words.ts';
import { Home } from './Home.tsx';
import { hideStart, type StartPage } from './state.ts';

// It brings pre-sizing and every code with it.
const NewBuilding = soon(async () => (await import('./NewBuilding.tsx')).NewBuilding);

export default function StartScreen({ page }: { page: StartPage }) {
  return (
    // Keyed, so that each page takes the focus afresh.
    <Window
      key={page}
      look="start"
      title={t(page === 'form' ? 'start.way.form' : 'start.title')}
      holdsWork={page === 'form'}
      onClose={hideStart}
    >
      {page === 'form' ? <NewBuilding /> : <Home />}
    </Window>
  );
}
