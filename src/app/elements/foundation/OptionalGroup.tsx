import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { setField } from '../../../model/edits/edit.ts';
import type { Path } from '../../../model/problem.ts';
import { useValue } from '../../fields/binding.ts';
import { IconButton } from '../../fields/IconButton.tsx';
import { commitOrAnnounce } from '../../state/editing.ts';
import { t } from '../../words.ts';

interface Props {
  name: string;
  path: Path;
  /** What adding it writes. Without this it is always there. */
  start?: object;
  children: ReactNode;
}

/** Fields that are in the document all together, or not at all. */
export function OptionalGroup({ name, path, start, children }: Props) {
  const given = useValue(path) !== undefined;
  return (
    <fieldset className="field-group" aria-label={name}>
      <div className="group-head">
        <span className={given ? undefined : 'muted'}>{name}</span>
        {start && (
          <IconButton
            icon={given ? Minus : Plus}
            label={t(given ? 'field.remove' : 'field.add', { name })}
            onPress={() => commitOrAnnounce(setField(path, given ? undefined : start))}
          />
        )}
      </div>
      {given && children}
    </fieldset>
  );
}
