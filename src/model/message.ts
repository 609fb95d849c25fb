/** What the engine says: a translation key and raw values. Words and units come later. */
export interface Message {
  key: string;
  params?: Record<string, string | number | Message>;
}

/** Something that the user should know, tied to the place in the project that it is about. */
export interface Notice {
  severity: 'error' | 'warning' | 'note';
  message: Message;
  members?: string[];
  storey?: string;
}

/** What a number measures. Values are always in the file's units: m, kN, kPa, MPa, mm for bars, cm² for steel. */
export type Quantity =
  | 'number'
  | 'count'
  | 'share'
  | 'length'
  | 'displacement'
  | 'diameter'
  | 'area'
  | 'inertia'
  | 'steelArea'
  | 'steelPerLength'
  | 'force'
  | 'lineLoad'
  | 'moment'
  | 'pressure'
  | 'floorLoad'
  | 'stress'
  | 'unitWeight'
  | 'period'
  | 'angle';
