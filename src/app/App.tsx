import { I18nProvider } from 'react-aria-components';
import { soon } from './results/deferred.tsx';
import { Boundary } from './shell/Boundary.tsx';
import { Inspector } from './shell/Inspector.tsx';
import { MainView } from './shell/MainView.tsx';
import { Outline } from './shell/Outline.tsx';
import { StatusStrip } from './shell/StatusStrip.tsx';
import { Toolbar } from './shell/Toolbar.tsx';
import { useFileDrop } from './shell/useFileDrop.ts';
import { useApp } from './state/store.ts';
import { Windows } from './windows/Windows.tsx';
import { t, translator } from './words.ts';

const Drawer = soon(async () => (await import('./drawer/Drawer.tsx')).Drawer);

export function App() {
  const dropping = useFileDrop();
  const hasDrawer = useApp(({ drawer }) => drawer !== null);
  return (
    <I18nProvider locale={translator.i18n.language}>
      <div className="app">
        <Toolbar />
        <Outline />
        <main>
          <MainView />
          {hasDrawer && <Drawer />}
        </main>
        <Boundary>
          <Inspector />
        </Boundary>
        <StatusStrip />
        <Windows />
        {dropping && <div className="drop-zone">{t('hint.drop')}</div>}
      </div>
    </I18nProvider>
  );
}
