import type { Edit } from '../../model/edits/edit.ts';
import type { Option } from '../fields/fields.tsx';
import { commitOrAnnounce } from '../state/editing.ts';

interface Props<Value> {
  label: string;
  options: Option<Value>[];
  edit(value: Value): Edit;
}

/** A list that acts on what is chosen from it, and then shows its label again. */
export function Adder<Value>({ label, options, edit }: Props<Value>) {
  return (
    <select
      className="control adder"
      aria-label={label}
      value={-1}
      onChange={({ target }) => commitOrAnnounce(edit(options[Number(target.value)].value))}
    >
      <option value={-1} disabled>
        {label}
      </option>
      {options.map((option, i) => (
        <option key={i} value={i}>
          {option.label}
        </option>
      ))}
    </select>
  );
}
