import { useState } from 'react';
import { t } from '../words.ts';
import { isBusy } from './jobs.ts';
import { Offers } from './Offers.tsx';
import { JobStatus } from './parts.tsx';
import { searching, startSearch } from './runs.ts';
import { SearchSettings } from './SearchSettings.tsx';

export function SearchPanel() {
  const job = searching.useJob((state) => state.job);
  const [setting, setSetting] = useState(!job);
  const start = (): void => {
    setSetting(false);
    startSearch();
  };
  return (
    <>
      <div className="section search-head">
        <div className="actions">
          <button className="primary" disabled={isBusy(job)} onClick={start}>
            {t(job ? 'exploring.search.again' : 'exploring.search.start')}
          </button>
          <span className="spacer" />
          {job &&
            [true, false].map((own) => (
              <button key={String(own)} className="chip" aria-pressed={own === setting} onClick={() => setSetting(own)}>
                {t(own ? 'exploring.search.settings' : 'exploring.search.results')}
              </button>
            ))}
        </div>
        {job ? <JobStatus job={job} onStop={searching.stop} /> : <p className="muted">{t('exploring.search.about')}</p>}
      </div>
      {setting || !job ? <SearchSettings /> : job.found && <Offers design={job.design} found={job.found} />}
    </>
  );
}
