import type * as english from '../en/working.ts';

export const part: typeof english.part = {
  storey: 'الطابق {{id}}',
  section: 'المقطع',
  joined: 'مقطع واحد مع {{ids}}',
  of: '{{whole}}: {{part}}',
  pier: 'الدعامة من {{from, length}} إلى {{to, length}}',
  lintel: 'العتبة من {{from, length}} إلى {{to, length}}',
  span: 'المجاز {{number}}، من {{from, length}} إلى {{to, length}}',
  atSupports: 'عند المساند',
  inSpan: 'في المجاز',
  sagging: 'عزم موجب عند {{at, length}}',
  hogging: 'عزم سالب عند {{at, length}}',
  foot: 'في الأسفل',
  top: 'في الأعلى',
  stressDiagram: 'طريقة مخطط الإجهادات، تحت {{combination}}',
};

export const bars: typeof english.bars = {
  vertical: 'شاقولي لكل وجه: Ø{{diameter}} كل {{spacing, length}} ({{ratio, share}})',
  horizontal: 'أفقي لكل وجه: Ø{{diameter}} كل {{spacing, length}} ({{ratio, share}})',
  ends: 'كل عمود مخفي: {{count}} Ø{{diameter}} ضمن {{thickness, length}} × {{length, length}}',
  ties: 'الأساور: Ø{{diameter}} كل {{spacing, length}}',
  inColumns: 'حيث يقع عمود ضمن الجدار تحل قضبانه محل قضبان الجدار.',
  bareWeb:
    'تضع هذه الطريقة كل القوى على جسد الجدار وحده دون الأعمدة والجدران المتعامدة، فتطلب تسليحاً أكثر مما يحتاجه المقطع.',
  crossTies: 'الشناكل: {{count}} لكل m²',
  lap: 'طول التراكب: {{length, length}}',
  staggeredLap: 'طول التراكب: {{length, length}}، بوصلات متخالفة',
  longitudinal: '{{count}} Ø{{diameter}} بمساحة {{steel, steelArea}} ({{ratio, share}})',
  withCorners: '4 Ø{{cornerDiameter}} مع {{count}} Ø{{diameter}} بمساحة {{steel, steelArea}} ({{ratio, share}})',
  given: 'عدد القضبان {{count}}، ومساحتها {{steel, steelArea}} ({{ratio, share}})',
  endTies: 'الأساور على طول {{length, length}} من كل نهاية: Ø{{diameter}} كل {{endSpacing, length}}',
  top: 'علوي: {{count}} Ø{{diameter}}',
  bottom: 'سفلي: {{count}} Ø{{diameter}}',
  extraBottom: 'سفلي إضافي: {{count}} Ø{{diameter}}',
  extraTop: 'علوي إضافي على طول {{length, length}} من وجه كل مسند: {{count}} Ø{{diameter}}',
  stirrups: 'الأساور: Ø{{diameter}} كل {{spacing, length}}، عدد الفروع {{legs}}',
  endStirrups:
    'الأساور على طول {{length, length}} من وجه كل مسند: Ø{{diameter}} كل {{endSpacing, length}}، عدد الفروع {{legs}}',
  anchorage: 'طول الإرساء: {{straight, length}} مستقيماً، أو {{hooked, length}} مع عكفة',
  topAndBottom: 'لكل من العلوي والسفلي: {{count}} Ø{{diameter}}',
  diagonals: 'لكل حزمة قطرية: {{count}} Ø{{diameter}}',
  skin: 'لكل جانب: {{count}} Ø{{diameter}}',
  intoPiers: 'الإرساء في الدعامات: {{length, length}}',
};
